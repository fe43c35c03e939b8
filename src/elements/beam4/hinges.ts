// A hinged DOF is the beam's own, and takes whatever value leaves it without a moment.
import { Matrix } from 'ml-matrix';
import type { Beam } from './beam';
import { localStiffness } from './matrices';

/** The beam's own DOFs are `following` times those of its nodes, plus `yielding` times its loads. */
export interface Hinges {
  readonly following: Matrix;
  readonly yielding: Matrix;
}

export function hingesOf(beam: Beam): Hinges | undefined {
  if (beam.releases.length === 0) return undefined;
  const stiffness = Matrix.from1DArray(12, 12, localStiffness(beam));
  const yielding = new Matrix(12, 12);
  let following = Matrix.eye(12);
  for (const dof of beam.releases) {
    const shape = following.getColumnVector(dof);
    const forces = stiffness.mmul(shape);
    const energy = shape.dot(forces);
    // With its twist hinged at both ends, a beam is free to spin, and is taken not to.
    if (energy < 1e-12 * stiffness.get(dof, dof)) {
      following.setColumn(dof, new Array<number>(12).fill(0));
      continue;
    }
    yielding.add(shape.mmul(shape.transpose()).div(energy));
    following = Matrix.sub(following, shape.mmul(forces.transpose().mmul(following)).div(energy));
    following.setColumn(dof, new Array<number>(12).fill(0));
  }
  return { following, yielding };
}

/**
 * Tᵀ A T. What cancels becomes exactly zero, so that a joint with no stiffness is seen to have
 * none.
 */
export function condensed(matrix: Float64Array, hinges: Hinges | undefined): Float64Array {
  if (!hinges) return matrix;
  const { following } = hinges;
  const whole = Matrix.from1DArray(12, 12, matrix);
  const product = following.transpose().mmul(whole).mmul(following).to1DArray();
  return Float64Array.from(product, (value, entry) =>
    Math.abs(value) < 1e-12 * Math.abs(matrix[entry]) ? 0 : value,
  );
}

export function times(matrix: Matrix, vector: Float64Array): Float64Array {
  return Float64Array.from(matrix.mmul(Matrix.columnVector(vector)).to1DArray());
}
