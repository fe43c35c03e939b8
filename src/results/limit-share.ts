// How much of its material's limit a sheet uses.
import type { EensResult } from '../analysis/result';
import type { TensorMap } from '../elements/shell/corner-field';
import type { Laminate } from '../elements/shell/laminate';
import { faceOf } from '../geometry/face-mesh';
import { indexOfMax } from '../linalg/dense';
import { largestMagnitude, principalValues, vonMises, type Tensor } from '../linalg/tensor';
import { scale, ZERO, type Vector } from '../linalg/vector';
import { InputError } from '../model/diagnostics';
import type { FaceName } from '../model/model';
import { faceNumbered, plyFaces, tensorMap, type Station } from './depths';
import { governingMaps, type MeasuredMap } from './governing-maps';
import { MEASURES } from './sheet-items';
import { mapped } from './sheet-values';
import { inputAt, mapStation, writeByCorner } from './station-inputs';

const MEASURE_OF = {
  first: (tensor: Tensor) => principalValues(tensor)[0],
  equivalent: vonMises,
  largest: ([xx, yy, , xy]: Tensor) => largestMagnitude(xx, yy, xy),
};

/** One bound that a limit sets. */
export interface Bound {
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

export function hasLimits({ model, laminates }: EensResult): boolean {
  return laminates.every(({ plies }) =>
    plies.every((ply) => model.materials.get(ply.material)?.limit),
  );
}

export function limitTests(result: EensResult, laminate: Laminate, station: Station): LimitTest[] {
  const { material } = station.ply;
  const limit = result.model.materials.get(material)?.limit;
  if (!limit) throw new InputError(`Material ${material} has no limit. Give it one.`);
  const isOnStress = limit.rule === 'tension' || limit.rule === 'equivalent';
  const measure = isOnStress ? MEASURES.S : MEASURES.EPEL;
  const rows = tensorMap(laminate, mapStation(result, station), measure);
  function test(
    name: string,
    measured: LimitTest['measured'],
    of: TensorMap,
    allowed: number,
  ): LimitTest {
    const [xx, yy, zz, xy] = of.map((row) => scale(row, 1 / allowed));
    return { name, quantity: measure.quantity, allowed, measured, station, map: [xx, yy, zz, xy] };
  }
  const onOne = (name: string, row: Vector, allowed: number): LimitTest =>
    test(name, 'largest', [row, ZERO, ZERO, ZERO], allowed);
  switch (limit.rule) {
    case 'tension':
      return [test('Tension', 'first', rows, limit.value)];
    case 'equivalent':
      return [test('Equivalent stress', 'equivalent', rows, limit.value)];
    case 'strain':
      return [test('Strain', 'largest', rows, limit.value)];
    case 'grain':
      return [
        onOne('Strain along grain', rows[0], limit.value),
        onOne('Strain across grain', rows[1], limit.across),
        onOne('Shear strain', scale(rows[3], measure.shearFactor), limit.shear),
      ];
  }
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
