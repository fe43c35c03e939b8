// Archives: reading and writing them whole, and what is done to each statement on their account.
import { nativeModel } from '../../elements/mapped/native-model';
import { mapdlWarnings, writeArchive } from '../../formats/deck';
import { InputError, note } from '../../model/diagnostics';
import { LOAD_BLOCKS } from './loads';
import { MESH_BLOCKS } from './mesh';
import { Block } from './rows';
import { inUsualSpelling } from './spellings';
import { TABLE_BLOCKS } from './tables';
import { withoutBookkeeping } from './workbench';
import type { Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { fileNamed } from '../file-names';
import { Source } from '../language/source';
import { typedModel } from '../typed-model';

const FILE_FIELDS = ['Option', 'Fname', 'Ext', 'Dir', 'Fnamei', 'Exti'];
const OPTIONS = ['ALL', 'DB', 'COMB', 'GEOM'];
const ON_ELEMENTS = ['SFE', 'SFBEAM', 'BFE', 'EMODIF', 'EMOD'];
/** The first line of an archive that MAPDL or Camber wrote. Both end theirs with FINISH. */
const HEADING = /^(ANSYS RELEASE (RELEASE )?\d|CAMBER ARCHIVE)/i;

/** An archive names its analysis before its mesh, which can be opened whatever that is. */
const OTHER_ANALYSIS = /^(ANTYPE,([346-9]|HARM|TRAN|SUBS|SPEC)|(TRN|HR|SP|TH)OPT,|HROUT,)/i;

function write(deck: DeckState, fields: Fields): void {
  fields.label('Option', OPTIONS, 'ALL');
  const typed = typedModel(deck);
  const model = nativeModel(typed);
  for (const { name, given } of typed.elementTypes.values()) {
    if (given) {
      deck.warn(
        `CDWRITE writes ${given} as the ${name} that it runs as, whose output is numbered otherwise.`,
      );
    }
  }
  if (deck.unselected.NODE.size + deck.unselected.ELEM.size > 0) {
    deck.warn('CDWRITE writes the whole model, where MAPDL writes only what is selected.');
  }
  deck.report(mapdlWarnings(model));
  deck.folder.write(fileNamed(deck, fields, 'cdb'), writeArchive(model, deck.units));
}

export const ARCHIVE_COMMANDS: Commands = {
  CDREAD: {
    fields: FILE_FIELDS,
    summary: 'Runs an archive: Fname.cdb, or the job’s. Its solid model is not read.',
    run(deck, fields) {
      fields.label('Option', OPTIONS, 'ALL');
      const name = fileNamed(deck, fields, 'cdb');
      deck.runSource(new Source(deck.folder.read(name), name));
    },
  },
  CDWRITE: {
    fields: [...FILE_FIELDS, 'Fmat'],
    summary: 'Writes the whole model as an archive: Fname.cdb, or the job’s.',
    run: write,
  },
  ...MESH_BLOCKS,
  ...TABLE_BLOCKS,
  ...LOAD_BLOCKS,
};

/** Loads come last, so an archive that is cut between its blocks would solve without them. */
function checkWhole({ text }: Source): void {
  // The end is tried first, since the text may be very long.
  if (/^[^\S\n]*(FINI|\/EOF)/im.test(text.slice(-2000)) || /^[^\S\n]*FINI/im.test(text)) return;
  const rest = new Source(text);
  while (rest.nextLine() !== undefined);
  const { line } = rest;
  throw new InputError('The archive ends here without FINISH, so it is cut short.', { line });
}

/** CDWRITE,COMB starts with the solid model, on which the mesh after it does not depend. */
function skipSolidModel(deck: DeckState): undefined {
  const block = new Block(deck, 'solid model');
  while (!/^\s*:CDWRITE/i.test(block.neededLine()));
  deck.report([note('The keypoints, lines, areas and volumes of this archive are not read.')]);
}

/** Sees each statement first. It gives back the one to run, or nothing if it has dealt with it. */
export function archiveStatement(deck: DeckState, given: string[]): string[] | undefined {
  const word = given[0].toUpperCase();
  if (word === '/COM' && deck.source.line < 3 && HEADING.test(given[1])) checkWhole(deck.source);
  if (word === ':NEUTRAL' && deck.source.line === 1) return skipSolidModel(deck);
  // Every archive tests this flag, which only a solid model sets.
  if (word === '*IF' && /^_CDRDOFF$/i.test(given[1])) return given.with(1, '0');
  if (!deck.run.solves && OTHER_ANALYSIS.test(`${word},${given[1]}`)) {
    deck.warn(
      `Camber lacks the analysis that ${word},${given[1]} belongs to. Only the model is opened.`,
    );
    return undefined;
  }
  const statement = inUsualSpelling(deck, word, given);
  if (!statement) return undefined;
  const isOnOmitted = ON_ELEMENTS.includes(word) && deck.foreignElements.has(Number(statement[1]));
  return isOnOmitted ? undefined : withoutBookkeeping(statement);
}
