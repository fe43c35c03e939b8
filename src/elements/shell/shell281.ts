import { DERIVATIVE_SIZE, normalAt, SHAPE_SIZE, shapesOf } from '../../geometry/curvature';
import { faceOf } from '../../geometry/face-mesh';
import { smoothSurface } from '../../geometry/smooth-surface';
import { listAt } from '../../linalg/lists';
import {
  axesAbout,
  cross,
  length,
  setVector,
  subtract,
  vectorAt,
  weightedSum,
  type Axes,
  type Vector,
} from '../../linalg/vector';
import { counted } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { Bending, ElementKind } from '../element';
import { cornerStates, curvatureIn, setCorner, type CornerStates } from './corner-states';
import { checkFaces, facesOf, seamWarnings, warnAtNodes } from './faces';
import { patchFor } from './quadratic-patch';

/** Curvature is taken at the in-plane points, where it is most accurate, and extrapolated. */
function evaluateElements(model: Model, elements: Int32Array, states: CornerStates): void {
  const derivatives = new Float64Array(8 * DERIVATIVE_SIZE);
  const shapes = new Float64Array(8 * SHAPE_SIZE);
  const axesAt = (place: number): Axes =>
    axesAbout(normalAt(shapes, place), vectorAt(derivatives, 5 * place));
  for (const element of elements) {
    const nodes = listAt(model.elements.nodes, element);
    const patch = patchFor(nodes);
    const origin = vectorAt(model.coordinates, nodes[0]);
    const offsets = Array.from(nodes, (node) =>
      subtract(vectorAt(model.coordinates, node), origin),
    );
    patch.derivatives.forEach((rows, place) => {
      rows.forEach((row, k) => setVector(derivatives, 5 * place + k, weightedSum(offsets, row)));
    });
    shapesOf(derivatives, shapes);
    const inPlane = patch.extrapolation[0].map((_, k) => curvatureIn(shapes, 4 + k, axesAt(4 + k)));
    patch.extrapolation.forEach((weights, k) => {
      setCorner(states, 4 * element + k, axesAt(k), weightedSum(inPlane, weights));
    });
  }
}

/**
 * The corners, as 4 · face + k, at which the surface kinks between elements by a good part of the
 * most that it turns within one. That is how a mesh with its midside nodes on the chords looks.
 */
function kinkedCorners(model: Model, elements: Int32Array, cornerPoints: Int32Array): number[] {
  const states = cornerStates(model.elements.ids.length);
  evaluateElements(model, elements, states);
  const normal = (corner: number): Vector =>
    vectorAt(states.normals, 4 * elements[faceOf(corner)] + (corner % 4));
  const sine = (a: number, b: number): number => length(cross(normal(a), normal(b)));
  const largestTurn = cornerPoints.reduce(
    (most, _, corner) => Math.max(most, sine(corner, 4 * faceOf(corner))),
    0,
  );
  const firstCorners = new Int32Array(cornerPoints.length).fill(-1);
  const kinked = new Map<number, number>();
  cornerPoints.forEach((point, corner) => {
    if (firstCorners[point] < 0) firstCorners[point] = corner;
    if (sine(corner, firstCorners[point]) > largestTurn / 4 + 1e-4) kinked.set(point, corner);
  });
  return [...kinked.values()];
}

function ownBending(model: Model, elements: Int32Array): Bending {
  const faces = facesOf(model, elements);
  checkFaces(model, elements, faces);
  const { cornerPoints, seams } = smoothSurface(faces);
  const kinks = kinkedCorners(model, elements, cornerPoints).map((at) => faces.cornerNodes[at]);
  const kinkWarnings = warnAtNodes(
    model,
    kinks,
    (place) =>
      `The surface kinks between elements at ${counted(kinks.length, 'node')}, ${place}, and ` +
      'that bending is missed. Put the midside nodes on the curved surface, or refine the mesh.',
  );
  return {
    diagnostics: [...seamWarnings(model, faces, seams), ...kinkWarnings],
    evaluate: (coordinates, states) =>
      evaluateElements({ ...model, coordinates }, elements, states),
  };
}

export const shell281: ElementKind = {
  number: 281,
  nodeCounts: [8],
  activeNodes: 8,
  keyOptions: { 1: [1], 8: [1, 2] },
  bending: ownBending,
};
