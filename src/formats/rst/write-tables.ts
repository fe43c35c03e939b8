// The records of a model's types, real constants, systems, sections and materials.
import { ELEMENT_KINDS } from '../../elements/kinds';
import { attempt } from '../../model/attempt';
import { SYSTEM_KINDS, type CoordinateSystem } from '../../model/coordinate-systems';
import {
  MATERIAL_PROPERTIES,
  type ElementType,
  type Model,
  type ShellSection,
} from '../../model/model';
import { propertiesOf, type BeamShape } from '../../model/section-shapes';
import { eulerAngles } from '../euler-angles';
import {
  MATERIAL_TABLE,
  PROPERTY_PLACES,
  SYSTEM_RECORD,
  TYPE_RECORD,
  USER_ELEMENT,
} from './layout';
import { setItems, setText, type RecordWriter } from './record-writer';
import { BEAM_SECTION, LINK_AREA_ITEM, SECTION_KINDS, SHELL_SECTION } from './sections';

interface WrittenTable {
  readonly pointer: number;
  readonly count: number;
  readonly highest: number;
}

/** A list of the numbers, one of the pointers, and the entries. */
export function writeTable<Entry>(
  writer: RecordWriter,
  table: ReadonlyMap<number, Entry>,
  write: (entry: Entry, id: number) => void,
): WrittenTable {
  if (table.size === 0) return { pointer: 0, count: 0, highest: 0 };
  const entries = [...table].sort(([a], [b]) => a - b);
  const { pointer } = writer;
  writer.integers(entries.map(([id]) => id));
  const offsets = writer.blank(entries.length);
  entries.forEach(([id, entry], place) => {
    offsets[place] = writer.pointer - pointer;
    write(entry, id);
  });
  return { pointer, count: entries.length, highest: entries[entries.length - 1][0] };
}

/** As MAPDL has it, a beam always has a place for its third node. */
export function nodePlacesOf({ name }: ElementType): number {
  return Math.max(...ELEMENT_KINDS[name].nodeCounts);
}

export function writeType(writer: RecordWriter, type: ElementType, id: number): void {
  const kind = ELEMENT_KINDS[type.name];
  const record = writer.blank(TYPE_RECORD.size);
  setItems(record, TYPE_RECORD.items, {
    id,
    number: Math.min(kind.number, USER_ELEMENT),
    dofBits: kind.dofs(type).reduce((bits, dof) => bits | (1 << dof), 0),
    nodeCount: nodePlacesOf(type),
    activeNodeCount: kind.activeNodes,
    stressNodeCount: kind.bending ? 4 : kind.activeNodes,
  });
  for (let option = 1; option <= TYPE_RECORD.keyOptionCount; option++) {
    record[TYPE_RECORD.items.keyOptions + option - 2] = type.keyOptions[option] ?? 0;
  }
  setText(record, TYPE_RECORD.name, type.name);
}

export function systemRecord({ kind, origin, axes }: CoordinateSystem, id: number): Float64Array {
  const { items, size } = SYSTEM_RECORD;
  const record = new Float64Array(size);
  record.set([...axes.flat(), ...origin]);
  record.set(eulerAngles(axes), items.angles - 1);
  setItems(record, items, { firstRatio: 1, secondRatio: 1, kind: SYSTEM_KINDS.indexOf(kind), id });
  return record;
}

function sectionRecord(id: number, kind: number, size: number): Float64Array {
  const record = new Float64Array(size);
  record.set([id, kind]);
  return record;
}

function shellRecord(id: number, { layers, offset = 'MID' }: ShellSection): Float64Array {
  const { items, offsets } = SHELL_SECTION;
  const record = sectionRecord(id, SECTION_KINDS.shell, items.layers - 1 + 4 * layers.length);
  const rows = layers.map(({ thickness, material = 0, angle = 0, points = 3 }) => [
    thickness,
    material,
    angle,
    points,
  ]);
  const total = (column: number): number => rows.reduce((sum, row) => sum + row[column], 0);
  setItems(record, items, {
    thickness: total(0),
    layerCount: layers.length,
    pointCount: total(3),
    offset: 1 + (typeof offset === 'number' ? offsets.length : offsets.indexOf(offset)),
    height: typeof offset === 'number' ? offset : 0,
  });
  record.set(rows.flat(), items.layers - 1);
  return record;
}

/** By its properties: a section by shape would need the mesh that MAPDL makes of it. */
function beamRecord(id: number, shape: BeamShape): Float64Array {
  const { items, properties, arbitrary } = BEAM_SECTION;
  const record = sectionRecord(id, SECTION_KINDS.beam, items.dimensions);
  const {
    AREA = 0,
    IYY = 0,
    IZZ = 0,
    IXX = 0,
  } = attempt(() => propertiesOf(id, shape))?.constants ?? {};
  [AREA, IYY, 0, IZZ, 0, IXX].forEach((value, k) => (record[properties[k] - 1] = value));
  setItems(record, items, { shape: arbitrary });
  return record;
}

export function sectionRecords({
  sections,
  beamShapes,
  linkAreas,
}: Model): Map<number, Float64Array> {
  const records = new Map<number, Float64Array>();
  for (const [id, section] of sections) records.set(id, shellRecord(id, section));
  for (const [id, shape] of beamShapes) records.set(id, beamRecord(id, shape));
  for (const [id, area] of linkAreas) {
    records.set(id, sectionRecord(id, SECTION_KINDS.link, LINK_AREA_ITEM).fill(area, -1));
  }
  return records;
}

/** Returns the pointer to their index. */
export function writeMaterials(writer: RecordWriter, { materials }: Model): number {
  if (materials.size === 0) return 0;
  const { version, headerSize, properties, size } = MATERIAL_TABLE;
  const { pointer } = writer;
  const index = writer.blank(headerSize + materials.size * (properties + 1) + 2);
  index.set([version, headerSize, index.length]);
  let row = headerSize;
  for (const [id, material] of materials) {
    index[row] = id;
    for (const property of MATERIAL_PROPERTIES) {
      const value = material[property];
      if (value === undefined) continue;
      index[row + PROPERTY_PLACES[property]] = writer.pointer - pointer;
      // pymapdl-reader reads past the end of a property that is not sparse.
      writer.lastDouble(size, value);
    }
    row += properties + 1;
  }
  return pointer;
}
