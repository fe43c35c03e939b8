// Printing, and writing text files.
import { InputError, note, warning } from '../../model/diagnostics';
import type { Value } from '../../model/expression';
import { numbered, type Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { fileNamed } from '../file-names';
import { readFormat, type Format } from './formats';

const COLUMNS = numbered('Par', 1, 19);
const VALUES = numbered('VAL', 1, 8);

/** A message's lines are joined by a closing &. */
function formatAfter({ source }: DeckState, command: string): Format {
  let line = source.nextLine();
  while (line?.trim() === '') line = source.nextLine();
  if (line === undefined) throw new InputError(`${command} needs a format on the next line.`);
  while (/&\s*$/.test(line)) line = line.replace(/&\s*$/, '') + (source.nextLine() ?? '');
  return readFormat(line);
}

function columnOf(
  { parameters }: DeckState,
  fields: Fields,
  name: string,
): { rows: number; at: (row: number) => Value } {
  if (fields.word(name) === 'SEQU') return { rows: 1, at: (row) => row + 1 };
  const place = parameters.findArray(fields.text(name));
  if (!place) {
    const value = fields.value(name);
    return { rows: 1, at: () => value };
  }
  const { array, start } = place;
  const rows = array.roomFrom(start);
  return {
    rows,
    at: (row) => (row < rows ? array.values[start + row] : array.kind === 'ARRAY' ? 0 : ''),
  };
}

/** Empties the file, unless it is to be added to. */
function opened(deck: DeckState, fields: Fields, usualEnding: string): string {
  const name = fileNamed(deck, fields, usualEnding);
  if (fields.word('Loc').startsWith('APPE')) deck.folder.append(name, []);
  else deck.folder.write(name, []);
  return name;
}

export const WRITING_COMMANDS: Commands = {
  '/COM': {
    fields: ['Comment'],
    summary: 'Prints a line of text.',
    run: (deck, fields) => deck.print(fields.text('Comment')),
  },
  'C***': { fields: ['Comment'], summary: 'A comment.', run: () => undefined },
  '/OUTPUT': {
    fields: ['Fname', 'Ext', 'Dir', 'Loc'],
    summary:
      'Sends the listings to a file, or with no name back to the screen. Messages stay on the screen.',
    run(deck, fields) {
      const isToScreen = fields.isBlank('Ext') && ['', 'TERM'].includes(fields.word('Fname'));
      deck.outputFile = isToScreen ? undefined : opened(deck, fields, '');
    },
  },
  '*CFOPEN': {
    fields: ['Fname', 'Ext', 'Dir', 'Loc'],
    summary: 'Opens a file for *VWRITE. With APPEND it keeps what it holds.',
    run(deck, fields) {
      deck.commandFile = opened(deck, fields, fields.isBlank('Fname') ? 'cmd' : '');
    },
  },
  '*CFCLOS': {
    fields: ['Fname', 'Ext'],
    summary: 'Closes that file.',
    run(deck) {
      deck.commandFile = undefined;
    },
  },
  '*VWRITE': {
    fields: COLUMNS,
    summary:
      'Writes values, or columns of arrays row by row, in the Fortran or C format on the next line. SEQU counts the rows.',
    run(deck, fields) {
      const format = formatAfter(deck, '*VWRITE');
      const given = COLUMNS.slice(0, COLUMNS.findLastIndex((name) => !fields.isBlank(name)) + 1);
      const columns = given.map((name) => columnOf(deck, fields, name));
      const length = deck.takeRowCount(Math.max(1, ...columns.map(({ rows }) => rows)));
      const lines = Array.from({ length }, (_, row) =>
        format(columns.map(({ at }) => at(row))),
      ).flat();
      if (deck.commandFile) deck.folder.append(deck.commandFile, lines);
      else deck.print(lines.join('\n'));
    },
  },
  '*MSG': {
    fields: ['Lab', ...VALUES],
    summary:
      'Gives the message on the next line as INFO, a NOTE, a WARN or an ERROR, which stops the run.',
    run(deck, fields) {
      const format = formatAfter(deck, '*MSG');
      const kind = fields.label('Lab', ['INFO', 'UI', 'NOTE', 'WARN', 'ERROR', 'FATAL'], 'INFO');
      const values = VALUES.filter((name) => !fields.isBlank(name)).map((name) =>
        fields.value(name),
      );
      const text = format(values).join('\n');
      if (kind === 'ERROR' || kind === 'FATAL') throw new InputError(text);
      if (kind === 'INFO') deck.print(text);
      else deck.report([(kind === 'WARN' ? warning : note)(text)]);
    },
  },
  '*LIST': {
    fields: ['Fname', 'Ext', 'Dir'],
    summary: 'Prints a file.',
    run: (deck, fields) => deck.print(deck.folder.read(fileNamed(deck, fields))),
  },
};
