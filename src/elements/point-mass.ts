import { checkNotNegative } from '../model/checks';
import { realSetOf, typeOf } from '../model/lookup';
import type { ElementType, Model } from '../model/model';
import { weightOf, type ElementKind, type Part } from './element';

/**
 * For each KEYOPT(3): which real constant each of the six DOFs takes, or null if it lacks that DOF.
 */
const LAYOUTS: Readonly<Record<number, readonly (number | null)[]>> = {
  0: [0, 1, 2, 3, 4, 5],
  2: [0, 0, 0, null, null, null],
  3: [0, 0, null, null, null, 1],
  4: [0, 0, null, null, null, null],
};

function layoutOf({ keyOptions }: ElementType): readonly (number | null)[] {
  return LAYOUTS[keyOptions[3] ?? 0];
}

/** Whether one number says all: it has no rotary inertia, and is the same in each direction. */
export function isPlainMass(model: Model, element: number): boolean {
  const values = model.realSets.get(model.elements.realSets[element])?.values ?? [];
  const valueOf = (constant: number): number => values[constant] ?? 0;
  return layoutOf(typeOf(model, element)).every(
    (constant, dof) => constant === null || valueOf(constant) === (dof < 3 ? valueOf(0) : 0),
  );
}

function massPart(model: Model, element: number): Part {
  const id = model.elements.realSets[element];
  const { values } = realSetOf(model, element);
  const layout = layoutOf(typeOf(model, element));
  const mass = new Float64Array(36);
  layout.forEach((constant, dof) => {
    if (constant !== null) {
      mass[7 * dof] = checkNotNegative(`A mass in real set ${id}`, values[constant] ?? 0);
    }
  });
  return {
    stiffness: () => new Float64Array(36),
    mass: () => mass,
    loads: () => weightOf(model, mass),
    records: () => [],
  };
}

export const mass21: ElementKind = {
  number: 21,
  nodeCounts: [1],
  activeNodes: 1,
  keyOptions: { 3: [2, 3, 4] },
  dofs: (type) => layoutOf(type).flatMap((constant, dof) => (constant === null ? [] : dof)),
  part: massPart,
};
