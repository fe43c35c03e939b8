// AssemblyScript: short names for arithmetic on four floats at once.

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

/** a b + c d */
export function dot2(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(mul(a, b), mul(c, d));
}

/** a b − c d */
export function det2(a: v128, b: v128, c: v128, d: v128): v128 {
  return sub(mul(a, b), mul(c, d));
}

export function dot3(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return add(dot2(ax, bx, ay, by), mul(az, bz));
}

export function inverseRoot(a: v128): v128 {
  return f32x4.div(all(1), f32x4.sqrt(a));
}

export function sumOfLanes(a: v128): f32 {
  const pairs = add(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** Four floats from two pairs of doubles. */
export function narrowed(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

export function storeThree(at: usize, a: v128, b: v128, c: v128): void {
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
}

/** The dot product of four vectors, stored as their x, y and z, with one that is three numbers. */
export function along(vectors: usize, numbers: usize): v128 {
  return dot3(
    v128.load(vectors),
    v128.load(vectors, 16),
    v128.load(vectors, 32),
    v128.load32_splat(numbers),
    v128.load32_splat(numbers, 4),
    v128.load32_splat(numbers, 8),
  );
}

/** One coordinate of four vectors that are stored as their x, y and z. */
export function part(vector: usize, axis: usize): v128 {
  return v128.load(vector + 16 * axis);
}
