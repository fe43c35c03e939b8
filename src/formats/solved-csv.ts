// The values of a solve or a result file, as a spreadsheet reads them.
import { activeNodesOf } from '../elements/kinds';
import { distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import { vectorAt } from '../linalg/vector';
import { elementIndex } from '../model/lookup';
import type { Units } from '../model/number-text';
import { levelCaptions } from '../results/contour-field';
import { stationOf } from '../results/frame-items';
import type { LinePlace } from '../results/line-rings';
import { hasValue } from '../results/plot';
import { COMPONENT_NAMES } from '../results/sheet-items';
import type { Solution } from '../results/solution';
import { solvedField, type SolvedField } from '../results/solved-field';
import { VIEW_ITEMS, type ItemView } from '../results/view-items';
import { contourRows } from './csv-rows';

type Row = [element: number, node: number, value: number];

function* shellRows({ model }: Solution, { corners, nodes }: SolvedField): Iterable<Row> {
  for (const element of model.elements.ids.keys()) {
    if (!hasValue(corners[4 * element])) continue;
    if (nodes) {
      for (const node of new Set(activeNodesOf(model, element))) yield [element, node, nodes[node]];
      continue;
    }
    for (const corner of distinctCorners(model, element)) {
      yield [element, nodeAtCorner(model, corner), corners[corner]];
    }
  }
}

function lineRows({ model, members, rods }: Solution, { alongLine }: SolvedField): Row[] {
  const ends = [0, 1];
  const places: LinePlace[] = [
    ...members.flatMap(({ id, beam }) =>
      ends.map((xi) => {
        const station = stationOf(beam, xi);
        return { id, xi, station, displacement: station.displacement };
      }),
    ),
    ...rods.flatMap((rod) =>
      ends.map((xi) => ({ id: rod.id, xi, rod, displacement: rod.motions[xi] })),
    ),
  ];
  return places.flatMap((place): Row[] => {
    const element = elementIndex(model, place.id);
    const node = activeNodesOf(model, element).at(place.xi);
    return node === undefined ? [] : [[element, node, alongLine(place)]];
  });
}

/** The field in view at the nodes of each element, which are given at rest, in the units on screen. */
export function* writeSolvedContour(
  solution: Solution,
  view: ItemView,
  units: Units,
  captions: readonly string[],
): Iterable<string> {
  const { model } = solution;
  const { label, quantity } = VIEW_ITEMS[view.item];
  const rows = contourRows(model, quantity, units);
  yield rows.heading([label, ...levelCaptions(view), ...captions]);
  const field = solvedField(solution, view);
  for (const [element, node, value] of [
    ...shellRows(solution, field),
    ...lineRows(solution, field),
  ]) {
    if (hasValue(value)) yield rows.row(element, node, value);
  }
}

/** Every stress item on the two outer faces, in global axes. What a file lacks is left empty. */
export function* writeSolvedStresses(solution: Solution): Iterable<string> {
  const { model, sheet } = solution;
  const columns = (['TOP', 'BOT'] as const).flatMap((depth) =>
    COMPONENT_NAMES.map((part) => ({
      name: `S${part}_${depth}`,
      ...solvedField(solution, { item: `S,${part}`, layer: 0, depth, system: 'global' }),
    })),
  );
  yield ['ELEMENT', 'NODE', 'X', 'Y', 'Z', ...columns.map(({ name }) => name)].join(',');
  for (const element of sheet?.elements ?? []) {
    for (const corner of distinctCorners(model, element)) {
      const node = nodeAtCorner(model, corner);
      const place = [model.elements.ids[element], model.nodeIds[node]];
      const values = columns.map(({ corners }) =>
        hasValue(corners[corner]) ? corners[corner] : '',
      );
      yield [...place, ...vectorAt(model.coordinates, node), ...values].join(',');
    }
  }
}
