import { ANALYSIS_OPTION_COMMANDS } from './analysis-options';
import { ARCHIVE_COMMANDS } from './archives/archives';
import type { Commands } from './command';
import { CONTROL_COMMANDS } from './control';
import { EENS_COMMANDS } from './eens';
import { SOLVE_COMMANDS } from './frame-solution';
import { BUILDING_COMMANDS } from './geometry/building';
import { COPYING_COMMANDS } from './geometry/copying';
import { MESHING_COMMANDS } from './geometry/meshing';
import { SOLID_LOAD_COMMANDS } from './geometry/solid-loads';
import { INITIAL_STATE_COMMANDS } from './initial-state';
import { JOINT_COMMANDS } from './joints';
import { FLOW_COMMANDS } from './language/flow';
import { MACRO_COMMANDS } from './language/macros';
import { PARAMETER_COMMANDS } from './language/parameter-commands';
import { WRITING_COMMANDS } from './language/writing';
import { LOAD_COMMANDS } from './loads';
import { MATERIAL_COMMANDS } from './materials';
import { MEMBER_LOAD_COMMANDS } from './member-loads';
import { ELEMENT_COMMANDS } from './mesh/elements';
import { END_RELEASE_COMMANDS } from './mesh/end-release';
import { NODE_COMMANDS } from './mesh/nodes';
import { NUMBERING_COMMANDS } from './mesh/numbering';
import { OWN_COMMANDS } from './own-commands';
import { ELEMENT_TABLE_COMMANDS } from './post/element-table';
import { GET_COMMANDS } from './post/get';
import { LISTING_COMMANDS } from './post/listings';
import { PLOT_COMMANDS } from './post/plots';
import { RESULT_CHOICE_COMMANDS } from './post/result-choice';
import { SUM_COMMANDS } from './post/sums';
import { PROPERTY_COMMANDS } from './properties';
import { REMOVAL_COMMANDS } from './removals';
import { SECTION_COMMANDS } from './sections';
import { ATTACHED_COMMANDS } from './selection/attached';
import { COMPONENT_COMMANDS } from './selection/components';
import { SELECTION_COMMANDS } from './selection/select';
import { SHELL_LOAD_COMMANDS } from './shell-loads';
import { SYSTEM_COMMANDS } from './systems';
import { PASSED_OVER } from './without-effect';

export const POST_COMMANDS: Commands = {
  ...RESULT_CHOICE_COMMANDS,
  ...PLOT_COMMANDS,
  ...LISTING_COMMANDS,
  ...SUM_COMMANDS,
  ...ELEMENT_TABLE_COMMANDS,
  ...GET_COMMANDS,
};

export const COMMANDS: Commands = {
  ...CONTROL_COMMANDS,
  ...PARAMETER_COMMANDS,
  ...FLOW_COMMANDS,
  ...MACRO_COMMANDS,
  ...WRITING_COMMANDS,
  ...PROPERTY_COMMANDS,
  ...MATERIAL_COMMANDS,
  ...SECTION_COMMANDS,
  ...SYSTEM_COMMANDS,
  ...NODE_COMMANDS,
  ...ELEMENT_COMMANDS,
  ...END_RELEASE_COMMANDS,
  ...NUMBERING_COMMANDS,
  ...BUILDING_COMMANDS,
  ...COPYING_COMMANDS,
  ...MESHING_COMMANDS,
  ...SELECTION_COMMANDS,
  ...ATTACHED_COMMANDS,
  ...COMPONENT_COMMANDS,
  ...JOINT_COMMANDS,
  ...LOAD_COMMANDS,
  ...MEMBER_LOAD_COMMANDS,
  ...SHELL_LOAD_COMMANDS,
  ...SOLID_LOAD_COMMANDS,
  ...INITIAL_STATE_COMMANDS,
  ...ANALYSIS_OPTION_COMMANDS,
  ...SOLVE_COMMANDS,
  ...EENS_COMMANDS,
  ...POST_COMMANDS,
  ...ARCHIVE_COMMANDS,
  ...REMOVAL_COMMANDS,
  ...OWN_COMMANDS,
};

/** Other commands that begin with the same four letters as one of ours, and must not pass for it. */
const LOOK_ALIKES =
  'EXPAND FILEAUX2 FILEAUX3 FILEDISP FILLDATA LAYERP26 REALVAR RESCOMBINE TIMERANGE'.split(' ');

const NAMES = [...Object.keys(COMMANDS), ...PASSED_OVER];
const EXACT_NAMES = new Set(NAMES);

/** The command that an upper-case word spells in full, or by four letters or more. */
export function spelledCommand(word: string): string | undefined {
  if (EXACT_NAMES.has(word)) return word;
  return word.length >= 4 ? NAMES.find((name) => name.startsWith(word)) : undefined;
}

function sharedLength(a: string, b: string): number {
  const differing = [...a].findIndex((letter, k) => letter !== b[k]);
  return differing < 0 ? a.length : differing;
}

/** Beyond that, the word may be lengthened or misspelled after its first four letters. */
export function commandNamed(word: string): string | undefined {
  const spelled = spelledCommand(word);
  if (spelled || !/^[*/]?\w+$/.test(word)) return spelled;
  const [closest] = [...NAMES, ...LOOK_ALIKES]
    .filter((name) => sharedLength(name, word) >= 4)
    .sort((a, b) => sharedLength(b, word) - sharedLength(a, word));
  return EXACT_NAMES.has(closest) ? closest : undefined;
}
