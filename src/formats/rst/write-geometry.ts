import { indices, listAt } from '../../linalg/lists';
import { highest, typeOf } from '../../model/lookup';
import type { Component, Model } from '../../model/model';
import { eulerAngles } from '../euler-angles';
import {
  COMPONENT_RECORD,
  ELEMENT_RECORD,
  GEOMETRY_HEADER,
  MATERIAL_TABLE,
  SYSTEM_RECORD,
  TYPE_RECORD,
} from './layout';
import { setItems, setText, type RecordWriter } from './record-writer';
import {
  nodePlacesOf,
  sectionRecords,
  systemRecord,
  writeMaterials,
  writeTable,
  writeType,
} from './write-tables';

/** Readers take the nodes to be in the order of their numbers. */
function writeNodes(writer: RecordWriter, { nodeIds, coordinates, nodeAxes }: Model): number {
  const { pointer } = writer;
  const record = new Float64Array(7);
  for (const node of indices(nodeIds.length).sort((a, b) => nodeIds[a] - nodeIds[b])) {
    const axes = nodeAxes.get(nodeIds[node]);
    record[0] = nodeIds[node];
    for (let axis = 0; axis < 3; axis++) record[1 + axis] = coordinates[3 * node + axis];
    if (axes) record.set(eulerAngles(axes), 4);
    else record.fill(0, 4);
    writer.doubles(record);
  }
  return pointer;
}

function writeElements(writer: RecordWriter, model: Model): number {
  const { elements, nodeIds } = model;
  const { items, size } = ELEMENT_RECORD;
  const { pointer } = writer;
  const index = writer.blank(2 * elements.ids.length);
  elements.ids.forEach((id, element) => {
    index[2 * element] = writer.pointer - pointer;
    const record = writer.blank(size + nodePlacesOf(typeOf(model, element)));
    record[items.material - 1] = elements.materials[element];
    record[items.type - 1] = elements.types[element];
    record[items.realSet - 1] = elements.realSets[element];
    record[items.section - 1] = elements.sections[element];
    record[items.system - 1] = elements.systems[element];
    record[items.id - 1] = id;
    listAt(elements.nodes, element).forEach((node, k) => (record[size + k] = nodeIds[node]));
  });
  return pointer;
}

/** Returns the length of its record. */
function writeComponent(writer: RecordWriter, name: string, component: Component): number {
  const { kinds, nameWords } = COMPONENT_RECORD;
  const members = (component.nodeIds ?? component.elementIds).slice().sort();
  const record = writer.blank(1 + nameWords + members.length);
  record[0] = 1 + kinds.indexOf(component.nodeIds ? 'nodes' : 'elements');
  setText(record, [2, nameWords], name);
  record.set(members, 1 + nameWords);
  return record.length;
}

export interface WrittenGeometry {
  readonly geometry: number;
  readonly nodeOrder: number;
  readonly elementOrder: number;
}

/** Nodal and element results then stand in the model's own order. */
export function writeGeometry(writer: RecordWriter, model: Model): WrittenGeometry {
  const { nodeIds, elements, elementTypes, components } = model;
  const geometry = writer.pointer;
  const header = writer.blank(GEOMETRY_HEADER.size);
  const types = writeTable(writer, elementTypes, (type, id) => writeType(writer, type, id));
  const realSets = writeTable(writer, model.realSets, ({ values }) =>
    writer.doubles(values.length > 0 ? values : [0]),
  );
  const systems = writeTable(writer, model.systems, (system, id) =>
    writer.doubles(systemRecord(system, id)),
  );
  const nodes = writeNodes(writer, model);
  const elementIndex = writeElements(writer, model);
  const records = sectionRecords(model);
  const sections = writeTable(writer, records, (record) => writer.doubles(record));
  const materials = writeMaterials(writer, model);
  const nodeOrder = writer.pointer;
  writer.integers(nodeIds);
  const elementOrder = writer.pointer;
  writer.integers(elements.ids);
  const firstComponent = components.size > 0 ? writer.pointer : 0;
  const sizes = Array.from(components, ([name, group]) => writeComponent(writer, name, group));

  setItems(header, GEOMETRY_HEADER.items, {
    ...{ types: types.pointer, typeCount: types.count, highestType: types.highest },
    ...{ realSets: realSets.pointer, realSetCount: realSets.count },
    ...{ systems: systems.pointer, systemCount: systems.count, highestSystem: systems.highest },
    ...{ sections: sections.pointer, sectionCount: sections.count },
    ...{ materials, materialCount: model.materials.size, propertyCount: MATERIAL_TABLE.properties },
    ...{ nodes, nodeOrder, nodeCount: nodeIds.length, highestNode: highest(nodeIds) },
    ...{ allNodeCount: nodeIds.length, solvedNodeCount: nodeIds.length },
    ...{ elements: elementIndex, elementOrder, elementCount: elements.ids.length },
    ...{ components: firstComponent, componentCount: sizes.length, componentSize: highest(sizes) },
    ...{ typeSize: TYPE_RECORD.size, systemSize: SYSTEM_RECORD.size, isMapped: 1 },
    highestRealSet: realSets.highest,
    highestSection: sections.highest,
    materialSize: 2 * (MATERIAL_TABLE.size - 1),
    realSetSize: highest(Array.from(model.realSets.values(), ({ values }) => values.length)),
    sectionSize: highest(Array.from(records.values(), ({ length }) => length)),
    mostNodes: highest(Array.from(elementTypes.values(), nodePlacesOf)),
  });
  return { geometry, nodeOrder, elementOrder };
}
