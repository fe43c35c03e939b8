import type { Vector } from '../linalg/vector';
import { MATERIAL_LIBRARY } from '../model/material-library';
import type { Material } from '../model/model';
import { cantilever, pavilion, shaft } from '../shapes/frames';
import { arc } from '../shapes/kinds/chain';
import { shapeModel, type Shape } from '../shapes/shape';
import type { Stock, StockLayer } from '../shapes/stock';
import { newDesign, type Design } from './design';
import type { View } from './view';

export interface Example {
  readonly label: string;
  readonly about: string;
  readonly build: () => Design;
  /** What shows it best. */
  readonly look?: Partial<View['sheetView']>;
}

const { temperedGlass, strengthenedGlass, thinGlass, interlayer, plywood, copper, polyimide, pet } =
  MATERIAL_LIBRARY;
const element = 'SHELL181';

function layer(thickness: number, material: Material, angle?: number): StockLayer {
  return { thickness, material, angle };
}

/** What a mesh is first made of, when no sheet is open to say otherwise. */
export const PLAIN_GLASS: Stock = { layers: [layer(4, temperedGlass)] };

function sheet(
  label: string,
  about: string,
  shape: Shape,
  layers: StockLayer[],
  look?: Example['look'],
): Example {
  const build = (): Design =>
    newDesign({ kind: 'sheet', shape, model: shapeModel(label, shape, { layers }) });
  return { label, about, build, look };
}

export const EXAMPLES = {
  canopy: sheet(
    'Canopy pane',
    'cold-bent glass',
    {
      kind: 'profile',
      points: [0, 500, 1000, -1000, -500, 0].map((z, k): Vector => [1200 * k, 0, z]),
      ...{ width: 3000, keepsLength: true, element, divisions: [60, 28] },
    },
    [layer(2, temperedGlass), layer(0.4, interlayer), layer(2, temperedGlass)],
  ),
  facade: sheet(
    'Façade pane',
    'twisted glass',
    {
      kind: 'twist',
      length: 2000,
      width: 1000,
      lifts: [0, 0, 120, 0],
      element,
      divisions: [40, 20],
    },
    [layer(8, strengthenedGlass)],
    { item: 'S,1', showsArrows: true },
  ),
  seat: sheet(
    'Plywood seat',
    'three veneers',
    {
      kind: 'arcs',
      segments: [
        arc(300, -25),
        { length: 200, turn: 0 },
        arc(185, 85),
        { length: 190, turn: 0 },
        arc(220, -45),
      ],
      ...{ slope: -55, width: 440, keepsLength: false, element, divisions: [120, 16] },
    },
    [layer(0.5, plywood, 90), layer(0.5, plywood), layer(0.5, plywood, 90)],
    { item: 'LIMIT', depth: 'WORST', showsGrain: true },
  ),
  circuit: sheet(
    'Flexible circuit',
    'U fold',
    { kind: 'uFold', length: 50, width: 14, radius: 4, angle: 180, element, divisions: [90, 12] },
    [layer(0.025, polyimide), layer(0.018, copper), layer(0.025, polyimide)],
    { item: 'EPEL,X' },
  ),
  display: sheet(
    'Foldable display',
    'teardrop fold',
    {
      kind: 'teardrop',
      length: 50,
      width: 20,
      radius: 3.5,
      neckRadius: 9,
      gap: 2,
      element,
      divisions: [140, 12],
    },
    [layer(0.05, pet), layer(0.03, thinGlass), layer(0.04, polyimide)],
    { item: 'EPEL,X' },
  ),
  pavilion: {
    label: 'Pavilion',
    about: 'frame',
    build: () => newDesign({ kind: 'frame', model: pavilion() }),
  },
  cantilever: {
    label: 'Cantilever',
    about: 'one beam',
    build: () => newDesign({ kind: 'frame', model: cantilever() }),
  },
  shaft: {
    label: 'Spinning shaft',
    about: 'whirl',
    build: () => newDesign({ kind: 'frame', model: shaft(), analysis: 'whirl' }),
  },
} satisfies Record<string, Example>;
