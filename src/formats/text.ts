import { InputError, quoted } from '../model/diagnostics';
import { parseNumber } from '../model/expression';
import { checkLimit } from '../model/limits';

export function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of the first characters.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

function strictlyDecoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Chinese takes two high bytes a character, where a Western accent stands alone. */
function legacyDecoded(bytes: Uint8Array): string {
  const western = new TextDecoder('windows-1252').decode(bytes).replace(/^ï»¿/, '');
  const hasRuns = /[\u0080-\uffff]{4}/.test(western);
  return (hasRuns ? strictlyDecoded(bytes, 'gb18030') : undefined) ?? western;
}

function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  if (!text.includes('\r\r')) return text.replace(/\r\n?/g, '\n');
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

/**
 * Text as people save it, with any line ends made "\n". What is not Unicode is read as GBK or as
 * Windows-1252: only comments and titles hold such characters.
 */
export function decodeText(bytes: Uint8Array): string {
  checkLimit('fileBytes', bytes.length);
  const encoding = encodingOf(bytes);
  const text =
    encoding === 'utf-8'
      ? (strictlyDecoded(bytes, encoding) ?? legacyDecoded(bytes))
      : new TextDecoder(encoding).decode(bytes);
  // Old editors end a file with Ctrl-Z.
  return withPlainLineEnds(text.endsWith('\x1a') ? text.slice(0, -1) : text);
}

/** Visits each line with its number, and gives that number to an error that has none. */
export function forEachLine(text: string, visit: (line: string, number: number) => void): void {
  let number = 0;
  try {
    for (let start = 0; start < text.length;) {
      const found = text.indexOf('\n', start);
      const end = found < 0 ? text.length : found;
      visit(text.slice(start, end), ++number);
      start = end + 1;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { line: number, ...error.place });
  }
}

/** The position that the first three words give. */
export function readVertex(words: string[]): number[] {
  if (words.length < 3) throw new InputError('This vertex has fewer than three coordinates.');
  // Any further numbers are a weight or a colour.
  return words.slice(0, 3).map((word) => {
    const value = parseNumber(word);
    if (value !== undefined) return value;
    const advice = word.includes(',') ? ' Save the mesh with decimal points.' : '';
    throw new InputError(`The coordinate ${quoted(word)} is not a number.${advice}`);
  });
}

/** A blank field is zero. */
export function numberIn(field: string): number {
  const value = parseNumber(field.trim() || '0');
  if (value === undefined) throw new InputError(`${quoted(field.trim())} is not a number.`);
  return value;
}
