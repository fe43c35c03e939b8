import { Matrix } from 'ml-matrix';
import type { Measured } from '../elements/shell/corner-field';
import type { Ply } from '../elements/shell/laminate';
import { principalValues, vonMises, type Tensor } from '../linalg/tensor';
import type { Quantity } from '../model/units';

export interface Measure {
  readonly noun: string;
  readonly quantity: 'stress' | 'strain';
  /** From the strains ε11, ε22, γ12 in a ply's axes to the xx, yy, zz and xy of a tensor in them. */
  readonly fromStrain: (ply: Ply) => Matrix;
  /** Shear strains are reported as engineering strains, twice the tensor's. */
  readonly shearFactor: number;
  readonly equivalentFactor: (ply: Ply) => number;
  /** The tensor's entry for a transverse shear stress. */
  readonly fromShear: (stress: number, modulus: number) => number;
}

export const MEASURES = {
  S: {
    noun: 'stress',
    quantity: 'stress',
    fromStrain: ({ stiffness }) => stiffness.clone().addRow(2, [0, 0, 0]),
    shearFactor: 1,
    equivalentFactor: () => 1,
    fromShear: (stress) => stress,
  },
  EPEL: {
    noun: 'strain',
    quantity: 'strain',
    fromStrain({ stiffness, elasticity: { EX, EY, PRXZ, PRYZ } }) {
      const thinning = Matrix.rowVector([-PRXZ / EX, -PRYZ / EY, 0]).mmul(stiffness);
      return Matrix.diag([1, 1, 0.5]).addRow(2, thinning);
    },
    shearFactor: 2,
    equivalentFactor: ({ elasticity }) => 1 / (1 + elasticity.PRXY),
    fromShear: (stress, modulus) => stress / modulus / 2,
  },
} as const satisfies Record<string, Measure>;

interface Component {
  /** Plain words, with # for the measure's noun. */
  readonly words: string;
  /** Its place in a Tensor, or the name of an invariant, which is the same in every system. */
  readonly source: number | Measured;
  readonly of: (tensor: Tensor) => number;
}

function entry(words: string, place: number): Component {
  return { words, source: place, of: (tensor) => tensor[place] };
}

function principal(rank: string, source: Measured, place: number): Component {
  return { words: `${rank} principal #`, source, of: (tensor) => principalValues(tensor)[place] };
}

function intensity(tensor: Tensor): number {
  const principals = principalValues(tensor);
  return principals[0] - principals[2];
}

const COMPONENTS = {
  X: entry('# along x', 0),
  Y: entry('# along y', 1),
  Z: entry('# along z', 2),
  XY: entry('shear # xy', 3),
  YZ: entry('shear # yz', 4),
  XZ: entry('shear # xz', 5),
  1: principal('largest', 'first', 0),
  2: principal('middle', 'second', 1),
  3: principal('smallest', 'third', 2),
  INT: { words: '# intensity', source: 'intensity', of: intensity },
  EQV: { words: 'equivalent #', source: 'equivalent', of: vonMises },
} satisfies Record<string, Component>;

export const COMPONENT_NAMES = [
  'X',
  'Y',
  'Z',
  'XY',
  'YZ',
  'XZ',
  '1',
  '2',
  '3',
  'INT',
  'EQV',
] as const;

export type MeasureName = keyof typeof MEASURES;
export type SheetItemName = `${MeasureName},${(typeof COMPONENT_NAMES)[number]}`;

/** Its value is `factor(ply)` times `of(tensor)`. */
export interface SheetItem extends Omit<Component, 'words'> {
  readonly label: string;
  readonly quantity: Quantity;
  readonly measure: Measure;
  readonly isInvariant: boolean;
  readonly factor: (ply: Ply) => number;
}

function sheetItem(measure: Measure, { words, source, of }: Component): SheetItem {
  const label = words.replace('#', measure.noun).replace(/^./, (first) => first.toUpperCase());
  const isInvariant = typeof source === 'string';
  const plainFactor = !isInvariant && source >= 3 ? measure.shearFactor : 1;
  const factor = source === 'equivalent' ? measure.equivalentFactor : () => plainFactor;
  return { label, quantity: measure.quantity, measure, isInvariant, source, of, factor };
}

export const SHEET_ITEMS = Object.fromEntries(
  Object.entries(MEASURES).flatMap(([name, measure]) =>
    COMPONENT_NAMES.map((part) => [`${name},${part}`, sheetItem(measure, COMPONENTS[part])]),
  ),
) as Readonly<Record<SheetItemName, SheetItem>>;
