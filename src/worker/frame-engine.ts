import { solveBuckling } from '../analysis/frame/buckling';
import { sweepSpeeds } from '../analysis/frame/campbell';
import { solveModal } from '../analysis/frame/modal';
import { FrameSolver } from '../analysis/frame/solver';
import { solveStatic } from '../analysis/frame/static';
import { solveWhirl } from '../analysis/frame/whirl';
import type { FrameResult, ModeSet } from '../analysis/result';
import { scaled } from '../linalg/dense';
import { Memo } from '../linalg/memo';
import { InputError, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import { framePlot } from '../results/frame-plot';
import { largestDeflection, summariseFrame, type FrameSummary } from '../results/frame-summary';
import { membersOf, type Member } from '../results/members';
import { summariseModes, type ModeSummary } from '../results/mode-summary';
import { withBeamsDivided } from '../shapes/divide';
import type { FrameQuestion, Picture } from './protocol';

interface Solved {
  /** The static result, or each mode. */
  readonly results: readonly FrameResult[];
  readonly modes?: ModeSummary;
  readonly diagnostics: readonly Diagnostic[];
}

const MODE_COUNT = 6;
const DIVISIONS = 12;
const SWEEP_STEPS = 6;

/** The frame's half of the engine. */
export class FrameEngine {
  private readonly solver: FrameSolver;
  private readonly solved = new Memo<Solved>();
  private readonly shown = new Memo<{ members: Member[]; summary: FrameSummary }>();

  constructor(onProgress?: OnProgress) {
    this.solver = new FrameSolver(onProgress);
  }

  picture(model: Model, { analysis, mode, item }: FrameQuestion): Picture {
    const { results, modes, diagnostics } = this.solved.get([model, analysis], () =>
      this.solve(model, analysis),
    );
    const result = results[Math.min(mode, results.length - 1)];
    const { members, summary } = this.shown.get([result], () => {
      const drawn = result.kind === 'mode' ? atUnitSize(result) : result;
      const members = membersOf(drawn);
      return { members, summary: { ...summariseFrame(drawn, members), modes } };
    });
    return { plot: framePlot(members, summary, item), summary, diagnostics };
  }

  private solve(given: Model, analysis: FrameQuestion['analysis']): Solved {
    const { solver } = this;
    if (analysis === 'static') {
      const result = solveStatic(given, solver);
      return { results: [result], diagnostics: result.diagnostics };
    }
    const model = withBeamsDivided(given, DIVISIONS);
    const request = { count: MODE_COUNT };
    const finders: Record<ModeSet['analysis'], () => ModeSet> = {
      vibration: () => solveModal(model, request, solver),
      buckling: () =>
        solveBuckling(model, { ...request, prestress: solveStatic(model, solver) }, solver),
      whirl: () => solveWhirl(model, request, solver),
    };
    const found = finders[analysis]();
    if (found.modes.length === 0) throw new InputError(`This frame has no ${analysis} mode.`);
    const isSpinning = found.modes.some(({ direction = 'none' }) => direction !== 'none');
    const campbell = isSpinning
      ? sweepSpeeds(model, { ...request, steps: SWEEP_STEPS }, solver)
      : undefined;
    return {
      results: found.modes,
      modes: summariseModes(found, campbell),
      diagnostics: found.diagnostics,
    };
  }
}

/**
 * A mode has no size of its own, so it is shown with a largest deflection of 1. One of pure twist
 * keeps its scale.
 */
function atUnitSize(mode: FrameResult): FrameResult {
  const members = membersOf(mode);
  const { value } = largestDeflection(members);
  const twist = mode.displacements.reduce(
    (most, part, dof) => Math.max(most, dof % 6 < 3 ? 0 : Math.abs(part)),
    0,
  );
  const size = Math.max(value, 1e-6 * twist * members[0].beam.length);
  return { ...mode, displacements: scaled(mode.displacements, 1 / size) };
}
