import type { Vector } from '../../linalg/vector';
import { checkPositive } from '../../model/checks';
import { InputError } from '../../model/diagnostics';
import type { Quantity } from '../../model/units';
import type { Surface } from '../grid';

export interface Handle {
  readonly label: string;
  readonly position: Vector;
  /** The unit directions in which it moves, the main one first. */
  readonly directions: readonly Vector[];
}

/** A handle, and what moving it does. */
export interface ShapeHandle<Parameters> extends Handle {
  readonly moved: (to: Vector) => Partial<Parameters>;
  /** Its own numbers, which are shown while it is the chosen one. */
  readonly fields?: readonly ShapeField<Parameters>[];
}

export interface ShapeField<Parameters> {
  readonly label: string;
  readonly quantity: Quantity;
  readonly value: number;
  /** Throws, with the reason, to refuse the value. */
  readonly changed: (value: number) => Partial<Parameters>;
}

/** One family of sheets: parameters in; a surface, its handles and its numbers out. */
export interface ShapeKind<Parameters> {
  readonly label: string;
  /** Which tile of the shape picker it belongs to. */
  readonly family: 'Profile' | 'Cone' | 'Fold' | 'Twist' | 'Spiral' | 'Free form';
  readonly divisions: readonly [u: number, v: number];
  /** A good-looking member, on a sheet of about this length. */
  initial(size: number): Parameters;
  /** Throws, with the reason, if the parameters do not fit together. */
  surface(parameters: Parameters): Surface;
  fields(parameters: Parameters): ShapeField<Parameters>[];
  handles(parameters: Parameters): ShapeHandle<Parameters>[];
  /** Dashed lines that join the handles. */
  guides?(parameters: Parameters): (readonly Vector[])[];
  /** Steps that add or remove parts, beside the chosen handle. */
  steps?(parameters: Parameters, handle: number): { label: string; changes: Partial<Parameters> }[];
}

type NumberKey<Parameters> = {
  [Key in keyof Parameters]: Parameters[Key] extends number ? Key : never;
}[keyof Parameters];

type Check = (label: string, value: number) => number;

export const ANY_VALUE: Check = (_, value) => value;

export function within(low: number, high: number, words: string): Check {
  return (label, value) => {
    if (value >= low && value <= high) return value;
    throw new InputError(`${label} must be ${words}.`);
  };
}

export const NOT_NEGATIVE = within(0, Infinity, 'zero or more');

/** Makes the fields that each set one parameter. Unless told otherwise, that is a length above 0. */
export function fieldsOf<Parameters>(
  parameters: Parameters,
): (
  key: NumberKey<Parameters>,
  label: string,
  check?: Check,
  quantity?: Quantity,
) => ShapeField<Parameters> {
  return (key, label, check = checkPositive, quantity = 'length') => ({
    label,
    quantity,
    value: parameters[key] as number,
    changed: (value) => ({ [key]: check(label, value) }) as Partial<Parameters>,
  });
}

/** A field for each given coordinate of a handle's position. */
export function positionFields<Parameters>(
  { position, moved }: Pick<ShapeHandle<Parameters>, 'position' | 'moved'>,
  axes: readonly number[],
): ShapeField<Parameters>[] {
  return axes.map((axis) => ({
    label: ['Position X', 'Position Y', 'Height Z'][axis],
    quantity: 'length',
    value: position[axis],
    changed(value) {
      const [x, y, z] = position.with(axis, value);
      return moved([x, y, z]);
    },
  }));
}

/** A dragged length stops short of nothing, at a share of what it was. */
export function draggedLength(value: number, before: number): number {
  return Math.max(value, before / 20);
}

/** To two significant digits, for starting values that are pleasant to read. */
export function tidy(value: number): number {
  return Number(value.toPrecision(2));
}
