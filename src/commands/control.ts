import { setTitle } from '../model/edits';
import type { Command, Commands } from './command';
import { checkFileName } from './result-files';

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
  '/TITLE': {
    fields: ['Title'],
    summary: 'Names the model.',
    run: (deck, fields) => deck.draft.apply((model) => setTitle(model, fields.text('Title'))),
  },
  '/FILNAME': {
    fields: ['Fname', 'Key'],
    summary: 'Names the job, and so the result of SOLVE and of an EENS that gives no name.',
    run({ files }, fields) {
      files.jobName = checkFileName(fields.text('Fname')) || files.jobName;
    },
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
