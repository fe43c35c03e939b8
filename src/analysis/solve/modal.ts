import { innerProduct, scaled } from '../../linalg/dense';
import { multiply, type BlockMatrix } from '../../linalg/sparse/block-matrix';
import { boundingDiagonal, cross, GLOBAL_AXES, setVector, vectorAt } from '../../linalg/vector';
import { note, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { Mode, ModeSet } from '../result';
import type { Structure } from './assembly';
import { coarseRateWarnings, searchWarnings } from './cautions';
import { coarseShellWarnings } from './coarse-shells';
import { naturalModes, type ModalRequest } from './natural-modes';
import { inNodeAxes, leadingValue, motionByNode } from './nodal-vectors';
import { Solver } from './solver';
import { totalMassOf } from './total-mass';

/** M r, for the unit motion r of the whole structure along, then about, each global axis. */
function rigidInertias(
  { model, equations: { count, ofDof } }: Structure,
  mass: BlockMatrix,
): Float64Array[] {
  return [0, 1, 2, 3, 4, 5].map((kind) => {
    const axis = GLOBAL_AXES[kind % 3];
    const motion = new Float64Array(ofDof.length);
    for (let node = 0; node < model.nodeIds.length; node++) {
      setVector(motion, 2 * node, kind < 3 ? axis : cross(axis, vectorAt(model.coordinates, node)));
      if (kind >= 3) setVector(motion, 2 * node + 1, axis);
    }
    const own = inNodeAxes(model, motion);
    const byEquation = new Float64Array(count);
    for (let dof = ofDof.length - 1; dof >= 0; dof--) {
      if (ofDof[dof] >= 0) byEquation[ofDof[dof]] = own[dof];
    }
    return multiply(mass, byEquation);
  });
}

function spinNotes({ elements, elementTypes }: Model): Diagnostic[] {
  const canSpin = [...new Set(elements.types)].some((id) => elementTypes.get(id)?.keyOptions[7]);
  return canSpin ? [note('These are the modes at rest. A SPIN counts only in whirl.')] : [];
}

/** The lowest natural frequencies, with shapes of unit modal mass. */
export function solveModal(model: Model, request: ModalRequest, solver = new Solver()): ModeSet {
  const structure = solver.structureOf(model);
  const { equations } = structure;
  const found = naturalModes(structure, solver, request);
  const inertias = rigidInertias(structure, found.pencil.weight);
  const size = boundingDiagonal(model.coordinates);
  const modes = found.vectors.map((vector, k): Mode => {
    const shape = motionByNode(model, equations, vector);
    const sign = Math.sign(leadingValue(shape, size));
    return {
      kind: 'mode',
      model,
      isUsed: equations.isUsed,
      value: Math.sqrt(found.values[k]) / (2 * Math.PI),
      displacements: scaled(shape, sign),
      participations: inertias.map((inertia) => sign * innerProduct(vector, inertia)),
    };
  });
  const diagnostics = [
    ...searchWarnings(found, request.count),
    ...coarseRateWarnings(structure, found.values.map(Math.sqrt)),
    ...coarseShellWarnings(modes),
    ...found.diagnostics,
    ...spinNotes(model),
  ];
  return { analysis: 'vibration', modes, totalMass: totalMassOf(structure), diagnostics };
}
