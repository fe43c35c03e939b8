// What holds and loads a frame.
import { attach, attachedValues } from '../../editing/attachments';
import {
  changeLoads,
  LOAD_DIRECTIONS,
  loadsOn,
  type LoadDirection,
  type MemberLoad,
} from '../../editing/member-loads';
import { beamsAmong } from '../../editing/parts';
import { changeWarming, warmingOf } from '../../editing/temperatures';
import { changeEntries } from '../../model/edits';
import { nodeIndex } from '../../model/lookup';
import { DOFS, FORCES, type Model } from '../../model/model';
import type { Quantity } from '../../model/units';
import type { Design } from '../design';
import {
  keyColumn,
  distinctRising,
  rowsFor,
  type Column,
  type DataTable,
  type Entry,
} from './table';

const SPRING_TITLES = ['KX', 'KY', 'KZ', 'KRX', 'KRY', 'KRZ'];

/** Three of one quantity, then three of another. */
export function sixColumns(
  titles: readonly string[],
  quantities: readonly [Quantity, Quantity],
  at: (row: number, dof: number) => number | null | undefined,
): Column[] {
  return titles.map((title, dof) => ({
    title,
    holds: quantities[dof < 3 ? 0 : 1],
    at: (row) => at(row, dof) ?? null,
  }));
}

function byNode<Value>(
  model: Model,
  entries: readonly Entry[],
  read: (entry: Entry) => Value,
): Map<number, Value> {
  for (const { key } of entries) nodeIndex(model, key);
  return new Map(entries.map((entry) => [entry.key, read(entry)]));
}

function nodalTable(
  design: Design,
  name: 'supports' | 'forces',
  titles: readonly string[],
  quantities: [Quantity, Quantity],
): DataTable {
  const { model } = design;
  const ids = distinctRising(model[name].keys());
  return {
    ...rowsFor(
      'nodes',
      ids,
      sixColumns(titles, quantities, (row, dof) => model[name].get(ids[row])?.[dof]),
    ),
    write(entries) {
      const rows = byNode(model, entries, (entry) => titles.map((title) => entry.optional(title)));
      const unlessEmpty = (id: number): (number | null)[] | undefined =>
        rows.get(id)?.some((value) => value !== null) ? rows.get(id) : undefined;
      return {
        ...design,
        model: changeEntries(model, name, rows.keys(), (_, id) => unlessEmpty(id)),
      };
    },
    remove: (keys) => ({ ...design, model: changeEntries(model, name, keys, () => undefined) }),
  };
}

export function supportTable(design: Design): DataTable {
  const caption = 'An empty cell is free, 0 is held, and any other value is a settlement.';
  return { ...nodalTable(design, 'supports', DOFS, ['length', 'rotation']), caption };
}

export function forceTable(design: Design): DataTable {
  return nodalTable(design, 'forces', FORCES, ['force', 'moment']);
}

export function attachmentTable(design: Design): DataTable {
  const { model } = design;
  const [masses, springs] = [attachedValues(model, 'mass'), attachedValues(model, 'spring')];
  const ids = distinctRising([...masses.keys(), ...springs.keys()]);
  function withValues(newMasses: Map<number, number[]>, newSprings = newMasses): Design {
    return { ...design, model: attach(attach(model, 'mass', newMasses), 'spring', newSprings) };
  }
  // What is not changed is not made again, as a deck's mass may hold more than its cell shows.
  function changed(entries: readonly Entry[], titles: readonly string[]): Map<number, number[]> {
    return byNode(
      model,
      entries.filter((entry) => entry.isNew || entry.changes(...titles)),
      (entry) => titles.map((title) => entry.optional(title) ?? 0),
    );
  }
  return {
    ...rowsFor('nodes', ids, [
      { title: 'Mass', holds: 'mass', at: (row) => masses.get(ids[row])?.[0] ?? null },
      ...sixColumns(
        SPRING_TITLES,
        ['stiffness', 'rotaryStiffness'],
        (row, dof) => springs.get(ids[row])?.[dof] || null,
      ),
    ]),
    caption: 'The springs run to the ground, along and then about the global axes.',
    write: (entries) => withValues(changed(entries, ['Mass']), changed(entries, SPRING_TITLES)),
    remove: (keys) => withValues(new Map(keys.map((id) => [id, []]))),
  };
}

interface PlacedLoad extends MemberLoad {
  readonly element: number;
}

const DIRECTIONS = Object.keys(LOAD_DIRECTIONS) as LoadDirection[];

function loadOf(model: Model, entry: Entry): PlacedLoad {
  const element = entry.number('Element');
  if (beamsAmong(model, [element]).length === 0) {
    entry.refuse(`is on element ${element}, which is no beam`);
  }
  const direction =
    DIRECTIONS.find((name) => LOAD_DIRECTIONS[name].label === entry.text('Direction')) ??
    entry.refuse('needs a Direction');
  const force = entry.optional('Force');
  if (force !== null && entry.optional('At start') !== null) {
    entry.refuse('has both a Force and a value At start. Empty one of them');
  }
  if (force !== null) {
    return { element, direction, from: entry.number('From'), atStart: force, atEnd: force };
  }
  const atStart = entry.number('At start');
  const [from, to] = [entry.optional('From') ?? 0, entry.optional('To') ?? 1];
  return { element, direction, from, to, atStart, atEnd: entry.optional('At end') ?? atStart };
}

export function memberLoadTable(design: Design): DataTable {
  const { model } = design;
  const loads = distinctRising(model.pressures.keys()).flatMap((element) =>
    loadsOn(model, element).map((load) => ({ ...load, element })),
  );
  function withLoads(all: Iterable<PlacedLoad>): Design {
    const byElement = new Map<number, PlacedLoad[]>(
      [...model.pressures.keys()].map((id) => [id, []]),
    );
    for (const load of all) {
      byElement.set(load.element, [...(byElement.get(load.element) ?? []), load]);
    }
    return {
      ...design,
      model: changeLoads(model, byElement.keys(), (_, id) => byElement.get(id) ?? []),
    };
  }
  const isForce = (row: number): boolean => loads[row].to === undefined;
  return {
    count: loads.length,
    columns: [
      keyColumn('Load', (row) => row + 1),
      { title: 'Element', holds: 'id', at: (row) => loads[row].element },
      {
        title: 'Direction',
        holds: DIRECTIONS.map((name) => LOAD_DIRECTIONS[name].label),
        at: (row) => LOAD_DIRECTIONS[loads[row].direction].label,
      },
      {
        title: 'At start',
        holds: 'lineLoad',
        at: (row) => (isForce(row) ? null : loads[row].atStart),
      },
      { title: 'At end', holds: 'lineLoad', at: (row) => (isForce(row) ? null : loads[row].atEnd) },
      { title: 'From', holds: 'percent', at: (row) => loads[row].from },
      { title: 'To', holds: 'percent', at: (row) => loads[row].to ?? null },
      { title: 'Force', holds: 'force', at: (row) => (isForce(row) ? loads[row].atStart : null) },
    ],
    about: { kind: 'elements', idAt: (row) => loads[row].element },
    write(entries) {
      const byKey = new Map(loads.map((load, row): [number, PlacedLoad] => [row + 1, load]));
      for (const entry of entries) byKey.set(entry.key, loadOf(model, entry));
      return withLoads(byKey.values());
    },
    remove(keys) {
      const going = new Set(keys);
      return withLoads(loads.filter((_, row) => !going.has(row + 1)));
    },
  };
}

export const WARMINGS = [
  ['rise', 'Warmed by'],
  ['acrossZ', 'More at +z'],
  ['acrossY', 'More at +y'],
] as const;

export function temperatureTable(design: Design): DataTable {
  const { model } = design;
  const ids = distinctRising(beamsAmong(model, model.elementTemperatures.keys()));
  return {
    ...rowsFor(
      'elements',
      ids,
      WARMINGS.map(([key, title]) => ({
        title,
        holds: 'warming',
        at: (row) => warmingOf(model, ids[row])[key],
      })),
    ),
    write(entries) {
      const byId = new Map(entries.map((entry) => [entry.key, entry]));
      entries.find(({ key }) => beamsAmong(model, [key]).length === 0)?.refuse('is no beam');
      const changesOf = (id: number): Record<string, number> =>
        Object.fromEntries(
          WARMINGS.map(([key, title]) => [key, byId.get(id)?.optional(title) ?? 0]),
        );
      return { ...design, model: changeWarming(model, byId.keys(), changesOf) };
    },
    remove: (keys) => ({
      ...design,
      model: changeEntries(model, 'elementTemperatures', keys, () => undefined),
    }),
  };
}
