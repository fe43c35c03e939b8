import { format } from 'prettier';
import { expect, test } from 'vitest';
import { FUNCTION_NAMES } from './parameters';
import { COMMANDS, WITHOUT_EFFECT } from './table';

const code = (names) => names.map((name) => `\`${name}\``).join(', ');

test('the command reference is what the table of commands says', async () => {
  const rows = Object.entries(COMMANDS).map(([name, { fields, summary }]) => {
    const usage = [name, ...fields.map((field) => (field === '-' ? '' : field))].join(',');
    return `| \`${usage}\` | ${summary} |`;
  });
  const page = `# Command reference

Made from the table in \`src/commands/table.ts\` by \`npx vitest run reference --update\`.
[Command line and files](command-line.md) has the syntax.

| Command | Does |
|---|---|
${rows.join('\n')}

Passed over, with one note, because they only draw or print: ${code(WITHOUT_EFFECT)}.

Functions, with angles in radians: ${code(FUNCTION_NAMES)}.
`;
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(
    '../../docs/commands.md',
  );
});
