import type { MeshToolName } from '../analysis/mesh-tools';
import type { ExportName } from '../formats/sheet-exports';
import { diagnosticOf, InputError } from '../model/diagnostics';
import { EMPTY_MODEL, type Model } from '../model/model';
import { UNITS } from '../model/number-text';
import type { OnProgress } from '../model/progress';
import type { SheetPoint } from '../model/sheet-point';
import type { UnitSystem } from '../model/units';
import type { PlotBuffers, PlotLines } from '../results/plot';
import { stretchOf, type Stretch } from '../results/sheet-stretch';
import type { ImportedSheet } from '../shapes/imported-sheet';
import type { Stock } from '../shapes/stock';
import { caught, caughtLater } from './caught';
import type { FrameEngine } from './frame-engine';
import {
  isSolved,
  type Attempt,
  type Picture,
  type Question,
  type Reply,
  type Request,
  type SheetQuestion,
} from './protocol';
import { ofEens, SheetEngine } from './sheet-engine';
import type { SolvedEngine } from './solved-engine';

export interface ChangedMesh {
  readonly model: Model;
  /** Where the points that were sent now lie. */
  readonly points: readonly SheetPoint[];
}

function loaded<Part>(part: Part | undefined): Part {
  if (!part) throw new Error('The code for this question has not been loaded.');
  return part;
}

/** What runs in the worker. It holds a copy of the model, and redoes only what a change touches. */
export class Engine {
  private model = EMPTY_MODEL;
  private sentLines?: PlotLines;
  private readonly sheets: SheetEngine;
  private loadedFrames?: FrameEngine;
  private loadedSolves?: SolvedEngine;
  private fileBytes?: Uint8Array;

  constructor(private readonly onProgress?: OnProgress) {
    this.sheets = new SheetEngine(onProgress);
  }

  /** Await this before `answer`. It fetches the code that a question needs and a shape does not. */
  async load(question: Question): Promise<void> {
    if (question.kind !== 'sheet') {
      const { FrameEngine } = await import('./frame-engine');
      this.loadedFrames ??= new FrameEngine(this.onProgress);
      return;
    }
    if (!(isSolved(question) || question.isLenient || question.item === 'ETAB')) return;
    const { SolvedEngine } = await import('./solved-engine');
    this.loadedSolves ??= new SolvedEngine(this.onProgress);
    await this.loadedSolves.load(question);
  }

  answer({ changes, question, isDragging, spare }: Request): Attempt<Reply> {
    if (Object.keys(changes).length > 0) this.model = { ...this.model, ...changes };
    return caught(() => {
      const picture =
        question.kind === 'sheet'
          ? this.sheetPicture(this.withFile(question), isDragging, spare)
          : loaded(this.loadedFrames).picture(this.model, question, isDragging);
      const { lines, ...plot } = picture.plot;
      const areNew = lines !== this.sentLines;
      this.sentLines = lines;
      return { ...picture, plot, lines: areNew ? lines : undefined };
    });
  }

  importMesh(title: string, bytes: Uint8Array, stock: Stock): Promise<Attempt<ImportedSheet>> {
    return caughtLater(async () => {
      const [{ readMesh }, { importedSheet }] = await Promise.all([
        import('../formats/formats'),
        import('../shapes/imported-sheet'),
      ]);
      return importedSheet(title, readMesh(bytes), stock);
    });
  }

  changeMesh(
    tool: MeshToolName,
    old: Model,
    points: readonly SheetPoint[],
  ): Promise<Attempt<ChangedMesh>> {
    return caughtLater(async () => {
      const { MESH_TOOLS } = await import('../analysis/mesh-tools');
      const { model, after } = MESH_TOOLS[tool](old, this.onProgress);
      return { model, points: points.map(after) };
    });
  }

  estimateStretch(model: Model): Attempt<Stretch> {
    return caught(() => stretchOf(model));
  }

  exportSheet(
    name: ExportName,
    model: Model,
    view: SheetQuestion,
    system: UnitSystem,
  ): Promise<Attempt<Blob>> {
    return caughtLater(async () => {
      const { exportedFile } = await import('./sheet-export');
      return exportedFile(name, model, view, UNITS[system], this.onProgress);
    });
  }

  private get solves(): SolvedEngine {
    return loaded(this.loadedSolves);
  }

  /** A file crosses between the threads once. */
  private withFile(question: SheetQuestion): SheetQuestion {
    const { file } = question;
    if (!file) return question;
    this.fileBytes = file.bytes ?? this.fileBytes;
    return { ...question, file: { ...file, bytes: this.fileBytes } };
  }

  private sheetPicture(
    question: SheetQuestion,
    isDragging: boolean,
    spare?: readonly PlotBuffers[],
  ): Picture {
    const { model } = this;
    if (isSolved(question)) return this.solves.picture(model, question);
    try {
      const picture = this.sheets.picture(model, ofEens(question), isDragging, spare);
      if (question.item !== 'ETAB') return picture;
      return { ...picture, ...this.solves.atRest(model, question) };
    } catch (error) {
      if (!question.isLenient || isDragging || !(error instanceof InputError)) throw error;
      const fault = model.elements.ids.length > 0 ? diagnosticOf(error) : undefined;
      return this.solves.unsolved(model, question, fault);
    }
  }
}
