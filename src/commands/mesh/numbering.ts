// Merging what coincides, and giving new numbers.
import type { Vector } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import { checkLimit } from '../../model/limits';
import { nextId } from '../../model/lookup';
import { renumberModel, type Renumbering } from '../../model/renumbering';
import type { Commands } from '../command';
import type { DeckState } from '../deck-state';
import { ENTITIES, hasLoads, NOUNS, type Entity } from '../geometry/geometry';
import { matchName } from '../language/syntax';
import { sectionIds } from '../sections';
import { allIds, selectedIds, setUnselected } from '../selection/entities';
import { CENTRES } from '../selection/model-items';

const TABLES = {
  MAT: 'materials',
  TYPE: 'elementTypes',
  REAL: 'realSets',
  CP: 'couplings',
  CSYS: 'systems',
  SECN: 'sections',
} as const;
const TABLE_LABELS = Object.keys(TABLES) as (keyof typeof TABLES)[];
const USUAL_TOLERANCE = 1e-4;
const NONE: Renumbering = new Map();

function renumber(deck: DeckState, entity: Entity, numbers: Renumbering): void {
  if ([...numbers].every(([old, id]) => old === id)) return;
  if (entity === 'NODE' || entity === 'ELEM') {
    const [nodes, elements] = entity === 'NODE' ? [numbers, NONE] : [NONE, numbers];
    deck.draft.edit((model) => renumberModel(model, nodes, elements));
  }
  deck.geometry.renumber(entity, numbers);
  setUnselected(
    deck,
    entity,
    [...deck.unselected[entity]].map((id) => numbers.get(id) ?? id),
  );
}

/** To each number, the first one whose every coordinate is within the tolerance of its own. */
function coincident(
  ids: readonly number[],
  positionOf: (id: number) => Vector,
  tolerance: number,
): Map<number, number> {
  const cells = new Map<string, number[]>();
  const numbers = new Map<number, number>();
  const size = 16 * tolerance;
  for (const id of ids) {
    const position = positionOf(id);
    const [xs, ys, zs] = position.map((at) => [
      ...new Set([at - tolerance, at + tolerance].map((end) => Math.round(end / size))),
    ]);
    const near = xs.flatMap((x) =>
      ys.flatMap((y) => zs.flatMap((z) => cells.get(`${x} ${y} ${z}`) ?? [])),
    );
    const twin = near.find((other) =>
      positionOf(other).every((at, axis) => Math.abs(at - position[axis]) <= tolerance),
    );
    const key = position.map((at) => Math.round(at / size)).join(' ');
    if (twin) numbers.set(id, twin);
    else cells.set(key, [...(cells.get(key) ?? []), id]);
  }
  return numbers;
}

function alike(ids: readonly number[], keyOf: (id: number) => string): Map<number, number> {
  const firsts = new Map(ids.toReversed().map((id) => [keyOf(id), id]));
  return new Map(ids.map((id) => [id, firsts.get(keyOf(id)) ?? id]));
}

function warnOfLostForces(deck: DeckState, numbers: Renumbering): void {
  for (const [old, id] of numbers) {
    const [lost, kept] = [old, id].map((node) => deck.draft.entry('forces', node));
    if (lost?.some((value, dof) => value && (kept?.[dof] ?? null) !== null)) {
      deck.warn(
        `Nodes ${id} and ${old} are merged. Both are loaded, and only the force on node ${id} is kept.`,
      );
    }
  }
}

function merge(
  deck: DeckState,
  entity: Entity,
  tolerance: number,
  order: (ids: number[]) => number[],
): void {
  const ids = order(selectedIds(deck, entity));
  if (entity === 'ELEM') {
    const keyOf = (id: number): string => JSON.stringify({ ...deck.draft.elementOf(id), id: 0 });
    return renumber(deck, entity, alike(ids, keyOf));
  }
  const numbers = coincident(ids, (id) => CENTRES[entity](deck, id), tolerance);
  if (entity === 'NODE') warnOfLostForces(deck, numbers);
  renumber(deck, entity, numbers);
  if (entity !== 'KP') return;
  // Lines and areas that then have the same ends and the same middle are one.
  for (const upper of ['LINE', 'AREA'] as const) {
    const parts = order(allIds(deck, upper));
    const middles = coincident(parts, (id) => CENTRES[upper](deck, id), tolerance);
    const keyOf = (id: number): string => {
      const part = deck.geometry.get(upper, id);
      return `${('ends' in part ? part.ends : part.corners).toSorted().join()} ${middles.get(id) ?? id}`;
    };
    const twins = alike(parts, keyOf);
    const lost = [...twins].find(
      ([old, id]) => old !== id && hasLoads(deck.geometry.get(upper, old)),
    );
    if (lost) {
      deck.warn(
        `The loads on ${NOUNS[upper]} ${lost[0]} are lost, since it is merged into ${lost[1]}.`,
      );
    }
    renumber(deck, upper, twins);
  }
}

export const NUMBERING_COMMANDS: Commands = {
  NUMMRG: {
    fields: ['Label', 'TOLER', 'GTOLER', '-', 'Switch'],
    summary: `Merges the selected NODE, ELEM or KP (with its lines) that coincide within TOLER (${USUAL_TOLERANCE}), or ALL of these. Equal materials, types and sets keep their numbers.`,
    run(deck, fields) {
      const label = fields.label('Label', ['ALL', 'NODE', 'ELEM', 'KP', 'MAT', 'TYPE', 'REAL']);
      const isHigh = fields.label('Switch', ['LOW', 'HIGH'], 'LOW') === 'HIGH';
      const tolerance = Math.abs(fields.number('TOLER')) || USUAL_TOLERANCE;
      for (const entity of ['NODE', 'ELEM', 'KP'] as const) {
        if (label === entity || label === 'ALL') {
          merge(deck, entity, tolerance, (ids) => (isHigh ? ids.toReversed() : ids));
        }
      }
    },
  },
  NUMCMP: {
    fields: ['Label'],
    summary: `Closes the gaps in the numbers of ${ENTITIES.join(', ')} or ALL of these.`,
    run(deck, fields) {
      const label = fields.label('Label', ['ALL', ...ENTITIES, 'MAT', 'TYPE', 'REAL']);
      for (const entity of ENTITIES.filter((name) => label === name || label === 'ALL')) {
        renumber(deck, entity, new Map(allIds(deck, entity).map((id, k) => [id, k + 1])));
      }
      for (const name of (['MAT', 'TYPE', 'REAL'] as const).filter(
        (name) => label === name || label === 'ALL',
      )) {
        const table = deck.draft.model[TABLES[name]];
        if (nextId(table.keys()) > table.size + 1) {
          deck.warn(`The ${name} numbers keep their gaps, which MAPDL would close.`);
        }
      }
    },
  },
  NUMOFF: {
    fields: ['Label', 'VALUE'],
    summary: `Adds to the numbers of ${ENTITIES.join(', ')}. For anything else, there must be none yet.`,
    run(deck, fields) {
      const offset = fields.count('VALUE', 0);
      const entity = matchName(fields.word('Label'), ENTITIES);
      const ids = entity ? allIds(deck, entity) : [];
      checkLimit('id', (ids.at(-1) ?? 0) + offset);
      if (entity) return renumber(deck, entity, new Map(ids.map((id) => [id, id + offset])));
      const label = matchName(fields.word('Label'), TABLE_LABELS);
      const { model } = deck.draft;
      const taken =
        label === 'SECN' ? sectionIds(model) : label ? [...model[TABLES[label]].keys()] : [];
      if (label && offset > 0 && taken.length > 0) {
        throw new InputError(
          `Camber cannot offset the ${label} numbers of a model. Use /CLEAR before reading an archive.`,
        );
      }
    },
  },
};
