// A tensor at a station is a linear map of three numbers. In EENS those are the curvatures. Under
// load they are the strain ε0 + z κ at that station, and the map is the one for a unit of height.
import type { EensResult } from '../analysis/result';
import { atCorner } from '../elements/shell/corner-states';
import { addScaled, vectorAt, weightedSum, type Vector } from '../linalg/vector';
import type { Station } from './depths';

type Sheet = Pick<EensResult, 'corners' | 'loaded'>;

/** The station to make the map for. */
export function mapStation({ loaded }: Sheet, station: Station): Station {
  return loaded ? { ply: station.ply, height: 1 } : station;
}

/** What to apply that map to. */
export function inputAt({ corners, loaded }: Sheet, corner: number, { height }: Station): Vector {
  const curvature = atCorner(corners.curvatures, corner);
  return loaded ? addScaled(vectorAt(loaded.membranes, corner), curvature, height) : curvature;
}

/** The same inside an element, by weights on its corners. */
export function inputWithin(
  sheet: Sheet,
  element: number,
  weights: readonly number[],
  station: Station,
): Vector {
  return weightedSum(
    weights.map((_, k) => inputAt(sheet, 4 * element + k, station)),
    weights,
  );
}

/** The kernels know only curvature, so a loaded sheet's field is written corner by corner. */
export function writeByCorner(
  { parts, field }: EensResult,
  readerOf: (part: number) => (corner: number) => number,
): void {
  const values = field.values.array;
  parts.forEach((runs, part) => {
    if (runs.length === 0) return;
    const read = readerOf(part);
    for (const { from, to } of runs) {
      for (let corner = 4 * from; corner < 4 * to; corner++) values[corner] = read(corner);
    }
  });
}
