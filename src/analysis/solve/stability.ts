import { indexOfMax, scaled } from '../../linalg/dense';
import type { SoftestMotion } from '../../linalg/sparse/softest-motion';
import { InputError, warning, type Diagnostic } from '../../model/diagnostics';
import { DOFS, type Model } from '../../model/model';
import { formatNumber } from '../../model/number-text';
import type { Structure } from './assembly';
import { motionByNode } from './nodal-vectors';

const MOTIONS = ['move along', 'turn about'].flatMap((verb) =>
  ['X', 'Y', 'Z'].map((axis) => `${verb} ${axis}`),
);

/** The softest motion's stiffness below which it cannot be told from rounding error. */
export const SINGULAR = 10 * Number.EPSILON;
/** The relative error from rounding that gets a warning. */
const TOLERABLE_ERROR = 1e-4;

/** "node 7 can turn about X (ROTX)" */
export function freedomAt({ nodeIds }: Model, dof: number): { node: number; words: string } {
  const node = nodeIds[Math.floor(dof / 6)];
  return { node, words: `node ${node} can ${MOTIONS[dof % 6]} (${DOFS[dof % 6]})` };
}

export function leadingDof({ equations }: Structure, { shares }: SoftestMotion): number {
  return equations.ofDof.indexOf(indexOfMax(shares));
}

/** `free` is the motion by equation. */
export function mechanismError(
  { model, equations }: Structure,
  dof: number,
  free: Float64Array,
): InputError {
  const { node, words } = freedomAt(model, dof);
  const motion = motionByNode(model, equations, free);
  const largest = motion[indexOfMax(motion.map(Math.abs))];
  return new InputError(
    `The model is not supported enough: ${words} with nothing to resist it. It needs a support that stops this.`,
    { node, motion: scaled(motion, 1 / largest) },
  );
}

/** Refuses a mechanism, and warns of a model that is so nearly one that digits are lost. */
export function checkStability(structure: Structure, softest: SoftestMotion): Diagnostic[] {
  if (structure.equations.count === 0) return [];
  const dof = leadingDof(structure, softest);
  if (!(softest.relativeStiffness > SINGULAR)) throw mechanismError(structure, dof, softest.motion);
  const error = Number.EPSILON / softest.relativeStiffness;
  if (error < TOLERABLE_ERROR) return [];
  const { node, words } = freedomAt(structure.model, dof);
  const message =
    `Rounding may change the answer by ${formatNumber(100 * error, 1)} %, because ${words} so ` +
    'easily beside the stiffest parts of the model. Soften those, or use longer elements.';
  return [warning(message, { node })];
}
