import { add, scale, subtract, type Vector } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import { checkLimit } from '../../model/limits';
import type { Command, Commands } from '../command';
import type { DeckState } from '../deck-state';
import { named, sortedIds } from '../selection/entities';
import { meshArea } from './area-mesh';
import { measuredCurve, shiftedIn } from './curves';
import { NOUNS, type Part, type Solid } from './geometry';
import { meshLine, meshedDivisions } from './line-mesh';

interface Copy {
  readonly move: (position: Vector) => Vector;
  /** Added to the numbers of the keypoints; 0 takes the lowest free ones. */
  readonly offset: number;
  readonly takesMesh: boolean;
}

/** Loads are not copied. A meshed part hands on the attributes of its elements. */
function inheritance(
  { draft }: DeckState,
  { attributes, elementIds = [] }: Part,
): Pick<Part, 'attributes'> {
  return {
    attributes: draft.hasElement(elementIds[0])
      ? draft.elementOf(elementIds[0]).attributes
      : attributes,
  };
}

function copyParts(
  deck: DeckState,
  entity: Solid,
  ids: readonly number[],
  { move, offset, takesMesh }: Copy,
): void {
  const { geometry } = deck;
  const areas = entity === 'AREA' ? ids.map((id) => geometry.get('AREA', id)) : [];
  const lineIds = entity === 'LINE' ? ids : sortedIds(new Set(areas.flatMap(({ lines }) => lines)));
  const pointIds =
    entity === 'KP'
      ? ids
      : sortedIds(new Set(lineIds.flatMap((id) => geometry.get('LINE', id).ends)));
  const [points, lines] = [new Map<number, number>(), new Map<number, number>()];
  const copiesOf = (old: readonly number[], copies: Map<number, number>): number[] =>
    old.map((id) => copies.get(id) ?? id);
  for (const id of pointIds) {
    if (offset > 0 && geometry.tables.KP.has(id + offset)) {
      throw new InputError(`Keypoint ${id + offset} exists already.`);
    }
    const point = {
      position: move(geometry.positionOf(id)),
      ...inheritance(deck, geometry.get('KP', id)),
    };
    points.set(id, geometry.add('KP', point, offset > 0 ? id + offset : undefined));
  }
  for (const id of lineIds) {
    const old = geometry.get('LINE', id);
    const shift = subtract(move(old.curve.at(0)), old.curve.at(0));
    const line = {
      ends: copiesOf(old.ends, points),
      curve: measuredCurve((share) => move(old.curve.at(share))),
      divisions: (takesMesh ? meshedDivisions(old) : undefined) ?? old.divisions,
      ratio: old.ratio,
      pointers: old.pointers?.map((pointer) => add(pointer, shift)),
    };
    lines.set(id, geometry.add('LINE', { ...line, ...inheritance(deck, old) }));
  }
  for (const old of areas) {
    const area = {
      corners: copiesOf(old.corners, points),
      lines: copiesOf(old.lines, lines),
      system: old.system,
      size: old.size,
    };
    const id = geometry.add('AREA', { ...area, ...inheritance(deck, old) });
    if (takesMesh && old.elementIds) meshArea(deck, id);
  }
  for (const [old, id] of lines) {
    if (takesMesh && geometry.get('LINE', old).elementIds) meshLine(deck, id);
  }
}

function generating(entity: Solid): Command {
  return {
    fields: ['ITIME', 'N1', 'N2', 'NINC', 'DX', 'DY', 'DZ', 'KINC', 'NOELEM'],
    summary: `Makes ITIME sets of some ${NOUNS[entity]}s in all, by steps in the active system${entity === 'KP' ? '' : ', with any mesh unless NOELEM = 1'}.`,
    run(deck, fields) {
      const ids = named(deck, fields, entity, 'N1', 'N2', 'NINC');
      const times = fields.id('ITIME');
      checkLimit('nodes', times * Math.max(1, ids.length));
      const { activeSystem } = deck;
      const step = fields.vector('DX', 'DY', 'DZ');
      for (let copy = 1; copy < times; copy++) {
        copyParts(deck, entity, ids, {
          move: (position) => shiftedIn(activeSystem, position, scale(step, copy)),
          offset: copy * fields.count('KINC', 0),
          takesMesh: fields.number('NOELEM') === 0,
        });
      }
    },
  };
}

export const COPYING_COMMANDS: Commands = {
  KGEN: generating('KP'),
  LGEN: generating('LINE'),
  AGEN: generating('AREA'),
};
