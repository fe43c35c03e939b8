import type { Value } from '../../model/expression';
import { nextId } from '../../model/lookup';
import { MATERIAL_PROPERTIES } from '../../model/model';
import type { Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { ENTITIES, type Entity } from '../geometry/geometry';
import { matchName } from '../language/syntax';
import { typeIds } from '../properties';
import {
  allIds,
  exists,
  nextSelected,
  requireOne,
  selectedIds,
  statusOf,
} from '../selection/entities';
import { AXES, MODEL_ITEMS, modelReader, type Reader } from '../selection/model-items';
import { columnNamed, resultReader, warnOfMissingItem } from './result-items';

/** Gives undefined for an item that Camber lacks. */
type Getter = (deck: DeckState, fields: Fields) => Value | undefined;

const DIRECTIONS = [...AXES, 'ROTX', 'ROTY', 'ROTZ'];
const WHIRL_SIGNS = { forward: 1, backward: -1, none: 0 };

function readerOf(deck: DeckState, fields: Fields, entity: Entity): Reader | undefined {
  const [item, part] = [fields.word('Item'), fields.word('Comp')];
  if (/^[NEKLA]SEL/.test(item)) return (id) => statusOf(deck, entity, id);
  return modelReader(deck, entity, item, part) ?? resultReader(deck, entity, item, part);
}

function partGetter(entity: Entity): Getter {
  return (deck, fields) => {
    const [item, part] = [fields.word('Item'), fields.word('Comp')];
    if (matchName(item, ['COUNT'])) return selectedIds(deck, entity).length;
    if (item === 'NXTH' || item === 'NXTL') {
      return nextSelected(deck, entity, fields.number('ENTNUM'), item === 'NXTH' ? 1 : -1);
    }
    if (item === 'NUM') {
      const ids = part.endsWith('D') ? allIds(deck, entity) : selectedIds(deck, entity);
      return /^M(AX|IN)D?$/.test(part) ? (ids.at(part.startsWith('MAX') ? -1 : 0) ?? 0) : undefined;
    }
    if (/^M[NX]LOC/.test(item)) {
      const read = modelReader(deck, entity, 'LOC', part);
      const places = selectedIds(deck, entity).flatMap((id) => read?.(id) ?? []);
      return places.sort((a, b) => a - b).at(item.startsWith('MX') ? -1 : 0);
    }
    const read = readerOf(deck, fields, entity);
    if (!read) return undefined;
    const id = fields.id('ENTNUM');
    const value = read(id);
    if (value === undefined) requireOne(deck, entity, id);
    return value;
  };
}

function foundGetter(name: keyof DeckState['found'], field: string): Getter {
  return ({ found }, fields) =>
    found[name]?.get(fields.word(field)) ?? found[name]?.get(fields.word(field).slice(0, 8));
}

function activeSet(deck: DeckState, part: string): number | undefined {
  const { result } = deck;
  const results = deck.files.read(deck.attachedFile);
  const number = results.indexOf(result) + 1;
  const isMode = result.kind === 'mode';
  const recorded = result.kind === 'eens' ? undefined : result.recorded;
  const value = isMode ? result.value : recorded?.time;
  const LSTP = recorded?.loadStep ?? (isMode ? 1 : number);
  const SBST = recorded?.substep ?? (isMode ? number : 1);
  return { NSET: results.length, LSTP, SBST, FREQ: value, TIME: value }[part];
}

/** Workbench asks for these, to number what it adds. */
function highest(idsOf: (deck: DeckState) => Iterable<number>): Getter {
  return (deck, fields) =>
    fields.word('Item') === 'NUM' && fields.word('Comp') === 'MAX'
      ? nextId(idsOf(deck)) - 1
      : undefined;
}

const highestRealSet = highest(({ draft }) => draft.model.realSets.keys());
const HOUR_MS = 3_600_000;

const GETTERS: Readonly<Record<string, Getter>> = {
  ...Object.fromEntries(ENTITIES.map((entity) => [entity, partGetter(entity)])),
  MODE({ modeSet }, fields) {
    const mode = modeSet?.modes[fields.id('ENTNUM') - 1];
    const item = matchName(fields.word('Item'), ['FREQ', 'DFRQ', 'PFACT', 'EFFM', 'WHRL']);
    if (item === 'FREQ' || item === 'DFRQ') return mode?.value;
    if (item === 'WHRL') return mode?.direction && WHIRL_SIGNS[mode.direction];
    const direction = DIRECTIONS.indexOf(fields.word('Direction') || fields.word('Comp'));
    const factor = item && mode?.participations?.[direction];
    return item === 'EFFM' && factor ? factor * factor : factor;
  },
  CAMP({ campbell }, fields) {
    const branch = campbell?.branches[fields.id('ENTNUM') - 1];
    const item = matchName(fields.word('Item'), ['FREQ', 'VCRI', 'WHRL']);
    if (!branch || !item) return undefined;
    if (item === 'FREQ') return branch.frequencies.at(fields.id('Comp') - 1);
    return item === 'VCRI' ? branch.criticalSpeed : WHIRL_SIGNS[branch.direction];
  },
  PLNSOL: foundGetter('PLNSOL', 'Item'),
  SORT: foundGetter('SORT', 'Item'),
  SSUM: foundGetter('SSUM', 'Comp'),
  FSUM: foundGetter('FSUM', 'Comp'),
  ETAB(deck, fields) {
    const label = [...deck.table.keys()].at(fields.id('ENTNUM') - 1) ?? fields.text('ENTNUM');
    return fields.word('Item') === 'ELEM'
      ? columnNamed(deck, label).values.get(fields.id('Comp'))
      : undefined;
  },
  ACTIVE(deck, fields) {
    const { attributes, inputSystem, outputSystem, files } = deck;
    if (fields.word('Item') === 'SET') return activeSet(deck, fields.word('Comp').slice(0, 4));
    if (fields.word('Item') === 'TIME' && fields.word('Comp') === 'WALL') {
      return (Date.now() / HOUR_MS) % 24;
    }
    const { material: MAT, type: TYPE, realSet: REAL, system: ESYS, section: SECT } = attributes;
    const items = {
      MAT,
      TYPE,
      REAL,
      ESYS,
      SECT,
      CSYS: inputSystem,
      RSYS: outputSystem,
      JOBN: files.jobName,
      // A deck runs as in batch mode.
      INT: 0,
    };
    return new Map(Object.entries(items)).get(fields.word('Item').slice(0, 4));
  },
  ETYP: highest(typeIds),
  MAT: highest(({ draft }) => draft.model.materials.keys()),
  REAL: highestRealSet,
  RCON(deck, fields) {
    if (!fields.word('Item').startsWith('CONS')) return highestRealSet(deck, fields);
    return deck.draft.entry('realSets', fields.id('ENTNUM'))?.values[fields.id('Comp') - 1];
  },
  ...Object.fromEntries(
    MATERIAL_PROPERTIES.map((name): [string, Getter] => [
      name,
      ({ draft }, fields) => draft.entry('materials', fields.id('ENTNUM', 1))?.[name],
    ]),
  ),
};

const FIELDS = ['Par', 'Entity', 'ENTNUM', 'Item', 'Comp', 'Item2', 'Direction', 'Internal'];

function warnOfMissing(deck: DeckState, fields: Fields): void {
  warnOfMissingItem(
    deck,
    FIELDS.slice(1).map((name) => fields.word(name)),
  );
}

function getColumn(deck: DeckState, fields: Fields): void {
  const { parameters } = deck;
  const entity = fields.label('Entity', ENTITIES);
  const list = /^[NEKLA]LIS/.test(fields.word('Item')) ? selectedIds(deck, entity) : undefined;
  const first = fields.id('ENTNUM', 1);
  const target = fields.text('Par');
  if (!parameters.findArray(target)) {
    const rows = list?.length ?? (allIds(deck, entity).at(-1) ?? 0) - first + 1;
    parameters.dimension(target.replace(/\(.*/, '').toUpperCase(), 'ARRAY', [
      Math.max(1, rows),
      1,
      1,
    ]);
  }
  const { array, start } = parameters.arrayAt(target);
  const length = deck.takeRowCount(array.roomFrom(start));
  if (list) return array.fill(start, list.slice(0, length));
  const read = readerOf(deck, fields, entity);
  if (!read) return warnOfMissing(deck, fields);
  const isStatus = /^.SEL/.test(fields.word('Item'));
  array.fill(
    start,
    Array.from({ length }, (_, k) =>
      isStatus || exists(deck, entity, first + k) ? read(first + k) : undefined,
    ),
  );
}

export const GET_COMMANDS: Commands = {
  '*GET': {
    fields: FIELDS,
    summary:
      `Reads NODE (${Object.keys(MODEL_ITEMS.NODE).join(', ')}, U, ROT, RF, S, EPEL), ELEM (CENT, ATTR, NODE, LENG, ETAB, SMISC, NMISC, LS, LEPEL, LEPTH, PEAK, PLOC), ` +
      'KP, LINE or AREA, each also with COUNT, NUM, NXTH and NXTL; MODE (FREQ, DFRQ, WHRL, PFACT, EFFM), CAMP (FREQ, WHRL, VCRI), ' +
      'PLNSOL, SORT, SSUM, FSUM, ETAB, ACTIVE, ETYP, MAT, RCON or a material’s property.',
    run(deck, fields) {
      const entity = matchName(fields.word('Entity'), Object.keys(GETTERS));
      const hasMore = !fields.isBlank('Item2') || !['', '0'].includes(fields.text('Direction'));
      const isKnown =
        entity && (!hasMore || (entity === 'MODE' && fields.word('Item2').startsWith('DIRE')));
      const value = isKnown ? GETTERS[entity](deck, fields) : undefined;
      deck.parameters.assign(fields.text('Par'), [value]);
      if (value === undefined) return warnOfMissing(deck, fields);
      const text = typeof value === 'number' ? Number(value.toPrecision(10)) : value;
      const isInLoop = deck.run.sources.some(({ blocks }) => blocks.some(({ loop }) => loop));
      if (!isInLoop) deck.print(`${fields.text('Par').toUpperCase()} = ${text}`);
    },
  },
  '*VGET': {
    fields: FIELDS.slice(0, 5),
    summary:
      'Fills a column of an array with such an item from number ENTNUM on, or with NLIST, ELIST and so on with the selected numbers.',
    run: getColumn,
  },
};
