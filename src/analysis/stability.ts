import { indexOfMax } from '../linalg/dense';
import type { Factor } from '../linalg/ldl';
import { softestMotion } from '../linalg/softest-motion';
import type { SparseMatrix } from '../linalg/sparse';
import { InputError, warning, type Diagnostic } from '../model/diagnostics';
import { DOFS, type Model } from '../model/model';
import { formatNumber } from '../model/number-text';
import type { Equations } from './equations';

const MOTIONS = ['move along', 'turn about'].flatMap((verb) =>
  ['X', 'Y', 'Z'].map((axis) => `${verb} ${axis}`),
);

/** The softest motion's stiffness below which it cannot be told from rounding error. */
const SINGULAR = 10 * Number.EPSILON;
/** The relative error from rounding that gets a warning. */
const TOLERABLE_ERROR = 1e-4;

/** Refuses a mechanism, and warns of a model that is so nearly one that digits are lost. */
export function checkStability(
  model: Model,
  equations: Equations,
  stiffness: SparseMatrix,
  factor: Factor,
): Diagnostic[] {
  if (equations.count === 0) return [];
  const { relativeStiffness, shares } = softestMotion(stiffness, factor);
  const dof = equations.ofDof.indexOf(indexOfMax(shares));
  const node = model.nodeIds[Math.floor(dof / 6)];
  const motion = `${MOTIONS[dof % 6]} (${DOFS[dof % 6]})`;
  if (!(relativeStiffness > SINGULAR)) {
    throw new InputError(
      `The frame is not supported enough: node ${node} can ${motion} with nothing to resist it. ` +
        'It needs a support that stops this.',
      { node },
    );
  }
  const error = Number.EPSILON / relativeStiffness;
  if (error < TOLERABLE_ERROR) return [];
  const message =
    `The frame is nearly a mechanism: node ${node} can ${motion} so easily, beside its stiffest ` +
    `parts, that rounding may change the answer by ${formatNumber(100 * error, 1)} %.`;
  return [warning(message, { node })];
}
