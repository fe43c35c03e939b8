import type { TensorMap } from '../elements/shell/corner-field';
import type { Laminate } from '../elements/shell/laminate';
import { inPlanePointCount, layoutFor } from '../elements/shell/solve/layouts';
import { setEntries } from '../model/edits';
import type { Model } from '../model/model';
import { sectionPoints, tensorMap, type Station } from './depths';
import { MEASURES } from './sheet-items';
import { tensorInLayer, type SheetState } from './sheet-values';

type MappedStation = Station & { readonly map: TensorMap };

const known = new WeakMap<Laminate, MappedStation[]>();

function stationsOf(laminate: Laminate): MappedStation[] {
  const stations =
    known.get(laminate) ??
    laminate.plies
      .flatMap(sectionPoints)
      .map((station) => ({ ...station, map: tensorMap(laminate, station, MEASURES.S) }));
  known.set(laminate, stations);
  return stations;
}

/** In the order and the axes of `Model.initialStates`. */
export function stressesAtPoints(state: SheetState, element: number): number[] {
  const { model, laminates, partIndices } = state;
  const { stressPoints, cornerCount } = layoutFor(model, element);
  const atCentre = new Array<number>(cornerCount).fill(1 / cornerCount);
  const points =
    inPlanePointCount(model, element) === 1
      ? [atCentre]
      : stressPoints.map(({ fromCorners }) => fromCorners);
  const tensors = stationsOf(laminates[partIndices[element]]).map((station) =>
    atCentre.map((_, k) => tensorInLayer(state, 4 * element + k, station, MEASURES.S)),
  );
  return points.flatMap((weights) =>
    tensors.flatMap((atCorners) =>
      [0, 1, 3].map((entry) =>
        weights.reduce((sum, weight, k) => sum + weight * atCorners[k][entry], 0),
      ),
    ),
  );
}

/** Its model, with its stresses as the initial state of the elements that it holds. */
export function withStressesLockedIn(state: SheetState): Model {
  const { model, elements } = state;
  const states = Array.from(
    elements,
    (element) => [model.elements.ids[element], stressesAtPoints(state, element)] as const,
  );
  return setEntries(model, 'initialStates', states);
}
