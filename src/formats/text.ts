import { InputError, quoted } from '../model/diagnostics';
import { parseNumber } from '../model/expression';
import { checkLimit } from '../model/limits';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of the first characters.
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

/**
 * Text as people save it, with any line ends made "\n". What is not Unicode is read as
 * Windows-1252: only comments and titles hold such characters.
 */
export function decodeText(bytes: Uint8Array): string {
  checkLimit('fileBytes', bytes.length);
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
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
