import { vectorAt, type Vector } from '../../linalg/vector';

/** Room for the points of one span, of degree 7 at most. A drag asks for thousands a move. */
const points = new Float64Array(3 * 8);

/** The knots of a spline that starts and ends at its end points, and is evenly spaced between. */
function knot(index: number, count: number, degree: number): number {
  return Math.min(1, Math.max(0, (index - degree) / (count - degree)));
}

/** By de Boor's rule, for t from 0 to 1. With no more than `degree` + 1 points it is a Bézier curve. */
export function splinePoint(controls: readonly Vector[], mostDegree: number, t: number): Vector {
  const count = controls.length;
  const degree = Math.min(mostDegree, count - 1);
  const first = Math.min(Math.floor(t * (count - degree)), count - degree - 1);
  for (let k = 0; k <= degree; k++) {
    for (let axis = 0; axis < 3; axis++) points[3 * k + axis] = controls[first + k][axis];
  }
  for (let level = 1; level <= degree; level++) {
    for (let k = degree; k >= level; k--) {
      const from = knot(first + k, count, degree);
      const share = (t - from) / (knot(first + k + 1 + degree - level, count, degree) - from);
      for (let at = 3 * k; at < 3 * k + 3; at++) {
        points[at] = points[at - 3] + share * (points[at] - points[at - 3]);
      }
    }
  }
  return vectorAt(points, degree);
}

/** Where each control point of a straight, evenly run spline lies, from 0 to 1. */
export function evenControls(count: number, degree: number): number[] {
  return Array.from({ length: count }, (_, control) => {
    let sum = 0;
    for (let k = 1; k <= degree; k++) sum += knot(control + k, count, degree);
    return sum / degree;
  });
}

/** The weight of each control point at t. */
export function splineWeights(count: number, degree: number, t: number): number[] {
  const only = (chosen: number): Vector[] =>
    Array.from({ length: count }, (_, k) => [k === chosen ? 1 : 0, 0, 0]);
  return Array.from({ length: count }, (_, k) => splinePoint(only(k), degree, t)[0]);
}
