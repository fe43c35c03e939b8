import { EigenvalueDecomposition, type Matrix } from 'ml-matrix';

export interface Spectrum {
  /** Rising. */
  readonly values: number[];
  /** A column for each value. */
  readonly vectors: Matrix;
}

export function spectrumOf(symmetric: Matrix): Spectrum {
  const found = new EigenvalueDecomposition(symmetric, { assumeSymmetric: true });
  return { values: found.realEigenvalues, vectors: found.eigenvectorMatrix };
}
