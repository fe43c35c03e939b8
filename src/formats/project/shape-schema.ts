import * as z from 'zod';
import { MOST_SEGMENTS } from '../../shapes/kinds/arcs';
import { POINT_COUNTS } from '../../shapes/kinds/profile';
import { MOST_DIVISIONS, type Shape } from '../../shapes/shape';
import { positive, vector } from './schema-parts';

const count = z.int().min(1).max(MOST_DIVISIONS);
const grid = { element: z.enum(['SHELL181', 'SHELL281']), divisions: z.tuple([count, count]) };
const sheet = { ...grid, length: positive, width: positive };
const swept = { ...grid, width: positive, keepsLength: z.boolean() };
const notNegative = z.number().nonnegative();

export const shapeSchema: z.ZodType<Shape> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('profile'),
    ...swept,
    points: z.array(vector).min(POINT_COUNTS.fewest).max(POINT_COUNTS.most),
  }),
  z.object({
    kind: z.literal('arcs'),
    ...swept,
    slope: z.number(),
    segments: z
      .array(z.object({ length: positive, turn: z.number() }))
      .min(1)
      .max(MOST_SEGMENTS),
  }),
  z.object({
    kind: z.literal('cone'),
    ...grid,
    nearRadius: positive,
    farRadius: positive,
    length: positive,
    wrap: positive,
  }),
  z.object({ kind: z.literal('uFold'), ...sheet, radius: positive, angle: positive }),
  z.object({
    kind: z.literal('teardrop'),
    ...sheet,
    radius: positive,
    neckRadius: positive,
    gap: notNegative,
  }),
  z.object({ kind: z.literal('twist'), ...sheet, lifts: z.array(z.number()).length(4) }),
  z.object({
    kind: z.literal('spiral'),
    ...sheet,
    radius: positive,
    growth: notNegative,
    lead: notNegative,
  }),
  z.object({
    kind: z.literal('patch'),
    ...grid,
    net: z
      .array(z.array(vector).min(4).max(8))
      .min(4)
      .max(8)
      .refine(
        (rows) => rows.every(({ length }) => length === rows[0]?.length),
        'its rows differ in length',
      ),
  }),
]);
