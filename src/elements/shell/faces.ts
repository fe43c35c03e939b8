import { faceOf, hasNoArea, isTriangle, type FaceMesh } from '../../geometry/face-mesh';
import { CREASE_DEGREES, type Seams } from '../../geometry/smooth-surface';
import { counted, warning, type Diagnostic } from '../../model/diagnostics';
import { elementError } from '../../model/lookup';
import type { Model } from '../../model/model';

/** The corners of some shell elements, as faces in the same order. */
export function facesOf(model: Model, elements: Int32Array): FaceMesh {
  const { starts, items } = model.elements.nodes;
  const cornerNodes = new Int32Array(4 * elements.length).map(
    (_, corner) => items[starts[elements[faceOf(corner)]] + (corner % 4)],
  );
  return { coordinates: model.coordinates, cornerNodes };
}

export function checkFaces(model: Model, elements: Int32Array, mesh: FaceMesh): void {
  elements.forEach((element, face) => {
    if (hasNoArea(mesh, face)) {
      throw elementError(model, element, 'has no area. Check its nodes and their order.');
    }
    const distinct = new Set(mesh.cornerNodes.subarray(4 * face, 4 * face + 4)).size;
    if (distinct < (isTriangle(mesh.cornerNodes, face) ? 3 : 4)) {
      throw elementError(model, element, 'repeats a node. In a triangle, only L may repeat K.');
    }
  });
}

/** A warning about some nodes that names the first; none when there are no nodes. */
export function warnAtNodes(
  model: Model,
  nodes: readonly number[],
  message: (place: string) => string,
): Diagnostic[] {
  if (nodes.length === 0) return [];
  const node = model.nodeIds[nodes[0]];
  return [warning(message(`${nodes.length > 1 ? 'first ' : ''}at node ${node}`), { node })];
}

export function seamWarnings(model: Model, mesh: FaceMesh, seams: Seams): Diagnostic[] {
  function warn(corners: readonly number[], finding: string, advice: string): Diagnostic[] {
    const nodes = corners.map((corner) => mesh.cornerNodes[corner]);
    const edges = counted(nodes.length, 'edge');
    return warnAtNodes(model, nodes, (place) => `${finding} along ${edges}, ${place}. ${advice}`);
  }
  return [
    ...warn(
      seams.creases,
      `The sheet has a crease of over ${CREASE_DEGREES}°`,
      'Each side is evaluated alone, so the stress of the fold itself is missing. Model its radius.',
    ),
    ...warn(
      seams.junctions,
      'Three or more elements meet in a T-joint',
      'One sheet cannot be bent to that, so each branch is evaluated alone.',
    ),
    ...warn(
      seams.reversals,
      'Top and bottom change places',
      'Either an element has the opposite orientation or the surface is one-sided.',
    ),
  ];
}
