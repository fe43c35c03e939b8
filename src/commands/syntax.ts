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

/** Splits at a separator that stands outside brackets. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  if (!text.includes('(')) return text.split(separator);
  const parts = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')') depth--;
    if (text[at] !== separator || depth > 0) continue;
    parts.push(text.slice(start, at));
    start = at + 1;
  }
  return [...parts, text.slice(start)];
}

/** Commands whose one field is the rest of the line. */
const FREE_TEXT = /^(\/COM|\/TITL|C\*\*\*)/i;

/** The statements on a line, without its comment. `name = value` becomes the `*SET` it means. */
export function statementsOn(line: string): string[][] {
  const parts = line.split('!', 1)[0].split('$');
  const statements: string[][] = [];
  for (const [position, part] of parts.entries()) {
    const text = part.trim();
    const freeText = FREE_TEXT.exec(text)?.[0];
    if (freeText) {
      const rest = parts.slice(position).join('$').trim().slice(freeText.length);
      const words = freeText.startsWith('/') ? rest.replace(/^[a-z]*\s*,?/i, '') : rest;
      return [...statements, [freeText, words.trim()]];
    }
    if (text === '') continue;
    const command = text.replace(/^([a-z_]\w*)\s*=/i, '*SET,$1,');
    statements.push(splitOutsideBrackets(command, ',').map((field) => field.trim()));
  }
  return statements;
}
