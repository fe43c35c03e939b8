// How members and nodes are tied to each other.
import { DOFS } from '../model/model';
import { numbered, type Commands } from './command';
import type { DeckState } from './deck-state';
import type { Fields } from './fields';
import { namedBeams } from './member-loads';
import { groupIn } from './selection/entities';

const NODES = numbered('NODE', 1, 17);
const HINGE_LABELS = numbered('Lab', 1, 3);
const ROTATIONS = ['ROTX', 'ROTY', 'ROTZ'] as const;

function setNumber(fields: Fields, highest: number): number {
  if (fields.word('NSET') === 'NEXT') return highest + 1;
  return fields.word('NSET') === 'HIGH' ? highest || 1 : fields.id('NSET', highest || 1);
}

/** Returns the highest number that a set then has. */
function couple(deck: DeckState, fields: Fields): number {
  const { draft, highestCoupling } = deck;
  const id = setNumber(fields, highestCoupling);
  const earlier = draft.entry('couplings', id);
  const label = fields.label('Lab', [...DOFS, 'ALL'], earlier && DOFS[earlier.dof]);
  if (earlier && label !== DOFS[earlier.dof]) {
    throw fields.error('Lab', `is ${label}, but set ${id} couples ${DOFS[earlier.dof]}`);
  }
  const given =
    groupIn(deck, fields, 'NODE', 'NODE1') ??
    NODES.filter((name) => fields.number(name) !== 0).map((name) => fields.id(name));
  given.forEach((node) => draft.requireNode(node));
  const nodeIds = [...(earlier?.nodeIds ?? []), ...given];
  const dofs = label === 'ALL' ? [...DOFS.keys()] : [DOFS.indexOf(label)];
  // ALL makes a set for each DOF: the one that was named, and new ones after the highest.
  const last = Math.max(id, highestCoupling);
  dofs.forEach((dof, k) => draft.setEntry('couplings', k === 0 ? id : last + k, { dof, nodeIds }));
  return last + dofs.length - 1;
}

export const JOINT_COMMANDS: Commands = {
  CP: {
    fields: ['NSET', 'Lab', ...NODES],
    summary:
      'Makes one DOF, or ALL, the same at some nodes. NSET may be NEXT, and a set may be added to.',
    run(deck, fields) {
      deck.highestCoupling = couple(deck, fields);
    },
  },
  HINGE: {
    fields: ['Elem', 'End', ...HINGE_LABELS],
    isOwn: true,
    summary:
      'Camber’s own: releases rotations about a beam’s own axes at end I, J or BOTH. With no label, ' +
      'ROTY and ROTZ; NONE makes the end rigid again.',
    run(deck, fields) {
      const end = fields.label('End', ['I', 'J', 'BOTH']);
      const firsts = { I: [3], J: [9], BOTH: [3, 9] }[end];
      const given = HINGE_LABELS.filter((name) => !fields.isBlank(name)).map((name) =>
        fields.label(name, [...ROTATIONS, 'NONE']),
      );
      const axes =
        given.length === 0 ? [1, 2] : [0, 1, 2].filter((axis) => given.includes(ROTATIONS[axis]));
      for (const id of namedBeams(deck, fields)) {
        const kept =
          deck.draft.entry('releases', id)?.filter((dof) => !firsts.includes(dof - (dof % 3))) ??
          [];
        const released = [...kept, ...firsts.flatMap((first) => axes.map((axis) => first + axis))];
        deck.draft.setEntry('releases', id, released.length > 0 ? released : undefined);
      }
    },
  },
};
