import type { Depth } from '../results/depths';
import type { Commands } from './command';
import type { Fields } from './fields';
import { matchName } from './syntax';

function depthOf(fields: Fields): Depth {
  const label = fields.label(
    'Loc',
    ['TOP', 'MID', 'BOT', 'MIDDLE', 'BOTTOM', 'POINT', 'DEPTH'],
    'TOP',
  );
  if (label === 'POINT') return { point: fields.id('VALUE') };
  if (label === 'DEPTH') {
    const share = fields.number('VALUE');
    if (share >= 0 && share <= 1) return { share };
    throw fields.error('VALUE', `must be from 0 at the bottom to 1 at the top, not ${share}`);
  }
  if (fields.number('VALUE') !== 0) throw fields.error('VALUE', 'goes only with POINT or DEPTH');
  if (label === 'MIDDLE') return 'MID';
  return label === 'BOTTOM' ? 'BOT' : label;
}

/** Which result is read, and where in its thickness. */
export const RESULT_CHOICE_COMMANDS: Commands = {
  FILE: {
    fields: ['Fname', 'Ext'],
    summary: 'Chooses the named result that SET reads, until FINISH. Blank is the job’s.',
    run(deck, fields) {
      fields.label('Ext', ['RST'], 'RST');
      const steps = deck.files.read(fields.text('Fname'));
      deck.attachedFile = fields.text('Fname');
      deck.isFileUnread = !steps.some((step) => step === deck.current);
    },
  },
  SET: {
    fields: ['Lstep', 'Sbstep'],
    summary:
      'Reads a load step by number, or FIRST or LAST. Without SET, the latest result is read.',
    run(deck, fields) {
      const steps = deck.files.read(deck.attachedFile);
      const last = steps.length;
      const end = matchName(fields.word('Lstep'), ['FIRST', 'LAST']);
      const step = end ? { FIRST: 1, LAST: last }[end] : fields.id('Lstep', 1);
      if (step > last) throw fields.error('Lstep', `is ${step}, but the last load step is ${last}`);
      fields.label('Sbstep', ['1', '0', 'LAST'], '1');
      deck.current = steps[step - 1];
      deck.isFileUnread = false;
    },
  },
  LAYER: {
    fields: ['NUM'],
    summary: 'Chooses the layer, from 1 at the bottom; 0 is the whole section.',
    run(deck, fields) {
      deck.level = { ...deck.level, layer: fields.number('NUM') === 0 ? 0 : fields.id('NUM') };
    },
  },
  SHELL: {
    fields: ['Loc', 'VALUE'],
    summary:
      'Chooses the depth in that layer: TOP, MID or BOT. Camber adds POINT with the number of a ' +
      'section point, and DEPTH with a share from 0 at the bottom to 1 at the top.',
    run(deck, fields) {
      deck.level = { ...deck.level, depth: depthOf(fields) };
    },
  },
};
