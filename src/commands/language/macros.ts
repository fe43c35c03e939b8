// Running other files, and making them.
import { InputError } from '../../model/diagnostics';
import { numbered, type Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { fileNamed, plainName } from '../file-names';
import { nestingOf } from './flow';
import { LOCAL_NAME, type Parameter } from './parameters';
import { Source } from './source';
import { statementsOn } from './syntax';

export const ARGUMENTS = [...numbered('ARG', 1, 9), ...numbered('AR', 10, 19)];
const INCREMENTS = numbered('VINC', 1, 11);

export function runMacro(deck: DeckState, source: Source, fields: Fields): void {
  const given = ARGUMENTS.filter((name) => !fields.isBlank(name)).map(
    (name) => [name, fields.value(name)] as const,
  );
  const takeLocals = (): [string, Parameter][] => {
    const { values } = deck.parameters;
    const locals = [...values].filter(([name]) => name.startsWith('AR') && LOCAL_NAME.test(name));
    for (const [name] of locals) values.delete(name);
    return locals;
  };
  const outer = takeLocals();
  for (const [name, value] of given) deck.parameters.set(name, value);
  try {
    deck.runSource(source);
  } finally {
    takeLocals();
    for (const [name, value] of outer) deck.parameters.values.set(name, value);
  }
}

function bodyOf(source: Source): string[] {
  const start = source.line;
  const lines = [];
  for (let line = source.nextLine(); line !== undefined; line = source.nextLine()) {
    const [first] = statementsOn(line);
    if (first && nestingOf(first)[0] === '*END') return lines;
    lines.push(line);
  }
  source.line = start;
  throw new InputError('This *CREATE has no *END.');
}

export const MACRO_COMMANDS: Commands = {
  '*CREATE': {
    fields: ['Fname', 'Ext', 'Dir'],
    summary:
      'Writes the lines up to *END to a file. One that ends in .mac runs by its name, as a command.',
    run: (deck, fields) => deck.folder.write(fileNamed(deck, fields), bodyOf(deck.source)),
  },
  '*END': {
    fields: [],
    summary: 'Ends those lines.',
    run() {
      throw new InputError('This *END has no *CREATE before it.');
    },
  },
  '*USE': {
    fields: ['Name', ...ARGUMENTS],
    summary: 'Runs a file as a macro, with its arguments.',
    run(deck, fields) {
      const name = plainName(deck, fields.string('Name'));
      const { folder } = deck;
      const text = folder.find(name) ?? folder.find(`${name}.mac`) ?? folder.read(name);
      runMacro(deck, new Source(text, name), fields);
    },
  },
  '/INPUT': {
    fields: ['Fname', 'Ext', 'Dir', 'LINE', 'LOG'],
    summary: 'Runs a file, from the line after LINE on.',
    run(deck, fields) {
      const name = fileNamed(deck, fields);
      const source = new Source(deck.folder.read(name), name);
      const skipped = fields.number('LINE');
      while (source.line < skipped && source.nextLine() !== undefined);
      deck.runSource(source);
    },
  },
  '*REPEAT': {
    fields: ['NTOT', ...INCREMENTS],
    summary: 'Runs the last command NTOT times in all, adding the increments to its fields.',
    run(deck, fields) {
      const [word = '*', ...texts] = deck.lastStatement;
      if (/^[*/]/.test(word)) {
        throw new InputError('*REPEAT must follow a command that has no * or /.');
      }
      const steps = INCREMENTS.map((name) => fields.number(name));
      const count = Math.max(texts.length, steps.findLastIndex(Boolean) + 1);
      for (let round = 1, total = fields.id('NTOT'); round < total; round++) {
        const stepped = (_: unknown, k: number): string =>
          steps[k] ? `(${texts[k] || 0})+${round * steps[k]}` : (texts[k] ?? '');
        deck.runStatement([word, ...Array.from({ length: count }, stepped)]);
      }
    },
  },
  '/EOF': { fields: [], summary: 'Ends this file.', run: ({ source }) => source.end() },
  '*RETURN': { fields: [], summary: 'Ends this macro.', run: ({ source }) => source.end() },
  '/EXIT': {
    fields: ['Slab', 'Fname', 'Ext', 'Dir'],
    summary: 'Ends the run.',
    run: (deck) => deck.stop(),
  },
};
