// BEAM3 is a BEAM4 whose nodes are held in the X-Y plane.
import { InputError } from '../../model/diagnostics';
import { changeEntries } from '../../model/edits';
import { elementError, typeOf } from '../../model/lookup';
import { DOFS, type Model } from '../../model/model';
import { activeNodesOf, isShell } from '../kinds';

const OUT_OF_PLANE = [2, 3, 4];

function isLevel(model: Model, element: number): boolean {
  const [first, last = first] = activeNodesOf(model, element);
  const [dx, dy, dz] = [0, 1, 2].map(
    (k) => model.coordinates[3 * last + k] - model.coordinates[3 * first + k],
  );
  return Math.abs(dz) <= 1e-8 * Math.hypot(dx, dy);
}

/** The numbers of the nodes of all BEAM3 elements. */
function planeNodesOf(typed: Model): Set<number> {
  const nodes = new Set<number>();
  for (const element of typed.elements.ids.keys()) {
    if (typeOf(typed, element).given !== 'BEAM3') continue;
    for (const node of activeNodesOf(typed, element)) nodes.add(typed.nodeIds[node]);
  }
  return nodes;
}

export function withPlaneSupports(model: Model, typed: Model): Model {
  return changeEntries(model, 'supports', planeNodesOf(typed), (own) =>
    DOFS.map((_, dof) => (OUT_OF_PLANE.includes(dof) ? 0 : (own?.[dof] ?? null))),
  );
}

/** Those supports must carry nothing. */
export function checkPlaneBeams(typed: Model): void {
  const nodes = planeNodesOf(typed);
  if (nodes.size === 0) return;
  for (const element of typed.elements.ids.keys()) {
    const type = typeOf(typed, element);
    if (!activeNodesOf(typed, element).some((node) => nodes.has(typed.nodeIds[node]))) continue;
    const isSpatial = isShell(typed, element) || (type.name === 'BEAM4' && type.given !== 'BEAM3');
    if (isSpatial) {
      throw elementError(
        typed,
        element,
        'is three-dimensional, and shares a node with a BEAM3. Use BEAM4 for both.',
      );
    }
    if (!isLevel(typed, element)) {
      throw elementError(
        typed,
        element,
        'is a BEAM3 or joins one, but does not lie in an X-Y plane.',
      );
    }
  }
  const node = [...nodes].find((id) => OUT_OF_PLANE.some((dof) => typed.forces.get(id)?.[dof]));
  if (node) {
    throw new InputError(
      `Node ${node} is loaded out of the X-Y plane, where a BEAM3 cannot move.`,
      { node },
    );
  }
  if (typed.environment.acceleration[2] !== 0) {
    throw new InputError('ACEL has a part along Z, where a BEAM3 cannot move.');
  }
}
