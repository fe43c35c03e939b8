// Decks, archives and result files are in any one consistent set of units. The app works in MPA.
import type { Model } from './model';
import { scaledByFactors } from './unit-conversion';
import { FOOT, INCH, POUND_FORCE } from './units';

interface UnitSet {
  readonly label: string;
  /** In mm, N, s and K. Mass follows from them. */
  readonly sizes: readonly [length: number, force: number, time: number, degree: number];
  /** The labels of `/UNITS` that mean it; none for a set that has no label there. */
  readonly names: readonly string[];
}

const RANKINE = 5 / 9;

export const UNIT_SETS = {
  MPA: { label: 'mm · N · MPa', sizes: [1, 1, 1, 1], names: ['MPA'] },
  SI: { label: 'm · N · Pa', sizes: [1e3, 1, 1, 1], names: ['SI', 'MKS'] },
  BIN: { label: 'in · lbf · psi', sizes: [INCH, POUND_FORCE, 1, RANKINE], names: ['BIN'] },
  BFT: { label: 'ft · lbf · psf', sizes: [FOOT, POUND_FORCE, 1, RANKINE], names: ['BFT'] },
  CGS: { label: 'cm · dyn · g', sizes: [10, 1e-5, 1, 1], names: ['CGS'] },
  UMKS: { label: 'µm · µN · MPa', sizes: [1e-3, 1e-6, 1, 1], names: ['UMKS'] },
  KPA: { label: 'm · kN · kPa', sizes: [1e3, 1e3, 1, 1], names: [] },
  GPA: { label: 'mm · kN · GPa', sizes: [1, 1e3, 1, 1], names: [] },
  GPA_MS: { label: 'mm · kN · GPa · ms', sizes: [1, 1e3, 1e-3, 1], names: [] },
  NCM: { label: 'cm · N · N/cm²', sizes: [10, 1, 1, 1], names: [] },
  KGF: { label: 'cm · kgf · kgf/cm²', sizes: [10, 9.80665, 1, 1], names: [] },
  KSI: { label: 'in · kip · ksi', sizes: [INCH, 1e3 * POUND_FORCE, 1, RANKINE], names: [] },
  KSF: { label: 'ft · kip · ksf', sizes: [FOOT, 1e3 * POUND_FORCE, 1, RANKINE], names: [] },
} as const satisfies Record<string, UnitSet>;

export type UnitSetName = keyof typeof UNIT_SETS;
export const UNIT_SET_NAMES = Object.keys(UNIT_SETS) as UnitSetName[];
export const APP_UNITS: UnitSetName = 'MPA';

/** The powers of length, force, time and temperature. */
const DIMENSIONS = {
  none: [0, 0, 0, 0],
  length: [1, 0, 0, 0],
  area: [2, 0, 0, 0],
  inertia: [4, 0, 0, 0],
  curvature: [-1, 0, 0, 0],
  force: [0, 1, 0, 0],
  moment: [1, 1, 0, 0],
  lineLoad: [-1, 1, 0, 0],
  stress: [-2, 1, 0, 0],
  mass: [-1, 1, 2, 0],
  lineMass: [-2, 1, 2, 0],
  areaMass: [-3, 1, 2, 0],
  density: [-4, 1, 2, 0],
  rotaryInertia: [1, 1, 2, 0],
  damping: [-1, 1, 1, 0],
  rotaryDamping: [1, 1, 1, 0],
  acceleration: [1, 0, -2, 0],
  frequency: [0, 0, -1, 0],
  /** Only differences of temperature strain anything, so the zero of the scale stays where it is. */
  temperature: [0, 0, 0, 1],
  expansion: [0, 0, 0, -1],
} as const;

export type Dimension = keyof typeof DIMENSIONS;

/** What a number of that dimension is multiplied by, to go from one set to another. */
export function unitFactor(dimension: Dimension, from: UnitSetName, to = APP_UNITS): number {
  return DIMENSIONS[dimension].reduce<number>(
    (factor, power, base) =>
      factor * (UNIT_SETS[from].sizes[base] / UNIT_SETS[to].sizes[base]) ** power,
    1,
  );
}

/** The set that a label of `/UNITS` stands for. `USER` stands for none. */
export function unitSetNamed(label: string | undefined): UnitSetName | undefined {
  return UNIT_SET_NAMES.find((name) => {
    const { names }: UnitSet = UNIT_SETS[name];
    return names.includes(label?.toUpperCase() ?? '');
  });
}

/** The same structure under the same loads. It must have only Camber's own element types. */
export function convertModel(model: Model, from: UnitSetName, to: UnitSetName): Model {
  if (from === to) return model;
  const names = Object.keys(DIMENSIONS) as Dimension[];
  const factors = Object.fromEntries(names.map((name) => [name, unitFactor(name, from, to)]));
  return scaledByFactors(model, factors as Record<Dimension, number>);
}
