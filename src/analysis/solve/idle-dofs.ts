// A joint whose members are all hinged, or a plane truss, has directions that nothing stiffens.
import { Matrix } from 'ml-matrix';
import { indexOfMax } from '../../linalg/dense';
import { spectrumOf } from '../../linalg/eigen/symmetric';
import {
  addDense,
  diagonalOf,
  entryIndex,
  type BlockMatrix,
} from '../../linalg/sparse/block-matrix';
import { cross, dot, GLOBAL_AXES, vectorAt, type Vector } from '../../linalg/vector';
import { counted, note, warning, type Diagnostic } from '../../model/diagnostics';
import { DOFS, type Model } from '../../model/model';
import type { Structure, NodeDirection } from './assembly';

/** A stiffness below this share of those that it was worked out from is their rounding. */
const NO_STIFFNESS = 4e-15;

/**
 * Adds, for each equation that an element's matrix touches, the element's stiffness in all three
 * directions there. That shows rounding for what it is, also where supports hold the other two.
 */
export function addScales(
  scales: Float64Array,
  equations: readonly number[],
  matrix: Float64Array,
): void {
  const diagonal = (k: number): number => Math.abs(matrix[k * (equations.length + 1)]);
  for (let k = 0; k < equations.length; k++) {
    const first = k - (k % 3);
    if (equations[k] < 0 || diagonal(k) === 0) continue;
    scales[equations[k]] += diagonal(first) + diagonal(first + 1) + diagonal(first + 2);
  }
}

/** The directions in which some equations of a triple have no stiffness. The others are −1. */
function skewDirections(
  { pattern, values }: BlockMatrix,
  equations: number[],
  scale: number,
): Vector[] {
  const cell = (i: number, j: number): number =>
    equations[i] < 0 || equations[j] < 0
      ? +(i === j)
      : values[entryIndex(pattern, equations[i], equations[j])] / scale;
  if (cell(0, 1) === 0 && cell(0, 2) === 0 && cell(1, 2) === 0) return [];
  const rows = [0, 1, 2].map((i): Vector => [cell(i, 0), cell(i, 1), cell(i, 2)]);
  if (dot(rows[0], cross(rows[1], rows[2])) > 1e-12) return [];
  const { values: sizes, vectors } = spectrumOf(new Matrix(rows.map((row) => [...row])));
  return sizes.flatMap((size, k) =>
    Math.abs(size) < NO_STIFFNESS ? [vectorAt(vectors.getColumn(k), 0)] : [],
  );
}

function coupledDofs(leaders: Int32Array): Set<number> {
  const coupled = new Set<number>();
  for (let dof = 0; dof < leaders.length; dof++) {
    if (leaders[dof] !== dof) coupled.add(dof).add(leaders[dof]);
  }
  return coupled;
}

/**
 * Gives each such direction a spring, which holds it and touches nothing else, and returns them.
 * A skew one is found only among DOFs that are not coupled to others.
 */
export function holdIdleDofs(
  { equations: { ofDof, leaders } }: Structure,
  matrix: BlockMatrix,
  scales: Float64Array,
): NodeDirection[] {
  const diagonal = diagonalOf(matrix);
  const coupled = coupledDofs(leaders);
  const idle: (NodeDirection & { stiffness: number })[] = [];
  for (let triple = 0; 3 * triple < ofDof.length; triple++) {
    const open = [-1, -1, -1];
    let scale = 0;
    for (let k = 0; k < 3; k++) {
      const equation = ofDof[3 * triple + k];
      if (equation < 0) continue;
      if (Math.abs(diagonal[equation]) <= NO_STIFFNESS * scales[equation]) {
        idle.push({ triple, direction: GLOBAL_AXES[k], stiffness: scales[equation] || 1 });
      } else if (!coupled.has(3 * triple + k)) {
        open[k] = equation;
        scale = Math.max(scale, scales[equation]);
      }
    }
    for (const direction of skewDirections(matrix, open, scale)) {
      idle.push({ triple, direction, stiffness: scale });
    }
  }
  for (const { triple, direction, stiffness } of idle) {
    const spring = direction.flatMap((a) => direction.map((b) => stiffness * a * b));
    addDense(matrix, ofDof.subarray(3 * triple, 3 * triple + 3), spring);
  }
  return idle;
}

/** The DOF that has most of a direction. */
export function mainDofOf({ triple, direction }: NodeDirection): number {
  return 3 * triple + indexOfMax(direction.map(Math.abs));
}

export function idleNotes({ nodeIds }: Model, idle: readonly NodeDirection[]): Diagnostic[] {
  if (idle.length === 0) return [];
  const dof = mainDofOf(idle[0]);
  const node = nodeIds[Math.floor(dof / 6)];
  const message =
    `Held ${counted(idle.length, 'DOF')} that nothing stiffens and nothing loads, ` +
    `${idle.length > 1 ? 'the first ' : ''}at node ${node} (${DOFS[dof % 6]}).`;
  return [note(message, { node })];
}

/** A plane truss is held in its plane, and a real one that is not braced falls out of it at once. */
export function bracingWarnings({ nodeIds }: Model, idle: readonly NodeDirection[]): Diagnostic[] {
  const translation = idle.find(({ triple }) => triple % 2 === 0);
  if (!translation) return [];
  const node = nodeIds[translation.triple / 2];
  const message =
    `Nothing stiffens node ${node} in ${DOFS[mainDofOf(translation) % 6]}, so it is taken as braced. ` +
    'Without such bracing, the model may buckle under any load.';
  return [warning(message, { node })];
}
