// The parts of the manual that come from the product's own tables. `--update` writes them anew.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandLine } from '../cli/command-line';
import { FUNCTIONS } from '../commands/language/functions';
import { COMMANDS } from '../commands/table';
import { NEUTRAL, WITHOUT_EFFECT } from '../commands/without-effect';
import { FORMATS } from '../formats/formats';
import { WRITERS } from '../formats/writers';
import { LIMITS } from '../model/limits';
import { code, table, withTable } from './markdown.fixture';

const pageOf = (name) => readFileSync(`docs/${name}`, 'utf8');
const expectPage = (name, text) => expect(text).toMatchFileSnapshot(`../../docs/${name}`);

test('the command reference is what the table of commands says', async () => {
  const rows = Object.entries(COMMANDS).map(([name, { fields, summary }]) => {
    const usage = [name, ...fields.map((field) => (field === '-' ? '' : field))].join(',');
    return [code([usage]), summary];
  });
  const page = `# Command reference

Made from the table in \`src/commands/table.ts\` by \`npx vitest run reference --update\`.
[Decks](decks.md) has the syntax.

${table(['Command', 'Does'], rows)}

## Functions

${code(Object.keys(FUNCTIONS))}.

## Passed over

These are listed once, in a note.

${Object.entries(WITHOUT_EFFECT)
  .map(([why, names]) => `- ${why}: ${code(names)}.`)
  .join('\n')}
- They are off or zero, and any other value stops the run: ${code(Object.keys(NEUTRAL))}.
`;
  await expectPage('commands.md', page);
});

const A_MESH = 'A [mesh](#meshes)';

/** By a format's name, in the order of the page. Here, so that the app need not load these words. */
const HOLDS = {
  'Camber project':
    'The design and the view, in mm, N and MPa. The command line reads only its model and analysis',
  'APDL deck': 'The model and its analysis, as [commands](decks.md)',
  'APDL archive': 'The model, in [blocks](#archives). Workbench’s `.dat` is read as one',
  'MAPDL result file': 'The model and [every set](result-files.md)',
  'Initial state':
    'A result’s shell stresses at the integration points, or else the model’s [initial state](shells.md#initial-state)',
  OBJ: `${A_MESH}. A quadratic shell is written as four faces`,
  STL: 'The same. It is written in binary, so in single precision',
  PLY: A_MESH,
  OFF: A_MESH,
  Gmsh: A_MESH,
  Abaqus: A_MESH,
  Table: 'Rows for one of the app’s [tables](app.md#tables)',
  CSV: 'A row for each corner or end of an element: stresses on both faces and displacements in global axes, and beam forces in the beam’s',
  VTU: 'The same values on unshared corner points, for ParaView. A value that an element lacks is NaN',
  DXF: 'The cutting pattern, at true size',
  SVG: 'The same',
};

test('the page of formats has what is read, what is written and the limits', async () => {
  // A project holds the view too, so the store writes it.
  const writers = [...Object.values(WRITERS), { name: 'Camber project', extensions: ['.camber'] }];
  const names = new Set([...FORMATS, ...writers].map(({ name }) => name));
  expect(new Set(Object.keys(HOLDS))).toEqual(names);
  const formats = Object.entries(HOLDS).map(([name, holds]) => {
    const reader = FORMATS.find((format) => format.name === name);
    const writer = writers.find((format) => format.name === name);
    const endings = code(writer?.extensions ?? [reader.extension]);
    const forms = ['text', 'binary'].filter((form) => reader?.[form]).join(', ');
    return [name, endings, forms, writer ? '✓' : '', holds];
  });
  const limits = Object.values(LIMITS).map(({ name }) => [name]);
  const page = withTable(
    pageOf('formats.md'),
    ['Format', 'Ending', 'Read', 'Written', 'Holds'],
    formats,
  );
  await expectPage('formats.md', withTable(page, ['Limit'], limits));
});

test('the page of the command line has the commands of its help', async () => {
  const help = (await commandLine(['--help'])).stdout.join('\n');
  const rows = Array.from(help.matchAll(/^ {2}(camber .*)\n {6}(.*)/gm), ([, usage, summary]) => [
    code([usage]),
    summary,
  ]);
  expect(rows.length).toBe(help.match(/^ {2}camber/gm).length);
  await expectPage(
    'command-line.md',
    withTable(pageOf('command-line.md'), ['Command', 'Does'], rows),
  );
});
