// Every change to a Model is one of these pure functions. Each takes many entries at once,
// because each copies the part that it changes.
import { listAt } from '../linalg/lists';
import { InputError } from './diagnostics';
import { checkLimit } from './limits';
import { elementIndex, indexById, missingNode } from './lookup';
import {
  EMPTY_MODEL,
  type Component,
  type EensOptions,
  type Environment,
  type Grain,
  type Model,
  type NodalValues,
  type Table,
} from './model';

export type TableName = {
  [Key in keyof Model]-?: Model[Key] extends Table<unknown> ? Key : never;
}[keyof Model];

export type EntryOf<Name extends TableName> = Model[Name] extends Table<infer E> ? E : never;

export interface NodeBatch {
  readonly ids: ArrayLike<number>;
  readonly coordinates: ArrayLike<number>;
}

export interface Attributes {
  readonly type: number;
  readonly material: number;
  readonly realSet: number;
  readonly section: number;
  readonly system: number;
}

export interface NewElement {
  readonly id: number;
  readonly nodeIds: readonly number[];
  readonly attributes: Attributes;
}

export interface ElementChange {
  readonly id: number;
  readonly attributes: Partial<Attributes>;
}

export const FIRST_ATTRIBUTES: Attributes = {
  type: 1,
  material: 1,
  realSet: 1,
  section: 1,
  system: 0,
};

export function setTitle(model: Model, title: string): Model {
  return { ...model, title };
}

export function setEensOptions(model: Model, changes: Partial<EensOptions>): Model {
  const eensOptions = { ...model.eensOptions, ...changes };
  const { radius, creaseAngle } = eensOptions;
  if (!(radius >= 0)) {
    throw new InputError(`The smoothing radius must be zero or more, not ${radius}.`);
  }
  if (!(creaseAngle > 0 && creaseAngle < 90)) {
    throw new InputError(`The crease angle must be between 0° and 90°, not ${creaseAngle}°.`);
  }
  return { ...model, eensOptions };
}

export function setEnvironment(model: Model, changes: Partial<Environment>): Model {
  return { ...model, environment: { ...model.environment, ...changes } };
}

export function setGrain(model: Model, grain: Grain): Model {
  return { ...model, grain };
}

export function setComponent(model: Model, name: string, component: Component): Model {
  return { ...model, components: new Map(model.components).set(name, component) };
}

export function removeComponent(model: Model, name: string): Model {
  const components = new Map(model.components);
  components.delete(name);
  return { ...model, components };
}

/** Gives every element, in order, a new section number. */
export function setSectionNumbers(model: Model, sections: Int32Array): Model {
  return { ...model, elements: { ...model.elements, sections } };
}

/** Adds nodes, and moves those whose numbers exist already. */
export function setNodes(model: Model, batch: NodeBatch): Model {
  const index = new Map(indexById(model.nodeIds));
  const targets = Int32Array.from(batch.ids, (id) => {
    const node = index.get(id) ?? index.size;
    index.set(id, node);
    return node;
  });
  checkLimit('nodes', index.size);
  const coordinates = new Float64Array(3 * index.size);
  coordinates.set(model.coordinates);
  for (let k = 0; k < batch.coordinates.length; k++) {
    coordinates[3 * targets[Math.floor(k / 3)] + (k % 3)] = batch.coordinates[k];
  }
  const grew = index.size > model.nodeIds.length;
  return moveNodes(
    grew ? { ...model, nodeIds: Int32Array.from(index.keys()) } : model,
    coordinates,
  );
}

/** Gives every node a new position and leaves the rest of the model as it is. */
export function moveNodes(model: Model, coordinates: Float64Array): Model {
  if (coordinates.length !== 3 * model.nodeIds.length) {
    throw new RangeError('moveNodes needs three coordinates for each node.');
  }
  for (let at = 0; at < coordinates.length; at++) {
    if (Number.isFinite(coordinates[at])) continue;
    const node = model.nodeIds[Math.floor(at / 3)];
    throw new InputError(`Node ${node} has a coordinate that is not a finite number.`, { node });
  }
  return { ...model, coordinates };
}

function extended(array: Int32Array, added: number): Int32Array {
  const result = new Int32Array(array.length + added);
  result.set(array);
  return result;
}

export function addElements(model: Model, added: readonly NewElement[]): Model {
  const old = model.elements;
  checkLimit('elements', old.ids.length + added.length);
  const nodeIndices = indexById(model.nodeIds);
  const addedNodes = added.reduce((sum, { nodeIds }) => sum + nodeIds.length, 0);
  const starts = extended(old.nodes.starts, added.length);
  const items = extended(old.nodes.items, addedNodes);
  const elements = {
    ids: extended(old.ids, added.length),
    types: extended(old.types, added.length),
    materials: extended(old.materials, added.length),
    realSets: extended(old.realSets, added.length),
    sections: extended(old.sections, added.length),
    systems: extended(old.systems, added.length),
    nodes: { starts, items },
  };
  added.forEach(({ id, nodeIds, attributes }, offset) => {
    const element = old.ids.length + offset;
    elements.ids[element] = id;
    elements.types[element] = attributes.type;
    elements.materials[element] = attributes.material;
    elements.realSets[element] = attributes.realSet;
    elements.sections[element] = attributes.section;
    elements.systems[element] = attributes.system;
    starts[element + 1] = starts[element] + nodeIds.length;
    nodeIds.forEach((nodeId, k) => {
      const node = nodeIndices.get(nodeId);
      if (node === undefined) throw missingNode(nodeId);
      items[starts[element] + k] = node;
    });
  });
  return { ...model, elements };
}

/** An element as `addElements` takes it. */
export function elementAt({ elements, nodeIds }: Model, element: number): NewElement {
  return {
    id: elements.ids[element],
    nodeIds: Array.from(listAt(elements.nodes, element), (node) => nodeIds[node]),
    attributes: {
      type: elements.types[element],
      material: elements.materials[element],
      realSet: elements.realSets[element],
      section: elements.sections[element],
      system: elements.systems[element],
    },
  };
}

export function allElements(model: Model): NewElement[] {
  return Array.from(model.elements.ids, (_, element) => elementAt(model, element));
}

/** Adds elements, and replaces those whose numbers exist already. */
export function setElements(model: Model, given: readonly NewElement[]): Model {
  const byId = new Map([...allElements(model), ...given].map((element) => [element.id, element]));
  return addElements({ ...model, elements: EMPTY_MODEL.elements }, [...byId.values()]);
}

export function changeElements(model: Model, changes: readonly ElementChange[]): Model {
  const elements = { ...structuredClone(model.elements), ids: model.elements.ids };
  for (const { id, attributes } of changes) {
    const element = elementIndex(model, id);
    for (const [name, value] of Object.entries(attributes)) {
      elements[`${name as keyof Attributes}s`][element] = value;
    }
  }
  return { ...model, elements };
}

export function removeEntry(model: Model, name: TableName, id: number): Model {
  return changeEntries(model, name, [id], () => undefined);
}

/** Adds or replaces entries of one of the numbered tables. */
export function setEntries<Name extends TableName>(
  model: Model,
  name: Name,
  entries: Iterable<readonly [number, EntryOf<Name>]>,
): Model {
  return { ...model, [name]: new Map<number, unknown>([...model[name], ...entries]) };
}

/** Changes the entries under some numbers. Those that become undefined are removed. */
export function changeEntries<Name extends TableName>(
  model: Model,
  name: Name,
  ids: Iterable<number>,
  change: (entry: EntryOf<Name> | undefined, id: number) => EntryOf<Name> | undefined,
): Model {
  const table = new Map<number, unknown>(model[name]);
  for (const id of ids) {
    const entry = change(table.get(id) as EntryOf<Name> | undefined, id);
    if (entry === undefined) table.delete(id);
    else table.set(id, entry);
  }
  return { ...model, [name]: table };
}

export function setEntry<Name extends TableName>(
  model: Model,
  name: Name,
  id: number,
  entry: EntryOf<Name>,
): Model {
  return setEntries(model, name, [[id, entry]]);
}

const NO_VALUES = [null, null, null, null, null, null];

/** A node's supports or forces with one DOF changed. */
export function withDofValue(
  values: ReturnType<NodalValues['get']>,
  dof: number,
  value: number | null,
): (number | null)[] {
  return (values ?? NO_VALUES).with(dof, value);
}
