import type { PointFitter } from './point-fitter';
import { PolynomialFit } from './polynomial-fit';

export interface Roughness {
  /** The standard deviation of a node from the true surface; 0 on a clean mesh. */
  readonly noise: number;
  /** The curvature of the more strongly bent parts, by which to judge an error. */
  readonly typicalCurvature: number;
}

const SAMPLES = 300;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(fraction * values.length)] ?? 0;
}

/**
 * Measures rounding and other noise in the coordinates. Noise leaves the same scatter about a wide
 * fit as about a narrow one, where the detail of a clean surface leaves many times more.
 */
export function measureRoughness(fitter: PointFitter): Roughness {
  const pointCount = fitter.around.surface.pointNodes.length;
  const fit = new PolynomialFit(fitter.around);
  const narrow: number[] = [];
  const wide: number[] = [];
  const curvatures: number[] = [];
  for (let sample = 0; sample < Math.min(SAMPLES, pointCount); sample++) {
    // An irrational stride cannot fall in step with the rows of a mesh.
    const spread = Math.floor(((sample * GOLDEN_RATIO) % 1) * pointCount);
    const chart = fitter.chartAt(pointCount > SAMPLES ? spread : sample);
    const scatter = fit.run({ chart, degree: 4, rings: 3, reach: Infinity }).scatter();
    const narrowSpread = fit.spreadAlongBend();
    // A flat part along an axis hides the rounding that the bent parts show.
    if (!(scatter > 1e-13 * Math.max(...chart.spacing))) continue;
    fit.run({ chart, degree: 4, rings: 5, reach: Infinity });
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
