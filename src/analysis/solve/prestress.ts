import type { Part } from '../../elements/element';
import { valuesAtEnds } from '../../elements/kinds';
import { boundingDiagonal } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { StaticResult } from '../result';
import { partsOf } from './assembly';

/** An axial force below this share of the largest force anywhere is rounding. */
const NO_FORCE = 1e-8;
/** And so is one below this share of the largest term of K u, as when nothing is strained. */
const NO_STRAIN = 1e-13;

export interface Prestress {
  /** The mean axial force in each element. */
  readonly forces: Float64Array;
  readonly stiffnessOf: (part: Part, element: number) => Float64Array | undefined;
}

/** The largest force that one translation of an element would take, with its other DOFs held. */
function largestTerm(part: Part, ends: Float64Array): number {
  const stiffness = part.stiffness();
  return ends.reduce(
    (most, motion, dof) =>
      dof % 6 < 3 ? Math.max(most, Math.abs(motion * stiffness[dof * (ends.length + 1)])) : most,
    0,
  );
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
  const endsOf = (element: number): Float64Array => valuesAtEnds(loaded, element, displacements);
  const found = Float64Array.from(
    parts,
    (part, element) => part.axialForce?.(endsOf(element)) ?? 0,
  );
  const size = boundingDiagonal(model.coordinates) || 1;
  const largest = Math.max(
    found.reduce((most, force) => Math.max(most, Math.abs(force)), 0),
    reactions.reduce(
      (most, force, dof) => Math.max(most, Math.abs(force) / (dof % 6 < 3 ? 1 : size)),
      0,
    ),
  );
  const rounding = parts.reduce(
    (most, part, element) => Math.max(most, NO_STRAIN * largestTerm(part, endsOf(element))),
    NO_FORCE * largest,
  );
  const forces = found.map((force) => (Math.abs(force) > rounding ? force : 0));
  function stiffnessOf(part: Part, element: number): Float64Array | undefined {
    if (forces[element] === 0) return undefined;
    return (
      parts[element].membraneStiffness?.(endsOf(element)) ?? part.stressStiffness?.(forces[element])
    );
  }
  return { forces, stiffnessOf };
}
