/**
 * The name that a word stands for: an exact match, or else one with the same first four letters.
 * The word must be in upper case.
 */
export function matchName<Name extends string>(
  word: string,
  names: readonly Name[],
): Name | undefined {
  const exact = names.find((name) => name === word);
  if (exact !== undefined || word.length < 4) return exact;
  return names.find((name) => name.startsWith(word.slice(0, 4)));
}

/** Splits at a separator that stands outside 'text' and, if asked, outside brackets. */
function splitAt(text: string, separator: string, heedsBrackets: boolean): string[] {
  if (!/['(]/.test(text)) return text.split(separator);
  const parts = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    // An apostrophe within a word opens no text.
    const opensText = text[at] === "'" && !/\w/.test(text[at - 1] ?? '');
    if (opensText) at = Math.max(at, text.indexOf("'", at + 1));
    if (heedsBrackets && text[at] === '(') depth++;
    if (heedsBrackets && text[at] === ')') depth--;
    if (text[at] !== separator || depth > 0) continue;
    parts.push(text.slice(start, at));
    start = at + 1;
  }
  return [...parts, text.slice(start)];
}

export function fieldsOf(text: string): string[] {
  return splitAt(text, ',', true).map((field) => field.trim());
}

/** Commands whose one field is the rest of the line. */
const FREE_TEXT = /^(\/COM|\/TITL|\/STIT|C\*\*\*)/i;
/** A written deck hides Camber's own commands from MAPDL in comments that start so. */
export const OWN_LINE = /^\s*!CAMBER:/i;
const ASSIGNMENT = /^([a-z_%][\w%]*\s*(?:\([^=]*\))?)\s*=(.*)$/i;

/** The statements on a line, without its comment. `name = value` becomes the `*SET` it means. */
export function statementsOn(written: string): string[][] {
  const line = written.includes('!') ? written.replace(OWN_LINE, '') : written;
  // Chinese keyboards type a comment's mark at full width, and DOS ended a file with Ctrl+Z.
  const [code] = splitAt(line.replace('！', '!').replace('\x1a', ''), '!', false);
  const parts = splitAt(code, '$', false);
  const statements: string[][] = [];
  for (const [position, part] of parts.entries()) {
    const text = part.trim();
    const freeText = FREE_TEXT.exec(text)?.[0];
    if (freeText) {
      const rest = parts.slice(position).join('$').trim().slice(freeText.length);
      const words = freeText.startsWith('/') ? rest.replace(/^[a-z]*\s*,?/i, '') : rest;
      return [...statements, [freeText, words.trim()]];
    }
    const [, name, values] = (text.includes('=') && ASSIGNMENT.exec(text)) || [];
    if (name) statements.push(['*SET', name.trim(), ...fieldsOf(values)]);
    else if (text !== '') statements.push(fieldsOf(text));
  }
  return statements;
}
