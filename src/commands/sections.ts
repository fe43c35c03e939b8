import { InputError } from '../model/diagnostics';
import { checkPositive } from '../model/materials';
import type { ShellSection } from '../model/model';
import type { Commands } from './command';
import type { DeckState } from './deck-state';

const POINT_COUNTS = [1, 3, 5, 7, 9];

function editSection(
  { draft, lastSection = 0 }: DeckState,
  command: string,
  changes: (section: ShellSection) => Partial<ShellSection>,
): void {
  const section = draft.entry('sections', lastSection);
  if (!section) throw new InputError(`${command} must follow a SECTYPE command.`);
  draft.setEntry('sections', lastSection, { ...section, ...changes(section) });
}

export const SECTION_COMMANDS: Commands = {
  SECTYPE: {
    fields: ['SECID', 'Type', '-', 'Name'],
    summary: 'Starts a SHELL section.',
    run(deck, fields) {
      fields.label('Type', ['SHELL']);
      deck.lastSection = fields.id('SECID');
      deck.draft.setEntry('sections', deck.lastSection, { layers: [] });
    },
  },
  SECDATA: {
    fields: ['TK', 'MAT', 'THETA', 'NUMPT', 'LayerName'],
    summary: 'Adds a layer on top of the last section.',
    run(deck, fields) {
      editSection(deck, 'SECDATA', ({ layers }) => {
        const points = fields.number('NUMPT') || undefined;
        if (points && !POINT_COUNTS.includes(points)) {
          throw fields.error('NUMPT', `must be one of ${POINT_COUNTS.join(', ')}, not ${points}`);
        }
        const layer = {
          thickness: checkPositive(
            `The thickness of section ${deck.lastSection}`,
            fields.number('TK'),
          ),
          material: fields.number('MAT') === 0 ? undefined : fields.id('MAT'),
          angle: fields.number('THETA'),
          points,
        };
        return { layers: [...layers, layer] };
      });
    },
  },
  SECOFFSET: {
    fields: ['Location', 'OFFSET'],
    summary:
      'Puts the nodes of the last section at TOP, MID, BOT or a USER height above its middle.',
    run(deck, fields) {
      const location = fields.label('Location', ['TOP', 'MID', 'BOT', 'BOTTOM', 'USER'], 'MID');
      const face = location === 'BOTTOM' ? 'BOT' : location;
      editSection(deck, 'SECOFFSET', () => ({
        offset: face === 'USER' ? fields.number('OFFSET') : face,
      }));
    },
  },
};
