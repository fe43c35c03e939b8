import { Solver } from '../analysis/solve/solver';
import type { Result } from '../analysis/result';
import { filtered, indices } from '../linalg/lists';
import { numberedSystem, type CoordinateSystem } from '../model/coordinate-systems';
import { InputError, quoted, warning, type Diagnostic } from '../model/diagnostics';
import { checkLimit } from '../model/limits';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import type { SheetState } from '../results/sheet-values';
import { SYSTEMS, type ResultSystem } from '../results/systems';
import { Database } from './database';
import type { Display } from './display';
import { Fields } from './fields';
import { DeckFolder, type Folder } from './folder';
import { callFunction } from './language/functions';
import { Parameters, type Parameter } from './language/parameters';
import { Source } from './language/source';
import { NoResult } from './no-result';
import { printedText, type Printed } from './printed';
import { ResultFiles } from './result-files';

/** A loop that never ends must not fill the memory with these. */
const MOST = { diagnostics: 1000, listings: 100_000 };

/** What one run gathers. */
export class Run {
  /** By their line and words, so that a loop gives each once. */
  readonly diagnostics = new Map<string, Diagnostic>();
  readonly listings: Printed[] = [];
  /** The commands without effect that it used. */
  readonly passedOver = new Set<string>();
  /** The text that was run, then the files that are running within it. */
  readonly sources: Source[] = [];
  display: Display = {};
  commandCount = 0;

  constructor(readonly solves = true) {}
}

/** Everything that a running deck has built and chosen so far. */
export class DeckState extends Database {
  run = new Run();
  readonly parameters = new Parameters({
    warn: (message) => this.warn(message),
    call: (name, values) => callFunction(this, name, values),
  });
  readonly folder: DeckFolder;
  readonly files: ResultFiles;
  readonly solver: Solver;
  /** By the name that `SAVE` was given. */
  readonly saved = new Map<
    string,
    { database: Database; parameters: ReadonlyMap<string, Parameter> }
  >();
  /** Those of `/OUTPUT` and `*CFOPEN`. */
  outputFile?: string;
  commandFile?: string;
  /** Of `*VLEN`. */
  rowCount?: number;
  /** The result that was current when the model was last changed outside. */
  outdated?: Result;
  lastStatement: readonly string[] = [];
  private lastRead?: { result: SheetState; unselected: ReadonlySet<number>; elements: Int32Array };

  constructor(
    private readonly interpret: (deck: DeckState, statement: string[]) => void,
    folder?: Folder,
    onProgress?: OnProgress,
  ) {
    super();
    this.folder = new DeckFolder(folder);
    this.files = new ResultFiles(this.folder, (diagnostics) => this.report(diagnostics));
    this.solver = new Solver(onProgress);
  }

  get source(): Source {
    return this.run.sources.at(-1) ?? new Source('');
  }

  /** After an error it stays on the stack, which then says where that was. */
  runSource(source: Source): void {
    checkLimit('nesting', this.run.sources.push(source) - 1);
    for (let statement = source.nextStatement(); statement; statement = source.nextStatement()) {
      this.runStatement(statement);
    }
    const open = source.blocks.at(-1);
    if (open) {
      source.line = open.line;
      throw new InputError(open.loop ? 'This *DO has no *ENDDO.' : 'This *IF has no *ENDIF.');
    }
    this.run.sources.pop();
  }

  runStatement(statement: string[]): void {
    checkLimit('commands', ++this.run.commandCount);
    this.interpret(this, statement);
  }

  stop(): void {
    for (const source of this.run.sources) source.end();
  }

  fieldsOf(command: string, names: readonly string[], texts: readonly string[]): Fields {
    const filled = texts.map((text) => this.parameters.substituted(text));
    return new Fields(command, names, filled, this.parameters);
  }

  /** The rows that a command on arrays takes, of those that there is room for. */
  takeRowCount(room: number): number {
    const count = Math.min(room, this.rowCount ?? room);
    this.rowCount = undefined;
    return count;
  }

  get result(): Result {
    if (!this.current) throw new NoResult();
    if (this.isFileUnread) this.warn('No SET has followed FILE, so this is the earlier result.');
    this.isFileUnread = false;
    if (this.current.model === this.outdated?.model) {
      this.warn('This result is of the model before it was edited. SOLVE again.');
    }
    return this.current;
  }

  /** Whether there would be a result by now, had this run not passed over its analyses. */
  get lacksResult(): boolean {
    return !this.run.solves && this.analysis !== undefined && this.current === undefined;
  }

  get resultSystem(): ResultSystem {
    if (this.outputSystem === 'SOLU') return SYSTEMS.layer;
    const system = this.system(this.outputSystem);
    const named = Object.values<ResultSystem>(SYSTEMS).find((known) => known.system === system);
    return named ?? { label: `Local system ${this.outputSystem}`, system };
  }

  get activeSystem(): CoordinateSystem {
    return this.system(this.inputSystem);
  }

  system(id: number): CoordinateSystem {
    return numberedSystem(id, this.draft.entry('systems', id));
  }

  /** Those of some elements of a model that are selected, as indices. */
  selectedIn({ elements: { ids } }: Model, elements = indices(ids.length)): Int32Array {
    return filtered(elements, (element) => !this.unselected.ELEM.has(ids[element]));
  }

  /** The selected elements that a result has values for. The same array while that holds. */
  selectedWithValues(result: SheetState): Int32Array {
    const {
      unselected: { ELEM: unselected },
      lastRead,
    } = this;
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

  show(changes: Display): void {
    this.run.display = { ...this.run.display, ...changes };
  }

  print(printed: Printed): void {
    const { listings } = this.run;
    if (this.outputFile) this.folder.append(this.outputFile, printedText(printed).split('\n'));
    else if (listings.length < MOST.listings) listings.push(printed);
    else if (listings.length === MOST.listings) {
      listings.push('The rest is not printed. Send it to a file with /OUTPUT.');
    }
  }

  /** Each gets its line in the text that was run, and says where it is in any other file. */
  report(found: readonly Diagnostic[]): void {
    const { diagnostics, sources } = this.run;
    const { name, line: ownLine } = this.source;
    for (const diagnostic of found) {
      const inner = diagnostic.line ?? ownLine;
      const line = (name === undefined ? inner : sources[0].line) || undefined;
      const message =
        name === undefined
          ? diagnostic.message
          : `In ${quoted(name)}, line ${inner}: ${diagnostic.message}`;
      const isTooMany = diagnostics.size >= MOST.diagnostics && diagnostic.severity !== 'error';
      if (isTooMany) diagnostics.set('', warning('There are more messages than can be listed.'));
      else diagnostics.set(`${line} ${message}`, { ...diagnostic, message, line });
    }
  }

  warn(message: string): void {
    this.report([warning(message)]);
  }
}
