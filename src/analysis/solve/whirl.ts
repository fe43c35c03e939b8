import { accumulate, indexOfMax, scaled } from '../../linalg/dense';
import { note } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { Mode, ModeSet } from '../result';
import type { ModalRequest } from './natural-modes';
import { motionByNode } from './nodal-vectors';
import { Rotor } from './rotor';
import { Solver } from './solver';

/**
 * The same motion, with its clock set so that its largest translation is at its peak at time zero.
 */
function atPeak(
  real: Float64Array,
  imaginary: Float64Array,
): Pick<Mode, 'displacements' | 'imaginary'> {
  const peak = indexOfMax(
    real.map((value, dof) => Math.hypot(value, imaginary[dof]) * (dof % 6 < 3 ? 1 : 1e-12)),
  );
  const phase = Math.atan2(imaginary[peak], real[peak]);
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  return {
    displacements: accumulate(scaled(real, cos), imaginary, sin),
    imaginary: accumulate(scaled(imaginary, cos), real, -sin),
  };
}

/** The complex modes of a model at its own SPIN, rising, and one for each conjugate pair. */
export function solveWhirl(model: Model, request: ModalRequest, solver = new Solver()): ModeSet {
  const structure = solver.structureOf(model);
  const { equations } = structure;
  const rotor = new Rotor(structure, solver, request);
  const byNode = (part: Float64Array): Float64Array =>
    motionByNode(model, equations, rotor.expanded(part));
  const modes = rotor
    .modesAt(rotor.ownSpeed)
    .slice(0, rotor.count)
    .map((mode): Mode => ({
      kind: 'mode',
      model,
      isUsed: equations.isUsed,
      value: mode.rate / (2 * Math.PI),
      ...atPeak(byNode(mode.real), byNode(mode.imaginary)),
      direction: rotor.directionOf(mode, rotor.ownSpeed),
    }));
  const still =
    rotor.ownSpeed === 0 ? [note('No element has a SPIN, so these are the natural modes.')] : [];
  return { analysis: 'whirl', modes, diagnostics: [...rotor.diagnostics, ...still] };
}
