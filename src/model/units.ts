import { InputError, quoted } from './diagnostics';
import { evaluate } from './expression';

interface QuantityDefinition {
  /** The unit in which it is shown, and in which a bare number is read. */
  readonly unit: string;
  /** The size of each unit in the browser's working system of mm, N, MPa and degrees. */
  readonly units: Readonly<Record<string, number>>;
}

const POUND_FORCE = 4.4482216152605;
const PSI = POUND_FORCE / 25.4 ** 2;
const STRESS_UNITS = { Pa: 1e-6, kPa: 1e-3, MPa: 1, GPa: 1e3, psi: PSI, ksi: 1e3 * PSI };

export const LENGTH_UNITS = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 } as const;
export type LengthUnit = keyof typeof LENGTH_UNITS;

export const QUANTITIES = {
  number: { unit: '', units: { '': 1 } },
  strain: { unit: '%', units: { '%': 0.01 } },
  length: { unit: 'mm', units: LENGTH_UNITS },
  mass: { unit: 'kg', units: { kg: 1e-3, t: 1, lb: 0.45359237e-3 } },
  density: { unit: 'kg/m³', units: { 'kg/m³': 1e-12, 'kg/m3': 1e-12 } },
  spin: { unit: 'rpm', units: { rpm: Math.PI / 30, Hz: 2 * Math.PI } },
  angle: { unit: '°', units: { '°': 1, deg: 1, rad: 180 / Math.PI } },
  force: { unit: 'kN', units: { N: 1, kN: 1e3, lbf: POUND_FORCE, kip: 1e3 * POUND_FORCE } },
  moment: { unit: 'kN·m', units: { 'kN·m': 1e6 } },
  stress: { unit: 'MPa', units: STRESS_UNITS },
  modulus: { unit: 'GPa', units: STRESS_UNITS },
  area: { unit: 'cm²', units: { 'cm²': 1e2 } },
  inertia: { unit: 'cm⁴', units: { 'cm⁴': 1e4 } },
} as const satisfies Record<string, QuantityDefinition>;

export type Quantity = keyof typeof QUANTITIES;

/** A working value as a number of the unit in which its quantity is shown. */
export function inShownUnit(value: number, quantity: Quantity): number {
  const { unit, units }: QuantityDefinition = QUANTITIES[quantity];
  return value / units[unit];
}

/** Turns the ways that inches are written, such as 1 1/2", into arithmetic and a unit. */
function spelledOut(text: string): string {
  return text
    .trim()
    .replaceAll('−', '-')
    .replace(/["″”]$/, ' in')
    .replace(/['′’]$/, ' ft')
    .replace(/^(-?)(\d+) +(\d+\/\d+)/, '$1($2+$3)');
}

/** Reads what a person types, such as `6`, `6,5`, `0.25 in` or `1500/2`, as a working value. */
export function parseQuantity(text: string, quantity: Quantity): number {
  const { unit, units }: QuantityDefinition = QUANTITIES[quantity];
  const typed = spelledOut(text);
  const typedUnit = /(kg\/m[³3]|[a-z°%]*)$/i.exec(typed)?.[0] ?? '';
  const amount = typed.slice(0, typed.length - typedUnit.length).trim();
  const notANumber = new InputError(`Type a number${typed ? `, not ${quoted(typed)}` : ''}.`);
  if (amount === '') throw notANumber;

  const wanted = (typedUnit || unit).toLowerCase();
  const match = Object.entries(units).find(([name]) => name.toLowerCase() === wanted);
  if (!match) {
    const choices = unit ? `Use ${Object.keys(units).join(', ')}.` : 'This number has none.';
    throw new InputError(`${quoted(typedUnit)} is not a unit here. ${choices}`);
  }
  const grouped = /(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?!\d)/.exec(amount);
  if (grouped) {
    const [both, before, after] = grouped;
    throw new InputError(
      `${both} can be read two ways. Type ${before}${after} or ${before}.${after}.`,
    );
  }
  const value = evaluate(amount.replaceAll(',', '.'), () => {
    throw notANumber;
  });
  return value * match[1];
}
