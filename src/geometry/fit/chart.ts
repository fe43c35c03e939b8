import { mohrRadius } from '../../linalg/tensor';
import { axesAbout, dot, scale, toGlobal, unit, type Axes, type Vector } from '../../linalg/vector';
import type { Neighbourhood } from './neighbourhood';

/** Local parameters for the surface around a point. */
export interface Chart {
  /** The directions of u and v, and the normal. */
  readonly axes: Axes;
  /** The size of the first ring along u and along v: each direction counts in its own spacing. */
  readonly spacing: readonly [u: number, v: number];
  /** A first estimate of the principal curvatures, and the direction of the first from u. */
  readonly bend: { first: number; second: number; cos: number; sin: number };
  /** In a strip up to three elements wide: the direction across, and the degree that it can show. */
  readonly narrow?: { direction: 'u' | 'v'; degree: number };
}

const NO_BEND = { first: 0, second: 0, cos: 1, sin: 0 };

/** The second moments of the first ring about the centre, in the plane of the axes. */
function ringMoments(around: Neighbourhood, axes: Axes): Vector {
  const count = around.countWithin(1);
  let uu = 0;
  let uv = 0;
  let vv = 0;
  for (let member = 1; member < count; member++) {
    const offset = around.offsetOf(member);
    const u = dot(axes[0], offset);
    const v = dot(axes[1], offset);
    uu += u * u;
    uv += u * v;
    vv += v * v;
  }
  return scale([uu, uv, vv], 1 / (count - 1));
}

function principalDirection(around: Neighbourhood, normal: Vector): Vector {
  const axes = axesAbout(normal);
  const [uu, uv, vv] = ringMoments(around, axes);
  const angle = Math.atan2(2 * uv, uu - vv) / 2;
  return toGlobal(axes, [Math.cos(angle), Math.sin(angle), 0]);
}

/** Projection on a plane, with u along `direction` or else along the first ring's long axis. */
export function flatChart(around: Neighbourhood, normal: Vector, direction?: Vector): Chart {
  const axes = axesAbout(normal, direction ?? principalDirection(around, normal));
  const [uu, , vv] = ringMoments(around, axes);
  const chart: Chart = { axes, spacing: [Math.sqrt(uu), Math.sqrt(vv)], bend: NO_BEND };
  const depth = around.depth();
  if (depth > 1) return chart;
  return { ...chart, narrow: { direction: narrowDirection(around, chart), degree: depth + 1 } };
}

/** The direction in which the neighbourhood spans fewer of its own spacings. */
function narrowDirection(around: Neighbourhood, chart: Chart): 'u' | 'v' {
  let excess = 0;
  for (let member = 1; member < around.countWithin(8); member++) {
    const [u, v] = chartPosition(chart, around.offsetOf(member));
    excess += u * u - v * v;
  }
  return excess < 0 ? 'u' : 'v';
}

/**
 * A chart on the true tangent plane that follows the surface, given the derivatives
 * h_u, h_v, h_uu, h_uv, h_vv of its height over a rougher chart.
 */
export function curvedChart(rough: Chart, [u, v, uu, uv, vv]: readonly number[]): Chart {
  const normal = unit(toGlobal(rough.axes, [-u, -v, 1]));
  const mean = (uu + vv) / 2;
  const radius = mohrRadius(uu, vv, uv);
  const angle = Math.atan2(2 * uv, uu - vv) / 2;
  return {
    ...rough,
    axes: axesAbout(normal, rough.axes[0]),
    bend: {
      first: mean + radius,
      second: mean - radius,
      cos: Math.cos(angle),
      sin: Math.sin(angle),
    },
  };
}

/** On a circle of that curvature, the chord to a point of that height over its projection. */
function chordRatio(curvature: number, height: number): number {
  return 1 / Math.sqrt(Math.max(0.25, 1 - (curvature * height) / 2));
}

/**
 * u and v in spacings, and the height. Along each principal direction the projection is stretched
 * to the chord c. A circle's height is then exactly κ c² / 2, where over the projection it is a
 * square root that no polynomial follows far.
 */
export function chartPosition({ axes, spacing, bend }: Chart, offset: Vector): Vector {
  const u = dot(axes[0], offset);
  const v = dot(axes[1], offset);
  const height = dot(axes[2], offset);
  const { cos, sin } = bend;
  const first = (cos * u + sin * v) * chordRatio(bend.first, height);
  const second = (cos * v - sin * u) * chordRatio(bend.second, height);
  return [
    (cos * first - sin * second) / spacing[0],
    (sin * first + cos * second) / spacing[1],
    height,
  ];
}
