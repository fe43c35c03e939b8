// One set of a file: its headers, and what it has at the nodes.
import { inNodeAxes } from '../../analysis/solve/nodal-vectors';
import type { Result } from '../../analysis/result';
import { indexById } from '../../model/lookup';
import { DOFS, type Model, type NodalValues } from '../../model/model';
import { ABSENT, BOUNDARY_HEADER, SET_HEADER, SET_VALUES, TINY } from './layout';
import { VALUES_A_DOF } from './nodal-results';
import { setItems, setText, type RecordWriter } from './record-writer';

/** Bits that say which records a set has: in its mask, and among its available data. */
const MASK = { motion: 1 << 10, reactions: 1 << 11, elements: 1 << 12, boundary: 1 << 23 };
const AVAILABLE = {
  motion: 1 << 27,
  reactions: 1 << 30,
  elements: [1, 3, 6, 9, 10, 13].reduce((bits, record) => bits | (1 << record), 0),
};
const EXTENSION = { size: 200, labels: 33, stressCount: 143 };

export const DOF_NUMBERS = DOFS.map((_, dof) => dof + 1);

export interface SetToWrite {
  readonly result: Result;
  readonly loadStep: number;
  readonly substep: number;
  readonly iteration: number;
  readonly time: number;
  /** The second set of a complex mode. */
  readonly isImaginary: boolean;
}

/** Pointers from the start of the file to what sets share. */
type SharedRecords = Record<'geometry' | 'modelSupplement' | 'setSupplement', number>;

/** In each node's own axes. EENS moves nothing. */
function motionOf({ result, isImaginary }: SetToWrite): Float64Array {
  if (result.kind === 'eens') return new Float64Array(6 * result.model.nodeIds.length);
  const lagging = isImaginary && result.kind === 'mode' ? result.imaginary : undefined;
  const motion = inNodeAxes(result.model, lagging ?? result.displacements);
  return motion.map((value, dof) => (result.isUsed[dof] ? value : ABSENT));
}

/** Returns how many there are. A support has one even where it is 0. */
function writeReactions(writer: RecordWriter, model: Model, reactions: Float64Array): number {
  const isListed = new Uint8Array(reactions.length);
  for (const [id, row] of model.supports) {
    const first = 6 * (indexById(model.nodeIds).get(id) ?? 0);
    row.forEach((value, dof) => (isListed[first + dof] = Number(value !== null)));
  }
  const dofs: number[] = [];
  reactions.forEach((value, dof) => (value !== 0 || isListed[dof]) && dofs.push(dof));
  if (dofs.length === 0) return 0;
  writer.integers(dofs.flatMap((dof) => [dof + 1, 0]));
  writer.doubles(dofs.map((dof) => reactions[dof]));
  return dofs.length;
}

function writeBoundary(writer: RecordWriter, { supports, forces }: Model): void {
  const start = writer.pointer;
  const header = writer.blank(BOUNDARY_HEADER.size);
  function write(table: NodalValues): [count: number, dofs: number, values: number] {
    const entries = [...table].flatMap(([id, row]) =>
      row.flatMap((value, dof) => (value === null ? [] : { id, dof, value })),
    );
    if (entries.length === 0) return [0, 0, 0];
    const dofs = writer.pointer - start;
    writer.integers(entries.map(({ id }) => id));
    writer.integers(entries.map(({ dof }) => dof + 1));
    const values = new Float64Array(VALUES_A_DOF * entries.length);
    entries.forEach(({ value }, k) => (values[VALUES_A_DOF * k] = value));
    const place = writer.pointer - start;
    writer.doubles(values);
    return [entries.length, dofs, place];
  }
  const [supportCount, supportDofs, supportValues] = write(supports);
  const [forceCount, forceDofs, forceValues] = write(forces);
  setItems(header, BOUNDARY_HEADER.items, {
    ...{ supportCount, supportDofs, supportValues, forceCount, forceDofs, forceValues },
    isListedApart: 1,
  });
}

function writeValues(writer: RecordWriter, { environment }: Model, time: number): void {
  const { items, size } = SET_VALUES;
  const values = new Float64Array(size);
  const { referenceTemperature, uniformTemperature, acceleration } = environment;
  setItems(values, items, {
    time,
    referenceTemperature,
    uniformTemperature: uniformTemperature ?? TINY,
  });
  values.set(acceleration, items.acceleration - 1);
  writer.doubles(values);
}

function writeExtension(writer: RecordWriter): void {
  const record = writer.blank(EXTENSION.size);
  record.set(DOF_NUMBERS);
  setText(record, [EXTENSION.labels, DOFS.length], DOFS.map((name) => name.padEnd(4)).join(''));
  record[EXTENSION.stressCount - 1] = 6;
}

/** Returns the bits of its available data. */
export function writeSet(
  writer: RecordWriter,
  set: SetToWrite,
  shared: SharedRecords,
  elementRecords: RecordWriter | undefined,
): number {
  const { result, loadStep, substep, iteration } = set;
  const { model } = result;
  const start = writer.pointer;
  const header = writer.blank(SET_HEADER.size);
  writeValues(writer, model, set.time);
  const extension = writer.pointer - start;
  writeExtension(writer);
  const motion = writer.pointer - start;
  writer.doubles(motionOf(set));
  const afterMotion = writer.pointer - start;
  const reactionCount =
    result.kind === 'static' ? writeReactions(writer, model, result.reactions) : 0;
  const reactions = reactionCount > 0 ? afterMotion : 0;
  const boundary = writer.pointer - start;
  writeBoundary(writer, model);
  const elements = elementRecords ? writer.pointer - start : 0;
  if (elementRecords) writer.append(elementRecords);

  const bitsOf = (bits: typeof AVAILABLE): number =>
    bits.motion | (reactions && bits.reactions) | (elements && bits.elements);
  setItems(header, SET_HEADER.items, {
    ...shared,
    ...{ loadStep, substep, iteration, reactionCount, dofCount: DOFS.length },
    ...{ nodeCount: model.nodeIds.length, elementCount: model.elements.ids.length },
    ...{ motion, reactions, boundary, elements, extension },
    ...{ shortMotion: motion, shortReactions: reactions, shortBoundary: boundary },
    ...{ shortElements: elements, shortExtension: extension },
    ...{ mask: bitsOf(MASK) | MASK.boundary, available: bitsOf(AVAILABLE) },
    ...{ isImaginary: Number(set.isImaginary), extrapolation: 1, principals: -1 },
  });
  header.set(DOF_NUMBERS, SET_HEADER.items.dofs - 1);
  setText(header, SET_HEADER.title, model.title);
  return bitsOf(AVAILABLE);
}
