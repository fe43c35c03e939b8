// From a file's geometry to a model, with the way back from the model to the file's records.
import { stockFromConstants, takesConstants } from '../../elements/mapped/constants';
import { elementTypeNamed, givenKind } from '../../elements/mapped/kinds';
import { nativeModel, translationOf } from '../../elements/mapped/native-model';
import { counted, InputError, warning, type Diagnostic } from '../../model/diagnostics';
import { indexById, typeOf } from '../../model/lookup';
import { EMPTY_MODEL, type ElementType, type Model } from '../../model/model';
import { propertiesOf } from '../../model/section-shapes';
import { ELEMENT_RECORD, FILE_HEADER, GEOMETRY_HEADER, USER_ELEMENT } from './layout';
import { inOrder, LEAST_WORDS, readComponents, readElements, readNodes } from './mesh';
import type { FileRecord } from './records';
import { readSections } from './sections';
import type { OpenFile } from './sets';
import type { NumberArray } from './sparse';
import { readMaterials, readRealSets, readSystems, readTypes, type RecordedType } from './tables';

const GEO = GEOMETRY_HEADER.items;

/** By the model's element index. */
interface Origins {
  /** Where its results stand in a set. */
  readonly places: Int32Array;
  typeOf(element: number): RecordedType;
  /** Of a half of a three-node beam: the shares of that beam between which it runs. */
  reachOf(element: number): readonly [from: number, to: number] | undefined;
}

export interface Geometry {
  /** It has only Camber's own element types, and no loads. */
  readonly model: Model;
  /** The node of each row of a set's nodal records; −1 for one that MAPDL made inside an element. */
  readonly solvedNodes: Int32Array;
  /** In the file, with those that are left out. */
  readonly elementCount: number;
  readonly origins: Origins;
}

/** A result is shown whatever its options were, and keeps those that Camber knows. */
function modelledType(
  { number, keyOptions }: RecordedType,
  isOwn: boolean,
): ElementType | undefined {
  const isSpring = isOwn && number === USER_ELEMENT;
  const type = number <= USER_ELEMENT ? elementTypeNamed(isSpring ? 'SPRING6' : number) : undefined;
  if (!type) return undefined;
  const allowed = givenKind(type).keyOptions;
  const known = Object.entries(keyOptions).filter(([option, value = 0]) =>
    allowed[Number(option)]?.includes(value),
  );
  return { ...type, keyOptions: Object.fromEntries(known) };
}

/** Constants that Camber cannot translate, such as a taper, must not keep the results from view. */
function withTranslatableSets(typed: Model, diagnostics: Diagnostic[]): Model {
  const realSets = new Map(typed.realSets);
  const tried = new Set<string>();
  const reasons: string[] = [];
  typed.elements.types.forEach((type, element) => {
    const given = typed.elementTypes.get(type)?.given;
    const id = typed.elements.realSets[element];
    const set = realSets.get(id);
    if (!given || !set || !takesConstants(given) || tried.has(`${type} ${id}`)) return;
    tried.add(`${type} ${id}`);
    try {
      const { shape } = stockFromConstants(given, id, set.values);
      if (shape) propertiesOf(id, shape);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      realSets.delete(id);
      reasons.push(error.message);
    }
  });
  if (reasons.length > 0) {
    const left = counted(reasons.length, 'real set');
    diagnostics.push(warning(`${reasons[0]} The recorded results are shown, without ${left}.`));
  }
  // A section that such an element names by chance must not take the place of its constants.
  const sections = typed.elements.sections.map((section, element) => {
    const id = typed.elements.realSets[element];
    return typeOf(typed, element).given && typed.realSets.has(id) && !realSets.has(id)
      ? 0
      : section;
  });
  return { ...typed, realSets, elements: { ...typed.elements, sections } };
}

function originsOf(
  model: Model,
  places: Int32Array,
  recordedType: (id: number) => RecordedType,
): Origins {
  const { typed, secondHalves } = translationOf(model);
  const { ids, types } = model.elements;
  const wholes = new Map(Array.from(secondHalves, ([first, second]) => [second, first]));
  const index = indexById(typed.elements.ids);
  return {
    places: ids.map((id) => places[index.get(wholes.get(id) ?? id) ?? 0]),
    typeOf: (element) => recordedType(types[element]),
    reachOf(element) {
      if (secondHalves.has(ids[element])) return [0, 0.5];
      return wholes.has(ids[element]) ? [0.5, 1] : undefined;
    },
  };
}

function inWords(omitted: ReadonlyMap<string, number>): string {
  return Array.from(omitted, ([name, count]) => `${count.toLocaleString('en')} ${name}`).join(', ');
}

export function readGeometry(
  { file, header: fileHeader, isOwn }: OpenFile,
  pointer: number,
  title: string,
  diagnostics: Diagnostic[],
): Geometry {
  const header = file.integers(pointer, 'the geometry', 2 * GEOMETRY_HEADER.size);
  const recordedTypes = readTypes(file, header);
  const recordedType = (id: number, user: FileRecord = header): RecordedType =>
    recordedTypes.get(id) ?? user.fail(`has element type ${id}, which the file lacks`);
  const elementTypes = new Map<number, ElementType>();
  for (const [id, recorded] of recordedTypes) {
    const type = modelledType(recorded, isOwn);
    if (type) elementTypes.set(id, type);
  }

  const omitted = new Map<string, number>();
  function keptNodes(record: FileRecord): NumberArray | undefined {
    const { items, size } = ELEMENT_RECORD;
    const { name, activeNodeCount } = recordedType(record.item(items.type), record);
    const type = elementTypes.get(record.item(items.type));
    const listed = record.withoutLastZeros().subarray(size);
    // The nodes inside a BEAM188 of higher order come before the one that orients it.
    const nodes =
      type?.given === 'BEAM188'
        ? Int32Array.of(
            ...listed.subarray(0, 2),
            ...listed.subarray(Math.max(2, activeNodeCount)).subarray(0, 1),
          )
        : listed;
    if (type && givenKind(type).nodeCounts.includes(nodes.length) && !nodes.includes(0)) {
      return nodes;
    }
    const label = type ? `${name} with nodes missing` : name;
    omitted.set(label, (omitted.get(label) ?? 0) + 1);
    return undefined;
  }
  const orderPointer = header.item(GEO.nodeOrder) || fileHeader.item(FILE_HEADER.items.nodeOrder);
  const order = file.integers(orderPointer, 'the order of nodes', file.words);
  const nodes = isOwn ? inOrder(readNodes(file, header), order) : readNodes(file, header);
  const { elements, places } = readElements(file, header, nodes.nodeIds, keptNodes, isOwn);
  if (elements.ids.length === 0) {
    const found = omitted.size > 0 ? `It has ${inWords(omitted)}.` : 'It has no elements.';
    throw new InputError(
      `The geometry at byte ${4 * pointer} has no beam or shell that Camber can model. ${found}`,
    );
  }
  if (omitted.size > 0) {
    const message = `Elements of types that Camber lacks are left out: ${inWords(omitted)}.`;
    diagnostics.push(warning(`${message} The rest can be viewed, and cannot be solved.`));
  }

  // Camber's own supplement has all that a warning about these tables could be of.
  const said = isOwn ? [] : diagnostics;
  const { typedSections, ...sections } = readSections(file, header, said);
  const bare: Model = {
    ...EMPTY_MODEL,
    ...nodes,
    ...sections,
    title,
    elements,
    elementTypes,
    omitted,
    realSets: readRealSets(file, header),
    systems: readSystems(file, header),
    materials: readMaterials(file, header, said),
  };
  const typed = { ...bare, components: readComponents(file, header, bare) };
  const model = isOwn
    ? typed
    : nativeModel(withTranslatableSets({ ...typed, typedSections }, said));
  const nodeIndex = indexById(model.nodeIds);
  return {
    model,
    solvedNodes: Int32Array.from(order.values, (id) => nodeIndex.get(id) ?? -1),
    elementCount: header.count(GEO.elementCount, file.words / LEAST_WORDS),
    origins: originsOf(model, places, recordedType),
  };
}
