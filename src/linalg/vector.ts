export type Vector = readonly [x: number, y: number, z: number];

/** Three orthonormal, right-handed directions in global coordinates. */
export type Axes = readonly [x: Vector, y: Vector, z: Vector];

export const ZERO: Vector = [0, 0, 0];
export const GLOBAL_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Vector number `index` of an array that holds x, y, z, x, y, z, … */
export function vectorAt(packed: ArrayLike<number>, index: number): Vector {
  return [packed[3 * index], packed[3 * index + 1], packed[3 * index + 2]];
}

export function setVector(packed: Float64Array | Float32Array, index: number, a: Vector): void {
  packed[3 * index] = a[0];
  packed[3 * index + 1] = a[1];
  packed[3 * index + 2] = a[2];
}

export function add(a: Vector, b: Vector): Vector {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scale(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** a + factor · b */
export function addScaled(a: Vector, b: Vector, factor: number): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function between(from: Vector, to: Vector, share: number): Vector {
  return addScaled(from, subtract(to, from), share);
}

export function weightedSum(vectors: readonly Vector[], weights: readonly number[]): Vector {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let k = 0; k < vectors.length; k++) {
    x += weights[k] * vectors[k][0];
    y += weights[k] * vectors[k][1];
    z += weights[k] * vectors[k][2];
  }
  return [x, y, z];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function length(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

/** The unit vector along a; the zero vector stays zero. */
export function unit(a: Vector): Vector {
  const size = length(a);
  return size > 0 ? scale(a, 1 / size) : ZERO;
}

export function meanVector(vectors: readonly Vector[]): Vector {
  return weightedSum(
    vectors,
    vectors.map(() => 1 / vectors.length),
  );
}

/** In radians, and accurate for nearly parallel vectors too. */
export function angleBetween(a: Vector, b: Vector): number {
  return Math.atan2(length(cross(a, b)), dot(a, b));
}

/** Axes with the unit vector z, and x as near to `towards` as that allows. */
export function axesAbout(z: Vector, towards?: Vector): Axes {
  const guide = towards ?? GLOBAL_AXES[Math.abs(z[0]) < 0.7 ? 0 : 1];
  const y = unit(cross(z, guide));
  return [cross(y, z), y, z];
}

/** The components of a global vector in the given axes. */
export function toLocal(axes: Axes, a: Vector): Vector {
  return [dot(axes[0], a), dot(axes[1], a), dot(axes[2], a)];
}

/** The global vector that has the given components in the given axes. */
export function toGlobal(axes: Axes, a: Vector): Vector {
  const x = axes[0];
  const y = axes[1];
  const z = axes[2];
  return [
    x[0] * a[0] + y[0] * a[1] + z[0] * a[2],
    x[1] * a[0] + y[1] * a[1] + z[1] * a[2],
    x[2] * a[0] + y[2] * a[1] + z[2] * a[2],
  ];
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** The lowest and the highest corner of the box around packed points. */
export function boundingBox(packed: ArrayLike<number>): [low: Vector, high: Vector] {
  const [x, y, z] = [0, 1, 2].map((axis) => {
    let low = packed[axis] ?? 0;
    let high = low;
    for (let at = axis; at < packed.length; at += 3) {
      if (packed[at] < low) low = packed[at];
      if (packed[at] > high) high = packed[at];
    }
    return { low, high };
  });
  return [
    [x.low, y.low, z.low],
    [x.high, y.high, z.high],
  ];
}

/** The sides of that box. */
export function boundingSize(packed: ArrayLike<number>): Vector {
  const [low, high] = boundingBox(packed);
  return subtract(high, low);
}

export function boundingDiagonal(packed: ArrayLike<number>): number {
  return length(boundingSize(packed));
}
