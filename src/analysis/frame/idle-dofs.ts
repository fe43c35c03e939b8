// A joint whose members are all hinged, or a plane truss, has directions that nothing stiffens.
import { Matrix } from 'ml-matrix';
import { spectrumOf } from '../../linalg/eigen/symmetric';
import { addDense, entryIndex, type BlockMatrix } from '../../linalg/sparse/block-matrix';
import { cross, dot, GLOBAL_AXES, length, vectorAt, type Vector } from '../../linalg/vector';
import { counted, note, warning, type Diagnostic } from '../../model/diagnostics';
import { DOFS, type Model } from '../../model/model';
import type { Frame, NodeDirection } from './assembly';

/** A stiffness below this share of the node's others is rounding. */
const NO_STIFFNESS = 2e-15;

/** The directions in which a block of three, with 1 for what is no unknown, has no stiffness. */
function nullDirections(rows: Vector[]): Vector[] {
  if (dot(rows[0], cross(rows[1], rows[2])) > 1e-12) return [];
  const { values, vectors } = spectrumOf(new Matrix(rows.map((row) => [...row])));
  return values.flatMap((value, k) =>
    Math.abs(value) < NO_STIFFNESS ? [vectorAt(vectors.getColumn(k), 0)] : [],
  );
}

/**
 * Gives each such direction a spring, which holds it and touches nothing else, and returns them.
 * A skew one is found only among DOFs that are not coupled to others.
 */
export function holdIdleDofs(
  { equations: { ofDof, leaders } }: Frame,
  matrix: BlockMatrix,
): NodeDirection[] {
  const { pattern, values } = matrix;
  const isCoupled = new Uint8Array(ofDof.length);
  leaders.forEach((leader, dof) => leader !== dof && (isCoupled[leader] = isCoupled[dof] = 1));
  const entry = (i: number, j: number): number => values[entryIndex(pattern, ofDof[i], ofDof[j])];
  const idle: (NodeDirection & { stiffness: number })[] = [];
  for (let triple = 0, first = 0; first < ofDof.length; triple++, first += 3) {
    let trace = 0;
    for (let dof = first; dof < first + 3; dof++)
      if (ofDof[dof] >= 0) trace += Math.abs(entry(dof, dof));
    const isOpen = [first, first + 1, first + 2].map((dof, k) => {
      if (ofDof[dof] < 0) return false;
      if (Math.abs(entry(dof, dof)) > 1e-24 * trace) return !isCoupled[dof];
      idle.push({ triple, direction: GLOBAL_AXES[k], stiffness: trace || 1 });
      return false;
    });
    const cell = (i: number, j: number): number =>
      isOpen[i] && isOpen[j] ? entry(first + i, first + j) / trace : +(i === j);
    const rows = [0, 1, 2].map((i): Vector => [cell(i, 0), cell(i, 1), cell(i, 2)]);
    // Without coupling between them, a small stiffness is no rounding.
    if (length([rows[0][1], rows[0][2], rows[1][2]]) === 0) continue;
    for (const direction of nullDirections(rows))
      idle.push({ triple, direction, stiffness: trace });
  }
  for (const { triple, direction, stiffness } of idle) {
    const spring = direction.flatMap((a) => direction.map((b) => stiffness * a * b));
    addDense(matrix, ofDof.subarray(3 * triple, 3 * triple + 3), spring);
  }
  return idle;
}

/** The DOF that has most of a direction. */
export function mainDofOf({ triple, direction }: NodeDirection): number {
  const sizes = direction.map(Math.abs);
  return 3 * triple + sizes.indexOf(Math.max(...sizes));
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
    'Without such bracing, the frame may buckle under any load.';
  return [warning(message, { node })];
}
