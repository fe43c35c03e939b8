import { activeNodesOf, valuesAtEnds } from '../../elements/kinds';
import { accumulate, indexOfMax, multiplyDense, scaled } from '../../linalg/dense';
import { boundingDiagonal, length, RADIANS_PER_DEGREE, vectorAt } from '../../linalg/vector';
import { InputError, warning, type Diagnostic } from '../../model/diagnostics';
import { DOFS, FORCES, type Model } from '../../model/model';
import { formatNumber } from '../../model/number-text';
import type { StaticResult } from '../result';
import { addAtEnds, cautionsOf, type Structure, type NodeDirection } from './assembly';
import { equilibriumOf, equilibriumWarnings } from './equilibrium';
import { heldDofsOf, type HeldDof } from './held-dofs';
import { idleNotes, mainDofOf } from './idle-dofs';
import { byDof, forcesByEquation, inGlobalAxes, inNodeAxes, motionByNode } from './nodal-vectors';
import { Solver } from './solver';
import { checkStability, mechanismError } from './stability';
import { stressStepWarnings } from './stress-steps';
import { heatWarnings, weightWarnings } from './unfelt-loads';

const MOST_ROTATION_DEGREES = 10;

/** In global axes: the forces at the nodes, and the load vectors of the elements. */
export function loadsOf({ model, equations: { isUsed }, parts }: Structure): Float64Array {
  const forces = byDof(model, model.forces);
  const lost = forces.findIndex((force, dof) => force !== 0 && !isUsed[dof]);
  if (lost >= 0) {
    const node = model.nodeIds[Math.floor(lost / 6)];
    const message = `Node ${node} carries a load, but no member there takes ${FORCES[lost % 6]} (${DOFS[lost % 6]}).`;
    throw new InputError(message, { node });
  }
  const loads = inGlobalAxes(model, forces);
  parts.forEach((part, element) => {
    const vector = part.loads?.();
    if (vector) addAtEnds(model, element, vector, loads);
  });
  return loads;
}

/** K u in global axes, from the elements at the nodes of some DOFs. */
function elasticForces(
  { model, parts }: Structure,
  displacements: Float64Array,
  wanted: readonly HeldDof[],
): Float64Array {
  const forces = new Float64Array(displacements.length);
  if (wanted.length === 0) return forces;
  const isWanted = new Set(wanted.map(({ dof }) => Math.floor(dof / 6)));
  parts.forEach((part, element) => {
    if (!activeNodesOf(model, element).some((node) => isWanted.has(node))) return;
    addAtEnds(
      model,
      element,
      multiplyDense(part.stiffness(), valuesAtEnds(model, element, displacements)),
      forces,
    );
  });
  return forces;
}

/** What the springs to the ground apply, in global axes. */
function groundForces({ model, parts }: Structure, displacements: Float64Array): Float64Array {
  const forces = new Float64Array(displacements.length);
  parts.forEach((part, element) => {
    if (!part.isGrounded) return;
    const recoil = scaled(valuesAtEnds(model, element, displacements), -1);
    addAtEnds(model, element, multiplyDense(part.stiffness(), recoil), forces);
  });
  return forces;
}

/** A load along a direction that nothing stiffens makes a mechanism of it. */
export function checkIdle(
  structure: Structure,
  idle: readonly NodeDirection[],
  loads: Float64Array,
  rightSide: Float64Array,
): void {
  if (idle.length === 0) return;
  const { ofDof, count } = structure.equations;
  const size = boundingDiagonal(structure.model.coordinates) || 1;
  const arm = (dof: number): number => (dof % 6 < 3 ? size : 1);
  const largest = loads.reduce((most, load, dof) => Math.max(most, Math.abs(load) * arm(dof)), 0);
  for (const { triple, direction } of idle) {
    const equations = ofDof.subarray(3 * triple, 3 * triple + 3);
    const load = direction.reduce(
      (sum, share, k) => sum + share * (rightSide[equations[k]] ?? 0),
      0,
    );
    if (largest === 0 || Math.abs(load) * arm(3 * triple) <= 1e-9 * largest) continue;
    const free = new Float64Array(count);
    for (const [k, equation] of equations.entries()) {
      if (equation >= 0) free[equation] = direction[k];
    }
    throw mechanismError(structure, mainDofOf({ triple, direction }), free);
  }
}

/** A linear solve takes the sine of a rotation for the rotation, and ignores its cosine. */
function rotationWarnings({ nodeIds }: Model, displacements: Float64Array): Diagnostic[] {
  const angles = Array.from(nodeIds, (_, node) => length(vectorAt(displacements, 2 * node + 1)));
  const worst = indexOfMax(angles);
  const degrees = angles[worst] / RADIANS_PER_DEGREE;
  if (degrees <= MOST_ROTATION_DEGREES) return [];
  const node = nodeIds[worst];
  const message =
    `Node ${node} turns ${formatNumber(degrees)}°. The solve is linear, and a real structure departs ` +
    `from it past about ${MOST_ROTATION_DEGREES}°. Check the loads and their units.`;
  return [warning(message, { node })];
}

/** Solves K u = f for the DOFs that the supports leave free. */
export function solveStatic(model: Model, solver = new Solver()): StaticResult {
  const structure = solver.structureOf(model);
  const { equations } = structure;
  const { isUsed } = equations;
  const loads = loadsOf(structure);
  const { matrix, idle, softest } = solver.stiffnessOf(structure);
  const stability = checkStability(structure, softest);

  const held = heldDofsOf(structure);
  const settlements = new Float64Array(isUsed.length);
  for (const { dof, value } of held) settlements[dof] = value;
  const displacements = inGlobalAxes(model, settlements);
  const strain = elasticForces(
    structure,
    displacements,
    held.filter(({ value }) => value !== 0),
  );
  const rightSide = forcesByEquation(model, equations, accumulate(loads.slice(), strain, -1));
  checkIdle(structure, idle, loads, rightSide);
  const [solution] = solver.factorOf(structure, matrix).solve([rightSide]);
  accumulate(displacements, motionByNode(model, equations, solution));
  if (!displacements.every(Number.isFinite)) {
    throw new InputError('The displacements overflow. Check the units of the loads and materials.');
  }

  const unbalanced = inNodeAxes(
    model,
    accumulate(elasticForces(structure, displacements, held), loads, -1),
  );
  const reactions = inNodeAxes(model, groundForces(structure, displacements));
  for (const { dof, bearer } of held) reactions[bearer] += unbalanced[dof];
  const equilibrium = equilibriumOf(model, loads, inGlobalAxes(model, reactions), strain);
  const diagnostics = [
    ...stability,
    ...(stability.length > 0 ? [] : equilibriumWarnings(equilibrium)),
    ...rotationWarnings(model, displacements),
    ...stressStepWarnings(model, displacements),
    ...weightWarnings(structure),
    ...heatWarnings(structure),
    ...cautionsOf(structure),
    ...idleNotes(model, idle),
  ];
  return { kind: 'static', model, isUsed, displacements, reactions, equilibrium, diagnostics };
}
