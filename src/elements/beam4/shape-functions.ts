// The exact static shapes of a Timoshenko beam, on the deflection and slope at I and at J. ξ = x / L.

export type Four = readonly [number, number, number, number];

/** Where a plane's four values lie among the twelve DOFs, and the sign with which it sees each. */
export interface Placement {
  readonly dofs: readonly number[];
  readonly signs: readonly number[];
}

export const PLANE_XY: Placement = { dofs: [1, 5, 7, 11], signs: [1, 1, 1, 1] };
/** A positive rotation about y is a negative slope of z. */
export const PLANE_XZ: Placement = { dofs: [2, 4, 8, 10], signs: [1, -1, 1, -1] };

export function deflectionShapes(xi: number, L: number, phi: number): Four {
  const hump = (L * (xi - xi * xi)) / (1 + phi);
  const rise = (xi * (3 * xi - 2 * xi * xi + phi)) / (1 + phi);
  return [1 - rise, hump * (1 - xi + phi / 2), rise, -hump * (xi + phi / 2)];
}

/** Of the section, which shear turns away from the axis. */
export function rotationShapes(xi: number, L: number, phi: number): Four {
  const tilt = (6 * (xi - xi * xi)) / (L * (1 + phi));
  const atI = ((1 - xi) * (1 - 3 * xi + phi)) / (1 + phi);
  return [-tilt, atI, tilt, (xi * (3 * xi - 2 + phi)) / (1 + phi)];
}

/** Of the axis: the rotation, and a shear strain that is the same all along. */
export function slopeShapes(xi: number, L: number, phi: number): Four {
  const [a, b, c, d] = rotationShapes(xi, L, phi);
  const shear = phi / (1 + phi);
  return [a - shear / L, b - shear / 2, c + shear / L, d - shear / 2];
}
