import { valuesAtEnds } from '../../elements/kinds';
import { boundingDiagonal } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { StaticResult } from '../result';
import { partsOf } from './assembly';

/** An axial force below this share of the largest force anywhere is rounding. */
const NO_FORCE = 1e-8;

/** The mean axial force in each element of a model, from a static solve of the same elements. */
export function axialForcesOf(model: Model, prestress: StaticResult): Float64Array {
  const { model: loaded, displacements, reactions } = prestress;
  if (loaded.elements.ids !== model.elements.ids || loaded.coordinates !== model.coordinates) {
    throw new InputError(
      'The mesh has changed since the static solve that gives the prestress. Solve that again.',
    );
  }
  const forces = Float64Array.from(
    partsOf(loaded),
    (part, element) => part.axialForce?.(valuesAtEnds(loaded, element, displacements)) ?? 0,
  );
  const size = boundingDiagonal(model.coordinates) || 1;
  const largest = Math.max(
    forces.reduce((most, force) => Math.max(most, Math.abs(force)), 0),
    reactions.reduce(
      (most, force, dof) => Math.max(most, Math.abs(force) / (dof % 6 < 3 ? 1 : size)),
      0,
    ),
  );
  return forces.map((force) => (Math.abs(force) > NO_FORCE * largest ? force : 0));
}
