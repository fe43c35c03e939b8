import {
  add,
  axesAbout,
  dot,
  unit,
  vectorAt,
  weightedSum,
  ZERO,
  type Vector,
} from '../../linalg/vector';
import { listAt } from '../../linalg/lists';
import { axesAt, numberedSystem } from '../../model/coordinate-systems';
import type { Model } from '../../model/model';
import {
  atCorner,
  cornerAxes,
  distinctCorners,
  nodeAtCorner,
  setAtCorner,
  type CornerStates,
} from './corner-states';
import { patchFor } from './quadratic-patch';

/** The margin keeps a face at exactly 45° from choosing at random. */
const STEEPEST_GUIDE = Math.SQRT1_2 + 1e-6;

/** The middle of an element: on the curved surface of a quadratic one, else the mean of its nodes. */
export function centreOf(model: Model, element: number): Vector {
  const nodes = listAt(model.elements.nodes, element);
  // A beam's third node only orients it.
  const own = nodes.length === 3 ? nodes.subarray(0, 2) : nodes;
  const used = nodes.length === 8 ? [...own] : [...new Set(own)];
  const weights = nodes.length === 8 ? patchFor(nodes).centre : used.map(() => 1 / used.length);
  const positions = used.map((node) => vectorAt(model.coordinates, node));
  return weightedSum(positions, weights);
}

/** A corner's curvatures in axes whose x is the projection of a guide. */
export function turnedCurvature(states: CornerStates, corner: number, guide: Vector): Vector {
  const axes = cornerAxes(states, corner);
  const k = atCorner(states.curvatures, corner);
  const x = dot(guide, axes[0]);
  const y = dot(guide, axes[1]);
  const perSquare = 1 / (x * x + y * y);
  const cc = x * x * perSquare;
  const ss = y * y * perSquare;
  const cs = x * y * perSquare;
  return [
    cc * k[0] + ss * k[1] + cs * k[2],
    ss * k[0] + cc * k[1] - cs * k[2],
    2 * cs * (k[1] - k[0]) + (cc - ss) * k[2],
  ];
}

/**
 * The direction that an element's `ESYS` gives its x at each place: that system's x, or its y where
 * x is within 45° of the normal. The choice is made once for the element, so that its corners agree.
 */
export function systemGuide(
  model: Model,
  element: number,
  normal: Vector,
): (position: Vector) => Vector {
  const id = model.elements.systems[element];
  const system = numberedSystem(id, model.systems.get(id));
  const atCentre = axesAt(system, centreOf(model, element));
  const axis = Math.abs(dot(atCentre[0], normal)) > STEEPEST_GUIDE ? 1 : 0;
  return (position) => {
    const own = axesAt(system, position)[axis];
    // On the axis of a curved system, a place has no direction of its own.
    return dot(own, atCentre[axis]) > Math.SQRT1_2 ? own : atCentre[axis];
  };
}

export function turnToSystem(model: Model, states: CornerStates, element: number): void {
  const normals = distinctCorners(model, element).map((at) => atCorner(states.normals, at));
  const guideAt = systemGuide(model, element, unit(normals.reduce(add, ZERO)));
  for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
    const guide = guideAt(vectorAt(model.coordinates, nodeAtCorner(model, corner)));
    setAtCorner(states.curvatures, corner, turnedCurvature(states, corner, guide));
    setAtCorner(states.xAxes, corner, axesAbout(atCorner(states.normals, corner), guide)[0]);
  }
}
