import type { Result } from '../analysis/result';
import { toLocal, vectorAt } from '../linalg/vector';
import { elementIndex, nodeIndex } from '../model/lookup';
import { FORCES } from '../model/model';
import { MEMBER_RECORDS, memberOf } from '../results/members';
import { nodalValue } from '../results/sheet-values';
import { SYSTEMS, type System } from '../results/systems';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { sheetViewOf, warnOfMissingItem } from './results';
import { matchName } from './syntax';

/** Gives undefined for an item that Camber lacks. */
type Getter = (deck: DeckState, fields: Fields) => number | undefined;

const AXES = ['X', 'Y', 'Z'];
/** For each nodal item, the names of its six DOFs' components. */
const NODAL_COMPONENTS: Readonly<Partial<Record<string, readonly (string | null)[]>>> = {
  U: AXES,
  ROT: [null, null, null, ...AXES],
  RF: FORCES,
};

function nodalResult(
  deck: DeckState,
  result: Result,
  node: number,
  item: string,
  part: string,
): number | undefined {
  if (result.kind === 'eens') {
    const view = sheetViewOf(deck, item, part);
    return view && nodalValue(result, node, view);
  }
  const dof = NODAL_COMPONENTS[item]?.indexOf(part) ?? -1;
  if (dof < 0 || !result.isActive[node]) return undefined;
  const values = item === 'RF' ? result.reactions : result.displacements;
  const vector = vectorAt(values, 2 * node + Math.floor(dof / 3));
  // MAPDL gives a reaction in the node's own axes, whatever RSYS says.
  const { axesAt }: System = SYSTEMS[item === 'RF' ? 'global' : deck.system];
  const axes = axesAt?.(vectorAt(result.model.coordinates, node));
  return (axes ? toLocal(axes, vector) : vector)[dof % 3];
}

const GETTERS = {
  NODE(deck, fields) {
    const item = fields.word('Item');
    const part = fields.word('Comp');
    if (matchName(item, ['COUNT'])) return deck.draft.model.nodeIds.length;
    if (item === 'LOC') {
      const { model } = deck.draft;
      return vectorAt(model.coordinates, nodeIndex(model, fields.id('ENTNUM')))[AXES.indexOf(part)];
    }
    if (!matchName(item, ['S', 'EPEL', ...Object.keys(NODAL_COMPONENTS)])) return undefined;
    const { result } = deck;
    return nodalResult(deck, result, nodeIndex(result.model, fields.id('ENTNUM')), item, part);
  },
  ELEM(deck, fields) {
    const item = matchName(fields.word('Item'), ['COUNT', 'SMISC', 'NMISC']);
    if (item === 'COUNT') return deck.draft.model.elements.ids.length;
    if (!item || deck.result.kind !== 'static') return undefined;
    const member = memberOf(deck.result, elementIndex(deck.result.model, fields.id('ENTNUM')));
    const { TKY, TKZ } = member.constants;
    if (item === 'NMISC' && TKY * TKZ === 0) {
      deck.warn(
        'The section has no TKY or no TKZ, so this stress lacks the bending in that plane.',
      );
    }
    return MEMBER_RECORDS[item](member).at(fields.id('Comp') - 1);
  },
  PLNSOL({ lastPlot }, fields) {
    const item = matchName(fields.word('Item'), ['MIN', 'MAX']);
    return item && lastPlot?.[item];
  },
} satisfies Record<string, Getter>;

const ENTITIES = Object.keys(GETTERS) as (keyof typeof GETTERS)[];

export const GET_COMMANDS: Commands = {
  '*GET': {
    fields: ['Par', 'Entity', 'ENTNUM', 'Item', 'Comp'],
    summary:
      'Reads NODE (COUNT, LOC, U, ROT, RF, S, EPEL), ELEM (COUNT, SMISC, NMISC) or PLNSOL (MIN, MAX).',
    run(deck, fields) {
      const name = fields.word('Par');
      const entity = matchName(fields.word('Entity'), ENTITIES);
      const value = entity && GETTERS[entity](deck, fields);
      deck.parameters.set(name, value);
      if (value !== undefined) deck.listings.push(`${name} = ${Number(value.toPrecision(10))}`);
      else
        warnOfMissingItem(
          deck,
          ['Entity', 'ENTNUM', 'Item', 'Comp'].map((f) => fields.word(f)),
        );
    },
  },
};
