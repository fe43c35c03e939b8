import type { Block, Heap, Kernel } from '../../linalg/heap';
import { largestMagnitude } from '../../linalg/tensor';
import type { Chart, Derivatives } from './chart';
import { MOST_MEMBERS, type Neighbourhood } from './neighbourhood';
import kernelBytes from './polynomial-fit.as.ts?kernel';

/** The terms 1 to 5 of a polynomial, whose coefficients are its derivatives at the centre. */
const TERM = { u: 1, v: 2, uu: 3, uv: 4, vv: 5 } as const;

const TERM_COUNTS = { 2: 6, 4: 15 } as const;
const POWERS = {
  u: [0, 1, 0, 2, 1, 0, 3, 2, 1, 0, 4, 3, 2, 1, 0],
  v: [0, 0, 1, 0, 1, 2, 0, 1, 2, 3, 0, 1, 2, 3, 4],
};
/** Numbers in a row of the kernel's matrices. */
const ROW = 16;
const FIRST_ROW = ROW * (ROW + 1) + MOST_MEMBERS;
const CURVATURE_TERMS = 0b111000;

/** Where the rows of a strip are curved, its missing terms would only seem to be told apart. */
function allowedTerms({ narrow }: Chart): number {
  if (!narrow) return ~0;
  const powers = POWERS[narrow.direction];
  return powers.reduce((bits, power, term) => bits | (+(power <= narrow.degree) << term), 0);
}

/**
 * Weighted least squares of a polynomial over a neighbourhood: (XᵀWX) c = XᵀW h.
 * One instance serves point after point, so that the buffers are made once.
 */
export class PolynomialFit implements Derivatives {
  /** The derivatives of the height at the centre, with u and v in units of length. */
  u = NaN;
  v = NaN;
  uu = NaN;
  uv = NaN;
  vv = NaN;
  rings = 0;
  /** How many points and terms the fit has. */
  count = 0;
  size = 0;
  readonly numbers: Block<Float64Array>;
  private reach = Infinity;
  /** A bit for each term that the points could tell from those before it. */
  private keptTerms = 0;
  private readonly kernel: Kernel<'sample' | 'solve' | 'squaredMisfit' | 'squaredInfluences'>;

  constructor(
    heap: Heap,
    private readonly around: Neighbourhood,
    private readonly chart: Chart,
  ) {
    this.kernel = heap.load(kernelBytes);
    this.numbers = heap.reserve(Float64Array, FIRST_ROW + ROW * MOST_MEMBERS);
  }

  /** Of the fitted surface at the centre, above the centre's own node. */
  get height(): number {
    return -this.numbers.array[ROW * this.size];
  }

  get hasEveryTerm(): boolean {
    return this.keptTerms === (1 << this.size) - 1;
  }

  get hasEveryCurvature(): boolean {
    return (this.keptTerms & CURVATURE_TERMS) === CURVATURE_TERMS;
  }

  /** How many more points than terms it has. */
  get spare(): number {
    let spare = this.count;
    for (let term = 0; term < this.size; term++) spare -= (this.keptTerms >> term) & 1;
    return spare;
  }

  /** Fits over the chart as it now is. Beyond `reach`, in spacings, a point's say falls off. */
  run(degree: keyof typeof TERM_COUNTS, rings: number, reach: number): this {
    const { numbers, chart } = this;
    this.size = TERM_COUNTS[degree];
    this.rings = rings;
    this.reach = reach;
    this.count = this.around.countWithin(rings);
    this.sample(0, this.count);
    this.keptTerms = this.kernel.solve(numbers.address, this.size, this.count, allowedTerms(chart));
    const negated = numbers.array;
    const at = ROW * this.size;
    const perU = 1 / chart.spacingU;
    const perV = 1 / chart.spacingV;
    this.u = -negated[at + TERM.u] * perU;
    this.v = -negated[at + TERM.v] * perV;
    this.uu = -negated[at + TERM.uu] * perU * perU;
    this.uv = -negated[at + TERM.uv] * perU * perV;
    this.vv = -negated[at + TERM.vv] * perV * perV;
    return this;
  }

  largestCurvature(): number {
    return largestMagnitude(this.uu, this.vv, this.uv);
  }

  /** How far the points spread, in spacings, along whichever of u and v the surface bends more. */
  spreadAlongBend(): number {
    const { spacingU, spacingV } = this.chart;
    const isAlongU = Math.abs(this.uu) * spacingU ** 2 > Math.abs(this.vv) * spacingV ** 2;
    const first = FIRST_ROW + (isAlongU ? TERM.u : TERM.v);
    const { array } = this.numbers;
    let low = 0;
    let high = 0;
    for (let member = 0; member < this.count; member++) {
      low = Math.min(low, array[first + ROW * member]);
      high = Math.max(high, array[first + ROW * member]);
    }
    return high - low;
  }

  /** The scatter of the heights about the fit; NaN when too few points are spare to show it. */
  scatter(): number {
    const { spare } = this;
    return spare < 2 ? NaN : Math.sqrt(this.squaredMisfit(0, this.count) / spare);
  }

  /** Root mean squares over the first ring outside the fit: of its misfit, and of its height. */
  nextRing(): { misfit: number; height: number } {
    const end = this.around.countWithin(this.rings + 1);
    const members = Math.max(1, end - this.count);
    this.sample(this.count, end);
    const { array } = this.numbers;
    let squaredHeight = 0;
    for (let member = this.count; member < end; member++) {
      squaredHeight += array[FIRST_ROW + ROW * member + this.size] ** 2;
    }
    return {
      misfit: Math.sqrt(this.squaredMisfit(this.count, end) / members),
      height: Math.sqrt(squaredHeight / members),
    };
  }

  /**
   * The standard error of the curvature when every height has an error of 1. A swept profile is
   * rounded alike in every row, so there more rows do not average the error out.
   */
  noiseGain(): number {
    const { kernel, numbers, size, count, chart } = this;
    const gain = (term: number, spacing: number): number =>
      Math.sqrt(kernel.squaredInfluences(numbers.address, size, term, count)) / spacing ** 2;
    const rows = this.around.isSweptAlongAxis() ? Math.max(2, count / (2 * this.rings + 1)) : 1;
    return Math.sqrt(rows) * Math.max(gain(TERM.uu, chart.spacingU), gain(TERM.vv, chart.spacingV));
  }

  private sample(from: number, to: number): void {
    const { kernel, numbers, chart, around, size, reach } = this;
    const offsets = around.offsets.address;
    kernel.sample(
      numbers.address,
      chart.numbers.address,
      offsets,
      size,
      from,
      to,
      1 / (reach * reach),
    );
  }

  private squaredMisfit(from: number, to: number): number {
    return this.kernel.squaredMisfit(this.numbers.address, this.size, from, to);
  }
}
