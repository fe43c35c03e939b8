import { setTitle } from '../model/edits';
import type { Command, Commands } from './command';

/** Every command works in every processor, so entering one only ends a run of load steps. */
function processor(summary: string): Command {
  return {
    fields: [],
    summary,
    run(deck) {
      deck.isSolving = false;
    },
  };
}

export const CONTROL_COMMANDS: Commands = {
  '/PREP7': processor('Enters the preprocessor.'),
  '/SOLU': { fields: [], summary: 'Enters the solver.', run: () => undefined },
  '/POST1': processor('Enters the postprocessor.'),
  FINISH: processor('Leaves the processor.'),
  '/TITLE': {
    fields: ['Title'],
    summary: 'Names the model.',
    run: (deck, fields) => deck.draft.apply((model) => setTitle(model, fields.text('Title'))),
  },
  '/COM': {
    fields: ['Comment'],
    summary: 'Prints a line of text.',
    run: (deck, fields) => deck.listings.push(fields.text('Comment')),
  },
  'C***': { fields: ['Comment'], summary: 'A comment.', run: () => undefined },
  '*SET': {
    fields: ['Par', 'VALUE'],
    summary: 'Sets a parameter, as `Par = VALUE` does; a blank value removes it.',
    run({ parameters }, fields) {
      parameters.set(
        fields.word('Par'),
        fields.isBlank('VALUE') ? undefined : fields.number('VALUE'),
      );
    },
  },
};
