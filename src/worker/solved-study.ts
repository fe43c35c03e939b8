// Runs the solve that a sheet's settings ask for. A model that has no answer is an outcome here.
import { solveBuckling } from '../analysis/solve/buckling';
import { solveModal } from '../analysis/solve/modal';
import type { Solver } from '../analysis/solve/solver';
import { solveStatic } from '../analysis/solve/static';
import type { FrameResult, ModeSet } from '../analysis/result';
import { diagnosticOf, InputError, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { summariseModes, type ModeSummary } from '../results/mode-summary';
import { USUAL_MODE_COUNT, type FrameAnalysis, type FrameStudy } from './protocol';

export interface Solved {
  /** One static result, the modes, or the sets of a file. None where there is no answer. */
  readonly results: readonly FrameResult[];
  readonly modes?: ModeSummary;
  /** Of a file: what each set is called. */
  readonly sets?: readonly string[];
  readonly fault?: Diagnostic;
  readonly diagnostics: readonly Diagnostic[];
}

export function refused(error: unknown): Solved {
  if (!(error instanceof InputError)) throw error;
  const fault = { ...diagnosticOf(error), motion: undefined };
  return { results: [], fault, diagnostics: [fault] };
}

function ofModes(found: ModeSet, before: readonly Diagnostic[] = []): Solved {
  const { analysis, modes, diagnostics } = found;
  if (modes.length === 0) throw new InputError(`This model has no ${analysis} mode.`);
  const all = new Map([...before, ...diagnostics].map((one) => [one.message, one]));
  return { results: modes, modes: summariseModes(found), diagnostics: [...all.values()] };
}

export function solveSheet(
  model: Model,
  analysis: FrameAnalysis,
  { modeCount: count = USUAL_MODE_COUNT, isPrestressed }: FrameStudy,
  solver: Solver,
): Solved {
  if (model.elements.ids.length === 0) return { results: [], diagnostics: [] };
  const solves: Record<FrameAnalysis, () => Solved> = {
    static() {
      const result = solveStatic(model, solver);
      return { results: [result], diagnostics: result.diagnostics };
    },
    vibration() {
      const prestress = isPrestressed ? solveStatic(model, solver) : undefined;
      return ofModes(solveModal(model, { count, prestress }, solver), prestress?.diagnostics);
    },
    buckling: () =>
      ofModes(solveBuckling(model, { count, prestress: solveStatic(model, solver) }, solver)),
    whirl() {
      throw new InputError('Whirl is shown for frames alone. Choose another analysis.');
    },
  };
  try {
    return solves[analysis]();
  } catch (error) {
    return refused(error);
  }
}
