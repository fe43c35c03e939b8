// Selecting what is attached to another selection.
import type { Command, Commands } from '../command';
import type { DeckState } from '../deck-state';
import { NOUNS, type Entity, type Solid } from '../geometry/geometry';
import { allIds, isSelected, selectedIds, setUnselected } from './entities';
import { activeNodeIds, cornerIds } from './model-items';
import { among, MATCHING, select } from './select';

/** From the highest down. */
const ORDER = ['AREA', 'LINE', 'KP', 'ELEM', 'NODE'] as const;

/** What one part holds of a lower kind. The option takes in its border, or says which nodes count. */
type Holder = (deck: DeckState, id: number, option: string) => readonly number[];

const elementNodes: Holder = (deck, id, option) => {
  if (option.startsWith('CORN')) return cornerIds(deck, id);
  return option.startsWith('ACTI') ? activeNodeIds(deck, id) : deck.draft.elementOf(id).nodeIds;
};
const lineEnds: Holder = ({ geometry }, id) => geometry.get('LINE', id).ends;
const areaLines: Holder = ({ geometry }, id) => geometry.get('AREA', id).lines;

function nodesOf(entity: Solid): Holder {
  return ({ geometry }, id, option) =>
    option === '1' ? geometry.nodesOn(entity, id) : (geometry.get(entity, id).nodeIds ?? []);
}

function elementsOf(entity: Solid): Holder {
  return ({ geometry }, id) => geometry.get(entity, id).elementIds ?? [];
}

function heldBy(deck: DeckState, upper: Entity, holder: Holder, option = ''): number[] {
  return selectedIds(deck, upper).flatMap((id) => holder(deck, id, option));
}

function downward(
  lower: Entity,
  upper: Entity,
  holder: Holder,
  options?: readonly [field: string, ...labels: string[]],
): Command {
  const [field, ...labels] = options ?? [];
  return {
    fields: field ? ['Type', field] : ['Type'],
    summary: `Selects the ${NOUNS[lower]}s of the selected ${NOUNS[upper]}s${field === 'NKEY' ? ': with NKEY = 1, those on their borders too' : ''}.`,
    run(deck, fields) {
      const option = field && fields.label(field, labels, labels[0]);
      select(
        deck,
        lower,
        fields.label('Type', MATCHING, 'S'),
        among(heldBy(deck, upper, holder, option)),
      );
    },
  };
}

function upward(upper: Entity, lower: Entity, holder: Holder): Command {
  return {
    fields: lower === 'NODE' && upper === 'ELEM' ? ['Type', 'KEY', 'NodeType'] : ['Type', 'KEY'],
    summary: `Selects the ${NOUNS[upper]}s that have any ${NOUNS[lower]} selected or, with KEY = 1, all.`,
    run(deck, fields) {
      const needsAll = fields.label('KEY', ['0', '1'], '0') === '1';
      const option = fields.label('NodeType', ['ALL', 'ACTIVE', 'CORNER'], 'ALL');
      const isChosen = (id: number): boolean => isSelected(deck, lower, id);
      const matches = (id: number): boolean =>
        holder(deck, id, option)[needsAll ? 'every' : 'some'](isChosen);
      select(deck, upper, fields.label('Type', MATCHING, 'S'), matches);
    },
  };
}

function selectBelow(deck: DeckState, top: Entity): void {
  const isUnder = (entity: Entity): boolean => ORDER.indexOf(entity) > ORDER.indexOf(top);
  if (isUnder('LINE')) select(deck, 'LINE', 'S', among(heldBy(deck, 'AREA', areaLines)));
  if (isUnder('KP')) select(deck, 'KP', 'S', among(heldBy(deck, 'LINE', lineEnds)));
  const solids = (['AREA', 'LINE', 'KP'] as const).filter(
    (entity) => entity === top || isUnder(entity),
  );
  if (isUnder('ELEM')) {
    select(
      deck,
      'ELEM',
      'S',
      among(solids.flatMap((entity) => heldBy(deck, entity, elementsOf(entity)))),
    );
  }
  const onSolids = solids.flatMap((entity) => heldBy(deck, entity, nodesOf(entity)));
  if (isUnder('NODE')) {
    select(deck, 'NODE', 'S', among([...heldBy(deck, 'ELEM', elementNodes), ...onSolids]));
  }
}

export const ATTACHED_COMMANDS: Commands = {
  NSLE: downward('NODE', 'ELEM', elementNodes, ['NodeType', 'ALL', 'ACTIVE', 'CORNER']),
  NSLK: downward('NODE', 'KP', nodesOf('KP')),
  NSLL: downward('NODE', 'LINE', nodesOf('LINE'), ['NKEY', '0', '1']),
  NSLA: downward('NODE', 'AREA', nodesOf('AREA'), ['NKEY', '0', '1']),
  ESLL: downward('ELEM', 'LINE', elementsOf('LINE')),
  ESLA: downward('ELEM', 'AREA', elementsOf('AREA')),
  KSLL: downward('KP', 'LINE', lineEnds),
  LSLA: downward('LINE', 'AREA', areaLines),
  ESLN: upward('ELEM', 'NODE', elementNodes),
  LSLK: upward('LINE', 'KP', lineEnds),
  ASLL: upward('AREA', 'LINE', areaLines),
  ALLSEL: {
    fields: ['LabT', 'Entity'],
    summary:
      'Selects ALL of an entity and of those under it, or what is BELOW the selected ones. Blank selects everything.',
    run(deck, fields) {
      const given = fields.label('Entity', ['ALL', 'VOLU', ...ORDER], 'ALL');
      const top = given === 'ALL' || given === 'VOLU' ? 'AREA' : given;
      if (fields.label('LabT', ['ALL', 'BELOW'], 'ALL') === 'BELOW') {
        return selectBelow(
          deck,
          ORDER.slice(ORDER.indexOf(top)).find((entity) => allIds(deck, entity).length > 0) ?? top,
        );
      }
      for (const entity of ORDER.slice(ORDER.indexOf(top))) {
        setUnselected(deck, entity, []);
      }
    },
  },
};
