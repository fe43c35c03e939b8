import { kindOf } from '../../elements/kinds';
import { dofOf } from '../../elements/line';
import { DisjointSets } from '../../linalg/disjoint-sets';
import { collectLists, graphOfGroups } from '../../linalg/lists';
import { blockPattern, type BlockPattern } from '../../linalg/sparse/block-matrix';
import { Ldl } from '../../linalg/sparse/ldl';
import { planFactor } from '../../linalg/sparse/panels';
import { checkLimit } from '../../model/limits';
import { nodeIndex, typeOf } from '../../model/lookup';
import type { Model } from '../../model/model';
import type { OnProgress } from '../../model/progress';

/** The unknowns of a solve. DOF 6 · node + k is in that node's own axes. */
export interface Equations {
  readonly count: number;
  /** By DOF: whether an element uses it, or one that it is coupled to. */
  readonly isUsed: Uint8Array;
  /** By DOF: the lowest of those that are coupled to it, or itself. */
  readonly leaders: Int32Array;
  /** By DOF; −1 where it is supported or not used. */
  readonly ofDof: Int32Array;
  readonly pattern: BlockPattern;
  readonly factor: Ldl;
}

/** What the equations depend on. The values of supports are loads, and are not among these. */
export function topologyOf(model: Model): unknown[] {
  const held = [...model.supports].map(
    ([id, row]) => `${id}:${row.map((value) => +(value !== null))}`,
  );
  return [
    model.nodeIds,
    model.elements,
    model.elementTypes,
    model.couplings,
    model.nodeAxes,
    held.join(),
  ];
}

function usedDofs(model: Model): Uint8Array {
  const { starts, items } = model.elements.nodes;
  const isUsed = new Uint8Array(6 * model.nodeIds.length);
  for (let element = 0; element < model.elements.ids.length; element++) {
    const kind = kindOf(model, element);
    for (const dof of kind.dofs(typeOf(model, element))) {
      for (let k = 0; k < kind.activeNodes; k++) isUsed[6 * items[starts[element] + k] + dof] = 1;
    }
  }
  // A global direction may have a part along each of a node's own axes.
  for (const id of model.nodeAxes.keys()) {
    for (const first of [0, 3].map((dof) => 6 * nodeIndex(model, id) + dof)) {
      if (isUsed.subarray(first, first + 3).includes(1)) isUsed.fill(1, first, first + 3);
    }
  }
  return isUsed;
}

function leadersOf(model: Model): Int32Array {
  const sets = new DisjointSets(6 * model.nodeIds.length);
  for (const { dof, nodeIds } of model.couplings.values()) {
    const dofs = nodeIds.map((id) => 6 * nodeIndex(model, id) + dof);
    for (const other of dofs) sets.join(dofs[0], other);
  }
  const leaders = new Int32Array(6 * model.nodeIds.length);
  for (let dof = 0; dof < leaders.length; dof++) leaders[dof] = sets.find(dof);
  return leaders;
}

/** A group is the equations that one node leads, and two are neighbours if an element has both. */
function patternOf(model: Model, ofDof: Int32Array, firsts: number[]): BlockPattern {
  const groupOf = new Int32Array(firsts[firsts.length - 1]);
  for (let group = 1; group < firsts.length; group++) {
    groupOf.fill(group - 1, firsts[group - 1], firsts[group]);
  }
  const groups = collectLists(model.elements.ids.length, (append) => {
    for (let element = 0; element < model.elements.ids.length; element++) {
      const size = 6 * kindOf(model, element).activeNodes;
      for (let k = 0, last = -1; k < size; k++) {
        const equation = ofDof[dofOf(model, element, k)];
        if (equation < 0 || groupOf[equation] === last) continue;
        last = groupOf[equation];
        append(element, last);
      }
    }
  });
  return blockPattern(Int32Array.from(firsts), graphOfGroups(firsts.length - 1, groups));
}

export function numberEquations(model: Model, onProgress?: OnProgress): Equations {
  const isUsed = usedDofs(model);
  const leaders = leadersOf(model);
  const isHeld = new Uint8Array(leaders.length);
  for (const [id, row] of model.supports) {
    row.forEach((value, k) => (isHeld[leaders[6 * nodeIndex(model, id) + k]] |= +(value !== null)));
  }
  for (let dof = 0; dof < leaders.length; dof++) isUsed[leaders[dof]] |= isUsed[dof];

  const ofDof = new Int32Array(leaders.length).fill(-1);
  const firsts = [0];
  let count = 0;
  for (let dof = 0; dof < leaders.length; dof++) {
    isUsed[dof] = isUsed[leaders[dof]];
    if (leaders[dof] !== dof) ofDof[dof] = ofDof[leaders[dof]];
    else if (isUsed[dof] && !isHeld[dof]) ofDof[dof] = count++;
    if (dof % 6 === 5 && count > firsts[firsts.length - 1]) firsts.push(count);
  }

  onProgress?.('Ordering the equations', 0);
  const pattern = patternOf(model, ofDof, firsts);
  const plan = planFactor(pattern);
  checkLimit('factorBytes', plan.factorBytes);
  return { count, isUsed, leaders, ofDof, pattern, factor: new Ldl(pattern, plan.panels()) };
}
