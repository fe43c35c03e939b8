import { dot, GLOBAL_AXES, toLocal, type Axes, type Vector } from './vector';

/** A symmetric tensor in three dimensions. */
export type Tensor = readonly [
  xx: number,
  yy: number,
  zz: number,
  xy: number,
  yz: number,
  xz: number,
];

/** The same tensor, given in axes `from`, in axes `to`. */
export function turnTensor(tensor: Tensor, from: Axes, to: Axes = GLOBAL_AXES): Tensor {
  const rows: Axes = [
    [tensor[0], tensor[3], tensor[5]],
    [tensor[3], tensor[1], tensor[4]],
    [tensor[5], tensor[4], tensor[2]],
  ];
  const x = toLocal(from, to[0]);
  const y = toLocal(from, to[1]);
  const z = toLocal(from, to[2]);
  const onY = toLocal(rows, y);
  const onZ = toLocal(rows, z);
  return [
    dot(x, toLocal(rows, x)),
    dot(y, onY),
    dot(z, onZ),
    dot(x, onY),
    dot(y, onZ),
    dot(x, onZ),
  ];
}

/** The same tensor, which has no yz or xz, in axes turned by an angle about z. */
export function turnInPlane(tensor: Tensor, angle: number): Tensor {
  if (angle === 0) return tensor;
  const [xx, yy, zz, xy] = tensor;
  const cos = Math.cos(2 * angle);
  const sin = Math.sin(2 * angle);
  const swing = (cos * (xx - yy)) / 2 + sin * xy;
  return [(xx + yy) / 2 + swing, (xx + yy) / 2 - swing, zz, cos * xy - (sin * (xx - yy)) / 2, 0, 0];
}

export function meanTensor(tensors: readonly Tensor[]): Tensor {
  const mean = (k: number): number => tensors.reduce((sum, t) => sum + t[k], 0) / tensors.length;
  return [mean(0), mean(1), mean(2), mean(3), mean(4), mean(5)];
}

/** The radius of Mohr's circle: the two principal values in a plane are the mean ± this. */
export function mohrRadius(xx: number, yy: number, xy: number): number {
  return Math.sqrt(0.25 * (xx - yy) * (xx - yy) + xy * xy);
}

/** The larger magnitude of the two principal values in a plane. */
export function largestMagnitude(xx: number, yy: number, xy: number): number {
  return Math.abs(xx + yy) / 2 + mohrRadius(xx, yy, xy);
}

/** Lets a tension win over a compression of the same size, whatever their rounding. */
const TENSION_BIAS = 1 + 1e-4;

/** A magnitude by which to rank signed values. */
export function severity(value: number): number {
  return value > 0 ? TENSION_BIAS * value : -value;
}

/** The two principal values in the plane, the higher first. */
export function planePrincipals([xx, yy, , xy]: Tensor): [high: number, low: number] {
  const radius = mohrRadius(xx, yy, xy);
  return [(xx + yy) / 2 + radius, (xx + yy) / 2 - radius];
}

/** Radians from x to the direction of the higher of those. */
export function principalAngle([xx, yy, , xy]: Tensor): number {
  return Math.atan2(2 * xy, xx - yy) / 2;
}

/** The principal value in the plane that has the larger magnitude, with its sign. */
export function governing(tensor: Tensor): number {
  const [high, low] = planePrincipals(tensor);
  return severity(high) >= severity(low) ? high : low;
}

/** √(½ Σ (ti − tj)²) over the three pairs of principal values. */
export function vonMises(t: Tensor): number {
  const normal =
    (t[0] - t[1]) * (t[0] - t[1]) + (t[1] - t[2]) * (t[1] - t[2]) + (t[2] - t[0]) * (t[2] - t[0]);
  return Math.sqrt(normal / 2 + 3 * (t[3] * t[3] + t[4] * t[4] + t[5] * t[5]));
}

/** The principal values, largest first. */
export function principalValues(tensor: Tensor): Vector {
  const [xx, yy, zz, xy, yz, xz] = tensor;
  if (yz === 0 && xz === 0) {
    const radius = mohrRadius(xx, yy, xy);
    const high = (xx + yy) / 2 + radius;
    const low = (xx + yy) / 2 - radius;
    return [Math.max(high, zz), Math.min(high, Math.max(low, zz)), Math.min(low, zz)];
  }
  // The roots of the deviator's cubic are (2/3) q cos(θ + 2πk/3), with cos 3θ = 27 J₃ / 2q³.
  const mean = (xx + yy + zz) / 3;
  const q = vonMises(tensor);
  const [a, b, c] = [xx - mean, yy - mean, zz - mean];
  const j3 = a * b * c + 2 * xy * yz * xz - a * yz * yz - b * xz * xz - c * xy * xy;
  const theta = Math.acos(Math.max(-1, Math.min(1, (13.5 * j3) / q ** 3 || 0))) / 3;
  const root = (k: number): number => mean + (2 / 3) * q * Math.cos(theta + (2 * Math.PI * k) / 3);
  return [root(0), root(2), root(1)];
}

/** One of a list of strains ε11, ε22, γ12, in axes that are turned by an angle. */
export function turnedStrain(strains: ArrayLike<number>, index: number, angle: number): Vector {
  const mean = (strains[3 * index] + strains[3 * index + 1]) / 2;
  const half = (strains[3 * index] - strains[3 * index + 1]) / 2;
  const shear = strains[3 * index + 2] / 2;
  const cos = Math.cos(2 * angle);
  const sin = Math.sin(2 * angle);
  const along = half * cos + shear * sin;
  return [mean + along, mean - along, 2 * (shear * cos - half * sin)];
}
