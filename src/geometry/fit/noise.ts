import { indexOfMax } from '../../linalg/dense';
import type { Heap } from '../../linalg/heap';
import { filtered, indices } from '../../linalg/lists';
import type { SmoothSurface } from '../smooth-surface';
import type { PointFitter } from './point-fitter';
import { PolynomialFit } from './polynomial-fit';

export interface Roughness {
  /** The standard deviation of a node from the true surface; 0 on a clean mesh. */
  readonly noise: number;
  /** The curvature of the more strongly bent parts, by which to judge an error. */
  readonly typicalCurvature: number;
}

const SAMPLES = 300;
/** Turns distances into evenly spread fractions that cannot fall in step with a mesh's rows. */
const SCRAMBLE = 1000 * Math.SQRT2;

function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(fraction * values.length)] ?? 0;
}

function fractionOf(value: number): number {
  return value - Math.floor(value);
}

/** About SAMPLES points, chosen by their distance from the centroid and not by their numbers. */
function samplePoints({ coordinates, pointNodes }: SmoothSurface): Int32Array {
  const count = pointNodes.length;
  const squares = new Float64Array(count);
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (let point = 0; point < count; point++) sum += coordinates[3 * pointNodes[point] + axis];
    const mean = sum / count;
    for (let point = 0; point < count; point++) {
      const offset = coordinates[3 * pointNodes[point] + axis] - mean;
      squares[point] += offset * offset;
    }
  }
  const largest = squares[indexOfMax(squares)];
  const isChosen = (point: number): boolean =>
    fractionOf((SCRAMBLE * squares[point]) / largest) < SAMPLES / count;
  const chosen = filtered(indices(count), isChosen);
  // The points of a ring or a sphere are all at one distance.
  if (count <= SAMPLES || (chosen.length > SAMPLES / 4 && chosen.length < 4 * SAMPLES)) {
    return chosen;
  }
  return indices(SAMPLES).map((k) => (count * fractionOf(k * Math.SQRT2)) | 0);
}

/**
 * Measures rounding and other noise in the coordinates. Noise leaves the same scatter about a wide
 * fit as about a narrow one, where the detail of a clean surface leaves many times more.
 */
export function measureRoughness(heap: Heap, fitter: PointFitter): Roughness {
  const fit = new PolynomialFit(heap, fitter.around, fitter.chart);
  const narrow: number[] = [];
  const wide: number[] = [];
  const curvatures: number[] = [];
  for (const point of samplePoints(fitter.around.surface)) {
    fitter.centreOn(point);
    const scatter = fit.run(4, 3, Infinity).scatter();
    const narrowSpread = fit.spreadAlongBend();
    // A flat part along an axis hides the rounding that the bent parts show.
    if (!(scatter > 1e-13 * fitter.chart.largerSpacing)) continue;
    fit.run(4, 5, Infinity);
    // Where the sheet ends too soon for the fit to widen, its detail would pass for noise.
    if (fit.spreadAlongBend() < 1.4 * narrowSpread) continue;
    narrow.push(scatter);
    wide.push(fit.scatter());
    curvatures.push(fit.largestCurvature());
  }
  const isNoise = quantile(wide, 0.5) < 2 * quantile(narrow, 0.5);
  return {
    noise: isNoise ? quantile(narrow, 0.5) : 0,
    typicalCurvature: quantile(curvatures, 0.9),
  };
}
