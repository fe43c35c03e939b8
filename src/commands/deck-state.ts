import type { Result } from '../analysis/result';
import { InputError, warning, type Diagnostic } from '../model/diagnostics';
import { Draft } from '../model/draft';
import { FIRST_ATTRIBUTES, type Attributes } from '../model/edits';
import { EMPTY_MODEL } from '../model/model';
import type { FaceName } from '../results/sheet-values';
import type { SystemName } from '../results/systems';
import { Parameters } from './parameters';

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
  /** What `RMORE` and `SECDATA` continue. */
  lastRealSet?: number;
  lastSection?: number;

  /** The load steps of the latest analysis. `SOLVE` adds to them until `FINISH`. */
  steps: Result[] = [];
  isSolving = false;
  chosenStep?: Result;
  face: FaceName = 'TOP';
  system: SystemName = 'global';
  lastPlot?: { readonly MIN: number; readonly MAX: number };

  get result(): Result {
    const result = this.chosenStep ?? this.steps.at(-1);
    if (!result) throw new InputError('There is no result yet. Run SOLVE or EENS first.');
    return result;
  }

  report(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.diagnostics.push({ ...diagnostic, line: this.line });
  }

  warn(message: string): void {
    this.report([warning(message)]);
  }
}
