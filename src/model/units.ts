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

/** In mm/s². */
export const GRAVITY = 9806.65;
export const INCH = 25.4;
export const FOOT = 304.8;
const POUND = 0.45359237e-3;
export const POUND_FORCE = 4.4482216152605;
const PSI = POUND_FORCE / INCH ** 2;
const STRESS_UNITS = {
  ...{ Pa: 1e-6, kPa: 1e-3, MPa: 1, GPa: 1e3 },
  ...{ psi: PSI, ksi: 1e3 * PSI, Msi: 1e6 * PSI },
};

export const LENGTH_UNITS = { mm: 1, cm: 10, m: 1000, in: INCH, ft: FOOT } as const;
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
  moment: {
    metric: 'kN·m',
    inch: 'lbf·ft',
    units: { 'kN·m': 1e6, 'N·m': 1e3, 'N·mm': 1, 'lbf·ft': FOOT * POUND_FORCE },
  },
  lineLoad: {
    metric: 'kN/m',
    inch: 'lbf/ft',
    units: { 'kN/m': 1, 'N/m': 1e-3, 'N/mm': 1, 'lbf/ft': POUND_FORCE / FOOT },
  },
  lineMass: { metric: 'kg/m', inch: 'lb/ft', units: { 'kg/m': 1e-6, 'lb/ft': POUND / FOOT } },
  stiffness: {
    metric: 'kN/m',
    inch: 'lbf/in',
    units: { 'kN/m': 1, 'N/mm': 1, 'kN/mm': 1e3, 'lbf/in': POUND_FORCE / INCH },
  },
  rotaryStiffness: {
    metric: 'kN·m/rad',
    inch: 'lbf·ft/rad',
    units: { 'kN·m/rad': 1e6, 'lbf·ft/rad': FOOT * POUND_FORCE },
  },
  /** Of a node, which the model holds in radians. */
  rotation: { metric: '°', units: { '°': Math.PI / 180, deg: Math.PI / 180, rad: 1, mrad: 1e-3 } },
  acceleration: { metric: 'g', units: { g: GRAVITY, 'm/s²': 1e3, 'ft/s²': FOOT } },
  frequency: { metric: 'Hz', units: { Hz: 1 } },
  /** A difference of temperature. */
  warming: { metric: '°C', inch: '°F', units: { '°C': 1, K: 1, '°F': 5 / 9 } },
  expansion: { metric: 'ppm/°C', inch: 'ppm/°F', units: { 'ppm/°C': 1e-6, 'ppm/°F': 1.8e-6 } },
  stress: { metric: 'MPa', inch: 'ksi', units: STRESS_UNITS },
  pressure: { metric: 'kPa', inch: 'psf', units: { ...STRESS_UNITS, psf: PSI / 144 } },
  modulus: { metric: 'GPa', inch: 'Msi', units: STRESS_UNITS },
  area: {
    metric: 'cm²',
    inch: 'in²',
    units: { 'cm²': 1e2, 'mm²': 1, 'm²': 1e6, 'in²': INCH ** 2 },
  },
  inertia: {
    metric: 'cm⁴',
    inch: 'in⁴',
    units: { 'cm⁴': 1e4, 'mm⁴': 1, 'm⁴': 1e12, 'in⁴': INCH ** 4 },
  },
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
    .replace(/(?<=(m|in|s))\^?[234]$/, (power) => '²³⁴'[Number(power.at(-1)) - 2])
    .replace(/["″”]$/, ' in')
    .replace(/['′’]$/, ' ft')
    .replace(/^(-?)(\d+) +(\d+\/\d+)/, '$1($2+$3)');
}

/** The size of a unit of a quantity, however its letters and its dot are typed. */
export function sizeOfUnit(typed: string, quantity: Quantity): number {
  const { units, metric }: QuantityDefinition = QUANTITIES[quantity];
  const plain = (name: string): string => spelledOut(name).replaceAll('·', '').toLowerCase();
  const match = Object.keys(units).find((name) => plain(name) === plain(typed));
  if (match !== undefined) return units[match];
  const choices = metric ? `Use ${Object.keys(units).join(', ')}.` : 'This number has none.';
  throw new InputError(`${quoted(typed)} is not a unit here. ${choices}`);
}

/** Reads what a person types, such as `6`, `6,5`, `0.25 in` or `1500/2`, as a working value. */
export function parseQuantity(
  text: string,
  quantity: Quantity,
  system: UnitSystem = 'metric',
): number {
  const typed = spelledOut(text);
  const typedUnit = /(((?<= )1|[a-z·]+)\/)?[a-z°%·]*[²³⁴]?$/i.exec(typed)?.[0] ?? '';
  const amount = typed.slice(0, typed.length - typedUnit.length).trim();
  const notANumber = new InputError(`Type a number${typed ? `, not ${quoted(typed)}` : ''}.`);
  if (amount === '') throw notANumber;

  const size = sizeOfUnit(typedUnit || shownUnit(quantity, system), quantity);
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
  return value * size;
}
