// AssemblyScript: what kernels in double precision share.

export function at(doubles: usize, index: usize): f64 {
  return load<f64>(doubles + 8 * index);
}

export function entry(integers: usize, index: usize): usize {
  return load<u32>(integers + 4 * index);
}

export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}
