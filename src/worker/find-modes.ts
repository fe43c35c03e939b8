import { USUAL_MODE_COUNT, type ModeSet, type StaticResult } from '../analysis/result';
import { solveBuckling } from '../analysis/solve/buckling';
import { solveModal } from '../analysis/solve/modal';
import { Solver } from '../analysis/solve/solver';
import { solveStatic } from '../analysis/solve/static';
import { solveWhirl } from '../analysis/solve/whirl';
import { InputError } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { FrameStudy } from './protocol';

interface FoundModes {
  readonly found: ModeSet;
  /** What they were found with. */
  readonly request: { readonly count: number; readonly prestress?: StaticResult };
}

/** Throws if there are none. */
export function findModes(
  model: Model,
  analysis: ModeSet['analysis'],
  { modeCount: count = USUAL_MODE_COUNT, isPrestressed }: FrameStudy,
  solver = new Solver(),
): FoundModes {
  const prestress = isPrestressed ? solveStatic(model, solver) : undefined;
  const request = { count, prestress };
  const finders = {
    vibration: () => solveModal(model, request, solver),
    buckling: () =>
      solveBuckling(model, { count, prestress: prestress ?? solveStatic(model, solver) }, solver),
    whirl: () => solveWhirl(model, request, solver),
  };
  const found = finders[analysis]();
  if (found.modes.length === 0) throw new InputError(`This model has no ${analysis} mode.`);
  return { found, request };
}
