// K x = ω² M x, for a structure that may be free, prestressed, or without mass in places.
import { indexOfMax } from '../../linalg/dense';
import { lowestModes, type Modes, type Pencil } from '../../linalg/eigen/lowest-modes';
import { addDense, combined, diagonalOf, type BlockMatrix } from '../../linalg/sparse/block-matrix';
import { softestMotion } from '../../linalg/sparse/softest-motion';
import { counted, InputError, note, warning, type Diagnostic } from '../../model/diagnostics';
import type { StaticResult } from '../result';
import { assemble, cautionsOf, type Structure, type NodeDirection } from './assembly';
import { idleNotes } from './idle-dofs';
import { prestressOf } from './prestress';
import type { Solver } from './solver';
import { checkStability, freedomAt, leadingDof, mechanismError, SINGULAR } from './stability';
import { massWarnings } from './total-mass';

export interface ModalRequest {
  readonly count: number;
  /** A static solve whose axial forces stiffen or soften the structure. */
  readonly prestress?: StaticResult;
}

export interface NaturalModes extends Modes {
  readonly pencil: Pencil;
  readonly idle: readonly NodeDirection[];
  readonly diagnostics: Diagnostic[];
}

/**
 * The first shift for a free structure, as a share of its stiffness over its mass. Rounding is 1e-16 of
 * that.
 */
const FIRST_SHIFT = 1e-10;
/** A mode that is this many times farther from the shift than the nearest has lost digits. */
const WIDEST_RANGE = 1e7;
const MOST_MASSLESS_MOTIONS = 24;

function buckledError(): InputError {
  return new InputError(
    'The model buckles under its prestress, so it has no vibration about that state. Lessen the load.',
  );
}

function firstShift(
  { equations: { ofDof } }: Structure,
  stiffness: BlockMatrix,
  mass: BlockMatrix,
): number {
  const diagonals = [stiffness, mass].map(diagonalOf);
  const ratios = [0, 3].map((first) => {
    const equations = ofDof.filter(
      (equation, dof) => equation >= 0 && dof % 6 >= first && dof % 6 < first + 3,
    );
    const [springs, masses] = diagonals.map((diagonal) =>
      equations.reduce((sum, k) => sum + Math.abs(diagonal[k]), 0),
    );
    return masses > 0 ? springs / masses : 0;
  });
  return -FIRST_SHIFT * (ratios[0] || ratios[1]);
}

/** Shifts a singular stiffness. A motion with neither stiffness nor mass is no mode, and is held. */
function freePencil(
  structure: Structure,
  solver: Solver,
  given: BlockMatrix,
  weight: BlockMatrix,
  shift: number,
): Pencil & { notes: Diagnostic[] } {
  const stiffness = combined(given, 0, weight);
  const notes: Diagnostic[] = [];
  for (;;) {
    const shifted = combined(stiffness, -shift, weight);
    const factor = solver.factorOf(structure, shifted);
    const softest = softestMotion(shifted, factor);
    if (Math.abs(softest.relativeStiffness) > SINGULAR) {
      if (factor.negativeCount > 0) throw buckledError();
      return {
        stiffness,
        weight,
        shift,
        shifted,
        rounding: Number.EPSILON / softest.relativeStiffness,
        notes,
      };
    }
    const dof = leadingDof(structure, softest);
    if (notes.length === MOST_MASSLESS_MOTIONS) {
      throw mechanismError(structure, dof, softest.motion);
    }
    const equation = indexOfMax(softest.shares);
    addDense(stiffness, [equation], [diagonalOf(stiffness)[equation]]);
    const { node, words } = freedomAt(structure.model, dof);
    notes.push(note(`Held a motion with neither stiffness nor mass: ${words}.`, { node }));
  }
}

/** Makes zero of an ω² that is within the rounding of its mode's own stiffness terms. */
function withoutRounding(modes: Modes, stiffness: BlockMatrix): number[] {
  const diagonal = diagonalOf(stiffness);
  return modes.values.map((value, k) => {
    const terms = modes.vectors[k].reduce((sum, x, i) => sum + Math.abs(diagonal[i]) * x * x, 0);
    return Math.abs(value) < SINGULAR * terms ? 0 : value;
  });
}

function rigidCautions({ model, parts }: Structure, values: readonly number[]): Diagnostic[] {
  const count = values.filter((value) => value === 0).length;
  if (count === 0) return [];
  const modes = counted(count, 'mode');
  if (model.supports.size === 0 && !parts.some((part) => part.isGrounded) && count <= 6) {
    return [note(`The model is free, and moves as a rigid body in ${modes}.`)];
  }
  return [
    warning(
      `The model can move without straining in ${modes}, at zero frequency. It may lack a support.`,
    ),
  ];
}

export function naturalModes(
  structure: Structure,
  solver: Solver,
  { count, prestress }: ModalRequest,
): NaturalModes {
  const { model, equations } = structure;
  const { matrix, idle, softest } = solver.stiffnessOf(
    structure,
    prestress && prestressOf(model, prestress),
  );
  const weight = assemble(structure, (part) => part.mass?.(), idle);
  if (!diagonalOf(weight).some((mass) => mass > 0)) {
    throw new InputError(
      'Nothing that can move has any mass. Give a material its DENS, or add ADDMAS or MASS21.',
    );
  }
  const search = (pencil: Pencil): Modes =>
    lowestModes(equations.factor, pencil, count, (done) =>
      solver.onProgress?.('Finding modes', done),
    );
  const common = [...massWarnings(structure), ...cautionsOf(structure), ...idleNotes(model, idle)];

  if (
    softest.relativeStiffness > SINGULAR &&
    solver.factorOf(structure, matrix).negativeCount === 0
  ) {
    const rounding = Number.EPSILON / softest.relativeStiffness;
    const pencil = { stiffness: matrix, weight, shift: 0, shifted: matrix, rounding };
    return {
      ...search(pencil),
      pencil,
      idle,
      diagnostics: [...checkStability(structure, softest), ...common],
    };
  }
  let pencil = freePencil(structure, solver, matrix, weight, firstShift(structure, matrix, weight));
  let modes = search(pencil);
  const highest = modes.values[modes.values.length - 1];
  if (highest > -WIDEST_RANGE * pencil.shift) {
    pencil = freePencil(structure, solver, matrix, weight, (-1000 * highest) / WIDEST_RANGE);
    modes = search(pencil);
  }
  const values = withoutRounding(modes, matrix);
  if (values[0] < 0) throw buckledError();
  const diagnostics = [...rigidCautions(structure, values), ...pencil.notes, ...common];
  return { ...modes, values, pencil, idle, diagnostics };
}
