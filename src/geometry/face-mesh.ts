import type { Lists } from '../linalg/lists';
import { cross, length, scale, subtract, vectorAt, type Vector } from '../linalg/vector';

/** Faces with any number of sides, as a mesh file holds them. */
export interface PolygonMesh {
  readonly coordinates: Float64Array;
  readonly polygons: Lists;
}

/** Quads and triangles. Corner 4f + k is corner k of face f; a triangle repeats its third node. */
export interface FaceMesh {
  readonly coordinates: Float64Array;
  readonly cornerNodes: Int32Array;
}

export function faceOf(corner: number): number {
  return corner >> 2;
}

export function nextCorner(corner: number): number {
  return (corner & ~3) | ((corner + 1) & 3);
}

export function isTriangle(cornerNodes: Int32Array, face: number): boolean {
  return cornerNodes[4 * face + 2] === cornerNodes[4 * face + 3];
}

export function cornerPosition({ coordinates, cornerNodes }: FaceMesh, corner: number): Vector {
  return vectorAt(coordinates, cornerNodes[corner]);
}

/** The face's normal by the right-hand rule, as long as the face is large. */
export function areaVector(mesh: FaceMesh, face: number): Vector {
  const first = subtract(cornerPosition(mesh, 4 * face + 2), cornerPosition(mesh, 4 * face));
  const second = subtract(cornerPosition(mesh, 4 * face + 3), cornerPosition(mesh, 4 * face + 1));
  return scale(cross(first, second), 0.5);
}

/** Whether the face is so thin, beside its own length, that rounding decides its normal. */
export function hasNoArea(mesh: FaceMesh, face: number): boolean {
  const origin = cornerPosition(mesh, 4 * face);
  let reach = 0;
  for (let k = 1; k < 4; k++) {
    reach = Math.max(reach, length(subtract(cornerPosition(mesh, 4 * face + k), origin)));
  }
  return length(areaVector(mesh, face)) <= 1e-10 * reach * reach;
}
