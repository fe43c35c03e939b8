// An initial state file: /CSYS and /DTYP lines, and rows with the ten fields of INISTATE,DEFINE.
import { InputError, quoted } from '../model/diagnostics';
import { parseNumber } from '../model/expression';
import { FIRST_MEANING, type StateMeaning, type StateRow } from '../model/initial-state';
import { forEachLine, numberIn } from './text';

export const STATE_COLUMNS = [
  'ELEM',
  'POINT',
  'LAYER',
  'SECT',
  'SX',
  'SY',
  'SZ',
  'SXY',
  'SYZ',
  'SXZ',
];

/** After `CSYS` or `DTYP` is set to a value. */
export function changedMeaning(meaning: StateMeaning, name: string, value: string): StateMeaning {
  if (name === 'DTYP' && (value === 'STRE' || value === 'EPEL')) return { ...meaning, kind: value };
  const system = name === 'CSYS' ? parseNumber(value) : undefined;
  if (system === -1 || system === -2) {
    return { ...meaning, axes: system === -1 ? 'layer' : 'element' };
  }
  throw new InputError(
    `Camber does not support ${quoted(`${name},${value}`)} for initial state. It has CSYS −2 (element axes) ` +
      'and −1 (layer axes), and DTYP STRE and EPEL.',
  );
}

/** Blank, ALL and −1 stand for every one. */
export function placeIn(text: string, evaluate = numberIn): number | undefined {
  const value = text === '' || text.toUpperCase() === 'ALL' ? -1 : evaluate(text);
  if (value === -1) return undefined;
  if (Number.isInteger(value) && value >= 1) return value;
  throw new InputError(`${quoted(text)} must be a whole number from 1 up, or ALL.`);
}

export function readIst(text: string): StateRow[] {
  const rows: StateRow[] = [];
  let meaning = FIRST_MEANING;
  forEachLine(text.replace(/\r(?!\n)/g, '\n'), (written, line) => {
    const content = written.split('!')[0].trim().toUpperCase();
    if (content === '') return;
    const fields = content.replace(/,$/, '').split(/\s*,\s*|\s+/);
    if (content.startsWith('/')) {
      meaning = changedMeaning(meaning, fields[0].slice(1), fields.slice(1).join());
      return;
    }
    if (fields.length !== STATE_COLUMNS.length) {
      throw new InputError(
        `This row has ${fields.length} fields, and needs ten: four places and six components.`,
      );
    }
    const [elementId, point, layer, sectionPoint] = fields
      .slice(0, 4)
      .map((field) => placeIn(field));
    rows.push({
      elementId,
      point,
      layer,
      sectionPoint,
      values: fields.slice(4).map(numberIn),
      meaning,
      line,
    });
  });
  if (rows.length === 0) throw new InputError('It holds no row of initial state.');
  return rows;
}

/** The rows are stresses in layer axes. */
export function writeIst(rows: readonly (readonly number[])[]): string[] {
  return [`! ${STATE_COLUMNS.join()}`, '/CSYS,-1', '/DTYP,STRE', ...rows.map((row) => row.join())];
}
