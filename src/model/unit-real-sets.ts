// What a real constant means, and so its dimension, depends on the element that uses it.
import { nextId } from './lookup';
import type { ElementName, ElementType, Model, RealSet } from './model';
import type { Factors } from './unit-conversion';
import type { Dimension } from './unit-sets';

type Dimensions = readonly Dimension[];

const thrice = (dimension: Dimension): Dimensions => [dimension, dimension, dimension];

const BEAM: Dimensions = [
  ...(['area', 'inertia', 'inertia', 'length', 'length', 'none'] as const),
  ...(['none', 'inertia', 'none', 'none', 'frequency', 'lineMass'] as const),
];
const SHELL: Dimensions = [...thrice('length'), 'length', 'none', 'areaMass'];

/** From the type's KEYOPTs. A constant past the end has no dimension. */
const CONSTANTS: Record<ElementName, (options: ElementType['keyOptions']) => Dimensions> = {
  BEAM4: () => BEAM,
  LINK1: () => ['area'],
  LINK8: () => ['area'],
  LINK180: () => ['area', 'lineMass'],
  COMBIN14: (options) =>
    isTorsional(options) ? ['moment', 'rotaryDamping'] : ['lineLoad', 'damping'],
  MASS21: (options) =>
    options[3] ? ['mass', 'rotaryInertia'] : [...thrice('mass'), ...thrice('rotaryInertia')],
  SPRING6: () => [...thrice('lineLoad'), ...thrice('moment')],
  SHELL181: () => SHELL,
  SHELL281: () => SHELL,
};

function converted(set: RealSet, type: ElementType | undefined, factors: Factors): RealSet {
  const dimensions = type ? CONSTANTS[type.name](type.keyOptions) : BEAM;
  return { ...set, values: set.values.map((value, k) => value * factors[dimensions[k] ?? 'none']) };
}

/** A shell, or a link with a section, carries the number of a real set that it does not read. */
function readsRealSet(model: Model, element: number): boolean {
  const { types, sections } = model.elements;
  const name = model.elementTypes.get(types[element])?.name;
  if (name === 'LINK180') return !model.linkAreas.has(sections[element]);
  return !(name?.startsWith('SHELL') && model.sections.has(sections[element]));
}

/**
 * Where two types read one set differently, the later gets a set of its own. One that nothing uses
 * yet is read as the type of its own number would read it.
 */
export function convertedRealSets(
  model: Model,
  factors: Factors,
): Pick<Model, 'realSets' | 'elements'> {
  const { elements, elementTypes } = model;
  if (model.realSets.size === 0) return { realSets: model.realSets, elements };
  const used = new Map<number, RealSet>();
  const setOfUse = new Map<string, number>();
  const taken = [...model.realSets.keys(), ...model.beamShapes.keys(), ...elements.realSets];
  let freeId = nextId(taken);

  function placed(id: number, own: RealSet): number {
    const isShared = used.get(id)?.values.every((value, k) => value === own.values[k]) ?? true;
    const place = isShared ? id : freeId++;
    used.set(place, own);
    return place;
  }

  const column = elements.realSets.map((id, element) => {
    const set = model.realSets.get(id);
    if (!set || !readsRealSet(model, element)) return id;
    const type = elements.types[element];
    const use = `${id} ${type}`;
    const place = setOfUse.get(use) ?? placed(id, converted(set, elementTypes.get(type), factors));
    setOfUse.set(use, place);
    return place;
  });
  const given = Array.from(
    model.realSets,
    ([id, set]) => [id, converted(set, elementTypes.get(id), factors)] as const,
  );
  const isSplit = column.some((id, element) => id !== elements.realSets[element]);
  return {
    realSets: new Map([...given, ...used]),
    elements: isSplit ? { ...elements, realSets: column } : elements,
  };
}

/** Of a COMBIN14. */
export function isTorsional(options: ElementType['keyOptions']): boolean {
  return options[2] ? options[2] > 3 : options[3] === 1;
}
