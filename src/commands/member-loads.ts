import { InputError } from '../model/diagnostics';
import type { Pressure } from '../model/model';
import { numbered, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { definedType } from './properties';
import { namedElements } from './selection';

const VALUES = numbered('VAL', 1, 4);
const CORNER_COUNT = 8;

/** The beams among the elements that a field names. There must be some. */
export function namedBeams(deck: DeckState, fields: Fields): number[] {
  const isBeam = (id: number): boolean =>
    definedType(deck, deck.draft.outlineOf(id).type).name === 'BEAM4';
  const beams = [...namedElements(deck, fields, 'Elem')].filter(isBeam);
  if (beams.length === 0) throw fields.error('Elem', 'names no BEAM4');
  return beams;
}

function pressureIn(fields: Fields): Pressure {
  const face = fields.id('LKEY', 1);
  if (face > 5) throw fields.error('LKEY', `is ${face}, and a beam has the faces 1 to 5`);
  fields.label('Lab', ['PRES']);
  return {
    face,
    atI: fields.number('VALI'),
    atJ: fields.number(fields.isBlank('VALJ') ? 'VALI' : 'VALJ'),
    offsets: [fields.number('IOFFST'), fields.number('JOFFST')],
    isRatio: fields.label('LENRAT', ['0', '1'], '0') === '1',
  };
}

export const MEMBER_LOAD_COMMANDS: Commands = {
  SFBEAM: {
    fields: ['Elem', 'LKEY', 'Lab', 'VALI', 'VALJ', '-', '-', 'IOFFST', 'JOFFST', 'LENRAT'],
    summary:
      'Puts a force per length (PRES) on a face of beams: whole, tapered, partial, or with JOFFST = −1 at a point.',
    run(deck, fields) {
      const pressure = pressureIn(fields);
      for (const id of namedBeams(deck, fields)) {
        const earlier = deck.draft.entry('pressures', id) ?? [];
        const kept = earlier.filter(({ face }) => deck.addsPressures || face !== pressure.face);
        deck.draft.setEntry('pressures', id, [...kept, pressure]);
      }
    },
  },
  SFCUM: {
    fields: ['Lab', 'Oper'],
    summary:
      'Chooses whether a pressure takes the place of the one on its face (REPL) or adds to it (ADD).',
    run(deck, fields) {
      fields.label('Lab', ['PRES', 'ALL'], 'ALL');
      deck.addsPressures = fields.label('Oper', ['REPL', 'ADD'], 'REPL') === 'ADD';
    },
  },
  BFE: {
    fields: ['Elem', 'Lab', 'STLOC', ...VALUES],
    summary:
      'Sets the TEMP at the corners of beams, T1 to T8; at the two ends of links; or of shells, on each face of their layers from the bottom.',
    run(deck, fields) {
      fields.label('Lab', ['TEMP']);
      const first = fields.id('STLOC', 1) - 1;
      const given = VALUES.map((name) => (fields.isBlank(name) ? undefined : fields.number(name)));
      if (first + given.findLastIndex((value) => value !== undefined) >= CORNER_COUNT) {
        throw new InputError(`An element has at most ${CORNER_COUNT} temperatures.`);
      }
      for (const id of namedElements(deck, fields, 'Elem')) {
        deck.draft.outlineOf(id);
        const earlier = deck.draft.entry('elementTemperatures', id);
        const corners = Array.from(
          { length: CORNER_COUNT },
          (_, k) => given[k - first] ?? earlier?.[k] ?? null,
        );
        deck.draft.setEntry('elementTemperatures', id, corners);
      }
    },
  },
};
