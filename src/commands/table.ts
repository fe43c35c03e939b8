import { ANALYSIS_OPTION_COMMANDS } from './analysis-options';
import type { Commands } from './command';
import { CONTROL_COMMANDS } from './control';
import { EENS_COMMANDS } from './eens';
import { ELEMENT_TABLE_COMMANDS } from './element-table';
import { FRAME_SOLUTION_COMMANDS } from './frame-solution';
import { GET_COMMANDS } from './get';
import { INITIAL_STATE_COMMANDS } from './initial-state';
import { JOINT_COMMANDS } from './joints';
import { LOAD_COMMANDS } from './loads';
import { MATERIAL_COMMANDS } from './materials';
import { MEMBER_LOAD_COMMANDS } from './member-loads';
import { MESH_COMMANDS } from './mesh';
import { PROPERTY_COMMANDS } from './properties';
import { RESULT_CHOICE_COMMANDS } from './result-choice';
import { RESULT_COMMANDS } from './results';
import { SECTION_COMMANDS } from './sections';
import { SELECTION_COMMANDS } from './selection';
import { SHELL_LOAD_COMMANDS } from './shell-loads';
import { matchName } from './syntax';
import { SYSTEM_COMMANDS } from './systems';

export const COMMANDS: Commands = {
  ...CONTROL_COMMANDS,
  ...PROPERTY_COMMANDS,
  ...MATERIAL_COMMANDS,
  ...SECTION_COMMANDS,
  ...SYSTEM_COMMANDS,
  ...MESH_COMMANDS,
  ...SELECTION_COMMANDS,
  ...JOINT_COMMANDS,
  ...LOAD_COMMANDS,
  ...MEMBER_LOAD_COMMANDS,
  ...SHELL_LOAD_COMMANDS,
  ...INITIAL_STATE_COMMANDS,
  ...ANALYSIS_OPTION_COMMANDS,
  ...FRAME_SOLUTION_COMMANDS,
  ...EENS_COMMANDS,
  ...RESULT_CHOICE_COMMANDS,
  ...RESULT_COMMANDS,
  ...ELEMENT_TABLE_COMMANDS,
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
const LOOK_ALIKES = ['FILEAUX2', 'FILEAUX3', 'FILEDISP', 'LAYERP26', 'REALVAR'];

const NAMES = [...Object.keys(COMMANDS), ...WITHOUT_EFFECT];

/** The command that an upper-case word stands for. */
export function commandNamed(word: string): string | undefined {
  if (Object.hasOwn(COMMANDS, word)) return word;
  const isBegun = (name: string): boolean => name.startsWith(word);
  const shortened = word.length >= 4 ? NAMES.find(isBegun) : undefined;
  if (shortened) return shortened;
  if (word.length > 4 && LOOK_ALIKES.some((name) => name.startsWith(word.slice(0, 5)))) {
    return undefined;
  }
  return matchName(word, NAMES);
}
