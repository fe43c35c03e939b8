// A quadratic element knows nothing of its neighbours, so how far they disagree shows its error.
import { faceOf } from '../../geometry/face-mesh';
import type { SmoothSurface } from '../../geometry/smooth-surface';
import { boundingDiagonal, cross, dot, length, vectorAt, type Vector } from '../../linalg/vector';
import { counted, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { cornerCurvature, largestCornerCurvature, type CornerStates } from './corner-states';
import { warnAtNodes } from './faces';

/** As shares of the largest turn within an element, and of the largest curvature. */
const TOLERABLE_KINK = 0.25;
const TOLERABLE_STEP = 0.25;
/** Radians that are rounding, not shape. */
const NO_TURN = 1e-4;

/** The nodes at which some corner differs by more than `most` from the first corner there. */
function nodesWhere(
  { cornerPoints, pointNodes }: SmoothSurface,
  difference: (corner: number, other: number) => number,
  most: number,
): number[] {
  const firstCorners = new Int32Array(pointNodes.length).fill(-1);
  const nodes = new Set<number>();
  cornerPoints.forEach((point, corner) => {
    if (firstCorners[point] < 0) firstCorners[point] = corner;
    if (difference(corner, firstCorners[point]) > most) nodes.add(pointNodes[point]);
  });
  return [...nodes];
}

/** Corners are numbered as the surface numbers them, four for each of `elements` in turn. */
export function continuityWarnings(
  model: Model,
  elements: Int32Array,
  surface: SmoothSurface,
  states: CornerStates,
): Diagnostic[] {
  const inStates = (corner: number): number => 4 * elements[faceOf(corner)] + (corner % 4);
  const normal = (corner: number): Vector => vectorAt(states.normals, inStates(corner));
  const turn = (a: number, b: number): number => length(cross(normal(a), normal(b)));
  function step(a: number, b: number): number {
    const [first, second] = [a, b].map((corner) => cornerCurvature(states, inStates(corner)));
    const side = Math.sign(dot(normal(a), normal(b)));
    return Math.abs(first[0] + first[1] - side * (second[0] + second[1]));
  }
  let largestTurn = NO_TURN;
  let peak = NO_TURN / boundingDiagonal(model.coordinates);
  for (let corner = 0; corner < surface.cornerPoints.length; corner++) {
    largestTurn = Math.max(largestTurn, turn(corner, 4 * faceOf(corner)));
    peak = Math.max(peak, largestCornerCurvature(states, inStates(corner)));
  }
  const kinks = nodesWhere(surface, turn, TOLERABLE_KINK * largestTurn + NO_TURN);
  if (kinks.length > 0) {
    return warnAtNodes(
      model,
      kinks,
      (place) =>
        `The surface kinks between elements at ${counted(kinks.length, 'node')}, ${place}, and ` +
        'that bending is missed. Put the midside nodes on the curved surface, or refine the mesh.',
    );
  }
  return warnAtNodes(
    model,
    nodesWhere(surface, step, TOLERABLE_STEP * peak),
    (place) =>
      `The curvature steps between elements by over ${100 * TOLERABLE_STEP} % of its peak, ` +
      `${place}. Unless the shape itself does so, the stress there is rough. Refine the mesh.`,
  );
}
