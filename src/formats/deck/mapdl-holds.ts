// Camber holds by itself whatever nothing stiffens, such as a plane truss out of its plane. In MAPDL
// that is a zero pivot, unless a D holds it.
import { forEachMatrix, partsOf, type NodeDirection } from '../../analysis/solve/assembly';
import { numberEquations } from '../../analysis/solve/equations';
import { addScales, holdIdleDofs, mainDofOf } from '../../analysis/solve/idle-dofs';
import { forcesByEquation } from '../../analysis/solve/nodal-vectors';
import { checkIdle, loadsOf } from '../../analysis/solve/static';
import { activeNodesOf, isShell } from '../../elements/kinds';
import { addDense, zeroMatrix } from '../../linalg/sparse/block-matrix';
import { addScaled, type Vector } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import { withDofValue } from '../../model/edits';
import { nodeIndex } from '../../model/lookup';
import { DOFS, type Model } from '../../model/model';
import { removeParts } from '../../model/removal';
import { isRigidBeam } from './mapdl-beams';

/** A direction whose other components are below this runs along a DOF. */
const ALIGNED = 1e-9;

/**
 * Most elements stiffen every DOF of their nodes, and supports there stand in for them at far less
 * cost. Undefined if all the elements do.
 */
function doubtfulPart(model: Model): Model | undefined {
  const { ids } = model.elements;
  const sound = [...ids.keys()].filter((at) => isShell(model, at) || isRigidBeam(model, at));
  if (sound.length === ids.length) return undefined;
  const held = DOFS.map(() => 0);
  const supports = new Map(model.supports);
  for (const element of sound) {
    for (const node of activeNodesOf(model, element)) supports.set(model.nodeIds[node], held);
  }
  const soundIds = sound.map((element) => ids[element]);
  return { ...removeParts(model, [], soundIds), supports };
}

/** It throws if one of them is loaded, since a support would carry that load unnoticed. */
function idleDirections(model: Model): NodeDirection[] {
  const equations = numberEquations(model);
  const structure = { model, equations, parts: partsOf(model) };
  const matrix = zeroMatrix(equations.pattern);
  const scales = new Float64Array(equations.count);
  forEachMatrix(
    structure,
    (part) => part.stiffness(),
    [],
    (numbers, own) => {
      addDense(matrix, numbers, own);
      addScales(scales, numbers, own);
    },
  );
  const idle = holdIdleDofs(structure, matrix, scales);
  // The other forces may be carried by the elements that this part lacks.
  const carried = [...model.forces].map(([id, row]) => {
    const first = 6 * nodeIndex(model, id);
    return [id, row.map((force, dof) => (equations.isUsed[first + dof] ? force : null))] as const;
  });
  const loads = loadsOf({ ...structure, model: { ...model, forces: new Map(carried) } });
  checkIdle(structure, idle, loads, forcesByEquation(model, equations, loads));
  return idle;
}

/** By elimination, so that two directions at a node get two DOFs that hold them both. */
function holdingDofs(idle: readonly NodeDirection[]): number[] {
  const pivots = new Map<number, { axis: number; direction: Vector }[]>();
  return idle.map(({ triple, direction: given }) => {
    const earlier = pivots.get(triple) ?? [];
    const direction = earlier.reduce(
      (left, pivot) =>
        addScaled(left, pivot.direction, -left[pivot.axis] / pivot.direction[pivot.axis]),
      given,
    );
    const dof = mainDofOf({ triple, direction });
    pivots.set(triple, [...earlier, { axis: dof % 3, direction }]);
    return dof;
  });
}

export function withMapdlHolds(model: Model, warn: (message: string) => void): Model {
  let idle: NodeDirection[];
  try {
    const doubtful = doubtfulPart(model);
    idle = doubtful ? idleDirections(doubtful) : [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(
      `The file has no D for any DOF that nothing stiffens, as Camber cannot solve this model. ${error.message}`,
    );
    return model;
  }
  const supports = new Map(model.supports);
  for (const dof of holdingDofs(idle)) {
    const id = model.nodeIds[Math.floor(dof / 6)];
    supports.set(id, withDofValue(supports.get(id), dof % 6, 0));
  }
  const skew = idle.find(
    ({ direction }) => direction.filter((x) => Math.abs(x) > ALIGNED).length > 1,
  );
  if (skew) {
    warn(
      `Nothing stiffens node ${model.nodeIds[skew.triple >> 1]} in a skew direction, so MAPDL holds ` +
        'the nearest DOF at such nodes. Its static forces are the same, but those nodes move otherwise ' +
        'in that direction, which changes a frequency if they have mass.',
    );
  }
  return { ...model, supports };
}
