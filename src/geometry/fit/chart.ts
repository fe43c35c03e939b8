import {
  addScaled,
  axesAbout,
  dot,
  scale,
  toGlobal,
  toLocal,
  unit,
  ZERO,
  type Axes,
  type Vector,
} from '../../linalg/vector';
import type { Neighbourhood } from './neighbourhood';

/** Local parameters for the surface around a point. */
export interface Chart {
  /** The directions of u and v, and the normal. */
  readonly axes: Axes;
  /** The size of the first ring along u and along v: each direction counts in its own spacing. */
  readonly spacing: readonly [u: number, v: number];
  /** The rows of H, a first estimate of the height's second derivatives, as global vectors. */
  readonly bend: readonly [u: Vector, v: Vector];
}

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
  return { axes, spacing: [Math.sqrt(uu), Math.sqrt(vv)], bend: [ZERO, ZERO] };
}

/**
 * A chart on the true tangent plane that follows the surface, given the derivatives
 * h_u, h_v, h_uu, h_uv, h_vv of its height over a flat chart.
 */
export function curvedChart(flat: Chart, height: ArrayLike<number>): Chart {
  const normal = unit(toGlobal(flat.axes, [-height[0], -height[1], 1]));
  const axes = axesAbout(normal, flat.axes[0]);
  return {
    axes,
    spacing: flat.spacing,
    bend: [
      addScaled(scale(axes[0], height[2]), axes[1], height[3]),
      addScaled(scale(axes[0], height[3]), axes[1], height[4]),
    ],
  };
}

/**
 * u and v in spacings, and the height h. With H the height's second derivatives, s = p + h H p / 3
 * turns the projection p into distance along the surface, to third order. Over that, an arc is a
 * sine and a cosine, which a polynomial follows far better than it does a square root.
 */
export function chartPosition({ axes, spacing, bend }: Chart, offset: Vector): Vector {
  const [u, v, height] = toLocal(axes, offset);
  return [
    (u + (height * dot(bend[0], offset)) / 3) / spacing[0],
    (v + (height * dot(bend[1], offset)) / 3) / spacing[1],
    height,
  ];
}
