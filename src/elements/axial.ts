// Matrices of an element that resists one stretch: the difference of its ends along a direction.
import type { Vector } from '../linalg/vector';

/**
 * The stretch for each unit of the twelve DOFs. `first` is 0 for translations and 3 for rotations.
 */
export function stretchRow(atI: Vector, atJ: Vector, first: number): Float64Array {
  const row = new Float64Array(12);
  row.set(
    atI.map((share) => -share),
    first,
  );
  row.set(atJ, 6 + first);
  return row;
}

export function springMatrix(row: Float64Array, stiffness: number): Float64Array {
  return new Float64Array(144).map(
    (_, entry) => stiffness * row[Math.floor(entry / 12)] * row[entry % 12],
  );
}

/** Puts [diagonal, coupling; coupling, diagonal] on one DOF at both ends. */
export function placePair(
  matrix: Float64Array,
  dof: number,
  diagonal: number,
  coupling: number,
): void {
  matrix[13 * dof] = matrix[13 * (dof + 6)] = diagonal;
  matrix[13 * dof + 6] = matrix[13 * dof + 72] = coupling;
}

/** [own, shared; shared, own] on each translation. */
export function translationMatrix(own: number, shared: number): Float64Array {
  const matrix = new Float64Array(144);
  for (let dof = 0; dof < 3; dof++) placePair(matrix, dof, own, shared);
  return matrix;
}

/** A taut string's P / L, across the direction of the stretch. */
export function stringMatrix(row: Float64Array, forcePerLength: number): Float64Array {
  const along = springMatrix(row, forcePerLength);
  return translationMatrix(forcePerLength, -forcePerLength).map(
    (value, entry) => value - along[entry],
  );
}
