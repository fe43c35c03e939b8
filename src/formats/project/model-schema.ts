import * as z from 'zod';
import { ELEMENT_KINDS } from '../../elements/kinds';
import { FACE_SHARES } from '../../elements/shell/laminate';
import { listAt } from '../../linalg/lists';
import { SYSTEM_KINDS } from '../../model/coordinate-systems';
import { LIMITS } from '../../model/limits';
import { indexById } from '../../model/lookup';
import {
  ELEMENT_TABLES,
  MATERIAL_PROPERTIES,
  NODE_TABLES,
  type Material,
  type Model,
} from '../../model/model';
import { fitsTogether, SECTION_SHAPES } from '../../model/section-shapes';
import {
  doubles,
  flag,
  integers,
  keysOf,
  mapOf,
  positive,
  refusing,
  table,
  vector,
  wholeNumber,
} from './schema-parts';

const axes = z.tuple([vector, vector, vector]);
const dof = z.int().min(0).max(5);
const nodalValues = table(z.array(z.number().nullable()).length(6));

const material: z.ZodType<Material> = z.object({
  ...Object.fromEntries(MATERIAL_PROPERTIES.map((name) => [name, z.number().optional()])),
  name: z.string().optional(),
  laws: z.record(z.string(), z.array(z.number())).optional(),
  limit: z
    .discriminatedUnion('rule', [
      z.object({ rule: z.enum(['tension', 'equivalent', 'strain']), value: positive }),
      z.object({ rule: z.literal('grain'), value: positive, across: positive, shear: positive }),
    ])
    .optional(),
});

const layer = z.object({
  thickness: positive,
  material: wholeNumber.optional(),
  angle: z.number().optional(),
  points: z.int().min(1).max(99).optional(),
});

const pressure = z.object({
  face: z.int().min(1).max(8),
  atI: z.number(),
  atJ: z.number(),
  offsets: z.tuple([z.number(), z.number()]),
  isRatio: z.boolean(),
});

const beamShape = z
  .object({
    shape: keysOf(SECTION_SHAPES),
    dimensions: z.array(z.number()),
    ignoresShear: flag,
  })
  .refine(fitsTogether, 'its dimensions do not fit together');

/** What the types alone cannot say. */
function faultIn(model: Model): string | undefined {
  const { nodeIds, coordinates, elements, elementTypes, components } = model;
  const { nodes, ...columns } = elements;
  const count = elements.ids.length;
  if (nodeIds.length > LIMITS.nodes.most) return `it is past the limit of ${LIMITS.nodes.name}`;
  if (count > LIMITS.elements.most) return `it is past the limit of ${LIMITS.elements.name}`;
  if (coordinates.length !== 3 * nodeIds.length) return 'it lacks three coordinates for each node';
  if (Object.values(columns).some(({ length }) => length !== count)) {
    return 'its lists of elements differ in length';
  }
  const [nodeIndex, elementIndex] = [nodeIds, elements.ids].map(indexById);
  if (nodeIndex.size < nodeIds.length || elementIndex.size < count) {
    return 'it uses a node or element number twice';
  }
  if (
    nodes.starts.length !== count + 1 ||
    nodes.starts[0] !== 0 ||
    nodes.starts[count] !== nodes.items.length
  ) {
    return 'its elements do not match their lists of nodes';
  }
  const unsound = elements.ids.find((_, element) => {
    const type = elementTypes.get(elements.types[element]);
    const size = nodes.starts[element + 1] - nodes.starts[element];
    const isKnown = (node: number): boolean => node >= 0 && node < nodeIds.length;
    return (
      !type ||
      !ELEMENT_KINDS[type.name].nodeCounts.includes(size) ||
      !listAt(nodes, element).every(isKnown)
    );
  });
  if (unsound !== undefined) return `element ${unsound} has a type or a node that does not exist`;
  for (const [names, index] of [
    [NODE_TABLES, nodeIndex],
    [ELEMENT_TABLES, elementIndex],
  ] as const) {
    const astray = names.find((name) => [...model[name].keys()].some((id) => !index.has(id)));
    if (astray) return `one of its ${astray} is on a node or an element that does not exist`;
  }
  for (const [name, { elementIds, nodeIds: members }] of components) {
    const isSound =
      elementIds.every((id) => elementIndex.has(id)) &&
      (members?.every((id) => nodeIndex.has(id)) ?? true);
    if (!isSound) return `the component ${name} has a member that does not exist`;
  }
  return undefined;
}

export const modelSchema: z.ZodType<Model> = z
  .object({
    title: z.string(),
    nodeIds: integers,
    coordinates: doubles,
    elements: z.object({
      ...{ ids: integers, types: integers, materials: integers },
      ...{ realSets: integers, sections: integers, systems: integers },
      nodes: z.object({ starts: integers, items: integers }),
    }),
    elementTypes: table(
      z.object({ name: keysOf(ELEMENT_KINDS), keyOptions: z.record(z.string(), z.int()) }),
    ),
    materials: table(material),
    realSets: table(z.object({ name: z.string().optional(), values: z.array(z.number()) })),
    sections: table(
      z.object({
        layers: z.array(layer),
        offset: z.union([keysOf(FACE_SHARES), z.number()]).optional(),
      }),
    ),
    beamShapes: table(beamShape),
    linkAreas: table(z.number()),
    systems: table(z.object({ kind: z.enum(SYSTEM_KINDS), origin: vector, axes })),
    components: mapOf(z.string(), z.object({ elementIds: integers, nodeIds: integers.optional() })),
    grain: z.object({ starts: table(z.number()), angle: z.number() }).nullable(),
    eensOptions: z.object({
      method: z.enum(['FIT', 'AVERAGE']),
      neutral: z.enum(['NODES', 'BALANCED']),
      radius: z.number().nonnegative(),
      creaseAngle: positive.lt(90),
    }),
    nodeAxes: table(axes),
    couplings: table(z.object({ dof, nodeIds: z.array(wholeNumber) })),
    releases: table(z.array(z.int().min(0).max(11))),
    rolls: table(z.number()),
    supports: nodalValues,
    forces: nodalValues,
    pressures: table(z.array(pressure)),
    shellPressures: table(
      z.array(z.object({ face: z.int().min(1).max(6), values: z.array(z.number()).length(4) })),
    ),
    initialStates: table(z.array(z.number())),
    nodeTemperatures: table(z.number()),
    elementTemperatures: table(z.array(z.number().nullable())),
    omitted: mapOf(z.string(), wholeNumber),
    environment: z.object({
      acceleration: vector,
      referenceTemperature: z.number(),
      uniformTemperature: z.number().nullable(),
      isMassLumped: z.boolean(),
    }),
  })
  .transform(refusing(faultIn));
