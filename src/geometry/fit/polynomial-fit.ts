import { largestMagnitude } from '../../linalg/tensor';
import { chartPosition, type Chart } from './chart';
import type { Neighbourhood } from './neighbourhood';

/** 1, u, v, u²/2, uv, v²/2, then the cubic and quartic terms: entries 1 to 5 are derivatives. */
const TERM_COUNTS = { 2: 6, 4: 15 } as const;
const MOST_TERMS = TERM_COUNTS[4];
const POWERS = {
  u: [0, 1, 0, 2, 1, 0, 3, 2, 1, 0, 4, 3, 2, 1, 0],
  v: [0, 0, 1, 0, 1, 2, 0, 1, 2, 3, 0, 1, 2, 3, 4],
};
export const WEIGHT_COUNT = 5;

/** A term of which less than this share is new, beside the terms before it, is left out. */
const LEAST_NEW_SHARE = 1e-5;

export interface FitPlan {
  readonly chart: Chart;
  readonly degree: keyof typeof TERM_COUNTS;
  readonly rings: number;
  /** The distance, in spacings, beyond which a point's say falls off. */
  readonly reach: number;
}

function writeTerms(terms: Float64Array, at: number, u: number, v: number): void {
  terms[at] = 1;
  terms[at + 1] = u;
  terms[at + 2] = v;
  terms[at + 3] = (u * u) / 2;
  terms[at + 4] = u * v;
  terms[at + 5] = (v * v) / 2;
  for (let k = 0; k < 3; k++) terms[at + 6 + k] = terms[at + 3 + k] * u;
  terms[at + 9] = terms[at + 5] * v;
  for (let k = 0; k < 4; k++) terms[at + 10 + k] = terms[at + 6 + k] * u;
  terms[at + 14] = terms[at + 9] * v;
}

/** Where the rows of a strip are curved, its missing terms would only seem to be told apart. */
function clearTerms(terms: Float64Array, at: number, narrow: NonNullable<Chart['narrow']>): void {
  POWERS[narrow.direction].forEach((power, term) => {
    if (power > narrow.degree) terms[at + term] = 0;
  });
}

/**
 * Weighted least squares of a polynomial over a neighbourhood: (XᵀWX) c = XᵀW h.
 * One instance serves point after point, so that the buffers are made once.
 */
export class PolynomialFit {
  /** How many points the fit used. */
  count = 0;
  /** How many terms the points could tell apart. */
  rank = 0;
  private plan!: FitPlan;
  private size = 0;
  private terms = new Float64Array(0);
  private heights = new Float64Array(0);
  private weights = new Float64Array(0);
  /** Cholesky's L, with its diagonal inverted; that is 0 for a term which is left out. */
  private readonly factor = new Float64Array(MOST_TERMS * MOST_TERMS);
  private readonly coefficients = new Float64Array(MOST_TERMS);
  private readonly inverseRow = new Float64Array(MOST_TERMS);

  constructor(private readonly around: Neighbourhood) {}

  get chart(): Chart {
    return this.plan.chart;
  }

  get rings(): number {
    return this.plan.rings;
  }

  get hasEveryTerm(): boolean {
    return this.rank === this.size;
  }

  get hasEveryCurvature(): boolean {
    return [3, 4, 5].every((term) => this.factor[term * (MOST_TERMS + 1)] > 0);
  }

  run(plan: FitPlan): this {
    this.plan = plan;
    this.size = TERM_COUNTS[plan.degree];
    this.count = this.around.countWithin(plan.rings);
    this.sample(0, this.count);
    this.formNormalEquations();
    this.factorise();
    this.solve(this.coefficients);
    return this;
  }

  /** h_u, h_v, h_uu, h_uv and h_vv at the centre, with u and v in units of length. */
  heightDerivatives(): number[] {
    const c = this.coefficients;
    const [du, dv] = this.plan.chart.spacing;
    return [c[1] / du, c[2] / dv, c[3] / (du * du), c[4] / (du * dv), c[5] / (dv * dv)];
  }

  largestCurvature(): number {
    const [, , uu, uv, vv] = this.heightDerivatives();
    return largestMagnitude(uu, vv, uv);
  }

  /** How far the points spread, in spacings, along whichever of u and v the surface bends more. */
  spreadAlongBend(): number {
    const term = Math.abs(this.coefficients[3]) > Math.abs(this.coefficients[5]) ? 1 : 2;
    let low = 0;
    let high = 0;
    for (let member = 0; member < this.count; member++) {
      low = Math.min(low, this.terms[MOST_TERMS * member + term]);
      high = Math.max(high, this.terms[MOST_TERMS * member + term]);
    }
    return high - low;
  }

  /** The scatter of the heights about the fit; NaN when too few points are spare to show it. */
  scatter(): number {
    const spare = this.count - this.rank;
    return spare < 2 ? NaN : Math.sqrt(this.squaredMisfit(0, this.count) / spare);
  }

  /** Root mean squares over the first ring outside the fit: of its misfit, and of its height. */
  nextRing(): { misfit: number; height: number } {
    const end = this.around.countWithin(this.plan.rings + 1);
    const size = Math.max(1, end - this.count);
    this.sample(this.count, end);
    let squaredHeight = 0;
    for (let member = this.count; member < end; member++)
      squaredHeight += this.heights[member] ** 2;
    return {
      misfit: Math.sqrt(this.squaredMisfit(this.count, end) / size),
      height: Math.sqrt(squaredHeight / size),
    };
  }

  /** For each point in turn, its weights in the derivatives u, v, uu, uv, vv, all in spacings. */
  writeStencil(out: Float32Array, start: number, stride: number): void {
    for (let derivative = 0; derivative < WEIGHT_COUNT; derivative++) {
      this.findInverseRow(derivative + 1);
      for (let member = 0; member < this.count; member++) {
        out[start + stride * member + derivative] = this.influence(member);
      }
    }
  }

  /** The standard error of the curvature when every height has an independent error of 1. */
  noiseGain(): number {
    const gains = this.plan.chart.spacing.map((spacing, direction) => {
      this.findInverseRow(3 + 2 * direction);
      let sum = 0;
      for (let member = 0; member < this.count; member++) sum += this.influence(member) ** 2;
      return Math.sqrt(sum) / spacing ** 2;
    });
    return Math.max(...gains);
  }

  private sample(from: number, to: number): void {
    if (to > this.heights.length) {
      this.terms = new Float64Array(2 * to * MOST_TERMS);
      this.heights = new Float64Array(2 * to);
      this.weights = new Float64Array(2 * to);
      this.sample(0, from);
    }
    const { chart, degree, reach } = this.plan;
    for (let member = from; member < to; member++) {
      const [u, v, height] = chartPosition(chart, this.around.offsetOf(member));
      writeTerms(this.terms, MOST_TERMS * member, u, v);
      if (chart.narrow) clearTerms(this.terms, MOST_TERMS * member, chart.narrow);
      this.heights[member] = height;
      // What the polynomial leaves out grows with distance, and the faster the higher its degree.
      const nearness = 1 / (1 + (u * u + v * v) / (reach * reach));
      const squared = nearness * nearness;
      this.weights[member] = degree === 2 ? squared : squared * squared;
    }
  }

  private formNormalEquations(): void {
    const { terms, factor, coefficients, size } = this;
    factor.fill(0);
    coefficients.fill(0);
    for (let member = 0; member < this.count; member++) {
      const at = MOST_TERMS * member;
      for (let i = 0; i < size; i++) {
        const weighted = this.weights[member] * terms[at + i];
        coefficients[i] += weighted * this.heights[member];
        for (let j = 0; j <= i; j++) factor[MOST_TERMS * i + j] += weighted * terms[at + j];
      }
    }
  }

  private factorise(): void {
    const { factor } = this;
    this.rank = 0;
    for (let i = 0; i < this.size; i++) {
      const row = MOST_TERMS * i;
      for (let j = 0; j <= i; j++) {
        const whole = factor[row + j];
        let rest = whole;
        for (let k = 0; k < j; k++) rest -= factor[row + k] * factor[MOST_TERMS * j + k];
        if (j < i) factor[row + j] = rest * factor[MOST_TERMS * j + j];
        else factor[row + i] = rest > LEAST_NEW_SHARE * whole ? 1 / Math.sqrt(rest) : 0;
      }
      if (factor[row + i] > 0) this.rank++;
    }
  }

  private solve(x: Float64Array): void {
    const { factor, size } = this;
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= factor[MOST_TERMS * i + k] * x[k];
      x[i] *= factor[MOST_TERMS * i + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) x[i] -= factor[MOST_TERMS * k + i] * x[k];
      x[i] *= factor[MOST_TERMS * i + i];
    }
  }

  private findInverseRow(term: number): void {
    this.inverseRow.fill(0);
    this.inverseRow[term] = 1;
    this.solve(this.inverseRow);
  }

  private influence(member: number): number {
    return this.weights[member] * this.valueAt(member, this.inverseRow);
  }

  private valueAt(member: number, coefficients: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < this.size; i++)
      sum += coefficients[i] * this.terms[MOST_TERMS * member + i];
    return sum;
  }

  private squaredMisfit(from: number, to: number): number {
    let sum = 0;
    for (let member = from; member < to; member++) {
      sum += (this.heights[member] - this.valueAt(member, this.coefficients)) ** 2;
    }
    return sum;
  }
}
