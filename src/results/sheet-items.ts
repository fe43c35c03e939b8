import type { Plate } from '../elements/shell/section';
import { principalValues, vonMises, type Tensor } from '../linalg/tensor';
import type { Vector } from '../linalg/vector';
import type { Quantity } from '../model/units';

/** A tensor that the strains ε11, ε22, γ12 at some depth give, in element axes. */
export interface Measure {
  readonly noun: string;
  readonly quantity: Quantity;
  readonly tensor: (strain: Vector, plate: Plate) => Tensor;
  /** Shear strains are reported as engineering strains, twice the tensor's. */
  readonly shearFactor: number;
  readonly equivalentFactor: (plate: Plate) => number;
}

export const MEASURES = {
  S: {
    noun: 'stress',
    quantity: 'stress',
    tensor(strain, { elasticity: { young, poisson, shear } }) {
      const stiffness = young / (1 - poisson * poisson);
      const xx = stiffness * (strain[0] + poisson * strain[1]);
      const yy = stiffness * (strain[1] + poisson * strain[0]);
      return [xx, yy, 0, shear * strain[2], 0, 0];
    },
    shearFactor: 1,
    equivalentFactor: () => 1,
  },
  EPEL: {
    noun: 'strain',
    quantity: 'strain',
    tensor(strain, { elasticity: { poisson } }) {
      const thinning = (-poisson / (1 - poisson)) * (strain[0] + strain[1]);
      return [strain[0], strain[1], thinning, strain[2] / 2, 0, 0];
    },
    shearFactor: 2,
    equivalentFactor: ({ elasticity }) => 1 / (1 + elasticity.poisson),
  },
} as const satisfies Record<string, Measure>;

interface Component {
  /** Plain words, with # for the measure's noun. */
  readonly words: string;
  /** Whether it is the same in every coordinate system. */
  readonly isInvariant: boolean;
  readonly of: (tensor: Tensor, measure: Measure, plate: Plate) => number;
}

function direct(axis: string, position: number): Component {
  return { words: `# along ${axis}`, isInvariant: false, of: (tensor) => tensor[position] };
}

function shear(plane: string, position: number): Component {
  const of: Component['of'] = (tensor, { shearFactor }) => shearFactor * tensor[position];
  return { words: `shear # ${plane}`, isInvariant: false, of };
}

function invariant(words: string, of: Component['of']): Component {
  return { words, isInvariant: true, of };
}

const COMPONENTS = {
  X: direct('x', 0),
  Y: direct('y', 1),
  Z: direct('z', 2),
  XY: shear('xy', 3),
  YZ: shear('yz', 4),
  XZ: shear('xz', 5),
  1: invariant('largest principal #', (tensor) => principalValues(tensor)[0]),
  2: invariant('middle principal #', (tensor) => principalValues(tensor)[1]),
  3: invariant('smallest principal #', (tensor) => principalValues(tensor)[2]),
  INT: invariant('# intensity', (tensor) => {
    const principals = principalValues(tensor);
    return principals[0] - principals[2];
  }),
  EQV: invariant(
    'equivalent #',
    (tensor, measure, plate) => measure.equivalentFactor(plate) * vonMises(tensor),
  ),
};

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

export interface SheetItem {
  readonly label: string;
  readonly quantity: Quantity;
  readonly measure: Measure;
  readonly isInvariant: boolean;
  readonly of: (tensor: Tensor, plate: Plate) => number;
}

function sheetItem(measure: Measure, { words, isInvariant, of }: Component): SheetItem {
  const label = words.replace('#', measure.noun).replace(/^./, (first) => first.toUpperCase());
  const { quantity } = measure;
  return {
    label,
    quantity,
    measure,
    isInvariant,
    of: (tensor, plate) => of(tensor, measure, plate),
  };
}

export const SHEET_ITEMS = Object.fromEntries(
  Object.entries(MEASURES).flatMap(([name, measure]) =>
    COMPONENT_NAMES.map((part) => [`${name},${part}`, sheetItem(measure, COMPONENTS[part])]),
  ),
) as Readonly<Record<SheetItemName, SheetItem>>;
