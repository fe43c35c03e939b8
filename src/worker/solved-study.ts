// Runs the solve that a sheet's settings ask for. A model that has no answer is an outcome here.
import type { Solver } from '../analysis/solve/solver';
import { solveStatic } from '../analysis/solve/static';
import type { FrameResult } from '../analysis/result';
import { diagnosticOf, InputError, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { summariseModes, type ModeSummary } from '../results/mode-summary';
import { findModes } from './find-modes';
import type { FrameAnalysis, FrameStudy } from './protocol';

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

function solve(model: Model, analysis: FrameAnalysis, study: FrameStudy, solver: Solver): Solved {
  if (analysis === 'whirl') {
    throw new InputError('Whirl is shown for frames alone. Choose another analysis.');
  }
  if (analysis === 'static') {
    const result = solveStatic(model, solver);
    return { results: [result], diagnostics: result.diagnostics };
  }
  const { found, request } = findModes(model, analysis, study, solver);
  const all = [...(request.prestress?.diagnostics ?? []), ...found.diagnostics];
  const diagnostics = [...new Map(all.map((one) => [one.message, one])).values()];
  return { results: found.modes, modes: summariseModes(found), diagnostics };
}

export function solveSheet(
  model: Model,
  analysis: FrameAnalysis,
  study: FrameStudy,
  solver: Solver,
): Solved {
  if (model.elements.ids.length === 0) return { results: [], diagnostics: [] };
  try {
    return solve(model, analysis, study, solver);
  } catch (error) {
    return refused(error);
  }
}
