// The limits of an answer about modes.
import { indexOfMax } from '../../linalg/dense';
import type { Modes } from '../../linalg/eigen/lowest-modes';
import { counted, warning, type Diagnostic } from '../../model/diagnostics';
import type { Structure } from './assembly';

export const FLEXURAL_ONLY =
  'This is flexural buckling from axial force alone. Torsional and lateral-torsional buckling are ' +
  'not found, nor that of a link between its ends.';

export const PERFECT_SHELL =
  'These factors are for shells of perfect shape. A real curved shell can buckle at a fraction of them.';

/** At this share of its own Euler load or first frequency, an element is about 2 % too stiff. */
const COARSE_SHARE = 0.4;

/** Whether a search found what was asked for, and proved it. */
export function searchWarnings({ values, status }: Modes, count: number): Diagnostic[] {
  const found = counted(values.length, 'mode');
  if (status === 'unproved') {
    return [warning('A count of the modes disagrees with those found, so one may be missing.')];
  }
  if (values.length >= count) return [];
  const outcome = status === 'stalled' ? `only ${found} converged` : `the model has only ${found}`;
  return [
    warning(`${count === 1 ? '1 mode was' : `${count} modes were`} asked for, but ${outcome}.`),
  ];
}

/** `ownValues` are those at which each element would buckle or vibrate alone, between pins. */
export function coarseWarnings(
  { model }: Structure,
  ownValues: readonly number[],
  values: readonly number[],
): Diagnostic[] {
  const weakest = indexOfMax(ownValues.map((value) => -value));
  const first = values.findIndex((value) => value > COARSE_SHARE * ownValues[weakest]);
  if (first < 0) return [];
  const element = model.elements.ids[weakest];
  const message =
    `From mode ${first + 1} on, element ${element} is too long to follow its own bending, so values ` +
    'may be off by over 2 %. Divide the members into more elements.';
  return [warning(message, { element })];
}

export function coarseRateWarnings(structure: Structure, rates: readonly number[]): Diagnostic[] {
  return coarseWarnings(
    structure,
    structure.parts.map((part) => part.ownRate?.() ?? Infinity),
    rates,
  );
}
