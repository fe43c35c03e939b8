import {
  add,
  addScaled,
  axesAbout,
  cross,
  GLOBAL_AXES,
  RADIANS_PER_DEGREE,
  scale,
  subtract,
  toGlobal,
  toLocal,
  ZERO,
  type Axes,
  type Vector,
} from '../linalg/vector';
import { InputError } from './diagnostics';

/** In the order of their numbers in `LOCAL`. */
export const SYSTEM_KINDS = ['cartesian', 'cylindrical', 'spherical'] as const;

/** Cylindrical coordinates are R, θ, z and spherical ones R, θ and the latitude, in degrees. */
export interface CoordinateSystem {
  readonly kind: (typeof SYSTEM_KINDS)[number];
  readonly origin: Vector;
  readonly axes: Axes;
}

const [X, Y, Z] = GLOBAL_AXES;

/** Under their numbers in `CSYS` and `RSYS`. */
export const GLOBAL_SYSTEMS = {
  0: { kind: 'cartesian', origin: ZERO, axes: GLOBAL_AXES },
  1: { kind: 'cylindrical', origin: ZERO, axes: GLOBAL_AXES },
  2: { kind: 'spherical', origin: ZERO, axes: GLOBAL_AXES },
  5: { kind: 'cylindrical', origin: ZERO, axes: [X, [0, 0, -1], Y] },
  6: { kind: 'cylindrical', origin: ZERO, axes: [[0, 0, -1], Y, X] },
} as const satisfies Record<number, CoordinateSystem>;

export const FIRST_LOCAL_SYSTEM = 11;

/** A global system, or the local one of that number if there is one. */
export function numberedSystem(id: number, local: CoordinateSystem | undefined): CoordinateSystem {
  const globals: Partial<Record<number, CoordinateSystem>> = GLOBAL_SYSTEMS;
  const system = globals[id] ?? local;
  if (system) return system;
  throw new InputError(
    `Coordinate system ${id} is not defined. Use ${Object.keys(globals).join(', ')}, ` +
      `or define one from ${FIRST_LOCAL_SYSTEM} up with LOCAL.`,
  );
}

function cosineAndSine(degrees: number): [cos: number, sin: number] {
  return [Math.cos(degrees * RADIANS_PER_DEGREE), Math.sin(degrees * RADIANS_PER_DEGREE)];
}

/** Turns two perpendicular directions in their plane, the first toward the second. */
function turned(first: Vector, second: Vector, degrees: number): [Vector, Vector] {
  const [cos, sin] = cosineAndSine(degrees);
  return [addScaled(scale(first, cos), second, sin), addScaled(scale(second, cos), first, -sin)];
}

/** The global axes turned about z, then about the new x, then about the new y, in degrees. */
export function turnedAxes([aboutZ, aboutX, aboutY]: Vector): Axes {
  const [firstX, firstY] = turned(X, Y, aboutZ);
  const [y, secondZ] = turned(firstY, Z, aboutX);
  const [z, x] = turned(secondZ, firstX, aboutY);
  return [x, y, z];
}

/** The global position that has these coordinates in a system. */
export function positionFrom({ kind, origin, axes }: CoordinateSystem, given: Vector): Vector {
  if (kind === 'cartesian') return add(origin, toGlobal(axes, given));
  const [cos, sin] = cosineAndSine(given[1]);
  const [reach, height] =
    kind === 'spherical'
      ? cosineAndSine(given[2]).map((share) => share * given[0])
      : [given[0], given[2]];
  return add(origin, toGlobal(axes, [reach * cos, reach * sin, height]));
}

/** The coordinates of a global position in a system, with θ from −180° to 180°. */
export function coordinatesIn({ kind, origin, axes }: CoordinateSystem, position: Vector): Vector {
  const [x, y, z] = toLocal(axes, subtract(position, origin));
  if (kind === 'cartesian') return [x, y, z];
  const reach = Math.hypot(x, y);
  const angle = Math.atan2(y, x) / RADIANS_PER_DEGREE;
  if (kind === 'cylindrical') return [reach, angle, z];
  return [Math.hypot(reach, z), angle, Math.atan2(z, reach) / RADIANS_PER_DEGREE];
}

/** The directions in which a system's coordinates grow at a position. On its axis, θ is 0. */
export function axesAt({ kind, origin, axes }: CoordinateSystem, position: Vector): Axes {
  if (kind === 'cartesian') return axes;
  const offset = subtract(position, origin);
  const [x, y, z] = toLocal(axes, offset);
  const reach = Math.sqrt(x * x + y * y);
  const cylindrical = reach > 1e-6 * Math.abs(z) ? axesAbout(axes[2], offset) : axes;
  if (kind === 'cylindrical') return cylindrical;
  const [radial] = turned(cylindrical[0], axes[2], Math.atan2(z, reach) / RADIANS_PER_DEGREE);
  return [radial, cylindrical[1], cross(radial, cylindrical[1])];
}
