import { innerProduct } from './dense';
import { solve, type Factor } from './ldl';
import { diagonalOf, multiply, type SparseMatrix } from './sparse';

export interface SoftestMotion {
  /** xᵀAx / xᵀDx, with D the diagonal of A: of the size of rounding error when A is singular. */
  readonly relativeStiffness: number;
  /** Each equation's part of xᵀDx, which does not depend on its unit. They add up to 1. */
  readonly shares: Float64Array;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * The motion that a matrix resists least, by inverse iteration on A x = λ D x.
 * A small pivot is no proof of singularity, nor a large one of the opposite: long lever arms
 * magnify rounding in a pivot. This energy is measured on A itself.
 */
export function softestMotion(matrix: SparseMatrix, factor: Factor): SoftestMotion {
  const diagonal = diagonalOf(matrix);
  // An irregular start has a part along every motion.
  let x: Float64Array = diagonal.map((d, i) => Math.cos(GOLDEN_ANGLE * i * i) / Math.sqrt(d));
  const weighted = (): Float64Array => x.map((value, i) => value * diagonal[i]);
  for (let step = 0; step < 2; step++) {
    x = solve(factor, weighted());
    const size = Math.sqrt(innerProduct(x, weighted()));
    x = x.map((value) => value / size);
  }
  return {
    relativeStiffness: innerProduct(x, multiply(matrix, x)),
    shares: x.map((value, i) => value * value * diagonal[i]),
  };
}
