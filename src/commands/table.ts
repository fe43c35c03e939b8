import type { Commands } from './command';
import { CONTROL_COMMANDS } from './control';
import { GET_COMMANDS } from './get';
import { LOAD_COMMANDS } from './loads';
import { MESH_COMMANDS } from './mesh';
import { PROPERTY_COMMANDS } from './properties';
import { RESULT_COMMANDS } from './results';
import { SOLUTION_COMMANDS } from './solution';
import { matchName } from './syntax';

export const COMMANDS: Commands = {
  ...CONTROL_COMMANDS,
  ...PROPERTY_COMMANDS,
  ...MESH_COMMANDS,
  ...LOAD_COMMANDS,
  ...SOLUTION_COMMANDS,
  ...RESULT_COMMANDS,
  ...GET_COMMANDS,
};

/** Graphics and printing, which cannot change an answer. */
export const WITHOUT_EFFECT = [
  '/ANGLE',
  '/AUTO',
  '/GOPR',
  '/NOPR',
  '/PBC',
  '/PNUM',
  '/REPLOT',
  '/VIEW',
  '/VUP',
  'EPLOT',
  'NPLOT',
  'PLDISP',
];

/** Other commands that begin with the same four letters as one of ours, and must not pass for it. */
const LOOK_ALIKES = ['EENSOPT', 'REALVAR'];

const NAMES = [...Object.keys(COMMANDS), ...WITHOUT_EFFECT];

/** The command that an upper-case word stands for. */
export function commandNamed(word: string): string | undefined {
  if (Object.hasOwn(COMMANDS, word)) return word;
  if (word.length > 4 && LOOK_ALIKES.some((name) => name.startsWith(word.slice(0, 5))))
    return undefined;
  return matchName(word, NAMES);
}
