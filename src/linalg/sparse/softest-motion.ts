import { innerProduct, noise, scaled } from '../dense';
import { diagonalOf, multiply, type BlockMatrix } from './block-matrix';
import type { Ldl } from './ldl';

export interface SoftestMotion {
  /** xᵀAx / xᵀDx, with D the diagonal of A: of the size of rounding error when A is singular. */
  readonly relativeStiffness: number;
  readonly motion: Float64Array;
  /** Each equation's part of xᵀDx, which does not depend on its unit. They add up to 1. */
  readonly shares: Float64Array;
}

/**
 * The motion that a matrix resists least, by inverse iteration on A x = λ D x.
 * A small pivot is no proof of singularity, nor a large one of the opposite: long lever arms
 * magnify rounding in a pivot. This energy is measured on A itself.
 */
export function softestMotion(matrix: BlockMatrix, factor: Ldl): SoftestMotion {
  const diagonal = diagonalOf(matrix).map(Math.abs);
  const random = noise(0);
  let x: Float64Array = diagonal.map((d) => random() / Math.sqrt(d));
  const weighted = (): Float64Array => x.map((value, i) => value * diagonal[i]);
  for (let step = 0; step < 2; step++) {
    [x] = factor.solve([weighted()]);
    x = scaled(x, 1 / Math.sqrt(innerProduct(x, weighted())));
  }
  return {
    relativeStiffness: innerProduct(x, multiply(matrix, x)),
    motion: x,
    shares: x.map((value, i) => value * value * diagonal[i]),
  };
}
