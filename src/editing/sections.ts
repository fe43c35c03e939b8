// A beam's section as one thing: a real set and, unless its constants are typed, a shape, which
// share a number.
import { beamConstants, withBeamConstants, type BeamConstants } from '../model/beam-section';
import { checkPositive } from '../model/checks';
import { InputError } from '../model/diagnostics';
import {
  changeElements,
  changeEntries,
  removeEntry,
  setEntry,
  type Attributes,
} from '../model/edits';
import { nextId, typeOf } from '../model/lookup';
import type { Model } from '../model/model';
import type { Outline } from '../model/section-properties';
import {
  boxOutline,
  fitsTogether,
  propertiesOf,
  SECTION_SHAPES,
  type BeamShape,
  type ShapeName,
} from '../model/section-shapes';

export interface MemberSection {
  readonly name: string;
  readonly shape?: BeamShape;
  /** With those that the shape gives. */
  readonly constants: BeamConstants;
  readonly outline: Outline;
}

const OF_NO_SHAPE = { AREA: 0, IZZ: 0, IYY: 0, IXX: 0, TKY: 0, TKZ: 0, SHEARY: 0, SHEARZ: 0 };

export function nextSetId({ realSets, beamShapes }: Model): number {
  return nextId([...realSets.keys(), ...beamShapes.keys()]);
}

/** Rising. The real sets of masses and springs are not among them. */
export function sectionIds(model: Model): number[] {
  const ids = new Set([...model.realSets.keys(), ...model.beamShapes.keys()]);
  model.elements.realSets.forEach((id, element) => {
    if (typeOf(model, element).name !== 'BEAM4' && !model.beamShapes.has(id)) ids.delete(id);
  });
  return [...ids].sort((a, b) => a - b);
}

export function sectionIdOf(model: Model, { realSet, section }: Attributes): number {
  return model.realSets.get(realSet)?.values[0] || !model.beamShapes.has(section)
    ? realSet
    : section;
}

export function memberSection(model: Model, id: number): MemberSection {
  const set = model.realSets.get(id) ?? { values: [] };
  const name = set.name ?? `Section ${id}`;
  const given = beamConstants(set);
  const shape = given.AREA === 0 ? model.beamShapes.get(id) : undefined;
  if (!shape) return { name, constants: given, outline: boxOutline(given.TKY, given.TKZ) };
  const outline = propertiesOf(id, shape);
  const rigid = shape.ignoresShear && { SHEARY: 0, SHEARZ: 0 };
  return { name, shape, outline, constants: { ...given, ...outline.constants, ...rigid } };
}

export function nameSection(model: Model, id: number, name: string): Model {
  return changeEntries(model, 'realSets', [id], (set) => ({ values: [], ...set, name }));
}

/** A SPIN takes effect only with KEYOPT(7), so that comes with it. */
export function setConstants(model: Model, id: number, changes: Partial<BeamConstants>): Model {
  const changed = changeEntries(model, 'realSets', [id], (set = { values: [] }) =>
    withBeamConstants(set, changes),
  );
  if (!changes.SPIN) return changed;
  return changeEntries(changed, 'elementTypes', model.elementTypes.keys(), (type) =>
    type?.name === 'BEAM4' ? { ...type, keyOptions: { ...type.keyOptions, 7: 1 } } : type,
  );
}

export function setShape(model: Model, id: number, shape: BeamShape): Model {
  if (!fitsTogether(shape)) {
    const { dimensions } = SECTION_SHAPES[shape.shape];
    throw new InputError(
      `These do not fit together: ${dimensions.join(', ')}. Each must be above zero, with room for the walls.`,
    );
  }
  return setEntry(setConstants(model, id, OF_NO_SHAPE), 'beamShapes', id, shape);
}

/** The constants that the shape gave are kept, to be changed one by one. */
export function typeConstants(
  model: Model,
  id: number,
  changes: Partial<BeamConstants> = {},
): Model {
  const constants = { ...memberSection(model, id).constants, ...changes };
  for (const name of ['AREA', 'IYY', 'IZZ', 'TKY', 'TKZ'] as const) {
    checkPositive(name, constants[name]);
  }
  return removeEntry(setConstants(model, id, constants), 'beamShapes', id);
}

/** A shape of the usual proportions. */
export function usualShape(shape: ShapeName, depth: number): BeamShape {
  const dimensions = SECTION_SHAPES[shape].proportions.map((share) =>
    Number((share * depth).toPrecision(3)),
  );
  return { shape, dimensions };
}

export function copySection(model: Model, from: number, to: number): Model {
  const shaped = changeEntries(model, 'beamShapes', [to], () => model.beamShapes.get(from));
  return setEntry(shaped, 'realSets', to, { values: model.realSets.get(from)?.values ?? [] });
}

export function assignAttributes(
  model: Model,
  ids: readonly number[],
  attributes: Partial<Attributes>,
): Model {
  return changeElements(
    model,
    ids.map((id) => ({ id, attributes })),
  );
}
