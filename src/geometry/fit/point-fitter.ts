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

const REACH = 2;
/** The curvature jumps where a quartic misses the next ring by this share of that ring's height. */
const JUMP_MISFIT = 0.04;
/** A quartic has 15 terms, and is unsteady without a few points to spare. */
const FEWEST_QUARTIC_POINTS = 19;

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

  /** The fit to use at a point. It is valid until the next call. */
  fitAt(point: number, smoothing: Smoothing): PolynomialFit {
    const chart = this.chartAt(point);
    const { around } = this;
    // A quartic needs five rows of points, and at an edge they all lie on one side.
    let rings = around.borderWithin(0) ? 4 : around.borderWithin(1) ? 3 : 2;
    if (around.countWithin(rings) < FEWEST_QUARTIC_POINTS) rings++;
    this.quartic.run({ chart, degree: 4, rings, reach: REACH });
    if (!this.quartic.hasEveryTerm) {
      this.quartic.run({ chart, degree: 4, rings: rings + 1, reach: REACH });
    }
    if (smoothing.noise > 0 && this.widen(smoothing)) return this.quartic;

    // A quartic overshoots where the curvature jumps, as from a line into an arc.
    const { misfit, height } = this.quartic.nextRing();
    const size = Math.max(...chart.spacing);
    const jumps = misfit > JUMP_MISFIT * height + 10 * smoothing.noise + 1e-12 * size;
    return jumps ? this.quadratic : this.quartic;
  }

  /** Centres on a point, fits the quadratic there, and gives the chart that follows from it. */
  chartAt(point: number): Chart {
    const { around, quadratic } = this;
    around.centreOn(point);
    const normal = vectorAt(around.surface.pointNormals, point);
    // Near an edge the axes follow it, so that a term which a narrow strip cannot show is one of
    // those across the strip.
    const chart = flatChart(around, normal, around.borderWithin(2));
    const fewest = around.borderWithin(0) || around.countWithin(1) < 7 ? 2 : 1;
    for (let rings = fewest; rings <= 3; rings++) {
      if (quadratic.run({ chart, degree: 2, rings, reach: REACH }).hasEveryTerm) break;
    }
    return curvedChart(chart, quadratic.heightDerivatives());
  }

  /** Widens the quartic until noise no longer shows, or the surface's own detail does. */
  private widen({ noise, wantedError, mostPoints }: Smoothing): boolean {
    const narrowest = this.quartic.rings;
    while (noise * this.quartic.noiseGain() > wantedError) {
      const rings = Math.ceil(1.25 * this.quartic.rings);
      const count = this.around.countWithin(rings);
      if (count === this.quartic.count || count > mostPoints) break;
      this.trial.run({ chart: this.quartic.chart, degree: 4, rings, reach: Infinity });
      if (this.trial.scatter() > 2 * noise) break;
      [this.quartic, this.trial] = [this.trial, this.quartic];
    }
    return this.quartic.rings > narrowest;
  }
}
