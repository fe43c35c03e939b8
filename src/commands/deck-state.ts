import type { Campbell } from '../analysis/frame/campbell';
import { FrameSolver } from '../analysis/frame/solver';
import type { ModeSet, Result, StaticResult } from '../analysis/result';
import { filtered, indices } from '../linalg/lists';
import { numberedSystem, type CoordinateSystem } from '../model/coordinate-systems';
import { InputError, warning, type Diagnostic } from '../model/diagnostics';
import { Draft } from '../model/draft';
import { FIRST_ATTRIBUTES, type Attributes } from '../model/edits';
import { FIRST_MEANING } from '../model/initial-state';
import { EMPTY_MODEL, type Model } from '../model/model';
import type { ShapeName } from '../model/section-shapes';
import type { Level } from '../results/depths';
import type { SheetState } from '../results/sheet-values';
import { SYSTEMS, type ResultSystem } from '../results/systems';
import { FIRST_OPTIONS, type AnalysisOptions } from './analysis-options';
import { Parameters } from './parameters';
import { noResult, ResultFiles } from './result-files';
import { TextFiles, type Folder } from './text-files';

/** A column of `ETABLE`: what it holds, and its value for each element number. */
export interface TableColumn {
  readonly fill: () => ReadonlyMap<number, number>;
  readonly values: ReadonlyMap<number, number>;
}

/** Everything that a running deck has built and chosen so far. */
export class DeckState {
  readonly draft = new Draft(EMPTY_MODEL);
  readonly parameters = new Parameters((message) => this.warn(message));
  readonly diagnostics: Diagnostic[] = [];
  readonly listings: string[] = [];
  /** The commands without effect that the deck used. */
  readonly passedOver = new Set<string>();
  line = 0;

  attributes: Attributes = FIRST_ATTRIBUTES;
  /** What `RMORE`, `SECDATA` and `TBDATA` continue. */
  lastRealSet?: number;
  lastSection?: { readonly id: number; readonly type: 'SHELL' | 'LINK' | ShapeName };
  lastLaw?: { readonly material: number; readonly name: string };
  highestCoupling = 0;
  /** The `CSYS`. */
  inputSystem = 0;
  /** Element numbers. Replaced whole at each change; a new element is selected. */
  unselected: ReadonlySet<number> = new Set();

  /** Whether a pressure adds to the one on its face, as after `SFCUM,PRES,ADD`. */
  addsPressures = false;

  options: AnalysisOptions = FIRST_OPTIONS;
  readonly solver = new FrameSolver();
  lastStatic?: StaticResult;
  modeSet?: ModeSet;
  campbell?: Campbell;

  readonly files = new ResultFiles();
  readonly textFiles: TextFiles;
  stateMeaning = FIRST_MEANING;
  /** After `INISTATE,WRITE,1`. */
  writesState = false;
  /** The load steps that `SOLVE` adds to until `FINISH`. */
  openSteps: readonly Result[] = [];
  /** What `SET` reads; blank for the job's own file. */
  attachedFile = '';
  isFileUnread = false;
  current?: Result;
  level: Level = { layer: 0, depth: 'TOP' };
  /** The `RSYS`. */
  outputSystem: number | 'SOLU' = 0;
  lastPlot?: { readonly MIN: number; readonly MAX: number };
  readonly table = new Map<string, TableColumn>();
  private lastRead?: { result: SheetState; unselected: ReadonlySet<number>; elements: Int32Array };

  constructor(folder?: Folder) {
    this.textFiles = new TextFiles(folder);
  }

  get result(): Result {
    if (!this.current) throw noResult();
    if (this.isFileUnread) this.warn('No SET has followed FILE, so this is the earlier result.');
    this.isFileUnread = false;
    return this.current;
  }

  get resultSystem(): ResultSystem {
    if (this.outputSystem === 'SOLU') return SYSTEMS.layer;
    const system = this.system(this.outputSystem);
    const named = Object.values<ResultSystem>(SYSTEMS).find((known) => known.system === system);
    return named ?? { label: `Local system ${this.outputSystem}`, system };
  }

  system(id: number): CoordinateSystem {
    return numberedSystem(id, this.draft.entry('systems', id));
  }

  /** Those of some elements of a model that are selected, as indices. */
  selectedIn({ elements: { ids } }: Model, elements = indices(ids.length)): Int32Array {
    return filtered(elements, (element) => !this.unselected.has(ids[element]));
  }

  /** The selected elements that a result has values for. The same array while that holds. */
  selectedWithValues(result: SheetState): Int32Array {
    const { unselected, lastRead } = this;
    if (lastRead?.result === result && lastRead.unselected === unselected) return lastRead.elements;
    const elements = this.selectedIn(result.model, result.elements);
    if (elements.length === 0) {
      throw new InputError('This result holds none of the selected elements.');
    }
    this.lastRead = { result, unselected, elements };
    return elements;
  }

  /** Writes results under a name, and makes the last of them the one that is read. */
  keep(fileName: string, results: readonly Result[], diagnostics: readonly Diagnostic[]): void {
    this.files.write(fileName, results);
    this.current = results.at(-1);
    this.isFileUnread = false;
    this.report(diagnostics);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.diagnostics.push({ ...diagnostic, line: this.line });
  }

  warn(message: string): void {
    this.report([warning(message)]);
  }
}
