// A Session as the console uses it: on the open design, which is in the app's units.
import type { AnalysisRun } from '../commands/database';
import type { PlotRequest } from '../commands/display';
import type { Folder } from '../commands/folder';
import { Session, type DeckOutcome } from '../commands/session';
import { solutionCommands } from '../formats/deck';
import { InputError, warning, type Diagnostic } from '../model/diagnostics';
import { EMPTY_MODEL, type Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import { APP_UNITS, convertModel, UNIT_SETS, unitSetNamed } from '../model/unit-sets';
import { outputOf, parameterTexts } from './deck-output';
import { filedPlot, isRecorded, isRepeatable, screenPlot } from './deck-plot';
import type { DeckPlot, DeckReply, DeckRequest, Setup, TakenUnits } from './deck-protocol';
import { analysedModel, analysisOf } from './deck-setup';
import { convertedChanges, hasModulus, takenUnits } from './deck-units';
import { givesSameResults } from './same-results';

const SOLVES = /(^|\$)\s*(solv|eens\b)/im;

/** An analysis that was run for the panels' sake, and the model before their additions. */
interface Prepared {
  readonly model: Model;
  readonly analysed: Model;
  readonly analysis?: AnalysisRun;
}

function errorOf({ diagnostics }: DeckOutcome): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error');
}

export class ConsoleSession {
  private readonly session: Session;
  private readonly folder: Folder;
  /** The design's own result file. A Session reads a name only once, so each gets a new one. */
  private openResults?: { readonly name: string; readonly bytes: Uint8Array };
  private resultsOpened = 0;
  /** In the deck's units, as the design has it. */
  private model = EMPTY_MODEL;
  private last?: DeckOutcome;
  private prepared?: Prepared;

  constructor(files: Folder, onProgress?: OnProgress) {
    this.folder = {
      read: (name) => (name === this.openResults?.name ? this.openResults.bytes : files.read(name)),
      write: (name, content) => files.write(name, content),
    };
    this.session = new Session(this.folder, onProgress);
  }

  run(text: string, request: DeckRequest): Omit<DeckReply, 'written'> {
    if (request.restart) this.session.run(request.restart);
    if (request.model) this.adopt(convertModel(request.model, APP_UNITS, request.units));
    const preparation = request.setup && this.prepare(request.setup, request);
    // The user typed no FILE, so after a solve of their own SET must read that.
    if (this.openResults && SOLVES.test(text)) this.closeResults();
    if (request.level) this.session.run(request.level);
    const { model: before, last } = this;
    const outcome = (this.last = this.session.run(text, { solves: request.solves }));
    const { plot, ...display } = outcome.display;
    // A deck may do no more than plot a result file.
    const isOfFile = plot && isRecorded(plot) && outcome.model.nodeIds.length === 0;
    this.adopt(isOfFile ? plot.result.model : outcome.model);
    const units = this.unitsAfter(before, outcome, request);
    const set = units?.set ?? request.units;
    const isMislabelled =
      !units && outcome.units !== last?.units && (unitSetNamed(outcome.units) ?? set) !== set;
    const unitWarning = warning(
      `/UNITS converts nothing. The open model is in ${UNIT_SETS[set].label}, and so are commands.`,
    );
    return {
      changes:
        set === request.units
          ? convertedChanges(before, this.model, set)
          : convertModel(this.model, set, APP_UNITS),
      units,
      analysis: outcome.analysis === last?.analysis ? undefined : outcome.analysis,
      preparation,
      output: outputOf(outcome.listings),
      diagnostics: [...outcome.diagnostics, ...(isMislabelled ? [unitWarning] : [])],
      parameters: parameterTexts(outcome.parameters),
      display: { ...display, plot: plot && this.plotOf(plot, outcome) },
    };
  }

  private closeResults(): void {
    this.session.run('FINISH');
    this.openResults = undefined;
  }

  private adopt(model: Model): void {
    this.model = model;
    this.session.adopt(model);
  }

  /** They are open until the model has a modulus, and again when a command replaces it whole. */
  private unitsAfter(
    before: Model,
    outcome: DeckOutcome,
    { correction, units }: DeckRequest,
  ): TakenUnits | undefined {
    const isOpen = !hasModulus(before) || !hasModulus(this.model) || outcome.isCleared;
    if (!isOpen) return undefined;
    const taken = takenUnits(this.model, outcome.units, correction);
    const isTold = taken.reason === 'named' || hasModulus(this.model);
    return isTold && (taken.set !== units || this.model !== before) ? taken : undefined;
  }

  private setupCommands(setup: Setup): string[] {
    if (!setup.resultFile) return ['PSTRES,OFF', ...solutionCommands(analysisOf(setup))];
    const stem = `on_screen_${++this.resultsOpened}`;
    this.openResults = { name: `${stem}.rst`, bytes: setup.resultFile };
    return ['/POST1', `FILE,${stem}`, 'SET,FIRST'];
  }

  /** Finds the results that are on screen, for commands to read. */
  private prepare(setup: Setup, { units }: DeckRequest): string {
    const { model, session } = this;
    const inApp = convertModel(model, units, APP_UNITS);
    const added = analysedModel(inApp, setup);
    const analysed = added === inApp ? model : convertModel(added, APP_UNITS, units);
    const commands = this.setupCommands(setup);
    session.adopt(analysed);
    this.last = session.run(commands.join('\n'));
    const failure = errorOf(this.last);
    if (!failure && setup.set > 0) commands.push(this.readSet(setup.set));
    session.adopt(model, { keepsResults: true });
    this.prepared = { model, analysed, analysis: this.last.analysis };
    if (!failure) return commands.join(' $ ');
    const { message, node, element } = failure;
    throw new InputError(`There are no results to read, so nothing was run. ${message}`, {
      node,
      element,
    });
  }

  /** Returns the command that did it. Past the last set, the screen shows the last. */
  private readSet(set: number): string {
    const byNumber = `SET,,,,,,,${set + 1}`;
    if (!errorOf(this.session.run(byNumber))) return byNumber;
    this.session.run('SET,LAST');
    return 'SET,LAST';
  }

  private plotOf(plot: PlotRequest, { analysis }: DeckOutcome): DeckPlot {
    const { model, prepared } = this;
    const isUnchanged = prepared !== undefined && givesSameResults(prepared.model, model);
    if (isUnchanged && plot.fileName === this.openResults?.name) return screenPlot(plot);
    const isPrepared = isUnchanged && prepared.analysis === analysis;
    const isLive = isRepeatable(plot, isPrepared ? prepared.analysed : model, analysis);
    if (!isLive) return filedPlot(plot, model, this.folder);
    return screenPlot(plot, isPrepared ? undefined : analysis);
  }
}
