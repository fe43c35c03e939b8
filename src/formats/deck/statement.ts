// The spelling of APDL statements.
import type { Axes } from '../../linalg/vector';
import { eulerAngles } from '../euler-angles';

type Field = string | number | null | undefined;

/** Starts a line that is a comment to MAPDL and a command to Camber. */
export const OWN_MARK = '!CAMBER: ';

/** Numbers keep every digit. Blank fields at the end are left off. */
export function statement(name: string, ...fields: Field[]): string {
  const count = fields.findLastIndex((field) => (field ?? '') !== '') + 1;
  return [name, ...fields.slice(0, count)].join();
}

/** In turn, at most `size` at a time, each with the place of its first from 1. */
export function* inRows<Item>(items: ArrayLike<Item>, size: number): Iterable<[Item[], number]> {
  for (let start = 0; start < items.length; start += size) {
    const length = Math.min(size, items.length - start);
    yield [Array.from({ length }, (_, k) => items[start + k]), start + 1];
  }
}

/** Each run of consecutive numbers, as its first and its last. */
export function runsOf(ids: Int32Array): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const id of ids.toSorted()) {
    const last = runs.at(-1);
    if (last && id <= last[1] + 1) last[1] = id;
    else runs.push([id, id]);
  }
  return runs;
}

/** What could end a line, start a command or a comment, or name a parameter becomes a space. */
export function plainText(text: string): string {
  return text.replace(/[$!！%'&\p{C}\p{Zl}\p{Zp}\s]/gu, ' ').trim();
}

/** Any text as one inert field: all but letters, digits and a few signs become \uXXXX. */
export function escapeText(text: string): string {
  return text.replace(/[^\p{L}\p{N} ._+\-×·/#]|^ | $/gu, (found) =>
    found
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}

export function unescapeText(field: string): string {
  return field.replace(/\\u([\da-f]{4})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** THXY, THYZ and THZX, without the rounding that would spell 30 as 29.999999999999996. */
export function anglesOf(axes: Axes): number[] {
  return eulerAngles(axes).map((degrees) => Number(degrees.toFixed(12)));
}
