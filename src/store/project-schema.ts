// What a sound project is. Its keys and words are permanent: see saving/fixtures/README.md.
import * as z from 'zod';
import { SUPPORT_KINDS } from '../analysis/holding';
import { modelSchema } from '../formats/project/model-schema';
import { flag, keysOf, positive, refusing, wholeNumber } from '../formats/project/schema-parts';
import { shapeSchema } from '../formats/project/shape-schema';
import { diagnosticOf } from '../model/diagnostics';
import { UNIT_SETS } from '../model/unit-sets';
import { gridNodeCount } from '../shapes/grid';
import { surfaceOf } from '../shapes/shape';
import { shellNameOf } from '../shapes/sheet';
import { MOST_STUDIED } from '../worker/protocol';
import { pointsOf, type Subject } from './design';
import type { Knob } from './lessons/lesson';
import { LESSONS, onKnob } from './lessons/lessons';
import { bytesOfBase64, type Project } from './project';
import { viewSchema } from './view-schema';

/** Rounding may leave a point a hair outside its element. */
const place = z
  .number()
  .min(-1e-6)
  .max(1 + 1e-6);
const point = z.object({ element: wholeNumber, s: place, t: place });
/** One test of each letter: a pattern with groups would overflow the stack on a large file. */
const base64 = z
  .string()
  .refine((text) => text.length % 4 === 0 && !/[^A-Za-z\d+/=]|=[^=]|===/.test(text), 'not base64');
const fileBytes = z.union([z.instanceof(Uint8Array), base64.transform(bytesOfBase64)]);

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

function isLesson({ name, values }: NonNullable<Subject['lesson']>): boolean {
  const isOnKnob = ([key, knob]: [string, Knob]): boolean =>
    Math.abs(onKnob(knob, values[key]) - values[key]) < 1e-9;
  return Object.hasOwn(LESSONS, name) && Object.entries(LESSONS[name].knobs).every(isOnKnob);
}

function faultIn(subject: Subject): string | undefined {
  const { kind, model, scope } = subject;
  const { ids, types, sections } = model.elements;
  if (pointsOf(subject).some(({ element }) => element >= ids.length)) {
    return 'a probe lies outside its mesh';
  }
  if (scope !== undefined && !model.components.has(scope)) return `it has no component ${scope}`;
  if (subject.lesson && !isLesson(subject.lesson)) {
    return 'it names a lesson or a value that this Camber lacks';
  }
  // A deck may stop at any point, but a shape is always a whole sheet.
  if (kind === 'frame' || !subject.shape) return undefined;
  const isOfShells =
    model.elementTypes.get(1)?.name === shellNameOf(model) && types.every((type) => type === 1);
  if (!isOfShells) return 'a shape must have one type of shell';
  if (!model.sections.has(1) || sections.some((id) => !model.sections.has(id))) {
    return 'it lacks a section that it uses';
  }
  return shapeFault(subject);
}

const subject = z.object({
  kind: z.enum(['sheet', 'frame']),
  model: modelSchema,
  analysis: z.enum(['static', 'vibration', 'buckling', 'whirl']).optional(),
  study: z
    .object({
      isPlane: flag,
      isPrestressed: flag,
      divisions: z.int().min(1).max(MOST_STUDIED.divisions).optional(),
      modeCount: z.int().min(1).max(MOST_STUDIED.modes).optional(),
    })
    .optional(),
  lesson: z.object({ name: z.string(), values: z.record(z.string(), z.number()) }).optional(),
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
  sourceUnits: keysOf(UNIT_SETS).optional(),
  resultFile: fileBytes.optional(),
  probes: z.array(point).max(100),
  line: z.tuple([point, point]).optional(),
  diagnostics: z.array(
    z.object({
      severity: z.enum(['error', 'warning', 'note']),
      message: z.string(),
      line: z.int().optional(),
      node: z.int().optional(),
      element: z.int().optional(),
      isAboutMesh: z.literal(true).optional(),
    }),
  ),
});

export const projectSchema: z.ZodType<Project> = z.object({
  format: z.literal('camber'),
  version: z.int().positive(),
  design: subject
    .extend({
      kept: z.array(z.object({ name: z.string(), subject: subject.transform(refusing(faultIn)) })),
    })
    .transform(refusing(faultIn)),
  view: viewSchema,
});
