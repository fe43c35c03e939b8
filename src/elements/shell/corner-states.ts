import { nextCorner } from '../../geometry/face-mesh';
import { Heap, type Block } from '../../linalg/heap';
import { largestMagnitude } from '../../linalg/tensor';
import { cross, type Axes, type Vector } from '../../linalg/vector';
import type { Model } from '../../model/model';
import { isTriangular } from '../../model/sheet-point';

/** Numbers an element in each block: the first component at its four corners, then the others. */
export const STATE_SIZE = 12;

/**
 * The axes and curvatures at corner 4e + k of element e, in the heap where kernels reach them.
 * The curvatures κ11, κ22, κ12 are in those axes, and the twist κ12 is twice the tensor's.
 */
export interface CornerStates {
  readonly heap: Heap;
  /** The nodes from which the rest was found. */
  readonly coordinates: Block<Float64Array>;
  readonly xAxes: Block<Float32Array>;
  readonly normals: Block<Float32Array>;
  readonly curvatures: Block<Float32Array>;
}

export function cornerStates(model: Model): CornerStates {
  const heap = new Heap();
  const coordinates = heap.copy(Float64Array, model.coordinates);
  const block = (): Block<Float32Array> =>
    heap.reserve(Float32Array, STATE_SIZE * model.elements.ids.length);
  return { heap, coordinates, xAxes: block(), normals: block(), curvatures: block() };
}

export function nodeAtCorner({ elements: { nodes } }: Model, corner: number): number {
  return nodes.items[nodes.starts[corner >> 2] + (corner & 3)];
}

/** The corners of an element. A triangle's repeated one counts once. */
export function distinctCorners(model: Model, element: number): number[] {
  const corners = [0, 1, 2, 3].map((k) => 4 * element + k);
  return corners.filter((at) => nodeAtCorner(model, at) !== nodeAtCorner(model, nextCorner(at)));
}

/** Which of its element's corners it is. A triangle's fourth is its third. */
export function placeOfCorner(model: Model, corner: number): number {
  return Math.min(corner & 3, isTriangular(model, corner >> 2) ? 2 : 3);
}

export function atCorner({ array }: Block<Float32Array>, corner: number): Vector {
  const at = STATE_SIZE * (corner >> 2) + (corner & 3);
  return [array[at], array[at + 4], array[at + 8]];
}

export function setAtCorner({ array }: Block<Float32Array>, corner: number, value: Vector): void {
  const at = STATE_SIZE * (corner >> 2) + (corner & 3);
  array[at] = value[0];
  array[at + 4] = value[1];
  array[at + 8] = value[2];
}

export function cornerAxes({ xAxes, normals }: CornerStates, corner: number): Axes {
  const x = atCorner(xAxes, corner);
  const z = atCorner(normals, corner);
  return [x, cross(z, x), z];
}

/** The larger magnitude of the two principal curvatures. */
export function largestCornerCurvature({ curvatures }: CornerStates, corner: number): number {
  const curvature = atCorner(curvatures, corner);
  return largestMagnitude(curvature[0], curvature[1], curvature[2] / 2);
}
