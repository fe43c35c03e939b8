// What one set holds at the nodes: their motion, the reactions, and the supports and forces.
import { inGlobalAxes } from '../../analysis/solve/nodal-vectors';
import { indexById } from '../../model/lookup';
import { DOFS, type Model, type NodalValues } from '../../model/model';
import type { Geometry } from './geometry';
import { ABSENT, BOUNDARY_HEADER, SET_HEADER } from './layout';
import type { FileRecord, RecordFile } from './records';

const SET = SET_HEADER.items;
const MOST_DOFS = 128;
const LISTED_DOFS = 30;

/** The absolute pointer that a set's header has as an item, or 0. */
export function pointerIn(set: FileRecord, item: number): number {
  const offset = set.item(item);
  return offset === 0 ? 0 : set.pointer + offset;
}

/** For each column of a set's nodal records, its place among DOFS; −1 for such as a temperature. */
function columnsOf(set: FileRecord): number[] {
  return Array.from({ length: set.count(SET.dofCount, MOST_DOFS) }, (_, column) => {
    const reference = column < LISTED_DOFS ? set.item(SET.dofs + column) : 0;
    return reference >= 1 && reference <= DOFS.length ? reference - 1 : -1;
  });
}

interface Motion {
  readonly isUsed: Uint8Array;
  /** In global axes. */
  readonly displacements: Float64Array;
  /** False where the set passes over some nodes, which are then at rest. */
  readonly isComplete: boolean;
}

export function readMotion(file: RecordFile, set: FileRecord, geometry: Geometry): Motion {
  const { model, solvedNodes } = geometry;
  const isUsed = new Uint8Array(6 * model.nodeIds.length);
  const own = new Float64Array(isUsed.length);
  const pointer = pointerIn(set, SET.motion);
  const columns = columnsOf(set);
  const width = columns.length + set.count(SET.extraDofCount, MOST_DOFS);
  if (pointer === 0 || width === 0) return { isUsed, displacements: own, isComplete: false };

  // Some releases write rows to spare.
  const record = file.reals(pointer, 'displacements', 3 * width * model.nodeIds.length);
  const rows = Math.min(solvedNodes.length, Math.floor(record.values.length / width));
  const isComplete = rows === solvedNodes.length;
  const chosen = isComplete
    ? undefined
    : file
        .integers(record.next, 'the nodes that have displacements', solvedNodes.length)
        .needs(rows);
  for (let row = 0; row < rows; row++) {
    const node = solvedNodes[chosen ? chosen.values[row] - 1 : row];
    if (node === undefined) (chosen ?? record).fail('has a node that the file lacks');
    if (node < 0) continue;
    for (let column = 0; column < columns.length; column++) {
      const value = record.values[width * row + column];
      if (columns[column] < 0 || value === ABSENT) continue;
      own[6 * node + columns[column]] = value;
      isUsed[6 * node + columns[column]] = 1;
    }
  }
  return { isUsed, displacements: inGlobalAxes(model, own), isComplete };
}

/** In each node's own axes. */
export function readReactions(file: RecordFile, set: FileRecord, geometry: Geometry): Float64Array {
  const { model, solvedNodes } = geometry;
  const reactions = new Float64Array(6 * model.nodeIds.length);
  const columns = columnsOf(set);
  const count = set.count(SET.reactionCount, 2 * columns.length * solvedNodes.length);
  const pointer = pointerIn(set, SET.reactions);
  if (count === 0 || pointer === 0) return reactions;
  const places = file.integers(pointer, 'the DOFs of reactions', 4 * count).needs(2 * count);
  const { values } = file.reals(places.next, 'reactions', 2 * count).needs(count);
  for (let k = 0; k < count; k++) {
    const place = places.values[2 * k] - 1;
    const node =
      solvedNodes[Math.floor(place / columns.length)] ??
      places.fail('has a node that the file lacks');
    const dof = columns[place % columns.length];
    if (node >= 0 && dof >= 0) reactions[6 * node + dof] += values[k];
  }
  return reactions;
}

/** Older files pack a node's number and its DOF into one word. */
const DOFS_A_NODE = 32;
/** The present and the previous value, each with an imaginary part. */
export const VALUES_A_DOF = 4;

export function readBoundary(
  file: RecordFile,
  set: FileRecord,
  { model }: Geometry,
): Pick<Model, 'supports' | 'forces'> {
  const { items, size } = BOUNDARY_HEADER;
  const start = pointerIn(set, SET.boundary);
  if (start === 0) return { supports: new Map(), forces: new Map() };
  const header = file.integers(start, 'boundary conditions', 2 * size);
  const nodeIndex = indexById(model.nodeIds);

  function table(name: string, countItem: number, dofItem: number, valueItem: number): NodalValues {
    const rows = new Map<number, (number | null)[]>();
    const count = header.count(countItem, file.words);
    if (count === 0) return rows;
    const keys = file.integers(start + header.item(dofItem), `the nodes of ${name}`, count);
    const dofs = header.item(items.isListedApart)
      ? file.integers(keys.next, `the DOFs of ${name}`, count).needs(count)
      : undefined;
    const { values } = file
      .reals(start + header.item(valueItem), name, VALUES_A_DOF * count)
      .needs(VALUES_A_DOF * count);
    keys.needs(count).values.forEach((key, k) => {
      const id = dofs ? key : Math.floor(key / DOFS_A_NODE);
      const dof = (dofs ? dofs.values[k] : key % DOFS_A_NODE) - 1;
      if (k >= count || !nodeIndex.has(id) || !(dof in DOFS)) return;
      const row = rows.get(id) ?? DOFS.map((): number | null => null);
      row[dof] = values[VALUES_A_DOF * k];
      rows.set(id, row);
    });
    return rows;
  }
  return {
    supports: table('supports', items.supportCount, items.supportDofs, items.supportValues),
    forces: table('forces', items.forceCount, items.forceDofs, items.forceValues),
  };
}
