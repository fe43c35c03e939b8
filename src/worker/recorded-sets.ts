// The sets of a result file, in the app's units. This is loaded only when there is a file to read.
import { readRst } from '../formats/rst';
import { Memo } from '../linalg/memo';
import { InputError } from '../model/diagnostics';
import type { Model } from '../model/model';
import { unitFactor, type UnitSetName } from '../model/unit-sets';
import { convertedResult } from '../results/recorded-units';
import { haveSameElements } from './same-results';
import type { Solved } from './solved-study';

const lastRead = new Memo<ReturnType<typeof readRst>>();

/** A project holds the model and the file apart, so they can have been made to differ. */
function isModelOf(file: Model, model: Model, length: number): boolean {
  const isInPlace = (at: number, k: number): boolean =>
    Math.abs(length * at - model.coordinates[k]) <= 1e-9 * Math.abs(length * at);
  return haveSameElements(file, model) && file.coordinates.every(isInPlace);
}

/** A file counts cycles in its own unit of time, which need not be the second. */
function inHertz(label: string, units: UnitSetName): string {
  const factor = unitFactor('frequency', units);
  return label.replace(
    /\S+(?= Hz)/,
    (value) => `${Number((factor * Number(value)).toPrecision(6))}`,
  );
}

export function recordedSets(bytes: Uint8Array, model: Model, units: UnitSetName): Solved {
  const file = lastRead.get([bytes], () => readRst(bytes));
  const factors = { length: unitFactor('length', units), force: unitFactor('force', units) };
  if (!isModelOf(file.model, model, factors.length)) {
    throw new InputError('The result file is not of this model. Open the file again.');
  }
  const results = file.results.map((result) => convertedResult(result, model, factors));
  if (results.length === 0) throw new InputError('The file holds a model, and no results.');
  const sets = results.map(({ recorded }, set) =>
    inHertz(recorded?.label ?? `Set ${set + 1}`, units),
  );
  return { results, sets, diagnostics: file.diagnostics };
}
