// Checks a project from a file or an autosave. It is loaded only when there is one to read.
import * as z from 'zod';
import { SUPPORT_KINDS } from '../analysis/holding';
import { modelSchema } from '../formats/project/model-schema';
import { keysOf, positive, refusing, wholeNumber } from '../formats/project/schema-parts';
import { shapeSchema } from '../formats/project/shape-schema';
import { decodeText } from '../formats/text';
import { diagnosticOf, InputError } from '../model/diagnostics';
import { QUANTITY_NAMES, UNIT_SYSTEMS } from '../model/units';
import { CONTOUR_ITEMS } from '../results/contour-items';
import { FRAME_ITEMS } from '../results/frame-items';
import { SYSTEMS } from '../results/systems';
import { gridNodeCount } from '../shapes/grid';
import { surfaceOf } from '../shapes/shape';
import { shellNameOf } from '../shapes/sheet';
import { pointsOf, type Subject } from './design';
import { PROJECT_VERSION, type Project } from './project';
import { BAND_COUNTS, MOST_EXAGGERATION, PALETTE_NAMES } from './view';

const share = z.number().min(0).max(1);
const flag = z.boolean().optional();
/** Rounding may leave a point a hair outside its element. */
const place = z
  .number()
  .min(-1e-6)
  .max(1 + 1e-6);
const point = z.object({ element: wholeNumber, s: place, t: place });

function shapeFault({ model, shape }: Subject): string | undefined {
  if (!shape) return undefined;
  const [along, across] = shape.divisions;
  const isOfMesh =
    gridNodeCount(shape) === model.nodeIds.length && along * across === model.elements.ids.length;
  if (!isOfMesh) return 'its shape and its mesh do not match';
  try {
    surfaceOf(shape);
    return undefined;
  } catch (error) {
    return diagnosticOf(error).message;
  }
}

function faultIn(subject: Subject): string | undefined {
  const { kind, model, scope } = subject;
  const { ids, types, sections } = model.elements;
  if (pointsOf(subject).some(({ element }) => element >= ids.length)) {
    return 'a probe lies outside its mesh';
  }
  if (scope !== undefined && !model.components.has(scope)) return `it has no component ${scope}`;
  if (kind === 'frame') return undefined;
  const isOfShells =
    model.elementTypes.get(1)?.name === shellNameOf(model) && types.every((type) => type === 1);
  if (!isOfShells) return 'a sheet must have one type of shell';
  if (!model.sections.has(1) || sections.some((id) => !model.sections.has(id))) {
    return 'it lacks a section that it uses';
  }
  return shapeFault(subject);
}

const subject = z.object({
  kind: z.enum(['sheet', 'frame']),
  model: modelSchema,
  analysis: z.enum(['static', 'vibration', 'buckling', 'whirl']).optional(),
  shape: shapeSchema.optional(),
  scope: z.string().optional(),
  holding: z
    .object({
      supports: z.array(z.object({ component: z.string(), kind: keysOf(SUPPORT_KINDS) })),
      wind: z.number(),
      hasWeight: z.boolean(),
      beam: z.tuple([positive, positive]),
      isReleased: z.boolean(),
    })
    .optional(),
  probes: z.array(point).max(100),
  line: z.tuple([point, point]).optional(),
  diagnostics: z.array(
    z.object({
      severity: z.enum(['error', 'warning', 'note']),
      message: z.string(),
      node: z.int().optional(),
      element: z.int().optional(),
      isAboutMesh: z.literal(true).optional(),
    }),
  ),
});

const view = z.object({
  sheetView: z.object({
    item: keysOf(CONTOUR_ITEMS),
    layer: wholeNumber,
    depth: z.union([z.enum(['TOP', 'MID', 'BOT', 'WORST']), z.object({ share })]),
    system: keysOf(SYSTEMS),
    ...{ isNodal: flag, isThick: flag, showsArrows: flag, showsGrain: flag },
    exaggeration: positive.max(MOST_EXAGGERATION).optional(),
    cut: z.object({ axis: z.int().min(0).max(2), keeps: z.literal([1, -1]), share }).optional(),
  }),
  frameItem: keysOf(FRAME_ITEMS),
  frameMode: wholeNumber,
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
});

const heading = z.object({ format: z.literal('camber'), version: z.int().positive() });

const project: z.ZodType<Project> = heading.extend({
  design: subject
    .extend({
      kept: z.array(z.object({ name: z.string(), subject: subject.transform(refusing(faultIn)) })),
    })
    .transform(refusing(faultIn)),
  view,
});

export function checkProject(data: unknown): Project {
  const version = heading.safeParse(data).data?.version;
  if (version === undefined) throw new InputError('It is neither a mesh nor a Camber project.');
  if (version > PROJECT_VERSION) {
    throw new InputError(
      `It is a version ${version} project, and this Camber reads up to version ${PROJECT_VERSION}. Open it in a newer one.`,
    );
  }
  const parsed = project.safeParse(data);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(
    `The project is damaged at ${path.join('.')}: ${message.replace(/\.$/, '')}.`,
  );
}

export function readProject(bytes: Uint8Array): Project {
  const text = decodeText(bytes);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The project is damaged or cut short: ${(error as Error).message}.`);
  }
  return checkProject(data);
}
