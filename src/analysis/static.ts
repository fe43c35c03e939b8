import { kindOf } from '../elements/kinds';
import { indexOfMax, multiplyDense } from '../linalg/dense';
import { factorise, solve } from '../linalg/ldl';
import { listAt } from '../linalg/lists';
import { addBlock, zeroMatrix, type SparseMatrix } from '../linalg/sparse';
import { length, RADIANS_PER_DEGREE, vectorAt } from '../linalg/vector';
import { InputError, warning, type Diagnostic } from '../model/diagnostics';
import { elementError, nodeIndex, typeOf } from '../model/lookup';
import type { Model, NodalValues } from '../model/model';
import { formatNumber } from '../model/number-text';
import type { OnProgress } from '../model/progress';
import { numberEquations, type Equations } from './equations';
import type { StaticResult } from './result';
import { checkStability } from './stability';

const MOST_ROTATION_DEGREES = 10;

function stiffnessOf(model: Model, element: number): Float64Array {
  const { stiffness } = kindOf(model, element);
  if (stiffness) return stiffness(model, element);
  const { name } = typeOf(model, element);
  throw elementError(model, element, `is a ${name}, which Camber cannot solve. EENS evaluates it.`);
}

function byDof(model: Model, table: NodalValues): Float64Array {
  const values = new Float64Array(6 * model.nodeIds.length);
  for (const [id, row] of table) {
    const start = 6 * nodeIndex(model, id);
    row.forEach((value, k) => (values[start + k] = value ?? 0));
  }
  return values;
}

function appliedForces(model: Model, { isActive }: Equations): Float64Array {
  const forces = byDof(model, model.forces);
  const lost = forces.findIndex((force, dof) => force !== 0 && !isActive[Math.floor(dof / 6)]);
  if (lost < 0) return forces;
  const node = model.nodeIds[Math.floor(lost / 6)];
  throw new InputError(`Node ${node} carries a load, but no member joins it.`, { node });
}

function assemble(model: Model, { pattern, elementDofs, ofDof }: Equations): SparseMatrix {
  const matrix = zeroMatrix(pattern);
  for (let element = 0; element < model.elements.ids.length; element++) {
    const equations = listAt(elementDofs, element).map((dof) => ofDof[dof]);
    addBlock(matrix, equations, stiffnessOf(model, element));
  }
  return matrix;
}

/** K u − f at every DOF: at a support its reaction, and elsewhere what is out of balance. */
function imbalance(
  model: Model,
  { elementDofs }: Equations,
  displacements: Float64Array,
  forces: Float64Array,
): Float64Array {
  const sums = forces.map((force) => -force);
  for (let element = 0; element < model.elements.ids.length; element++) {
    const dofs = listAt(elementDofs, element);
    if (dofs.every((dof) => displacements[dof] === 0)) continue;
    const own = Float64Array.from(dofs, (dof) => displacements[dof]);
    multiplyDense(stiffnessOf(model, element), own).forEach((force, k) => (sums[dofs[k]] += force));
  }
  return sums;
}

/** A linear solve takes the sine of a rotation for the rotation, and ignores its cosine. */
function rotationWarnings({ nodeIds }: Model, displacements: Float64Array): Diagnostic[] {
  const angles = Array.from(nodeIds, (_, node) => length(vectorAt(displacements, 2 * node + 1)));
  const worst = indexOfMax(angles);
  const degrees = angles[worst] / RADIANS_PER_DEGREE;
  if (degrees <= MOST_ROTATION_DEGREES) return [];
  const node = nodeIds[worst];
  const message =
    `Node ${node} turns ${formatNumber(degrees)}°. The solve is linear, and a real frame departs ` +
    `from it past about ${MOST_ROTATION_DEGREES}°. Check the loads and their units.`;
  return [warning(message, { node })];
}

/** Solves K u = f for the DOFs that the supports leave free. */
export function solveStatic(
  model: Model,
  equations: Equations = numberEquations(model),
  onProgress?: OnProgress,
): StaticResult {
  if (model.elements.ids.length === 0) throw new InputError('There are no elements to solve.');
  const { ofDof, isActive } = equations;
  const forces = appliedForces(model, equations);
  const stiffness = assemble(model, equations);
  const factor = factorise(stiffness, equations.symbolic, (done) => onProgress?.('Solving', done));
  const stability = checkStability(model, equations, stiffness, factor);

  const prescribed = byDof(model, model.supports);
  const rightSide = new Float64Array(equations.count);
  imbalance(model, equations, prescribed, forces).forEach((force, dof) => {
    if (ofDof[dof] >= 0) rightSide[ofDof[dof]] = -force;
  });
  const solution = solve(factor, rightSide);
  const displacements = prescribed.map((value, dof) =>
    ofDof[dof] < 0 ? value : solution[ofDof[dof]],
  );
  if (!displacements.every(Number.isFinite)) {
    throw new InputError('The displacements overflow. Check the units of the loads and materials.');
  }
  const reactions = imbalance(model, equations, displacements, forces).map((force, dof) =>
    ofDof[dof] < 0 ? force : 0,
  );
  const diagnostics = [...stability, ...rotationWarnings(model, displacements)];
  return { kind: 'static', model, isActive, displacements, reactions, diagnostics };
}
