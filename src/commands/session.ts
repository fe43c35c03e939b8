import { omittedText } from '../analysis/solve/solvable';
import { mappingNotes, nativeModel } from '../elements/mapped/native-model';
import { diagnosticOf, InputError, note, warning, type Diagnostic } from '../model/diagnostics';
import { Draft } from '../model/draft';
import { highest } from '../model/lookup';
import { EMPTY_MODEL, type Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import { ALL_SELECTED, type AnalysisRun } from './database';
import { DeckState, Run } from './deck-state';
import type { Display } from './display';
import type { Folder } from './folder';
import { Geometry } from './geometry/geometry';
import type { Nested } from './language/array';
import { nestingOf } from './language/flow';
import { Source } from './language/source';
import type { Printed } from './printed';
import { interpret } from './statement';
import { typedModel } from './typed-model';

export interface DeckOutcome {
  /** What was built, also when an error stopped the run. It has only Camber's own types. */
  readonly model: Model;
  /** As they were given, before any BEAM189 became two beams. */
  readonly counts: { readonly nodes: number; readonly elements: number };
  readonly parameters: ReadonlyMap<string, Nested>;
  readonly listings: readonly Printed[];
  readonly diagnostics: readonly Diagnostic[];
  /** The label of `/UNITS`. */
  readonly units?: string;
  /** The last one that was run. */
  readonly analysis?: AnalysisRun;
  readonly display: Display;
  /** Whether this run put another model in the place of the one that it started with. */
  readonly isCleared: boolean;
}

export interface RunOptions {
  /** False passes over the analyses and whatever reads their results. */
  readonly solves?: boolean;
}

/** Whether a block has been opened and not closed, so that more lines are to come. */
export function isUnfinished(text: string): boolean {
  const source = new Source(text);
  let depth = 0;
  let last = '';
  for (let statement = source.nextStatement(); statement; statement = source.nextStatement()) {
    const [word, change] = nestingOf(statement);
    depth += change;
    last = word;
  }
  return depth > 0 || /^\*(VWR|MSG)/.test(last);
}

/** Runs one text after another on the same model, parameters and results. */
export class Session {
  private readonly deck: DeckState;
  private lastModel = EMPTY_MODEL;
  /** What has been said of the model as a whole, which later runs need not repeat. */
  private said = new Set<string>();

  constructor(folder?: Folder, onProgress?: OnProgress) {
    this.deck = new DeckState(interpret, folder, onProgress);
  }

  /** To its end, or to its first error. */
  run(text: string, { solves }: RunOptions = {}): DeckOutcome {
    const { deck } = this;
    const { draft } = deck;
    const run = (deck.run = new Run(solves));
    this.attempt(() => {
      if (text.trim() === '') throw new InputError('The deck is empty.');
      deck.runSource(new Source(text));
    });
    this.attempt(() => (this.lastModel = nativeModel(typedModel(deck))));
    this.attempt(() => deck.folder.flush());
    this.attempt(() =>
      deck.files.flush({ units: deck.units, expandsModes: deck.options.expandsModes === true }),
    );
    const typed = deck.draft.model;
    const remarks = [...mappingNotes(typed), ...this.omissions(typed)];
    deck.report(remarks.filter(({ message }) => !this.said.has(message)));
    this.said = new Set(remarks.map(({ message }) => message));
    if (run.passedOver.size > 0) {
      deck.report([
        note(`Passed over, with no effect on the answer: ${[...run.passedOver].join(', ')}.`),
      ]);
    }
    return {
      model: this.lastModel,
      counts: { nodes: typed.nodeIds.length, elements: typed.elements.ids.length },
      parameters: deck.parameters.report(),
      listings: run.listings,
      diagnostics: [...run.diagnostics.values()],
      units: deck.units,
      analysis: deck.analysis,
      display: run.display,
      isCleared: deck.draft !== draft,
    };
  }

  /** Takes a model that was changed outside. The keypoints, lines and areas no longer describe it. */
  adopt(model: Model, { keepsResults = false } = {}): void {
    if (model === this.lastModel) return;
    if (!keepsResults) this.deck.outdated = this.deck.current;
    this.lastModel = model;
    Object.assign(this.deck, {
      draft: new Draft(model),
      geometry: new Geometry(),
      foreignTypes: new Map(
        [...this.deck.foreignTypes].filter(([id]) => !model.elementTypes.has(id)),
      ),
      foreignElements: new Map(),
      highestForeignId: 0,
      unselected: ALL_SELECTED,
      highestCoupling: highest(model.couplings.keys()),
      openSteps: [],
    });
  }

  private attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      const { run } = this.deck;
      const failure = diagnosticOf(error);
      const isSaid = [...run.diagnostics.values()].some(({ message }) =>
        message.endsWith(failure.message),
      );
      if (!isSaid) this.deck.report([failure]);
      run.sources.length = 0;
    }
  }

  private omissions(typed: Model): Diagnostic[] {
    if (typed.omitted.size === 0) return [];
    if (typed.elements.ids.length > 0) {
      return [warning(`Elements of types that Camber lacks are left out: ${omittedText(typed)}.`)];
    }
    return [
      diagnosticOf(new InputError(`Camber can model none of the elements: ${omittedText(typed)}.`)),
    ];
  }
}
