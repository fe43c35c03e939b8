// The keys and the words that a project can hold, each as a path such as design.shape.kind=cone.
import * as z from 'zod';
import { LESSONS } from '../lessons/lessons';
import { projectSchema } from '../project-schema';

/** A kept result's subject has the keys of the design. */
function pathTo(parent, key) {
  const path = parent ? `${parent}.${key}` : key;
  return path === 'design.kept.subject' ? 'design' : path;
}

function namesInSchema(schema, path) {
  const { properties = {}, items = [], prefixItems = [], anyOf = [], oneOf = [] } = schema;
  const words = [schema.enum ?? schema.const ?? []].flat();
  return [
    ...words.map((word) => `${path}=${word}`),
    ...[items, prefixItems, anyOf, oneOf].flat().flatMap((part) => namesInSchema(part, path)),
    ...Object.entries(properties).flatMap(([key, part]) => [
      pathTo(path, key),
      ...namesInSchema(part, pathTo(path, key)),
    ]),
  ];
}

export function namesThatAreRead() {
  const schema = z.toJSONSchema(projectSchema, { io: 'input', unrepresentable: 'any' });
  const ofLessons = Object.entries(LESSONS).flatMap(([name, { knobs }]) =>
    Object.keys(knobs).map((knob) => `design.lesson.name=${name} with ${knob}`),
  );
  return [...new Set([...namesInSchema(schema, ''), ...ofLessons])].sort();
}

/** The keys that have a value. An empty list is none. */
export function keysUsedIn(data, path = '') {
  if (Array.isArray(data)) return data.flatMap((item) => keysUsedIn(item, path));
  if (data === null) return [];
  if (typeof data !== 'object') return [path];
  const inner = Object.entries(data).flatMap(([key, part]) => keysUsedIn(part, pathTo(path, key)));
  return [path, ...inner];
}
