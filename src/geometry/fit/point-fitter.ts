import type { Block, Heap } from '../../linalg/heap';
import { largestMagnitude } from '../../linalg/tensor';
import type { SmoothSurface } from '../smooth-surface';
import { Chart } from './chart';
import { Neighbourhood } from './neighbourhood';
import { PolynomialFit } from './polynomial-fit';

/** How rough the coordinates are, and how much of that may show in the curvature. */
export interface Smoothing {
  /** The standard deviation of a node from the true surface; 0 on a clean mesh. */
  readonly noise: number;
  readonly wantedError: number;
  readonly mostPoints: number;
  /** How far every fit is to reach; at 0, as far as the noise asks. */
  readonly radius: number;
}

export interface PointFit {
  readonly fit: PolynomialFit;
  /** The same, or a fit over fewer points that has the same tangent plane. */
  readonly tangents: PolynomialFit;
  /** An estimate of the error in curvature from detail that is too fine for the mesh. */
  readonly detailError: number;
}

/** In spacings. A steeper fall leaves too few points with a say at the edge of an irregular mesh. */
const REACH = { quadratic: 2, quartic: 3 };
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
const FEWEST_UNTESTED_SPARE = 8;
/** Two fits agree within this share of the curvature, and this many radians of slope. */
const AGREEMENT = { curvature: 0.005, slope: 1e-5 };

function curvatureDifference(a: PolynomialFit, b: PolynomialFit): number {
  return largestMagnitude(a.uu - b.uu, a.vv - b.vv, a.uv - b.uv);
}

/** Chooses the degree and the neighbourhood of the fit, one point at a time. */
export class PointFitter {
  readonly around: Neighbourhood;
  readonly chart: Chart;
  /** Whether some fit had to stop short of the radius that was asked for. */
  fellShort = false;
  private readonly quadratic: PolynomialFit;
  private quartic: PolynomialFit;
  private trial: PolynomialFit;

  constructor(heap: Heap, surface: SmoothSurface, coordinates: Block<Float64Array>) {
    this.around = new Neighbourhood(heap, surface, coordinates);
    this.chart = new Chart(heap, this.around);
    this.quadratic = new PolynomialFit(heap, this.around, this.chart);
    this.quartic = new PolynomialFit(heap, this.around, this.chart);
    this.trial = new PolynomialFit(heap, this.around, this.chart);
  }

  /** The fit is valid until the next call. */
  fitAt(point: number, smoothing: Smoothing): PointFit {
    this.centreOn(point);
    const { around } = this;
    // A quartic needs five rows of points, and at an edge they all lie on one side.
    let rings = Math.max(2, 4 - around.borderSteps);
    if (around.countWithin(rings) < FEWEST_QUARTIC_POINTS) rings++;
    if (!this.quartic.run(4, rings, REACH.quartic).hasEveryTerm) {
      this.quartic.run(4, rings + 1, REACH.quartic);
    }
    const isWidened = smoothing.radius > 0 ? this.widenTo(smoothing) : this.widen(smoothing);
    if (isWidened) return { fit: this.quartic, tangents: this.quartic, detailError: 0 };
    return this.betterFit(smoothing.noise);
  }

  /** Fits the quadratic at a point, and sets the chart that follows from it. */
  centreOn(point: number): void {
    const { around, chart, quadratic } = this;
    around.centreOn(point);
    chart.flatten();
    const fewest = around.borderSteps === 0 || around.countWithin(1) < 7 ? 2 : 1;
    for (let rings = fewest; rings <= 3; rings++) {
      if (quadratic.run(2, rings, REACH.quadratic).hasEveryTerm) break;
    }
    chart.follow(quadratic);
    const isGentle = quadratic.largestCurvature() * chart.largerSpacing < GENTLE_TURN;
    for (let pass = 0; pass < 3; pass++) {
      const hasTurned = chart.straighten(quadratic);
      if (isGentle && !hasTurned) return;
      chart.follow(quadratic.run(2, quadratic.rings, REACH.quadratic));
    }
  }

  /** The quartic, unless it overshoots: it does where the curvature jumps, as from line to arc. */
  private betterFit(noise: number): PointFit {
    const { quartic, quadratic } = this;
    const difference = curvatureDifference(quartic, quadratic);
    const curvature = quartic.largestCurvature();
    // The quartic's chart is the quadratic's tangent plane, so its slope is how far they differ.
    const slope = Math.abs(quartic.u) + Math.abs(quartic.v);
    const tangents = slope < AGREEMENT.slope ? quadratic : quartic;
    if (difference <= AGREEMENT.curvature * curvature) {
      return { fit: quartic, tangents, detailError: difference };
    }
    // On a mesh of a few elements, nothing is left over to test the quartic with.
    if (quartic.count === this.around.countWithin(quartic.rings + 1)) {
      const fit = quartic.spare < FEWEST_UNTESTED_SPARE ? quadratic : quartic;
      return { fit, tangents: fit, detailError: difference };
    }
    const next = quartic.nextRing();
    const misfit = Math.max(0, next.misfit - NOISE_MISFIT * noise);
    // Either measure alone overstates the error: the first on irregular meshes, the second at edges.
    const fromMisfit = (MISFIT_SHARE * misfit) / this.chart.largerSpacing ** 2;
    const detailError = Math.min(fromMisfit, difference);
    const overshoots =
      misfit > JUMP_MISFIT * next.height && curvature > quadratic.largestCurvature();
    return overshoots
      ? { fit: quadratic, tangents: quadratic, detailError }
      : { fit: quartic, tangents, detailError };
  }

  /** Widens the quartic until noise no longer shows, or the surface's own detail does. */
  private widen({ noise, wantedError, mostPoints }: Smoothing): boolean {
    const narrowest = this.quartic.rings;
    while (noise > 0 && noise * this.quartic.noiseGain() > wantedError) {
      const rings = Math.ceil(1.25 * this.quartic.rings);
      const count = this.around.countWithin(rings);
      if (count === this.quartic.count || count > mostPoints) break;
      this.trial.run(4, rings, Infinity);
      if (this.trial.scatter() > 3 * noise) break;
      [this.quartic, this.trial] = [this.trial, this.quartic];
    }
    return this.quartic.rings > narrowest;
  }

  /** Widens the quartic to the radius. A point at that distance has a sixteenth of the say. */
  private widenTo({ radius, mostPoints }: Smoothing): boolean {
    const { around, quartic } = this;
    let { rings } = quartic;
    while (around.distanceToRing(rings + 1) <= radius) {
      if (around.countWithin(rings + 1) > mostPoints) {
        this.fellShort = true;
        break;
      }
      rings++;
    }
    if (rings === quartic.rings) return false;
    this.chart.spaceAtLeast(radius / REACH.quartic);
    quartic.run(4, rings, REACH.quartic);
    return true;
  }
}
