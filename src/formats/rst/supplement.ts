// What Camber adds to its own files, in records that other readers never reach: the parts of a model
// and of a result for which MAPDL's layout has no place. They are JSON, four bytes a word.
import * as z from 'zod';
import type { Model } from '../../model/model';
import { modelSchema } from '../project/model-schema';
import { vector } from '../project/schema-parts';
import type { RecordWriter } from './record-writer';
import type { FileRecord, RecordFile } from './records';

/** The standard records hold these in full. The initial state follows the text, as doubles. */
const WRITTEN_ELSEWHERE: readonly string[] = [
  ...['nodeIds', 'coordinates', 'nodeAxes', 'elements', 'elementTypes', 'sections', 'linkAreas'],
  ...['systems', 'components', 'supports', 'forces', 'initialStates'],
];

const resultant = z.object({ force: vector, moment: vector });
const setSchema = z.object({
  analysis: z.enum(['static', 'eens', 'vibration', 'buckling', 'other']),
  hasAllLoads: z.boolean(),
  label: z.string().optional(),
  participations: z.array(z.number()).length(6).readonly().optional(),
  direction: z.enum(['forward', 'backward', 'none']).optional(),
  equilibrium: z
    .object({ loads: resultant, reactions: resultant, imbalance: z.number() })
    .optional(),
});

type SetSupplement = z.infer<typeof setSchema>;
/** The schema's vectors are not read-only, so what is written has a looser type. */
type Written = Partial<Record<keyof SetSupplement, unknown>>;

function writeJson(writer: RecordWriter, value: unknown): void {
  const text = JSON.stringify(value, (_, part: unknown) =>
    part instanceof Map ? [...part] : part,
  );
  const bytes = new TextEncoder().encode(text);
  const words = writer.blank(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer, words.byteOffset, words.byteLength).fill(0x20).set(bytes);
}

function jsonIn(record: FileRecord): object {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(record.values));
    if (typeof value === 'object' && value !== null) return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return record.fail('is not the text that Camber wrote');
}

function checked<Value>(record: FileRecord, schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  return record.fail(`is unsound${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message}`);
}

function ownParts(model: object): Partial<Model> {
  return Object.fromEntries(
    Object.entries(model).filter(([name]) => !WRITTEN_ELSEWHERE.includes(name)),
  );
}

export function writeSetSupplement(writer: RecordWriter, supplement: Written): void {
  writeJson(writer, supplement);
}

export function readSetSupplement(file: RecordFile, pointer: number): SetSupplement {
  const record = file.integers(pointer, 'Camber’s notes on a set', 0);
  return checked(record, setSchema, jsonIn(record));
}

export function writeModelSupplement(writer: RecordWriter, model: Model): void {
  writeJson(writer, ownParts(model));
  let size = 0;
  for (const state of model.initialStates.values()) size += 2 + state.length;
  const states = new Float64Array(size);
  let end = 0;
  for (const [id, state] of model.initialStates) {
    states.set([id, state.length], end);
    states.set(state, end + 2);
    end += 2 + state.length;
  }
  writer.doubles(states);
}

export function withModelSupplement(file: RecordFile, pointer: number, model: Model): Model {
  const text = file.integers(pointer, 'Camber’s notes on the model', 0);
  const states = file.reals(text.next, 'the initial state', 0);
  const initialStates = new Map<number, number[]>();
  for (let at = 0; at < states.values.length;) {
    const count = states.count(at + 2, states.values.length - at - 2);
    initialStates.set(states.values[at], [...states.values.subarray(at + 2, at + 2 + count)]);
    at += 2 + count;
  }
  // Empty lists are enough to check whose the states are, and far quicker.
  const owners = new Map(Array.from(initialStates.keys(), (id) => [id, []]));
  const whole = { ...model, ...ownParts(jsonIn(text)), initialStates: owners };
  return { ...model, ...ownParts(checked(text, modelSchema, whole)), initialStates };
}
