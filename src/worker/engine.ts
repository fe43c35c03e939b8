import { evaluateEens, preparationInputs, prepareEens, type PreparedEens } from '../analysis/eens';
import type { EensResult } from '../analysis/result';
import { readMesh } from '../formats/formats';
import { diagnosticOf } from '../model/diagnostics';
import { EMPTY_MODEL } from '../model/model';
import type { OnProgress } from '../model/progress';
import type { PlotBuffers, PlotLines } from '../results/plot';
import { SheetDrawing, sheetLines } from '../results/sheet-drawing';
import { sheetPlot } from '../results/sheet-plot';
import { summariseSheet } from '../results/sheet-summary';
import type { SheetView } from '../results/sheet-values';
import { importedSheet, type ImportedSheet } from '../shapes/imported-sheet';
import type { Stock } from '../shapes/sheet';
import { Memo } from '../linalg/memo';
import { FrameEngine } from './frame-engine';
import type { Attempt, Picture, Reply, Request } from './protocol';

function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return { failure: diagnosticOf(error) };
  }
}

/** What runs in the worker. It holds a copy of the model, and redoes only what a change touches. */
export class Engine {
  private model = EMPTY_MODEL;
  private settledCoordinates = EMPTY_MODEL.coordinates;
  private sentLines?: PlotLines;
  private readonly prepared = new Memo<PreparedEens>();
  private readonly evaluated = new Memo<EensResult>();
  private readonly drawing = new Memo<SheetDrawing>();
  private readonly lines = new Memo<PlotLines>();
  private readonly frames: FrameEngine;

  constructor(private readonly onProgress?: OnProgress) {
    this.frames = new FrameEngine(onProgress);
  }

  answer({ changes, question, isDragging, spare }: Request): Attempt<Reply> {
    if (Object.keys(changes).length > 0) this.model = { ...this.model, ...changes };
    if (!isDragging) this.settledCoordinates = this.model.coordinates;
    return attempt(() => {
      const picture =
        question.kind === 'sheet'
          ? this.sheet(question, spare)
          : this.frames.picture(this.model, question);
      const { lines, ...plot } = picture.plot;
      const areNew = lines !== this.sentLines;
      this.sentLines = lines;
      return { ...picture, plot, lines: areNew ? lines : undefined };
    });
  }

  importMesh(title: string, bytes: Uint8Array, stock: Stock): Attempt<ImportedSheet> {
    return attempt(() => importedSheet(title, readMesh(bytes), stock));
  }

  private sheet(view: SheetView, spare?: PlotBuffers): Picture {
    const { model, onProgress } = this;
    const prepared = this.prepared.get(
      [...preparationInputs(model), this.settledCoordinates],
      () => {
        // These hold the last preparation's memory, which the next one needs.
        this.evaluated.forget();
        this.drawing.forget();
        return prepareEens(model, { onProgress });
      },
    );
    const result = this.evaluated.get([model], () => evaluateEens(model, prepared));
    const drawing = this.drawing.get([], () => new SheetDrawing(result));
    const lines = this.lines.get([model.elements, model.elementTypes], () => sheetLines(result));
    const plot = sheetPlot(result, view, { drawing, lines, spare });
    return { plot, summary: summariseSheet(result), diagnostics: result.diagnostics };
  }
}
