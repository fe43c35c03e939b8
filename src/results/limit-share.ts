// How much of its material's limit a sheet uses.
import type { EensResult } from '../analysis/result';
import type { Laminate } from '../elements/shell/laminate';
import { faceOf } from '../geometry/face-mesh';
import { indexOfMax } from '../linalg/dense';
import { scale, ZERO, type Vector } from '../linalg/vector';
import type { FaceName } from '../model/model';
import { faceNumbered, plyFaces, tensorMap, type Station } from './depths';
import { governingMaps, type MeasuredMap } from './governing-maps';
import { limitRules, MEASURE_OF, shareFactor } from './limit-rules';
import { mapped } from './sheet-values';
import { inputAt, mapStation, writeByCorner } from './station-inputs';

/** One bound that a limit sets. */
interface Bound {
  readonly name: string;
  readonly quantity: 'stress' | 'strain';
  readonly allowed: number;
}

/** What is measured of the tensor that the map gives is the share of that bound. */
export interface LimitTest extends Bound, MeasuredMap {
  readonly station: Station;
}

export interface LimitPeak extends Bound {
  readonly share: number;
  readonly corner: number;
  readonly layer: number;
  readonly face: FaceName;
}

export function limitTests(result: EensResult, laminate: Laminate, station: Station): LimitTest[] {
  return limitRules(result.model, station.ply.material).map((rule) => {
    const { name, measure, measured, entry, allowed } = rule;
    const rows = tensorMap(laminate, mapStation(result, station), measure);
    const bounded = entry === undefined ? rows : [rows[entry], ZERO, ZERO, ZERO];
    const [xx, yy, zz, xy] = bounded.map((row) => scale(row, shareFactor(rule)));
    return { name, quantity: measure.quantity, allowed, measured, station, map: [xx, yy, zz, xy] };
  });
}

type InputAt = (station: Station) => Vector;

function shareOf({ map, measured, station }: LimitTest, input: InputAt): number {
  return MEASURE_OF[measured](mapped(map, input(station)));
}

export function largestShare(tests: readonly LimitTest[], input: InputAt): number {
  return tests.reduce((most, test) => Math.max(most, shareOf(test, input)), 0);
}

/** Writes the largest share over some stations of each part. */
export function writeShares(
  result: EensResult,
  stationsOf: (laminate: Laminate) => Station[],
): void {
  const { parts, laminates, field } = result;
  const testsOf = (part: number): LimitTest[] =>
    stationsOf(laminates[part]).flatMap((station) => limitTests(result, laminates[part], station));
  if (result.loaded) {
    return writeByCorner(result, (part) => {
      const tests = testsOf(part);
      return (corner) => largestShare(tests, (station) => inputAt(result, corner, station));
    });
  }
  parts.forEach((runs, part) => {
    if (runs.length === 0) return;
    governingMaps(testsOf(part)).forEach(({ map, measured }, k) =>
      field.write(runs, map, measured, k > 0),
    );
  });
}

const peaks = new WeakMap<EensResult, LimitPeak>();

/** The largest share on any face of any layer. It may overwrite the field. */
export function limitPeak(result: EensResult): LimitPeak {
  const cached = peaks.get(result);
  if (cached) return cached;
  writeShares(result, plyFaces);
  const { corner, value: share } = result.field.extreme(result.parts.flat());
  const laminate = result.laminates[result.partIndices[faceOf(corner)]];
  const input: InputAt = (station) => inputAt(result, corner, station);
  // From the top down, so that the top wins a tie.
  const candidates = plyFaces(laminate)
    .flatMap((station, face) =>
      limitTests(result, laminate, station).map((test) => ({ test, face })),
    )
    .reverse();
  const { test, face } =
    candidates[indexOfMax(candidates.map(({ test }) => Math.fround(shareOf(test, input))))];
  const { name, quantity, allowed } = test;
  const peak = { name, quantity, allowed, share, corner, ...faceNumbered(face) };
  peaks.set(result, peak);
  return peak;
}
