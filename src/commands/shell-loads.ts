import { numbered, type Commands } from './command';
import type { DeckState } from './deck-state';
import { isShellElement } from './properties';
import { named, selectedIds } from './selection/entities';
import { among } from './selection/select';

const VALUES = numbered('VAL', 1, 4);

/** Faces 3 to 6, each with its nodes in the order of its values. */
export function edgesOf({ draft }: DeckState, id: number): { face: number; ends: number[] }[] {
  const { nodeIds } = draft.elementOf(id);
  return [0, 1, 2, 3]
    .map((k) => ({ face: 3 + k, ends: [nodeIds[(k + 1) % 4], nodeIds[k]] }))
    .filter(({ ends }) => ends[0] !== ends[1]);
}

/** Without values, it takes the pressure off. */
export function setShellPressure(
  { draft }: DeckState,
  id: number,
  face: number,
  values?: readonly number[],
  adds = false,
): void {
  const old = draft.entry('shellPressures', id) ?? [];
  const onFace = old.filter((other) => other.face === face);
  // The geometry's loads are passed on again and again, and must not make a new model each time.
  if (!adds && onFace.length === 1 && onFace[0].values.join() === values?.join()) return;
  const kept = old.filter((other) => adds || other.face !== face);
  const all = values ? [...kept, { face, values }] : kept;
  draft.setEntry('shellPressures', id, all.length > 0 ? all : undefined);
}

export const SHELL_LOAD_COMMANDS: Commands = {
  SFE: {
    fields: ['Elem', 'LKEY', 'Lab', 'KVAL', ...VALUES],
    summary:
      'Puts PRES on shells: face 1 pushes along +z and 2 along −z; 3 to 6 are forces per length ' +
      'into the edges J-I, K-J, L-K and I-L. A blank value copies VAL1.',
    run(deck, fields) {
      const face = fields.id('LKEY', 1);
      if (face > 6) throw fields.error('LKEY', `is ${face}, and a shell has the faces 1 to 6`);
      fields.label('Lab', ['PRES']);
      fields.label('KVAL', ['0', '1'], '0');
      const values = VALUES.map((name) => fields.number(fields.isBlank(name) ? 'VAL1' : name));
      const ids = named(deck, fields, 'ELEM', 'Elem');
      const shells = ids.filter((id) => isShellElement(deck, id));
      if (shells.length === 0 && ids.length > 0) throw fields.error('Elem', 'names no shell');
      if (shells.length < ids.length) {
        deck.warn('SFE loads only the shells among these elements. Load beams with SFBEAM.');
      }
      for (const id of shells) setShellPressure(deck, id, face, values, deck.addsPressures);
    },
  },
  SF: {
    fields: ['Nlist', 'Lab', 'VALUE'],
    summary:
      'Puts PRES on face 1 of the selected shells that have all their corners among some nodes, or else on such free edges.',
    run(deck, fields) {
      fields.label('Lab', ['PRES']);
      const isNamed = among(named(deck, fields, 'NODE', 'Nlist'));
      const shells = selectedIds(deck, 'ELEM').filter((id) => isShellElement(deck, id));
      const edges = shells.flatMap((id) =>
        edgesOf(deck, id)
          .filter(({ ends }) => ends.every(isNamed))
          .map((edge) => ({ id, ...edge })),
      );
      const whole = shells.filter((id) =>
        deck.draft.elementOf(id).nodeIds.slice(0, 4).every(isNamed),
      );
      const isWhole = among(whole);
      const uses = new Map<string, number>();
      const keyOf = (ends: number[]): string => ends.toSorted().join();
      for (const { ends } of edges) uses.set(keyOf(ends), (uses.get(keyOf(ends)) ?? 0) + 1);
      const faces = [
        ...whole.map((id) => ({ id, face: 1 })),
        ...edges.filter(({ id, ends }) => !isWhole(id) && uses.get(keyOf(ends)) === 1),
      ];
      if (faces.length === 0) {
        throw fields.error(
          'Nlist',
          'makes up no face or free edge of a shell. Load beams with SFBEAM',
        );
      }
      const values = VALUES.map(() => fields.number('VALUE'));
      for (const { id, face } of faces) {
        setShellPressure(deck, id, face, values, deck.addsPressures);
      }
    },
  },
};
