import { largestMagnitude } from '../../linalg/tensor';
import { vectorAt } from '../../linalg/vector';
import type { SmoothSurface } from '../smooth-surface';
import { curvedChart, flatChart, type Chart } from './chart';
import { Neighbourhood } from './neighbourhood';
import { PolynomialFit } from './polynomial-fit';

/** How rough the coordinates are, and how much of that may show in the curvature. */
export interface Smoothing {
  /** The standard deviation of a node from the true surface; 0 on a clean mesh. */
  readonly noise: number;
  readonly wantedError: number;
  readonly mostPoints: number;
}

export interface PointFit {
  readonly fit: PolynomialFit;
  /** An estimate of the error in curvature from detail that is too fine for the mesh. */
  readonly detailError: number;
}

const REACH = 2;
/** Radians an element, below which the first estimate of the chart is good enough. */
const GENTLE_TURN = 0.03;
/** How many times the noise a quartic may miss the next ring by, from that noise alone. */
const NOISE_MISFIT = 10;
/** The curvature jumps where a quartic misses the next ring by this share of that ring's height. */
const JUMP_MISFIT = 0.04;
/** The misfit is a fifth difference, of which about this share shows in the second. */
const MISFIT_SHARE = 0.25;
/** A quartic has 15 terms, and is unsteady without a few points to spare. */
const FEWEST_QUARTIC_POINTS = 19;

function curvatureDifference(a: PolynomialFit, b: PolynomialFit): number {
  const [, , uu, uv, vv] = a.heightDerivatives();
  const other = b.heightDerivatives();
  return largestMagnitude(uu - other[2], vv - other[4], uv - other[3]);
}

/** Chooses the degree and the neighbourhood of the fit, one point at a time. */
export class PointFitter {
  readonly around: Neighbourhood;
  private readonly quadratic: PolynomialFit;
  private quartic: PolynomialFit;
  private trial: PolynomialFit;

  constructor(surface: SmoothSurface) {
    this.around = new Neighbourhood(surface);
    this.quadratic = new PolynomialFit(this.around);
    this.quartic = new PolynomialFit(this.around);
    this.trial = new PolynomialFit(this.around);
  }

  /** The fit is valid until the next call. */
  fitAt(point: number, smoothing: Smoothing): PointFit {
    const chart = this.chartAt(point);
    const { around, quadratic } = this;
    // A quartic needs five rows of points, and at an edge they all lie on one side.
    let rings = around.borderWithin(0) ? 4 : around.borderWithin(1) ? 3 : 2;
    if (around.countWithin(rings) < FEWEST_QUARTIC_POINTS) rings++;
    this.quartic.run({ chart, degree: 4, rings, reach: REACH });
    if (!this.quartic.hasEveryTerm) {
      this.quartic.run({ chart, degree: 4, rings: rings + 1, reach: REACH });
    }
    if (smoothing.noise > 0 && this.widen(smoothing)) return { fit: this.quartic, detailError: 0 };

    const next = this.quartic.nextRing();
    const misfit = Math.max(0, next.misfit - NOISE_MISFIT * smoothing.noise);
    const difference = curvatureDifference(this.quartic, quadratic);
    // A quartic overshoots where the curvature jumps, as from a line into an arc.
    const overshoots =
      misfit > JUMP_MISFIT * next.height &&
      this.quartic.largestCurvature() > quadratic.largestCurvature();
    // Either measure alone overstates the error: the first on irregular meshes, the second at edges.
    const fromMisfit = (MISFIT_SHARE * misfit) / Math.max(...chart.spacing) ** 2;
    return {
      fit: overshoots ? quadratic : this.quartic,
      detailError: Math.min(fromMisfit, difference),
    };
  }

  /** Centres on a point, fits the quadratic there, and gives the chart that follows from it. */
  chartAt(point: number): Chart {
    const { around, quadratic } = this;
    around.centreOn(point);
    const normal = vectorAt(around.surface.pointNormals, point);
    // Near an edge the axes follow it, so that a term which a narrow strip cannot show is one of
    // those across the strip.
    let chart = flatChart(around, normal, around.borderWithin(2));
    const fewest = around.borderWithin(0) || around.countWithin(1) < 7 ? 2 : 1;
    for (let rings = fewest; rings <= 3; rings++) {
      if (quadratic.run({ chart, degree: 2, rings, reach: REACH }).hasEveryTerm) break;
    }
    chart = curvedChart(chart, quadratic.heightDerivatives());
    if (quadratic.largestCurvature() * Math.max(...chart.spacing) < GENTLE_TURN) return chart;
    for (let pass = 0; pass < 3; pass++) {
      quadratic.run({ chart, degree: 2, rings: quadratic.rings, reach: REACH });
      chart = curvedChart(chart, quadratic.heightDerivatives());
    }
    return chart;
  }

  /** Widens the quartic until noise no longer shows, or the surface's own detail does. */
  private widen({ noise, wantedError, mostPoints }: Smoothing): boolean {
    const narrowest = this.quartic.rings;
    while (noise * this.quartic.noiseGain() > wantedError) {
      const rings = Math.ceil(1.25 * this.quartic.rings);
      const count = this.around.countWithin(rings);
      if (count === this.quartic.count || count > mostPoints) break;
      this.trial.run({ chart: this.quartic.chart, degree: 4, rings, reach: Infinity });
      if (this.trial.scatter() > 3 * noise) break;
      [this.quartic, this.trial] = [this.trial, this.quartic];
    }
    return this.quartic.rings > narrowest;
  }
}
