import { distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import { listAt } from '../linalg/lists';
import { typeOf } from '../model/lookup';
import type { Listing } from './listings';
import { groupsAtNode } from './nodal-groups';
import { SheetReader, type SheetState, type SheetView } from './sheet-values';

function columnsOf(views: readonly SheetView[]): string[] {
  return ['NODE', ...views.map(({ item }) => item.replace(',', ''))];
}

/** For each element in the order of their numbers, its own values in each view at its corners. */
export function elementListings(
  result: SheetState,
  elements: Int32Array,
  views: readonly SheetView[],
): Listing[] {
  const { model } = result;
  const { ids } = model.elements;
  const readers = views.map((view) => new SheetReader(result, view));
  return Array.from(
    elements.toSorted((a, b) => ids[a] - ids[b]),
    (element) => {
      const nodes = Array.from(
        listAt(model.elements.nodes, element),
        (node) => model.nodeIds[node],
      );
      const title = [
        `Element ${ids[element]}`,
        typeOf(model, element).name,
        `nodes ${nodes.join(' ')}`,
        `material ${readers[0].levelOf(element).ply.material}`,
      ];
      const rows = distinctCorners(model, element).map((corner) => [
        model.nodeIds[nodeAtCorner(model, corner)],
        ...readers.map((reader) => reader.at(corner)),
      ]);
      return { title: title.join(' · '), columns: columnsOf(views), rows };
    },
  );
}

/** A node where sections, materials or the sides of a crease meet has a row for each. */
export function nodalListing(
  result: SheetState,
  elements: Int32Array,
  views: readonly SheetView[],
): Omit<Listing, 'title'> {
  const readers = views.map((view) => new SheetReader(result, view));
  const rows = [...result.model.nodeIds].flatMap((id, node) =>
    groupsAtNode(result, elements, node).map((group) => [
      id,
      ...readers.map((reader) => reader.meanOver(group)),
    ]),
  );
  return { columns: columnsOf(views), rows: rows.sort((a, b) => a[0] - b[0]) };
}
