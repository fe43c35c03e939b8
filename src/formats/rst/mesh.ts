// A file's nodes, elements and components.
import { indices } from '../../linalg/lists';
import { vectorAt, type Axes } from '../../linalg/vector';
import { componentOf, groupOfMask, idsOf, isComponentName } from '../../model/components';
import { turnedAxes } from '../../model/coordinate-systems';
import { checkLimit } from '../../model/limits';
import { indexById } from '../../model/lookup';
import type { Component, Elements, Model } from '../../model/model';
import { COMPONENT_RECORD, ELEMENT_RECORD, GEOMETRY_HEADER } from './layout';
import type { FileRecord, RecordFile } from './records';
import type { NumberArray } from './sparse';

const GEO = GEOMETRY_HEADER.items;
/** No node or element is written in fewer. */
export const LEAST_WORDS = 5;
const NODE_ITEMS = 7;
const LONGEST_ELEMENT = 1000;

type Nodes = Pick<Model, 'nodeIds' | 'coordinates' | 'nodeAxes'>;

export function readNodes(file: RecordFile, header: FileRecord): Nodes {
  const count = header.count(GEO.nodeCount, file.words / LEAST_WORDS);
  checkLimit('nodes', count);
  const nodeIds = new Int32Array(count);
  const coordinates = new Float64Array(3 * count);
  const nodeAxes = new Map<number, Axes>();
  let pointer = header.item(GEO.nodes);
  for (let node = 0; node < count; node++) {
    const record = file.reals(pointer, 'a node', NODE_ITEMS).needs(NODE_ITEMS);
    const id = record.count(1, 2 ** 31 - 1);
    if (id === 0) record.fail('has no number');
    nodeIds[node] = id;
    for (let axis = 0; axis < 3; axis++) coordinates[3 * node + axis] = record.item(2 + axis);
    if (record.item(5) !== 0 || record.item(6) !== 0 || record.item(7) !== 0) {
      nodeAxes.set(id, turnedAxes(vectorAt(record.values.subarray(4), 0)));
    }
    pointer = record.next;
  }
  if (indexById(nodeIds).size < count) header.fail('leads to two nodes with one number');
  return { nodeIds, coordinates, nodeAxes };
}

/** The same nodes in the order of a list that has each of them once. */
export function inOrder(nodes: Nodes, order: FileRecord): Nodes {
  const nodeIds = Int32Array.from(order.values);
  const index = indexById(nodes.nodeIds);
  if (indexById(nodeIds).size !== index.size || nodeIds.length !== index.size) return nodes;
  const coordinates = new Float64Array(nodes.coordinates.length);
  nodeIds.forEach((id, node) => {
    const from = index.get(id) ?? order.fail(`has node ${id}, which the file lacks`);
    coordinates.set(vectorAt(nodes.coordinates, from), 3 * node);
  });
  return { ...nodes, nodeIds, coordinates };
}

interface ElementList {
  readonly elements: Elements;
  /** For each of them, its place in the file's order, which its results are in too. */
  readonly places: Int32Array;
}

/** `keptNodes` gives an element's node numbers, or undefined to leave it out. */
export function readElements(
  file: RecordFile,
  header: FileRecord,
  nodeIds: Int32Array,
  keptNodes: (record: FileRecord) => NumberArray | undefined,
  keepsOrder: boolean,
): ElementList {
  const { items, size } = ELEMENT_RECORD;
  const count = header.count(GEO.elementCount, file.words / LEAST_WORDS);
  const start = header.item(GEO.elements);
  const index = file.integers(start, 'the index of elements', 2 * count).needs(2 * count);
  const nodeIndex = indexById(nodeIds);
  const rows: number[] = [];
  const [starts, nodes, places]: number[][] = [[0], [], []];
  for (let place = 0; place < count; place++) {
    // A pointer has two words, and the higher is 0 in any file within the limit.
    const pointer = start + index.values[2 * place];
    const record = file.integers(pointer, 'an element', LONGEST_ELEMENT).needs(size);
    if (record.item(items.id) < 1) record.fail('has no number');
    const own = keptNodes(record);
    if (!own) continue;
    for (const id of own) {
      nodes.push(nodeIndex.get(id) ?? record.fail(`has node ${id}, which the file lacks`));
    }
    for (let item = 1; item <= size; item++) rows.push(Math.max(0, record.item(item)));
    starts.push(nodes.length);
    checkLimit('elements', places.push(place));
  }

  // MAPDL keeps its elements in the order in which it solved them.
  const idOf = (row: number): number => rows[size * row + items.id - 1];
  const order = indices(places.length);
  if (!keepsOrder) order.sort((a, b) => idOf(a) - idOf(b));
  const column = (item: number): Int32Array => order.map((row) => rows[size * row + item - 1]);
  const lists = { starts: new Int32Array(starts.length), items: new Int32Array(nodes.length) };
  order.forEach((row, element) => {
    let end = lists.starts[element];
    for (let at = starts[row]; at < starts[row + 1]; at++) lists.items[end++] = nodes[at];
    lists.starts[element + 1] = end;
  });
  const ids = column(items.id);
  if (indexById(ids).size < ids.length) index.fail('leads to two elements with one number');
  const elements = {
    ids,
    types: column(items.type),
    materials: column(items.material),
    realSets: column(items.realSet),
    sections: column(items.section),
    systems: column(items.system),
    nodes: lists,
  };
  return { elements, places: order.map((row) => places[row]) };
}

/** The first place in a rising list that holds at least a value. */
function placeOf(order: Int32Array, ids: Int32Array, value: number): number {
  let [low, high] = [0, order.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ids[order[middle]] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Assemblies of components are left out, and so are members that the model lacks. */
export function readComponents(
  file: RecordFile,
  header: FileRecord,
  model: Model,
): Map<string, Component> {
  const { kinds, nameWords } = COMPONENT_RECORD;
  const components = new Map<string, Component>();
  let pointer = header.item(GEO.components);
  const count = pointer === 0 ? 0 : header.count(GEO.componentCount, file.words / LEAST_WORDS);
  const orders: Int32Array[] = [];
  for (let left = count; left > 0; left--) {
    const record = file.integers(pointer, 'a component', file.words);
    pointer = record.next;
    const code = record.item(1) - 1;
    const name = record.text([2, nameWords]).toUpperCase();
    if (!(code in kinds) || !isComponentName(name)) continue;
    const ids = idsOf(model, kinds[code]);
    const order = (orders[code] ??= indices(ids.length).sort((a, b) => ids[a] - ids[b]));
    const mask = new Uint8Array(ids.length);
    const listed = record.values.subarray(1 + nameWords);
    listed.forEach((id, k) => {
      // A negative number ends a range that begins at the number before it.
      const [low, high] = id < 0 ? [Math.abs(listed[k - 1] ?? id), -id] : [id, id];
      const end = placeOf(order, ids, high + 1);
      for (let at = placeOf(order, ids, low); at < end; at++) mask[order[at]] = 1;
    });
    const group = groupOfMask(kinds[code], mask);
    if (group.members.length > 0) components.set(name, componentOf(model, group));
  }
  return components;
}
