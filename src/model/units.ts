import { InputError, quoted } from './diagnostics';
import { evaluate } from './expression';

export const UNIT_SYSTEMS = {
  metric: { label: 'mm · kN · MPa' },
  inch: { label: 'in · lbf · ksi' },
} as const;
export type UnitSystem = keyof typeof UNIT_SYSTEMS;

interface QuantityDefinition {
  /** The unit in which it is shown, and in which a bare number is read. */
  readonly metric: string;
  /** The same for inch units, where that differs. */
  readonly inch?: string;
  /** The size of each unit in the browser's working system of mm, N, MPa and degrees. */
  readonly units: Readonly<Record<string, number>>;
}

const INCH = 25.4;
const POUND = 0.45359237e-3;
const POUND_FORCE = 4.4482216152605;
const PSI = POUND_FORCE / INCH ** 2;
const STRESS_UNITS = {
  ...{ Pa: 1e-6, kPa: 1e-3, MPa: 1, GPa: 1e3 },
  ...{ psi: PSI, ksi: 1e3 * PSI, Msi: 1e6 * PSI },
};

export const LENGTH_UNITS = { mm: 1, cm: 10, m: 1000, in: INCH, ft: 304.8 } as const;
export type LengthUnit = keyof typeof LENGTH_UNITS;

const QUANTITIES = {
  number: { metric: '', units: { '': 1 } },
  percent: { metric: '%', units: { '%': 0.01 } },
  length: { metric: 'mm', inch: 'in', units: { ...LENGTH_UNITS, um: 1e-3, mil: INCH / 1000 } },
  curvature: { metric: '1/m', inch: '1/in', units: { '1/m': 1e-3, '1/in': 1 / INCH } },
  gaussian: { metric: '1/m²', inch: '1/in²', units: { '1/m²': 1e-6, '1/in²': INCH ** -2 } },
  mass: { metric: 'kg', inch: 'lb', units: { kg: 1e-3, t: 1, lb: POUND } },
  density: {
    metric: 'kg/m³',
    inch: 'lb/in³',
    units: { 'kg/m³': 1e-12, 'lb/in³': POUND / INCH ** 3 },
  },
  spin: { metric: 'rpm', units: { rpm: Math.PI / 30, Hz: 2 * Math.PI } },
  angle: { metric: '°', units: { '°': 1, deg: 1, rad: 180 / Math.PI } },
  force: {
    metric: 'kN',
    inch: 'lbf',
    units: { N: 1, kN: 1e3, lbf: POUND_FORCE, kip: 1e3 * POUND_FORCE },
  },
  moment: { metric: 'kN·m', inch: 'lbf·ft', units: { 'kN·m': 1e6, 'lbf·ft': 304.8 * POUND_FORCE } },
  stress: { metric: 'MPa', inch: 'ksi', units: STRESS_UNITS },
  pressure: { metric: 'kPa', inch: 'psf', units: { ...STRESS_UNITS, psf: PSI / 144 } },
  modulus: { metric: 'GPa', inch: 'Msi', units: STRESS_UNITS },
  area: { metric: 'cm²', inch: 'in²', units: { 'cm²': 1e2, 'in²': INCH ** 2 } },
  inertia: { metric: 'cm⁴', inch: 'in⁴', units: { 'cm⁴': 1e4, 'in⁴': INCH ** 4 } },
  strain: { metric: '%', units: { '%': 0.01 } },
} as const satisfies Record<string, QuantityDefinition>;

export type Quantity = keyof typeof QUANTITIES;
export const QUANTITY_NAMES = Object.keys(QUANTITIES) as Quantity[];

export function shownUnit(quantity: Quantity, system: UnitSystem): string {
  const definition: QuantityDefinition = QUANTITIES[quantity];
  return definition[system] ?? definition.metric;
}

/** A working value as a number of the unit in which its quantity is shown. */
export function inShownUnit(value: number, quantity: Quantity, system: UnitSystem): number {
  const { units }: QuantityDefinition = QUANTITIES[quantity];
  return value / units[shownUnit(quantity, system)];
}

/** Turns the ways that inches are written, such as 1 1/2", into arithmetic and a unit. */
function spelledOut(text: string): string {
  return text
    .trim()
    .replaceAll('−', '-')
    .replace(/[µμ]m$/, 'um')
    .replace(/(?<=\/(m|in))3$/, '³')
    .replace(/["″”]$/, ' in')
    .replace(/['′’]$/, ' ft')
    .replace(/^(-?)(\d+) +(\d+\/\d+)/, '$1($2+$3)');
}

/** Reads what a person types, such as `6`, `6,5`, `0.25 in` or `1500/2`, as a working value. */
export function parseQuantity(
  text: string,
  quantity: Quantity,
  system: UnitSystem = 'metric',
): number {
  const { units }: QuantityDefinition = QUANTITIES[quantity];
  const unit = shownUnit(quantity, system);
  const typed = spelledOut(text);
  const typedUnit = /((kg|lb|(?<= )1)\/(m|in)[²³]?|[a-z°%·]*)$/i.exec(typed)?.[0] ?? '';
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
