// What the shells of a deck's model are made of. It is edited in place, under the deck's numbers.
import { isShell } from '../elements/kinds';
import { Memo } from '../linalg/memo';
import { setEntry } from '../model/edits';
import { ELEMENT_TABLES, NODE_TABLES, type Layer, type Model } from '../model/model';
import type { Design } from './design';
import { isSolvedSheet } from './sheet-look';

/** The shells that get their layers from one section, or else their thickness from one real set. */
export interface ShellMake {
  readonly label: string;
  readonly section: number;
  readonly realSet?: number;
  /** Bottom first. None for shells that have no thickness yet. */
  readonly layers: readonly Layer[];
  /** Of the elements, for the layers that name none. */
  readonly materials: ReadonlySet<number>;
}

function makeOf(model: Model, element: number): Omit<ShellMake, 'materials'> {
  const section = model.elements.sections[element];
  const realSet = model.elements.realSets[element];
  const layers = model.sections.get(section)?.layers ?? [];
  const thickness = model.realSets.get(realSet)?.values.at(0);
  if (layers.length > 0 || thickness === undefined) {
    return { label: `Section ${section}`, section, layers };
  }
  return { label: `Real set ${realSet}`, section, realSet, layers: [{ thickness }] };
}

export function shellMakes(model: Model): ShellMake[] {
  const makes = new Map<string, ShellMake & { materials: Set<number> }>();
  model.elements.materials.forEach((material, element) => {
    if (!isShell(model, element)) return;
    const own = makeOf(model, element);
    const make = makes.get(own.label) ?? { ...own, materials: new Set() };
    makes.set(own.label, make);
    make.materials.add(material);
  });
  return [...makes.values()].sort((a, b) =>
    a.label.localeCompare(b.label, 'en', { numeric: true }),
  );
}

/** Of shells that have one layer, or none. */
export function withThickness(model: Model, make: ShellMake, thickness: number): Model {
  const { section, realSet, layers } = make;
  if (realSet === undefined) {
    const old = model.sections.get(section);
    return setEntry(model, 'sections', section, { ...old, layers: [{ ...layers[0], thickness }] });
  }
  const old = model.realSets.get(realSet) ?? { values: [] };
  // The first four constants are the thickness at each corner, and a blank repeats the first.
  const values = old.values.map((value, k) =>
    k === 0 || (k < 4 && value !== 0) ? thickness : value,
  );
  return setEntry(model, 'realSets', realSet, { ...old, values });
}

/** Whether the layer editor, which numbers materials through the layers in turn, would lose nothing. */
export function hasStock(model: Model): boolean {
  const { elements, sections, materials } = model;
  const layers = [...sections.values()].flatMap((section) => section.layers);
  return (
    sections.has(1) &&
    layers.length === materials.size &&
    layers.every(({ material, points }, k) => material === k + 1 && points === undefined) &&
    elements.sections.every((id, element) => sections.has(id) && isShell(model, element))
  );
}

const plainness = new Memo<boolean>();

/** Whether the tools that make a new mesh would lose nothing: it has one shell type and no loads. */
export function isPlainSheet(model: Model): boolean {
  const tables = [...NODE_TABLES, ...ELEMENT_TABLES, 'couplings', 'omitted'] as const;
  const { types, systems } = model.elements;
  // A pull changes the coordinates alone, and need not look through the elements again.
  const inputs = Object.values(model).filter((part) => part !== model.coordinates);
  return plainness.get(
    inputs,
    () =>
      hasStock(model) &&
      tables.every((name) => model[name].size === 0) &&
      types.length > 0 &&
      types.every((type, element) => type === 1 && systems[element] === 0),
  );
}

/** Only a plain mesh can be pulled: not a shape, and not a model that is solved. */
export function canPull(design: Design): boolean {
  const { kind, shape, model } = design;
  return kind === 'sheet' && !shape && !isSolvedSheet(design) && isPlainSheet(model);
}
