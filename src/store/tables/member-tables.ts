// A frame's elements and sections.
import { HINGES, isReleased, releaseBeams, rollOf } from '../../editing/orientation';
import { elementNumbered, isOfType, withType } from '../../editing/parts';
import {
  memberSection,
  nameSection,
  sectionIdOf,
  sectionIds,
  setShape,
  typeConstants,
} from '../../editing/sections';
import { isShell } from '../../elements/kinds';
import { filtered, indices, listAt } from '../../linalg/lists';
import { length, subtract } from '../../linalg/vector';
import { attempt } from '../../model/attempt';
import { diagnosticOf, InputError } from '../../model/diagnostics';
import {
  allElements,
  changeEntries,
  elementAt,
  FIRST_ATTRIBUTES,
  setElements,
  type NewElement,
} from '../../model/edits';
import { indexById, nextId, placeOfNode, typeOf } from '../../model/lookup';
import type { Model } from '../../model/model';
import { SECTION_SHAPES, type ShapeName } from '../../model/section-shapes';
import type { Design } from '../design';
import { without } from './shared-tables';
import { keyColumn, rowsFor, type Cell, type Column, type DataTable, type Entry } from './table';

const HINGED = ['None', 'I', 'J', 'Both'];

/** A beam that has no axes has no roll. The analysis says why, and takes that step back. */
function rollOrNone(model: Model, id: number): Cell {
  return attempt(() => rollOf(model, id)) ?? null;
}

/** A mass or a spring whose number a new beam takes gets another, since no table shows those. */
function displacedBy(model: Model, beams: readonly NewElement[]): NewElement[] {
  const taken = new Set(beams.map(({ id }) => id));
  const firstFree = nextId([...model.elements.ids, ...taken]);
  return allElements(model)
    .filter(({ id, nodeIds }) => nodeIds.length === 1 && taken.has(id))
    .map((element, k) => ({ ...element, id: firstFree + k }));
}

function writeBeams(given: Model, entries: readonly Entry[]): Model {
  const [typed, beamType] = withType(given, { name: 'BEAM4', keyOptions: {} });
  const nodes = indexById(typed.nodeIds);
  const sections = new Set(sectionIds(typed));
  const beams = entries.flatMap((entry): NewElement[] => {
    const old = entry.isNew ? undefined : elementNumbered(typed, entry.key);
    if (old && !isOfType(typed, old, 'BEAM4')) {
      const isChanged = entry.changes(
        'Node I',
        'Node J',
        'Section',
        'Material',
        'Roll',
        'Points at',
        'Hinges',
      );
      return isChanged ? entry.refuse('is no beam. Select it, and change it in the panel') : [];
    }
    const isRolled = entry.changes('Roll') && !entry.changes('Points at');
    const third = isRolled || entry.optional('Points at') === null ? [] : ['Points at'];
    const section = entry.known('Section', sections, [...sections][0]);
    const attributes = {
      ...(old?.attributes ?? { ...FIRST_ATTRIBUTES, type: beamType }),
      ...((!old || entry.changes('Section')) && { section, realSet: section }),
      material: entry.known('Material', typed.materials, [...typed.materials.keys()][0]),
    };
    return [
      {
        id: entry.key,
        nodeIds: ['Node I', 'Node J', ...third].map((title) => entry.known(title, nodes)),
        attributes,
      },
    ];
  });
  const rolled = new Map(
    entries
      .filter((entry) => entry.changes('Roll', 'Points at'))
      .map((entry) => [entry.key, entry]),
  );
  const pointing = new Set(beams.filter(({ nodeIds }) => nodeIds.length > 2).map(({ id }) => id));
  let model = changeEntries(
    setElements(typed, [...beams, ...displacedBy(typed, beams)]),
    'rolls',
    rolled.keys(),
    (_, id) => (pointing.has(id) ? undefined : (rolled.get(id)?.optional('Roll') ?? undefined)),
  );
  const hinged = entries.filter((entry) => entry.changes('Hinges'));
  for (const [end, dofs] of HINGES.entries()) {
    for (const isFree of [true, false]) {
      const isWanted = (entry: Entry): boolean =>
        ['Both', 'IJ'[end]].includes(entry.text('Hinges') ?? '') === isFree;
      model = releaseBeams(
        model,
        hinged.filter(isWanted).map(({ key }) => key),
        dofs,
        isFree,
      );
    }
  }
  return model;
}

/** What sits on one node has a table of its own. */
export function memberTable(design: Design): DataTable {
  const { model } = design;
  const { ids, nodes } = model.elements;
  const members = filtered(
    indices(ids.length),
    (element) => listAt(nodes, element).length > 1 && !isShell(model, element),
  );
  const nodeAt =
    (place: number) =>
    (row: number): Cell =>
      elementAt(model, members[row]).nodeIds[place] ?? null;
  const ofBeam =
    (read: (beam: NewElement) => Cell) =>
    (row: number): Cell =>
      typeOf(model, members[row]).name === 'BEAM4' ? read(elementAt(model, members[row])) : null;
  const hingesOf = ({ id }: NewElement): string =>
    HINGED[+isReleased(model, id, HINGES[0]) + 2 * +isReleased(model, id, HINGES[1])];
  const lengthOf = ({ nodeIds: [from, to] }: NewElement): number =>
    length(subtract(placeOfNode(model, to), placeOfNode(model, from)));
  return {
    ...rowsFor(
      'elements',
      members.map((element) => ids[element]),
      [
        { title: 'Node I', aliases: ['I', 'From', 'Start'], holds: 'id', at: nodeAt(0) },
        { title: 'Node J', aliases: ['J', 'To', 'End'], holds: 'id', at: nodeAt(1) },
        {
          title: 'Section',
          holds: 'id',
          at: ofBeam(({ attributes }) => sectionIdOf(model, attributes)),
        },
        { title: 'Material', holds: 'id', at: ofBeam(({ attributes }) => attributes.material) },
        {
          title: 'Roll',
          aliases: ['THETA'],
          holds: 'angle',
          at: ofBeam(({ id }) => rollOrNone(model, id)),
        },
        { title: 'Points at', aliases: ['K', 'Node K'], holds: 'id', at: nodeAt(2) },
        { title: 'Hinges', holds: HINGED, at: ofBeam(hingesOf) },
        { title: 'Length', holds: 'length', isReadOnly: true, at: ofBeam(lengthOf) },
        {
          title: 'Type',
          holds: 'text',
          isReadOnly: true,
          at: (row) => typeOf(model, members[row]).name,
        },
      ],
    ),
    write: (entries) => ({ ...design, model: writeBeams(model, entries) }),
    remove: (keys) => without(design, [], keys),
  };
}

const SIZES = ['D1', 'D2', 'D3', 'D4', 'D5', 'D6'];
const CONSTANTS = {
  AREA: 'area',
  IYY: 'inertia',
  IZZ: 'inertia',
  IXX: 'inertia',
  TKY: 'length',
  TKZ: 'length',
} as const;
const CONSTANT_NAMES = Object.keys(CONSTANTS) as (keyof typeof CONSTANTS)[];

function writeSection(given: Model, entry: Entry): Model {
  const { key } = entry;
  const name = entry.text('Name') ?? `Section ${key}`;
  if (entry.isNew && given.realSets.has(key)) {
    entry.refuse('has a number that a mass or a spring uses. Choose another');
  }
  const model = entry.isNew || entry.changes('Name') ? nameSection(given, key, name) : given;
  const shape = entry.text('Shape') as ShapeName | undefined;
  const sizes = shape && SECTION_SHAPES[shape].dimensions.map((_, k) => entry.number(SIZES[k]));
  try {
    if (shape && sizes && entry.changes('Shape', ...SIZES)) {
      return setShape(model, key, { ...model.beamShapes.get(key), shape, dimensions: sizes });
    }
    if (!entry.isNew && !entry.changes('Shape', ...CONSTANT_NAMES)) return model;
    return typeConstants(
      model,
      key,
      Object.fromEntries(CONSTANT_NAMES.map((title) => [title, entry.optional(title) ?? 0])),
    );
  } catch (error) {
    throw new InputError(`Section ${key}: ${diagnosticOf(error).message}`);
  }
}

function removeSections(model: Model, keys: readonly number[]): Model {
  const user = allElements(model).find(
    (element) =>
      isOfType(model, element, 'BEAM4') && keys.includes(sectionIdOf(model, element.attributes)),
  );
  if (user) {
    throw new InputError(
      `Element ${user.id} has section ${sectionIdOf(model, user.attributes)}. Give it another first.`,
    );
  }
  if (sectionIds(model).every((id) => keys.includes(id))) {
    throw new InputError('One section must stay.');
  }
  return changeEntries(
    changeEntries(model, 'beamShapes', keys, () => undefined),
    'realSets',
    keys,
    () => undefined,
  );
}

export function sectionTable(design: Design): DataTable {
  const { model } = design;
  const ids = sectionIds(model);
  const sections = ids.map((id) => memberSection(model, id));
  return {
    count: ids.length,
    columns: [
      keyColumn('Section', (row) => ids[row]),
      { title: 'Name', holds: 'text', at: (row) => sections[row].name },
      {
        title: 'Shape',
        holds: Object.keys(SECTION_SHAPES),
        at: (row) => sections[row].shape?.shape ?? null,
      },
      ...SIZES.map((title, k): Column => ({
        title,
        holds: 'length',
        at: (row) => sections[row].shape?.dimensions[k] ?? null,
      })),
      ...CONSTANT_NAMES.map((title): Column => ({
        title,
        holds: CONSTANTS[title],
        at: (row) => sections[row].constants[title],
      })),
    ],
    caption:
      'D1 to D6 are a shape’s dimensions, in the order of the panel. Typing a constant drops the shape.',
    write: (entries) => ({ ...design, model: entries.reduce(writeSection, model) }),
    remove: (keys) => ({ ...design, model: removeSections(model, keys) }),
  };
}
