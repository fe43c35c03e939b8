// The file that eens or convert writes.
import { extname, resolve } from 'node:path';
import { writerOf, WRITERS, type Content } from '../formats/writers';
import type { Diagnostic } from '../model/diagnostics';
import { unitFactor, unitSetNamed } from '../model/unit-sets';
import { isSameFile, writeOutput } from './files';
import { LENGTH_UNITS, type Options } from './options';
import { UsageError } from './subcommand';

const PROJECT_EXTENSION = '.camber';
export const EXTENSIONS = [
  ...Object.values(WRITERS).map(({ extensions }) => extensions[0]),
  PROJECT_EXTENSION,
].join(' ');

function lengthOf(unit: string | undefined, { units }: Content): Content['length'] {
  const set = unitSetNamed(units);
  const size = set && unitFactor('length', set);
  const found = [...LENGTH_UNITS].find(([name, mm]) => (unit ? name === unit : mm === size));
  return found && { name: found[0], size: found[1] };
}

/** Checks the usage at once. What it gives writes the file, and says what the file lacks. */
export function outputTo(
  file: string,
  input: string,
  options: Options,
): (content: Content) => Promise<Diagnostic[]> {
  const writer = writerOf(extname(file));
  if (!writer && extname(file).toLowerCase() !== PROJECT_EXTENSION) {
    throw new UsageError(`The name of the output must end in one of ${EXTENSIONS}`);
  }
  if (options.unit !== undefined && !LENGTH_UNITS.has(options.unit)) {
    throw new UsageError(`--unit must be one of ${[...LENGTH_UNITS.keys()].join(', ')}.`);
  }
  const path = resolve(options['out-dir'] ?? '.', file);
  // No format holds all that another does, and a deck would lose its parameters and comments.
  if (isSameFile(path, input)) {
    throw new UsageError(`The output would replace the input, ${input}. Give it another name.`);
  }
  return async (given) => {
    const content = { ...given, length: lengthOf(options.unit, given) };
    if (!writer) {
      const { text, remarks } = (await import('./project')).projectFile(content);
      writeOutput(path, [text]);
      return remarks;
    }
    writeOutput(path, writer.write(content));
    return writer.remarks?.(content) ?? [];
  };
}
