import { UNIT_LABELS } from '../formats/rst/layout';
import { InputError, quoted } from '../model/diagnostics';
import { setTitle } from '../model/edits';
import type { Command, Commands } from './command';
import { copyDatabase, Database } from './database';
import { fileNamed, plainName } from './file-names';
import { copyOf } from './language/parameters';

/** Every command works in every processor, so a change only ends a run of load steps. */
function processor(summary: string, leavesResults = true): Command {
  return {
    fields: [],
    summary,
    run(deck) {
      deck.openSteps = [];
      if (!leavesResults) return;
      deck.attachedFile = '';
      deck.isFileUnread = false;
    },
  };
}

export const CONTROL_COMMANDS: Commands = {
  '/PREP7': processor('Enters the preprocessor.'),
  '/SOLU': { fields: [], summary: 'Enters the solver.', run: () => undefined },
  '/POST1': processor('Enters the postprocessor.', false),
  FINISH: processor('Leaves the processor.'),
  '/CLEAR': {
    fields: ['Read'],
    summary: 'Starts again with no model and no parameters. Files stay.',
    run(deck) {
      Object.assign(deck, new Database());
      deck.parameters.values.clear();
    },
  },
  '/TITLE': {
    fields: ['Title'],
    summary: 'Names the model.',
    run: (deck, fields) => deck.draft.apply((model) => setTitle(model, fields.text('Title'))),
  },
  '/FILNAME': {
    fields: ['Fname', 'Key'],
    summary: 'Names the job, and so the result of SOLVE and of an EENS that gives no name.',
    run(deck, fields) {
      deck.files.jobName = plainName(deck, fields.string('Fname')) || deck.files.jobName;
    },
  },
  '/UNITS': {
    fields: [
      'Label',
      'LENFACT',
      'MASSFACT',
      'TIMEFACT',
      'TEMPFACT',
      'TOFFSET',
      'CHARGEFACT',
      'FORCEFACT',
      'HEATFACT',
    ],
    summary: `Says which units the deck is in (${UNIT_LABELS.join(', ')}, USER). It converts nothing.`,
    run(deck, fields) {
      // Archives give the label's place in the list, from 1.
      const word = fields.word('Label');
      deck.units = UNIT_LABELS.find((label, k) => label === word || k + 1 === Number(word));
      if (!deck.units && /^(?!USER)[A-Z]/.test(word)) {
        deck.warn(`${quoted(word)} is no label of /UNITS, so the units are not known.`);
      }
    },
  },
  SAVE: {
    fields: ['Fname', 'Ext', 'Dir', 'Slab'],
    summary:
      'Keeps the model, its parameters and its results under a name, in memory: no .db is written.',
    run(deck, fields) {
      const state = { database: copyDatabase(deck), parameters: deck.parameters.copy() };
      deck.saved.set(fileNamed(deck, fields, 'db').toLowerCase(), state);
    },
  },
  RESUME: {
    fields: ['Fname', 'Ext', 'Dir', 'NOPAR', 'KNOPLOT'],
    summary: 'Brings back what SAVE kept. With NOPAR = 1 the scalar parameters stay as they are.',
    run(deck, fields) {
      const name = fileNamed(deck, fields, 'db');
      const state = deck.saved.get(name.toLowerCase());
      if (!state) {
        throw new InputError(
          `Nothing has been saved as ${quoted(name)}, and Camber cannot read MAPDL’s .db files. Use CDWRITE there.`,
        );
      }
      const kept = fields.number('NOPAR')
        ? [...deck.parameters.values].filter(([, value]) => typeof value !== 'object')
        : [];
      Object.assign(deck, copyDatabase(state.database));
      deck.parameters.values = new Map([...copyOf(state.parameters), ...kept]);
    },
  },
};
