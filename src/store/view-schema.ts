import * as z from 'zod';
import { flag, keysOf, positive, vector, wholeNumber } from '../formats/project/schema-parts';
import { length } from '../linalg/vector';
import { QUANTITY_NAMES, UNIT_SYSTEMS } from '../model/units';
import { DIAGRAMS } from '../results/diagrams';
import { FRAME_ITEMS } from '../results/frame-items';
import { SYSTEMS } from '../results/systems';
import { VIEW_ITEMS } from '../results/view-items';
import { DRAWER_TABS } from './drawer-tabs';
import { BAND_COUNTS, MOST_EXAGGERATION, PALETTE_NAMES } from './view';

const share = z.number().min(0).max(1);
const magnification = z.number().nonnegative().optional();

export const viewSchema = z.object({
  sheetView: z.object({
    item: keysOf(VIEW_ITEMS),
    layer: wholeNumber,
    depth: z.union([
      z.enum(['TOP', 'MID', 'BOT', 'WORST']),
      z.object({ share }),
      z.object({ point: z.int().positive() }),
    ]),
    system: z.union([keysOf(SYSTEMS), wholeNumber]),
    ...{ isNodal: flag, isThick: flag, showsArrows: flag, showsGrain: flag },
    magnification,
    exaggeration: positive.max(MOST_EXAGGERATION).optional(),
    cut: z.object({ axis: z.int().min(0).max(2), keeps: z.literal([1, -1]), share }).optional(),
  }),
  frameItem: keysOf(FRAME_ITEMS),
  resultSet: wholeNumber,
  frameLook: z.object({
    diagram: keysOf(DIAGRAMS).optional(),
    isDeflected: z.boolean(),
    magnification,
    showsLoads: z.boolean(),
    ...{ showsReactions: flag, showsAxes: flag, showsNumbers: flag },
  }),
  place: z.object({ element: wholeNumber, share }).optional(),
  showsMesh: z.boolean(),
  scale: z.object({
    palette: z.enum(PALETTE_NAMES),
    bands: z.int().min(BAND_COUNTS.fewest).max(BAND_COUNTS.most),
    isSmooth: z.boolean(),
    range: z
      .object({ low: z.number(), high: z.number(), quantity: z.enum(QUANTITY_NAMES) })
      .refine(({ low, high }) => low < high, 'its low end is not below its high end')
      .optional(),
  }),
  units: keysOf(UNIT_SYSTEMS),
  comparing: z.string().optional(),
  viewpoint: vector
    .refine((from) => Math.abs(length(from) - 1) < 0.01, 'it is not a direction')
    .optional(),
  drawer: z.enum(DRAWER_TABS).optional(),
  table: z.string().optional(),
  isPresenting: flag,
});
