// Beam sections by shape. y runs across and z up, and dimensions are in the order of `SECDATA`.
import { InputError } from './diagnostics';
import {
  cornersOf,
  ofPlates,
  plate,
  rectangleTorsion,
  tube,
  type Fibre,
  type Outline,
  type Plate,
  type SectionProperties,
} from './section-properties';

interface Shape {
  readonly label: string;
  readonly dimensions: readonly string[];
  /** Dimensions that suit a depth of 1. */
  readonly proportions: readonly number[];
  /** Undefined when the dimensions do not fit together. */
  readonly properties: (dimensions: readonly number[]) => SectionProperties | undefined;
}

/** What stands for a section of which only the constants are known. */
export function boxOutline(width: number, depth: number): Outline {
  const whole = centred(width, -depth / 2, depth / 2);
  return { fibres: cornersOf(whole), plates: [whole] };
}

function box([width, depth, left, right, bottom, top]: readonly number[]):
  SectionProperties | undefined {
  if (!(left + right < width)) return undefined;
  const between: Fibre = [bottom, depth - top];
  const [across, up] = [width - (left + right) / 2, depth - (bottom + top) / 2];
  // Bredt's thin-walled tube.
  const torsion = {
    constant: (4 * (across * up) ** 2) / (across / bottom + across / top + up / left + up / right),
    modulus: 2 * across * up * Math.min(left, right, bottom, top),
  };
  const walls = [
    plate(0, width, 0, bottom),
    plate(0, width, depth - top, depth),
    plate(0, left, ...between),
    plate(width - right, width, ...between),
  ];
  return ofPlates(walls, left === right && bottom === top, torsion);
}

function centred(width: number, bottom: number, top: number): Plate {
  return plate(-width / 2, width / 2, bottom, top);
}

const FLANGED = [
  'bottom width',
  'top width',
  'depth',
  'bottom thickness',
  'top thickness',
  'web thickness',
];

export const SECTION_SHAPES = {
  RECT: {
    label: 'Rectangle',
    proportions: [0.5, 1],
    dimensions: ['width', 'depth'],
    properties: ([b, h]) => ofPlates([centred(b, 0, h)], true, rectangleTorsion(b, h)),
  },
  CSOLID: {
    label: 'Round bar',
    proportions: [0.5],
    dimensions: ['radius'],
    properties: ([radius]) => tube(0, radius),
  },
  CTUBE: {
    label: 'Round tube',
    proportions: [0.45, 0.5],
    dimensions: ['inner radius', 'outer radius'],
    properties: ([inner, outer]) => tube(inner, outer),
  },
  I: {
    label: 'I',
    proportions: [0.5, 0.5, 1, 0.045, 0.045, 0.03],
    dimensions: FLANGED,
    properties: ([w1, w2, h, t1, t2, web]) =>
      ofPlates(
        [centred(w1, 0, t1), centred(web, t1, h - t2), centred(w2, h - t2, h)],
        w1 === w2 && t1 === t2,
      ),
  },
  CHAN: {
    label: 'Channel',
    proportions: [0.4, 0.4, 1, 0.055, 0.055, 0.04],
    dimensions: FLANGED,
    properties: ([w1, w2, h, t1, t2, web]) =>
      ofPlates([plate(0, w1, 0, t1), plate(0, web, t1, h - t2), plate(0, w2, h - t2, h)], false),
  },
  T: {
    label: 'T',
    proportions: [1, 1, 0.1, 0.1],
    dimensions: ['flange width', 'depth', 'flange thickness', 'stem thickness'],
    properties: ([w, h, flange, stem]) =>
      ofPlates([centred(w, 0, flange), centred(stem, flange, h)], false),
  },
  L: {
    label: 'Angle',
    proportions: [1, 1, 0.1, 0.1],
    dimensions: ['leg along y', 'leg along z', 'thickness of the first', 'thickness of the second'],
    properties: ([w, h, t1, t2]) => ofPlates([plate(0, w, 0, t1), plate(0, t2, t1, h)], false),
  },
  HREC: {
    label: 'Box',
    proportions: [0.6, 1, 0.04, 0.04, 0.04, 0.04],
    dimensions: ['width', 'depth', 'wall at −y', 'wall at +y', 'wall at −z', 'wall at +z'],
    properties: box,
  },
} as const satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SECTION_SHAPES;

export interface BeamShape {
  readonly shape: ShapeName;
  readonly dimensions: readonly number[];
  /** Whether it has no shear deflection, as in Euler's beam. */
  readonly ignoresShear?: boolean;
}

export function fitsTogether({ shape, dimensions }: BeamShape): boolean {
  const { properties }: Shape = SECTION_SHAPES[shape];
  return properties(dimensions) !== undefined;
}

const cache = new WeakMap<BeamShape, SectionProperties>();

export function propertiesOf(id: number, section: BeamShape): SectionProperties {
  const { dimensions: names, properties }: Shape = SECTION_SHAPES[section.shape];
  const found = cache.get(section) ?? properties(section.dimensions);
  if (!found) {
    throw new InputError(
      `The dimensions of section ${id} do not make a ${section.shape}. ` +
        `Give SECDATA its ${names.join(', ')}, each above zero and with walls that fit.`,
    );
  }
  cache.set(section, found);
  return found;
}
