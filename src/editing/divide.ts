import { between } from '../linalg/vector';
import { Draft } from '../model/draft';
import { setComponent } from '../model/edits';
import { checkLimit } from '../model/limits';
import { placeOfNode } from '../model/lookup';
import type { Model } from '../model/model';
import { loadsOn, loadsWithin, pressureOf } from './member-loads';
import { beamsAmong, elementNumbered } from './parts';
import { ownTemperatures, temperaturesWithin } from './temperatures';

/** A place along a beam, and the node that is there already, if one is. */
export interface Cut {
  readonly share: number;
  readonly node?: number;
}

export interface Divided {
  readonly model: Model;
  /** By number, the beam that each new node and each piece was made from. */
  readonly nodeOrigins: ReadonlyMap<number, number>;
  readonly elementOrigins: ReadonlyMap<number, number>;
}

/** Gives a piece its part of the beam's hinges, roll, loads and temperatures. */
function dresser(
  draft: Draft,
  model: Model,
  id: number,
): (piece: number, low: number, high: number) => void {
  const loads = loadsOn(model, id);
  const corners = ownTemperatures(model, id, elementNumbered(model, id).nodeIds.slice(0, 2));
  const roll = model.rolls.get(id);
  // With its twist hinged at both ends, the pieces between would be free to spin.
  const hinges = model.releases.get(id)?.filter((dof, _, all) => dof !== 9 || !all.includes(3));
  return (piece, low, high) => {
    if (roll !== undefined) draft.setEntry('rolls', piece, roll);
    if (corners) {
      draft.setEntry('elementTemperatures', piece, temperaturesWithin(corners, low, high));
    }
    if (hinges) {
      draft.setEntry(
        'releases',
        piece,
        hinges.filter((dof) => (dof < 6 ? low === 0 : high === 1)),
      );
    }
    if (loads.length > 0) {
      draft.setEntry('pressures', piece, loadsWithin(loads, low, high).map(pressureOf));
    }
  };
}

/** Each piece is in the groups of elements that its beam was in. */
function withPiecesNamed(model: Model, origins: Divided['elementOrigins']): Model {
  return [...model.components].reduce((named, [name, { elementIds, nodeIds }]) => {
    if (nodeIds) return named;
    const members = new Set(elementIds);
    for (const [piece, beam] of origins) if (members.has(beam)) members.add(piece);
    return setComponent(named, name, { elementIds: Int32Array.from(members) });
  }, model);
}

/** Cuts beams, by their numbers, at rising shares. The first piece keeps the number. */
export function cutBeams(model: Model, cuts: ReadonlyMap<number, readonly Cut[]>): Divided {
  const draft = new Draft(model);
  const nodeOrigins = new Map<number, number>();
  const elementOrigins = new Map<number, number>();
  for (const [id, places] of cuts) {
    const {
      nodeIds: [first, last, ...third],
      attributes,
    } = elementNumbered(model, id);
    const [start, end] = [first, last].map((node) => placeOfNode(model, node));
    const dress = dresser(draft, model, id);
    let before = { share: 0, node: first };
    for (const { share, node: given } of [...places, { share: 1, node: last }]) {
      const node = given ?? draft.highestNodeId + 1;
      if (given === undefined) {
        draft.setNode(node, between(start, end, share));
        nodeOrigins.set(node, id);
      }
      const piece = before.share === 0 ? id : draft.highestElementId + 1;
      draft.setElement({ id: piece, nodeIds: [before.node, node, ...third], attributes });
      dress(piece, before.share, share);
      elementOrigins.set(piece, id);
      before = { share, node };
    }
  }
  return { model: withPiecesNamed(draft.model, elementOrigins), nodeOrigins, elementOrigins };
}

/** Into equal pieces. One element is exact in statics, but too stiff in a mode. */
export function divideBeams(model: Model, ids: Iterable<number>, count: number): Divided {
  const beams = beamsAmong(model, ids);
  checkLimit('elements', model.elements.ids.length + beams.length * (count - 1));
  const cuts = Array.from({ length: count - 1 }, (_, k) => ({ share: (k + 1) / count }));
  return cutBeams(model, new Map(beams.map((id) => [id, cuts])));
}
