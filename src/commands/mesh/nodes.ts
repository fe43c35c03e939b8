import { between, GLOBAL_AXES, scale, type Vector } from '../../linalg/vector';
import {
  axesAt,
  coordinatesIn,
  positionFrom,
  turnedAxes,
  type CoordinateSystem,
} from '../../model/coordinate-systems';
import { InputError } from '../../model/diagnostics';
import { checkLimit } from '../../model/limits';
import { removeParts } from '../../model/removal';
import type { Commands } from '../command';
import type { DeckState } from '../deck-state';
import type { Fields } from '../fields';
import { divisionShares, shiftedIn } from '../geometry/curves';
import { named, reselect } from '../selection/entities';

export function placeNode(deck: DeckState, id: number, position: Vector): void {
  if (!Number.isInteger(id) || id < 1) throw new InputError(`A node cannot have the number ${id}.`);
  deck.draft.setNode(id, position);
  reselect(deck, 'NODE', [id]);
}

/** To the directions in which a system's coordinates grow there. */
export function turnNode({ draft }: DeckState, id: number, system: CoordinateSystem): void {
  const axes = axesAt(system, draft.positionOf(id));
  draft.setEntry('nodeAxes', id, axes === GLOBAL_AXES ? undefined : axes);
}

function fill(deck: DeckState, fields: Fields): void {
  const [first, last] = ['NODE1', 'NODE2'].map((name, k) => fields.id(name, deck.lastNodes[k]));
  const count = fields.count('NFILL', Math.max(0, Math.abs(last - first) - 1));
  const step = Math.trunc(fields.number('NINC') || (last - first) / (count + 1));
  if (step === 0 && count > 1) {
    throw fields.error(
      'NINC',
      `is needed: ${count} numbers do not fit between ${first} and ${last}`,
    );
  }
  const start = fields.count('NSTRT', first + step);
  const times = fields.count('ITIME', 1);
  checkLimit('nodes', times * count);
  const shares = divisionShares(count + 1, fields.number('SPACE'));
  const system = deck.activeSystem;
  for (let time = 0; time < times; time++) {
    const offset = time * (Math.round(fields.number('INC')) || 1);
    const [from, to] = [first, last].map((id) =>
      coordinatesIn(system, deck.draft.positionOf(id + offset)),
    );
    for (let k = 0; k < count; k++) {
      placeNode(
        deck,
        start + offset + k * step,
        positionFrom(system, between(from, to, shares[k + 1])),
      );
    }
  }
}

function generate(deck: DeckState, fields: Fields): void {
  const { draft, activeSystem } = deck;
  const pattern = named(deck, fields, 'NODE', 'NODE1', 'NODE2', 'NINC');
  const positions = pattern.map((id) => draft.positionOf(id));
  const copies = fields.id('ITIME') - 1;
  checkLimit('nodes', copies * Math.max(1, pattern.length));
  if (activeSystem.kind !== 'cartesian' && pattern.some((id) => draft.entry('nodeAxes', id))) {
    throw new InputError(
      'Camber copies nodes with turned axes only in a Cartesian system. Use NROTAT afterwards.',
    );
  }
  const shares = divisionShares(copies, fields.number('SPACE'));
  const [step, increment] = [fields.vector('DX', 'DY', 'DZ'), Math.round(fields.number('INC'))];
  for (let copy = 1; copy <= copies; copy++) {
    // DX is the first step, and SPACE the last one over it.
    const shift = scale(
      step,
      (fields.number('SPACE') || 1) === 1 ? copy : shares[copy] / shares[1],
    );
    pattern.forEach((id, k) => {
      placeNode(deck, id + copy * increment, shiftedIn(activeSystem, positions[k], shift));
      draft.setEntry('nodeAxes', id + copy * increment, draft.entry('nodeAxes', id));
    });
  }
}

export const NODE_COMMANDS: Commands = {
  N: {
    fields: ['NODE', 'X', 'Y', 'Z', 'THXY', 'THYZ', 'THZX'],
    summary:
      'Defines or moves a node, in the active coordinate system. The angles turn its own axes.',
    run(deck, fields) {
      const id = fields.id('NODE', deck.draft.highestNodeId + 1);
      placeNode(deck, id, positionFrom(deck.activeSystem, fields.vector('X', 'Y', 'Z')));
      const angles = fields.vector('THXY', 'THYZ', 'THZX');
      deck.draft.setEntry('nodeAxes', id, angles.some(Boolean) ? turnedAxes(angles) : undefined);
      deck.lastNodes = [deck.lastNodes[1], id];
    },
  },
  FILL: {
    fields: ['NODE1', 'NODE2', 'NFILL', 'NSTRT', 'NINC', 'ITIME', 'INC', 'SPACE'],
    summary: 'Puts nodes between two others, or the last two, in the active system.',
    run: fill,
  },
  NGEN: {
    fields: ['ITIME', 'INC', 'NODE1', 'NODE2', 'NINC', 'DX', 'DY', 'DZ', 'SPACE'],
    summary: 'Makes ITIME sets of some nodes in all, by steps in the active system.',
    run: generate,
  },
  NROTAT: {
    fields: ['NODE', 'NEND', 'NINC'],
    summary:
      'Turns the axes of nodes to the active system. Their supports, forces and couplings follow.',
    run(deck, fields) {
      for (const id of named(deck, fields, 'NODE', 'NODE', 'NEND', 'NINC')) {
        turnNode(deck, id, deck.activeSystem);
      }
    },
  },
  NDELE: {
    fields: ['NODE1', 'NODE2', 'NINC'],
    summary: 'Deletes nodes that no element uses.',
    run(deck, fields) {
      const ids = named(deck, fields, 'NODE', 'NODE1', 'NODE2', 'NINC');
      const { elements, nodeIds } = deck.draft.model;
      const used = new Set(elements.nodes.items.map((node) => nodeIds[node]));
      const kept = ids.find((id) => used.has(id));
      if (kept) deck.warn(`NDELE leaves the nodes that elements use, such as node ${kept}.`);
      const free = ids.filter((id) => !used.has(id));
      deck.draft.edit((model) => removeParts(model, free, []));
      reselect(deck, 'NODE', free);
    },
  },
};
