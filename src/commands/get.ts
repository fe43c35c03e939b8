import type { EensResult, StaticResult } from '../analysis/result';
import { centreOf } from '../elements/shell/element-axes';
import { toLocal, vectorAt, type Vector } from '../linalg/vector';
import { axesAt, coordinatesIn } from '../model/coordinate-systems';
import { elementIndex, nodeIndex } from '../model/lookup';
import { FORCES } from '../model/model';
import { groupsAtNode } from '../results/nodal-groups';
import { SheetReader } from '../results/sheet-values';
import type { Commands } from './command';
import type { DeckState } from './deck-state';
import { columnNamed } from './element-table';
import type { Fields } from './fields';
import { recordReader, sheetViewOf, warnOfMissingItem } from './result-items';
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

function sheetValue(deck: DeckState, fields: Fields, result: EensResult): number | undefined {
  const id = fields.id('ENTNUM');
  const view = sheetViewOf(deck, fields.word('Item'), fields.word('Comp'));
  const groups = groupsAtNode(result, deck.selectedWithValues(result), nodeIndex(result.model, id));
  if (!view || groups.length === 0) return undefined;
  if (groups.length > 1) {
    deck.warn(
      `Sections, materials or the sides of a crease meet at node ${id}, and this value is a mean ` +
        'across them. Select the elements of one side.',
    );
  }
  return new SheetReader(result, view).meanOver(groups.flat());
}

function frameValue(deck: DeckState, fields: Fields, result: StaticResult): number | undefined {
  const node = nodeIndex(result.model, fields.id('ENTNUM'));
  const item = fields.word('Item');
  const dof = NODAL_COMPONENTS[item]?.indexOf(fields.word('Comp')) ?? -1;
  if (dof < 0 || !result.isActive[node]) return undefined;
  const values = item === 'RF' ? result.reactions : result.displacements;
  const vector = vectorAt(values, 2 * node + Math.floor(dof / 3));
  // MAPDL gives a reaction in the node's own axes, whatever RSYS says.
  const system = item === 'RF' ? undefined : deck.resultSystem.system;
  if (!system) return vector[dof % 3];
  return toLocal(axesAt(system, vectorAt(result.model.coordinates, node)), vector)[dof % 3];
}

/** In the active coordinate system. */
function coordinateOf(deck: DeckState, fields: Fields, position: Vector): number | undefined {
  return coordinatesIn(deck.system(deck.inputSystem), position)[AXES.indexOf(fields.word('Comp'))];
}

const GETTERS = {
  NODE(deck, fields) {
    const { model } = deck.draft;
    const item = fields.word('Item');
    if (matchName(item, ['COUNT'])) return model.nodeIds.length;
    if (item === 'LOC') {
      const node = nodeIndex(model, fields.id('ENTNUM'));
      return coordinateOf(deck, fields, vectorAt(model.coordinates, node));
    }
    if (!matchName(item, ['S', 'EPEL', ...Object.keys(NODAL_COMPONENTS)])) return undefined;
    const { result } = deck;
    return result.kind === 'eens'
      ? sheetValue(deck, fields, result)
      : frameValue(deck, fields, result);
  },
  ELEM(deck, fields) {
    const { model } = deck.draft;
    const item = matchName(fields.word('Item'), ['COUNT', 'CENT', 'ETAB', 'SMISC', 'NMISC']);
    if (!item) return undefined;
    if (item === 'COUNT') return model.elements.ids.length - deck.unselected.size;
    const id = fields.id('ENTNUM');
    if (item === 'CENT')
      return coordinateOf(deck, fields, centreOf(model, elementIndex(model, id)));
    if (item === 'ETAB') return columnNamed(deck, fields.word('Comp')).values.get(id);
    const { result } = deck;
    return recordReader(deck, result, item, fields.id('Comp'))(elementIndex(result.model, id));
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
      'Reads NODE (COUNT, LOC, U, ROT, RF, S, EPEL), ELEM (COUNT, CENT, ETAB, SMISC, NMISC) or PLNSOL (MIN, MAX).',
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
