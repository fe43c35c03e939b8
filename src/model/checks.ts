// Each returns its value, or says what is wrong with it.
import { InputError } from './diagnostics';

export function checkPositive(what: string, value: number): number {
  if (value > 0) return value;
  throw new InputError(`${what} must be greater than zero, not ${value}.`);
}

export function checkNotNegative(what: string, value: number): number {
  if (value >= 0) return value;
  throw new InputError(`${what} must not be negative.`);
}
