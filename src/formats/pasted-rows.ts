// Rows as a spreadsheet puts them on the clipboard, or as people type them.
import Papa from 'papaparse';
import { InputError, quoted } from '../model/diagnostics';
import { parseNumber } from '../model/expression';
import { sizeOfUnit, type Quantity } from '../model/units';

export interface PastedRow {
  /** From 1, in the text. */
  readonly line: number;
  readonly cells: readonly string[];
}

interface PastedRows {
  readonly rows: readonly PastedRow[];
  /** The mark that the table's own numbers show to be the decimal one. */
  readonly decimalMark?: string;
}

/** 1,500 or 1.500, which is a thousand times more to half the world. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** With commas or spaces between cells, a lone comma in a number cannot be told from those. */
function delimiterOf(text: string): string {
  const bare = text.replace(/"[^"]*"/g, '');
  const isOneNumber = (line: string): boolean => /^[^\s,]*(,\d+)?$/.test(line.trim());
  const strong = ['\t', ';', '|'].find((mark) => bare.includes(mark));
  if (strong || bare.split('\n').every(isOneNumber)) return strong ?? '\t';
  return /\d,\d+ +[-\d]|\d +-?\d+,\d/.test(bare) || !bare.includes(',') ? ' ' : ',';
}

export function readPastedRows(pasted: string): PastedRows {
  const text = pasted
    .replace(/^\uFEFF/, '')
    .replace(/\r+\n?/g, '\n')
    .replace(/^sep=.\n/i, '\n')
    .replaceAll('−', '-');
  const delimiter = delimiterOf(text);
  const evened = delimiter === ' ' ? text.replace(/^ +/gm, '').replace(/ +/g, ' ') : text;
  const { data, errors } = Papa.parse<string[]>(evened, { delimiter, newline: '\n' });
  if (errors.length > 0) {
    throw new InputError('A quotation mark is not closed.', { line: (errors[0].row ?? 0) + 1 });
  }
  const rows = data
    .map((cells, k) => ({ line: k + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
  const isShown = (mark: string): boolean =>
    rows.some(({ cells }) =>
      cells.some(
        (cell) =>
          cell.includes(mark) &&
          !AMBIGUOUS.test(cell) &&
          parseNumber(cell.replace(mark, '.')) !== undefined,
      ),
    );
  const marks = [',', '.'].filter(isShown);
  return { rows, decimalMark: marks.length === 1 ? marks[0] : undefined };
}

/** In working units. It does no arithmetic, or a date would pass as a difference. */
export function readAmount(
  cell: string,
  quantity: Quantity,
  unit: string,
  decimalMark?: string,
): number {
  const [, digits = '', typedUnit = ''] =
    /^([+-]?[\d.,]+(?:e[+-]?\d+)?)\s*([^\d\s.,:/-].*)?$/i.exec(cell) ?? [];
  const mark = digits.includes(',') ? ',' : '.';
  if (AMBIGUOUS.test(digits) && mark !== (decimalMark ?? '.')) {
    const [before, after] = digits.split(mark);
    throw new InputError(
      `${digits} can be read two ways. Write it as ${before}${after}, or as ${digits}0.`,
    );
  }
  const value = parseNumber(digits.replace(',', '.'));
  if (value === undefined) throw new InputError(`${quoted(cell)} is not a number.`);
  return value * sizeOfUnit(typedUnit || unit, quantity);
}

/** With tabs between cells. Text that a spreadsheet would run as a formula is marked as text. */
export function writeRows(rows: (string | number | null)[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n', escapeFormulae: true });
}
