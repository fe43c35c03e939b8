import { InputError } from '../../model/diagnostics';
import { nodeIndex } from '../../model/lookup';
import { DOFS } from '../../model/model';
import type { Structure } from './assembly';

/** A DOF that has a support, or is coupled to one that has. */
export interface HeldDof {
  readonly dof: number;
  readonly value: number;
  /** The DOF at which the reaction is reported: the first of its set that has a support. */
  readonly bearer: number;
}

export function heldDofsOf({ model, equations: { leaders, isUsed, ofDof } }: Structure): HeldDof[] {
  const byLeader = new Map<number, Omit<HeldDof, 'dof'>>();
  for (const [node, row] of model.supports) {
    row.forEach((value, k) => {
      const dof = 6 * nodeIndex(model, node) + k;
      if (value === null || !isUsed[dof]) return;
      const support = byLeader.get(leaders[dof]) ?? { bearer: dof, value };
      byLeader.set(leaders[dof], support);
      if (support.value === value) return;
      const message = `${DOFS[k]} of node ${node} is coupled to one that is held at another value.`;
      throw new InputError(message, { node });
    });
  }
  const held: HeldDof[] = [];
  for (let dof = 0; dof < leaders.length; dof++) {
    const support = ofDof[dof] < 0 && byLeader.get(leaders[dof]);
    if (support) held.push({ dof, ...support });
  }
  return held;
}
