import { indexOfMax } from '../../linalg/dense';
import { likeness, type ComplexMode } from '../../linalg/eigen/gyroscopic';
import { InputError, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { WhirlDirection } from '../result';
import type { ModalRequest } from './natural-modes';
import { Rotor } from './rotor';
import { Solver } from './solver';

export interface SweepRequest extends ModalRequest {
  /** In radians a unit of time, of the fastest element. Its own SPIN when absent. */
  readonly topSpeed?: number;
  readonly steps: number;
}

export interface Branch {
  /** In cycles a unit of time, at each speed. */
  readonly frequencies: readonly number[];
  readonly direction: WhirlDirection;
  /** Where it whirls once a revolution, if that is within the sweep. */
  readonly criticalSpeed?: number;
}

export interface Campbell {
  readonly speeds: readonly number[];
  /** In the order of their frequencies at a low speed. */
  readonly branches: readonly Branch[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * At rest, forward and backward whirl share a frequency. At this share of a step they have parted.
 */
const FIRST_SHARE = 0.01;

/** For each mode, the one of the same shape among some others. The surest matches are made first. */
function matched(modes: readonly ComplexMode[], others: readonly ComplexMode[]): ComplexMode[] {
  const pairs = modes.flatMap((mode, k) =>
    others.map((other) => ({ k, other, score: likeness(mode, other) })),
  );
  const matches = new Array<ComplexMode>(modes.length);
  for (const { k, other } of pairs.sort((a, b) => b.score - a.score)) {
    if (!matches[k] && !matches.includes(other)) matches[k] = other;
  }
  return matches;
}

/**
 * The speed at which a branch crosses the line ω = Ω between two of its points, by false position.
 */
function crossing(rotor: Rotor, speeds: number[], modes: ComplexMode[]): number {
  const gaps = modes.map(({ rate }, k) => rate - speeds[k]);
  let speed = speeds[0];
  for (let round = 0; round < 20; round++) {
    speed = speeds[0] + ((speeds[1] - speeds[0]) * gaps[0]) / (gaps[0] - gaps[1]);
    const found = rotor.modesAt(speed);
    const gap = found[indexOfMax(found.map((mode) => likeness(mode, modes[1])))].rate - speed;
    if (Math.abs(gap) < 1e-9 * speed) break;
    speeds[gap > 0 ? 0 : 1] = speed;
    gaps[gap > 0 ? 0 : 1] = gap;
  }
  return speed;
}

/**
 * The whirl frequencies from rest to a top speed. Each branch follows its shape, also where two
 * cross.
 */
export function sweepSpeeds(model: Model, request: SweepRequest, solver = new Solver()): Campbell {
  const rotor = new Rotor(solver.structureOf(model), solver, request, request.topSpeed);
  if (rotor.ownSpeed === 0) {
    throw new InputError('No element has a SPIN, so there is no speed to sweep.');
  }
  const { steps, topSpeed = rotor.ownSpeed } = request;
  const speeds = Array.from({ length: steps + 1 }, (_, step) => (topSpeed * step) / steps);
  const { count, diagnostics } = rotor;
  const atRest = rotor.modesAt(0).slice(0, count);
  const tracks = [rotor.modesAt(FIRST_SHARE * speeds[1]).slice(0, count)];
  for (let step = 1; step <= steps; step++) {
    tracks.push(matched(tracks[step - 1], rotor.modesAt(speeds[step])));
    solver.onProgress?.('Sweeping the speed', step / steps);
  }
  const branches = atRest.map(({ rate }, k): Branch => {
    const modes = tracks.map((track, step) => (step === 0 ? { ...track[k], rate } : track[k]));
    const direction = rotor.directionOf(modes[steps], topSpeed);
    const after = modes.findIndex((mode, step) => step > 0 && mode.rate <= speeds[step]);
    const criticalSpeed =
      rate > 0 && after > 0
        ? crossing(rotor, speeds.slice(after - 1, after + 1), modes.slice(after - 1, after + 1))
        : undefined;
    return {
      frequencies: modes.map((mode) => mode.rate / (2 * Math.PI)),
      direction,
      criticalSpeed,
    };
  });
  return { speeds, branches, diagnostics };
}
