// A quadratic element knows nothing of its neighbours, so how far they disagree shows its error.
import { faceOf } from '../../geometry/face-mesh';
import { largestMagnitude } from '../../linalg/tensor';
import { boundingDiagonal, cross, dot, length } from '../../linalg/vector';
import { counted, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { isTriangular } from '../../model/sheet-point';
import { atCorner, largestCornerCurvature, type CornerStates } from './corner-states';
import { turnedCurvature } from './element-axes';
import { warnAtNodes, type ShellGroup } from './shell-group';

/** As shares of the largest turn within an element, and of the largest curvature. */
const TOLERABLE_KINK = 0.25;
const TOLERABLE_STEP = 0.25;
/** A six-node triangle has one curvature all over, so a step is no less than its error. */
const TOLERABLE_TRIANGLE_STEP = 0.03;
/** Radians that are rounding, not shape. */
const NO_TURN = 1e-4;

/** The nodes at which some corner differs by more than `most` from the first corner there. */
function nodesWhere(
  { surface: { cornerPoints, pointNodes }, elements, chosenFaces }: ShellGroup,
  difference: (corner: number, other: number) => number,
  most: number,
): number[] {
  const firstCorners = new Int32Array(pointNodes.length).fill(-1);
  const nodes = new Set<number>();
  for (const face of chosenFaces) {
    for (let k = 0; k < 4; k++) {
      const point = cornerPoints[4 * face + k];
      const corner = 4 * elements[face] + k;
      if (firstCorners[point] < 0) firstCorners[point] = corner;
      else if (difference(corner, firstCorners[point]) > most) nodes.add(pointNodes[point]);
    }
  }
  return [...nodes];
}

export function continuityWarnings(
  model: Model,
  group: ShellGroup,
  states: CornerStates,
): Diagnostic[] {
  const { normals, xAxes, curvatures } = states;
  const turn = (a: number, b: number): number =>
    length(cross(atCorner(normals, a), atCorner(normals, b)));
  function step(a: number, b: number): number {
    const first = turnedCurvature(states, a, atCorner(xAxes, b));
    const second = atCorner(curvatures, b);
    // Turning an element over changes the sign of its curvatures, but not of its twist.
    const side = Math.sign(dot(atCorner(normals, a), atCorner(normals, b)));
    const twist = (first[2] - second[2]) / 2;
    return largestMagnitude(first[0] - side * second[0], first[1] - side * second[1], twist);
  }
  let largestTurn = NO_TURN;
  let peak = NO_TURN / boundingDiagonal(model.coordinates);
  for (const face of group.chosenFaces) {
    const first = 4 * group.elements[face];
    for (let corner = first; corner < first + 4; corner++) {
      largestTurn = Math.max(largestTurn, turn(corner, first));
      peak = Math.max(peak, largestCornerCurvature(states, corner));
    }
  }
  const kinks = nodesWhere(group, turn, TOLERABLE_KINK * largestTurn + NO_TURN);
  if (kinks.length > 0) {
    return warnAtNodes(
      model,
      kinks,
      (place) =>
        `The surface kinks between elements at ${counted(kinks.length, 'node')}, ${place}, and ` +
        'that bending is missed. Put the midside nodes on the curved surface, or refine the mesh.',
    );
  }
  const steps = nodesWhere(group, step, TOLERABLE_STEP * peak);
  if (steps.length > 0) {
    return warnAtNodes(
      model,
      steps,
      (place) =>
        `The curvature steps between elements by over ${100 * TOLERABLE_STEP} % of its peak, ` +
        `${place}. Unless the shape itself does so, the stress there is rough. Refine the mesh.`,
    );
  }
  const stepOfTriangle = (a: number, b: number): number =>
    isTriangular(model, faceOf(a)) || isTriangular(model, faceOf(b)) ? step(a, b) : 0;
  return warnAtNodes(
    model,
    nodesWhere(group, stepOfTriangle, TOLERABLE_TRIANGLE_STEP * peak),
    (place) =>
      `The curvature steps between six-node triangles by over ${100 * TOLERABLE_TRIANGLE_STEP} % of ` +
      `its peak, ${place}, and the stress may be off by as much or more. Quads, or SHELL181, follow it better.`,
  );
}
