import { DERIVATIVE_SIZE, normalAt, SHAPE_SIZE, shapesOf } from '../../geometry/curvature';
import { smoothSurface } from '../../geometry/smooth-surface';
import { listAt } from '../../linalg/lists';
import {
  axesAbout,
  setVector,
  subtract,
  vectorAt,
  weightedSum,
  type Axes,
} from '../../linalg/vector';
import type { Model } from '../../model/model';
import type { Bending, ElementKind } from '../element';
import { continuityWarnings } from './continuity';
import { cornerStates, curvatureIn, setCorner, type CornerStates } from './corner-states';
import { checkFaces, facesOf, seamWarnings } from './faces';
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

function ownBending(model: Model, elements: Int32Array): Bending {
  const faces = facesOf(model, elements);
  checkFaces(model, elements, faces);
  const surface = smoothSurface(faces);
  const prepared = cornerStates(model.elements.ids.length);
  evaluateElements(model, elements, prepared);
  return {
    diagnostics: [
      ...seamWarnings(model, faces, surface.seams),
      ...continuityWarnings(model, elements, surface, prepared),
    ],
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
