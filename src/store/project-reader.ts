// Reads a project from a file, a link or an autosave. It is loaded only when there is one to read.
import * as z from 'zod';
import { shapeSchema } from '../formats/project/shape-schema';
import { decodeText } from '../formats/text';
import { InputError, note } from '../model/diagnostics';
import { meshOfShape } from './link';
import { checkVersion, type Project } from './project';
import { projectSchema } from './project-schema';
import { FIRST_VIEW } from './view';

/** All that can be counted on in a project of any version. */
const heading = z.object({ format: z.literal('camber'), version: z.unknown() });

function checkHeading(data: unknown): void {
  const found = heading.safeParse(data).data;
  if (!found) throw new InputError('It is JSON, but no Camber project.');
  if (typeof found.version === 'number') checkVersion(found.version);
}

function damageIn({ issues: [{ path, message }] }: z.ZodError): string {
  return `The project is damaged at ${path.join('.')}: ${message.replace(/\.$/, '')}.`;
}

export function checkProject(data: unknown): Project {
  checkHeading(data);
  const parsed = projectSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  // A view is not worth the loss of the work that it shows.
  const viewless = projectSchema.safeParse({ ...(data as object), view: FIRST_VIEW }).data;
  if (!viewless) throw new InputError(damageIn(parsed.error));
  const { design } = viewless;
  const remark = note(
    `${damageIn(parsed.error)} Its model is whole, and opened in the usual view.`,
  );
  return { ...viewless, design: { ...design, diagnostics: [...design.diagnostics, remark] } };
}

const meshless = z.looseObject({
  shape: shapeSchema,
  model: z.looseObject({ elements: z.looseObject({}) }),
});
const linked = z.looseObject({
  design: z.looseObject({ kept: z.array(z.looseObject({ subject: z.unknown() })).max(1) }),
});

function withMesh(data: unknown): unknown {
  const found = meshless.safeParse(data).data;
  if (!found) return data;
  const mesh = meshOfShape(found.shape);
  return {
    ...found,
    model: { ...mesh, ...found.model, elements: { ...mesh.elements, ...found.model.elements } },
  };
}

/** A link leaves out the mesh of a shape. */
function withMeshes(data: unknown): unknown {
  // A newer version's shape may mean something else.
  checkHeading(data);
  const found = linked.safeParse(data).data;
  if (!found) return data;
  const kept = found.design.kept.map((result) => ({
    ...result,
    subject: withMesh(result.subject),
  }));
  return { ...found, design: withMesh({ ...found.design, kept }) };
}

export function readProject(bytes: Uint8Array, { isLink = false } = {}): Project {
  const text = decodeText(bytes);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(`The project is damaged or cut short: ${(error as Error).message}.`);
  }
  return checkProject(isLink ? withMeshes(data) : data);
}
