import { inShownUnit, QUANTITIES, type Quantity } from './units';

/**
 * A number for people to read, with as many decimals as give `reference` that many significant
 * digits. Numbers that share a reference line up, and noise far below it reads as zero.
 */
export function formatNumber(value: number, digits = 3, reference = value): string {
  if (!Number.isFinite(value)) return '∞';
  const size = Math.abs(Number(reference.toPrecision(digits)));
  if (size === 0) return '0';
  const exponent = Math.floor(Math.log10(size));
  const plain = exponent >= -4 && exponent < 7;
  const text = plain
    ? value.toFixed(Math.max(0, digits - 1 - exponent))
    : value.toExponential(digits - 1);
  return (Number(text) === 0 ? text.replace('-', '') : text).replace('-', '−');
}

/** A working value in the unit in which its quantity is shown, with that unit. */
export function formatQuantity(value: number, quantity: Quantity, reference = value): string {
  const { unit } = QUANTITIES[quantity];
  const text = formatNumber(inShownUnit(value, quantity), 3, inShownUnit(reference, quantity));
  return quantity === 'angle' ? text + unit : `${text} ${unit}`.trim();
}

/** The sides of a box, in mm. */
export function formatSize(sides: readonly number[]): string {
  return `${sides.map((side) => formatNumber(side)).join(' × ')} mm`;
}
