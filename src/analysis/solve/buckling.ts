import { scaled } from '../../linalg/dense';
import { lowestModes, type Modes } from '../../linalg/eigen/lowest-modes';
import { combined } from '../../linalg/sparse/block-matrix';
import { boundingDiagonal } from '../../linalg/vector';
import { InputError, note } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { Mode, ModeSet, StaticResult } from '../result';
import { assemble } from './assembly';
import { coarseWarnings, FLEXURAL_ONLY, PERFECT_SHELL, searchWarnings } from './cautions';
import { coarseShellWarnings } from './coarse-shells';
import { bracingWarnings } from './idle-dofs';
import { leadingValue, motionByNode } from './nodal-vectors';
import { prestressOf } from './prestress';
import { Solver } from './solver';
import { checkStability } from './stability';

/**
 * (K + λ S) x = 0: the lowest positive factors on the loads of a static solve, however large those
 * are.
 */
export function solveBuckling(
  model: Model,
  { count, prestress }: { count: number; prestress: StaticResult },
  solver = new Solver(),
): ModeSet {
  const structure = solver.structureOf(model);
  const { factor, isUsed } = structure.equations;
  const { forces, stiffnessOf } = prestressOf(model, prestress);
  if (!forces.some((force) => force < 0)) {
    throw new InputError(
      'No member is in compression under these loads, so none buckles by bending.',
    );
  }
  if (structure.equations.count === 0) {
    throw new InputError('Every node is held, so nothing can buckle. Divide the members.');
  }
  const { matrix: stiffness, idle, softest } = solver.stiffnessOf(structure);
  const stability = checkStability(structure, softest);
  const weight = assemble(
    structure,
    (part, element) => stiffnessOf(part, element)?.map((value) => -value),
    idle,
  );
  const rounding = Number.EPSILON / softest.relativeStiffness;
  function search(shift: number): Modes {
    const shifted = shift === 0 ? stiffness : combined(stiffness, -shift, weight);
    const { negativeCount } = solver.factorOf(structure, shifted);
    if (shift > 0 && negativeCount > 0) return search(shift / 4);
    const pencil = { stiffness, weight, shift, shifted, rounding };
    return lowestModes(factor, pencil, count, (done) => solver.onProgress?.('Finding modes', done));
  }
  const ownFactors = structure.parts.map((part, element) =>
    forces[element] < 0 ? (part.eulerLoad?.() ?? Infinity) / -forces[element] : Infinity,
  );
  let found = search(0);
  // Slender members in tension would buckle under a tiny reversed load, and drown out the rest.
  const guess = ownFactors.reduce((least, own) => Math.min(least, own), found.bound);
  if (found.values.length < count && Number.isFinite(guess)) found = search(guess / 2);

  const size = boundingDiagonal(model.coordinates);
  const modes = found.vectors.map((vector, k): Mode => {
    const shape = motionByNode(model, structure.equations, vector);
    const displacements = scaled(shape, 1 / leadingValue(shape, size));
    return { kind: 'mode', model, isUsed, value: found.values[k], displacements };
  });
  const diagnostics = [
    ...searchWarnings(found, count),
    ...stability,
    ...coarseWarnings(structure, ownFactors, found.values),
    ...coarseShellWarnings(modes),
    ...bracingWarnings(model, idle),
    ...(structure.parts.some((part) => part.stressStiffness) ? [note(FLEXURAL_ONLY)] : []),
    ...(structure.parts.some((part) => part.membraneStiffness) ? [note(PERFECT_SHELL)] : []),
  ];
  return { analysis: 'buckling', modes, diagnostics };
}
