// Where the true stress is the same in all the shells at a node.
import { activeNodesOf, isShell } from '../../elements/kinds';
import { distinctCorners, nodeAtCorner } from '../../elements/shell/corner-states';
import { sectionFor } from '../../elements/shell/solve/section';
import { faceOf } from '../../geometry/face-mesh';
import { dot, RADIANS_PER_DEGREE } from '../../linalg/vector';
import type { Model } from '../../model/model';
import type { ShellStrains } from './shell-strains';

function areAlike(model: Model, shell: number, other: number): boolean {
  const { ids, systems } = model.elements;
  const heatOf = (element: number): string => String(model.elementTemperatures.get(ids[element]));
  return (
    isShell(model, other) &&
    sectionFor(model, other) === sectionFor(model, shell) &&
    systems[other] === systems[shell] &&
    heatOf(other) === heatOf(shell) &&
    model.initialStates.has(ids[other]) === model.initialStates.has(ids[shell])
  );
}

/** A DOF that is held at every node, as in a plane problem, singles none of them out. */
function isActedOn({ nodeIds, supports, forces, couplings }: Model, node: number): boolean {
  const id = nodeIds[node];
  const isHeld = (at: number, dof: number): boolean => (supports.get(at)?.[dof] ?? null) !== null;
  const isSupported = supports
    .get(id)
    ?.some((_, dof) => isHeld(id, dof) && !nodeIds.every((other) => isHeld(other, dof)));
  const isCoupled = [...couplings.values()].some((coupling) => coupling.nodeIds.includes(id));
  return isCoupled || forces.has(id) || isSupported === true;
}

/** Whether a line of loads or supports runs between some of the corners at a node. */
function areParted(model: Model, node: number, corners: readonly number[]): boolean {
  if (!isActedOn(model, node)) return false;
  const neighbours = corners.flatMap((corner) => {
    const ring = distinctCorners(model, faceOf(corner));
    const place = ring.indexOf(corner);
    const steps = [1, ring.length - 1];
    return steps.map((step) => nodeAtCorner(model, ring[(place + step) % ring.length]));
  });
  const shared = neighbours.filter((neighbour, k) => neighbours.indexOf(neighbour) < k);
  return shared.some((neighbour) => isActedOn(model, neighbour));
}

/**
 * The corners that meet a corner at its node, itself among them. There are none where the stress
 * may truly step: at a beam, a fold, a change of section or of heat, or a line of loads or supports.
 */
export function smoothCorners(solved: ShellStrains, corner: number): number[] {
  const { model } = solved;
  const node = nodeAtCorner(model, corner);
  const users = [...model.elements.ids.keys()].filter((element) =>
    activeNodesOf(model, element).includes(node),
  );
  if (!users.every((element) => areAlike(model, faceOf(corner), element))) return [];
  const corners = users
    .flatMap((element) => distinctCorners(model, element))
    .filter((other) => nodeAtCorner(model, other) === node);
  const leastCosine = Math.cos(model.eensOptions.creaseAngle * RADIANS_PER_DEGREE);
  const normal = solved.axesAt(corner)[2];
  const isSmooth = corners.every((other) => dot(solved.axesAt(other)[2], normal) > leastCosine);
  return isSmooth && !areParted(model, node, corners) ? corners : [];
}
