// Initial state, to and from the rows that users write.
import { Matrix, solve } from 'ml-matrix';
import { InputError } from '../../../model/diagnostics';
import type { StateRow } from '../../../model/initial-state';
import { forElement } from '../../../model/lookup';
import type { Model } from '../../../model/model';
import type { Ply } from '../laminate';
import { inPlanePointCount } from './layouts';
import { initialStateOf, sectionPointCount } from './locked-stress';
import { sectionFor } from './section';

type Place = Required<Pick<StateRow, 'point' | 'layer' | 'sectionPoint'>>;

function placesOf(model: Model, element: number): Place[] {
  const { plies } = sectionFor(model, element).laminate;
  const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);
  return upTo(inPlanePointCount(model, element)).flatMap((point) =>
    plies.flatMap(({ points }, k) =>
      upTo(points).map((sectionPoint) => ({ point, layer: k + 1, sectionPoint })),
    ),
  );
}

/** A copy of the element's state, or zeros. */
export function presentState(model: Model, element: number): number[] {
  const { plies } = sectionFor(model, element).laminate;
  const state = forElement(model, element, () => initialStateOf(model, element, plies));
  return (
    state?.slice() ??
    new Array<number>(3 * inPlanePointCount(model, element) * sectionPointCount(plies)).fill(0)
  );
}

function stressInLayer(
  { turn, stiffness }: Ply,
  { values: [xx, yy, , xy], meaning }: StateRow,
): number[] {
  const given = Matrix.columnVector([xx, yy, xy]);
  const isTurned = meaning.axes === 'element';
  if (meaning.kind === 'EPEL') {
    return stiffness.mmul(isTurned ? turn.mmul(given) : given).to1DArray();
  }
  return (isTurned ? solve(turn.transpose(), given) : given).to1DArray();
}

/** Replaces what the state held at the row's places. */
export function writeRow(model: Model, element: number, state: number[], row: StateRow): void {
  const { plies } = sectionFor(model, element).laminate;
  const places = placesOf(model, element);
  const names = ['point', 'layer', 'sectionPoint'] as const;
  let count = 0;
  places.forEach((place, k) => {
    if (names.some((name) => (row[name] ?? place[name]) !== place[name])) return;
    state.splice(3 * k, 3, ...stressInLayer(plies[place.layer - 1], row));
    count++;
  });
  if (count > 0) return;
  const id = model.elements.ids[element];
  const [point, layer, sectionPoint] = names.map((name) => row[name] ?? 'ALL');
  const last = places[places.length - 1];
  throw new InputError(
    `Element ${id} has no point ${point}, layer ${layer}, section point ${sectionPoint}. Its last are ${last.point}, ${last.layer} and ${last.sectionPoint}.`,
    { element: id },
  );
}

/** The ten fields of each row, as stress in layer axes. */
export function rowsOf(model: Model, element: number, state: readonly number[]): number[][] {
  return placesOf(model, element).map(({ point, layer, sectionPoint }, k) => [
    ...[model.elements.ids[element], point, layer, sectionPoint],
    ...[state[3 * k], state[3 * k + 1], 0, state[3 * k + 2], 0, 0],
  ]);
}
