import { optionOf, OPTIONS, type OptionName } from './options';
import { EXTENSIONS } from './output';
import type { Subcommand } from './subcommand';

const NAME_WIDTH = 16;

function optionLine(spelling: string, summary: string): string {
  return `  ${spelling.padEnd(NAME_WIDTH)}${summary}`;
}

function optionLines(names: readonly OptionName[]): string[] {
  return names.map((name) => {
    const { value = '', summary } = optionOf(name);
    return optionLine(`--${name} ${value}`, summary);
  });
}

export function usageLine({ usage }: Subcommand): string {
  return `camber ${usage}`;
}

/** For one command, or for all of them. */
export function helpOn(subcommands: readonly Subcommand[]): string[] {
  const names = (Object.keys(OPTIONS) as OptionName[]).filter((name) =>
    subcommands.some(({ options }) => options.includes(name)),
  );
  const endings = ['', 'An output takes the format of its ending:', `  ${EXTENSIONS}`];
  return [
    'Camber: stress in bent sheets and 3-D frames.',
    '',
    'Usage:',
    ...subcommands.flatMap((each) => [`  ${usageLine(each)}`, `      ${each.summary}`]),
    '',
    'Options:',
    ...optionLines(names),
    optionLine('-h, --help', 'Print this; after a command, only what it takes'),
    optionLine('-v, --version', 'Print the version'),
    ...(names.includes('unit') ? endings : []),
    '',
    'The exit status is 0 for success, 1 for an error in the input, 2 for wrong usage.',
  ];
}
