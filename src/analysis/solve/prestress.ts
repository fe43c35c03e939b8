import type { Part } from '../../elements/element';
import { valuesAtEnds } from '../../elements/kinds';
import { boundingDiagonal } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { StaticResult } from '../result';
import { partsOf } from './assembly';

/** An axial force below this share of the largest force anywhere is rounding. */
const NO_FORCE = 1e-8;

export interface Prestress {
  /** The mean axial force in each element. */
  readonly forces: Float64Array;
  readonly stiffnessOf: (part: Part, element: number) => Float64Array | undefined;
}

/** From a static solve of the same elements. */
export function prestressOf(model: Model, prestress: StaticResult): Prestress {
  const { model: loaded, displacements, reactions } = prestress;
  if (loaded.elements.ids !== model.elements.ids || loaded.coordinates !== model.coordinates) {
    throw new InputError(
      'The mesh has changed since the static solve that gives the prestress. Solve that again.',
    );
  }
  const parts = partsOf(loaded);
  const found = Float64Array.from(
    parts,
    (part, element) => part.axialForce?.(valuesAtEnds(loaded, element, displacements)) ?? 0,
  );
  const size = boundingDiagonal(model.coordinates) || 1;
  const largest = Math.max(
    found.reduce((most, force) => Math.max(most, Math.abs(force)), 0),
    reactions.reduce(
      (most, force, dof) => Math.max(most, Math.abs(force) / (dof % 6 < 3 ? 1 : size)),
      0,
    ),
  );
  const forces = found.map((force) => (Math.abs(force) > NO_FORCE * largest ? force : 0));
  function stiffnessOf(part: Part, element: number): Float64Array | undefined {
    if (forces[element] === 0) return undefined;
    const ends = valuesAtEnds(loaded, element, displacements);
    return parts[element].membraneStiffness?.(ends) ?? part.stressStiffness?.(forces[element]);
  }
  return { forces, stiffnessOf };
}
