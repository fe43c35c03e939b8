// B: from an element's DOFs to its generalised strains, in its own axes, free of locking.
import type { Matrix } from 'ml-matrix';
import { accumulate, scaled } from '../../../linalg/dense';
import {
  axesAbout,
  dot,
  length,
  subtract,
  toLocal,
  weightedSum,
  type Axes,
} from '../../../linalg/vector';
import { covariantRows, MOST_WIDTH, ROWS, type RowGroup } from './covariant-rows';
import type { StrainSample, Ties } from './layouts';
import type { SolveSection } from './section';
import { slopesOf, type ShellSurface, type Slopes } from './surface';

/** The shears come from their ties alone. */
const UNTIED_GROUPS = ['membrane', 'bending', 'drilling'] as const;

/** Room for three rows, since a new array costs more than the arithmetic on it. */
const spareRows = new Float64Array(3 * MOST_WIDTH);

function copyMembrane(rows: Float64Array, width: number): Float64Array {
  for (let at = 0; at < 3 * width; at++) spareRows[at] = rows[at];
  return spareRows;
}

/** Three rows of a strain tensor, from components along r and s to those along x and y. */
function turnTensorRows(
  rows: Float64Array,
  first: number,
  width: number,
  [rx, sx, ry, sy]: Slopes,
): void {
  for (let at = first * width; at < (first + 1) * width; at++) {
    const rr = rows[at];
    const ss = rows[at + width];
    const rs = rows[at + 2 * width];
    rows[at] = rx * rx * rr + sx * sx * ss + rx * sx * rs;
    rows[at + width] = ry * ry * rr + sy * sy * ss + ry * sy * rs;
    rows[at + 2 * width] = 2 * (rx * ry * rr + sx * sy * ss) + (rx * sy + ry * sx) * rs;
  }
}

function turnShearRows(rows: Float64Array, width: number, [rx, sx, ry, sy]: Slopes): void {
  for (let at = ROWS.shear * width; at < (ROWS.shear + 1) * width; at++) {
    const r = rows[at];
    rows[at] = rx * r + sx * rows[at + width];
    rows[at + width] = ry * r + sy * rows[at + width];
  }
}

function addRow(to: Float64Array, at: number, from: Float64Array, factor: number): void {
  for (let k = 0; k < from.length; k++) to[at + k] += factor * from[k];
}

function writeAssumed(
  rows: Float64Array,
  first: number,
  tied: readonly Float64Array[],
  weights: readonly number[][],
): void {
  const width = tied[0].length;
  rows.fill(0, first * width, (first + weights.length) * width);
  for (let component = 0; component < weights.length; component++) {
    for (let tie = 0; tie < tied.length; tie++) {
      const weight = weights[component][tie];
      if (Math.abs(weight) > 1e-14) addRow(rows, (first + component) * width, tied[tie], weight);
    }
  }
}

/** wayᵀ A way */
function along(matrix: Matrix, way: readonly number[]): number {
  let sum = 0;
  way.forEach((a, i) => way.forEach((b, j) => (sum += a * b * matrix.get(i, j))));
  return sum;
}

/** An edge of a three-node triangle, which bends as a Timoshenko beam between its nodes. */
interface Edge {
  readonly cos: number;
  readonly sin: number;
  /** Its slope at the middle, above the mean of its ends. */
  readonly bulge: Float64Array;
}

/** By point of the quadrature: the rows last made, which stiffness, loads and strains all need. */
const keptRows: { owner?: number; readonly rows: Float64Array }[] = [];
let lastTicket = 0;

export class StrainOperator {
  /** Six DOFs for each node that is used, then the inner ones. */
  readonly width: number;
  private readonly ticket = ++lastTicket;
  private readonly tiedShears: Float64Array[];
  private readonly tiedMembranes?: Float64Array[];
  private readonly edges: Edge[] = [];
  private readonly missingMean?: Float64Array;

  constructor(
    private readonly surface: ShellSurface,
    section: SolveSection,
  ) {
    const { slots, innerDofs, shear, membrane } = surface.layout;
    this.width = 6 * slots.length + innerDofs;
    this.tiedShears = this.tiedRows(shear, 'shear');
    if (slots.length === 3) this.edges = [0, 1, 2].map((edge) => this.bendEdge(edge, section));
    if (!membrane) return;
    this.tiedMembranes = this.tiedRows(membrane, 'membrane');
    this.missingMean = this.meanLostByTying(this.tiedMembranes);
  }

  /** The rows of ROWS, one after another. Any operator's next call may overwrite them. */
  at(sample: StrainSample): Float64Array {
    const point = this.surface.layout.quadrature.indexOf(sample);
    if (point < 0) return this.rowsAt(sample);
    const kept = (keptRows[point] ??= { rows: new Float64Array(ROWS.count * MOST_WIDTH) });
    if (kept.owner !== this.ticket) kept.rows.set(this.rowsAt(sample));
    kept.owner = this.ticket;
    return kept.rows;
  }

  private rowsAt(sample: StrainSample): Float64Array {
    const { surface, width, tiedMembranes, missingMean } = this;
    const point = surface.at(sample);
    const axes = surface.axesAt(sample);
    const slopes = slopesOf(point, axes);
    const rows = covariantRows(surface, sample, width, UNTIED_GROUPS);
    if (tiedMembranes) copyMembrane(rows, width);
    writeAssumed(rows, ROWS.shear, this.tiedShears, sample.fromShearTies);
    if (tiedMembranes) {
      writeAssumed(rows, ROWS.membrane, tiedMembranes, sample.fromMembraneTies ?? []);
    }
    turnTensorRows(rows, ROWS.membrane, width, slopes);
    turnTensorRows(rows, ROWS.bending, width, slopes);
    turnShearRows(rows, width, slopes);
    if (tiedMembranes) this.takeStretchFromBending(rows, spareRows, sample, slopes);
    if (missingMean) {
      const [cos, sin] = toLocal(this.parallelAxes(sample), axes[0]);
      const turned = copyMembrane(missingMean, width);
      turnTensorRows(turned, 0, width, [cos, sin, -sin, cos]);
      for (let at = 0; at < 3 * width; at++) rows[at] += turned[at];
    }
    if (surface.layout.slots.length === 4) {
      this.addIncompatibleModes(rows, sample, axes, point.area);
    }
    this.edges.forEach((edge, k) => this.addBulge(rows, sample, slopes, edge, k));
    return rows;
  }

  private tiedRows({ ties, samples }: Ties, group: RowGroup): Float64Array[] {
    const { surface, width } = this;
    const first = ROWS[group];
    const all = new Float64Array(ties.length * width);
    return ties.map(({ along: shares }, tie) => {
      const rows = covariantRows(surface, samples[tie], width, [group]);
      const tied = all.subarray(tie * width, (tie + 1) * width);
      for (let k = 0; k < shares.length; k++) {
        if (shares[k] === 0) continue;
        for (let at = 0; at < width; at++) tied[at] += shares[k] * rows[(first + k) * width + at];
      }
      return tied;
    });
  }

  /** κ less sym(b ε), as Sanders has it, so that a curved strip under a pure moment has no axial force. */
  private takeStretchFromBending(
    rows: Float64Array,
    membrane: Float64Array,
    sample: StrainSample,
    slopes: Slopes,
  ): void {
    const { surface, width } = this;
    const normals = surface.shapeNormals;
    const [x, y] = surface.axesAt(sample);
    const turns = [weightedSum(normals, sample.dr), weightedSum(normals, sample.ds)];
    const [alongX, alongY] = [0, 2].map((k) => weightedSum(turns, slopes.slice(k, k + 2)));
    const [xx, yy, xy] = [dot(x, alongX), dot(y, alongY), (dot(x, alongY) + dot(y, alongX)) / 2];
    turnTensorRows(membrane, 0, width, slopes);
    for (let k = 0; k < width; k++) {
      const halfShear = membrane[2 * width + k] / 2;
      const at = ROWS.bending * width + k;
      rows[at] -= xx * membrane[k] + xy * halfShear;
      rows[at + width] -= yy * membrane[width + k] + xy * halfShear;
      rows[at + 2 * width] -= xy * (membrane[k] + membrane[width + k]) + (xx + yy) * halfShear;
    }
  }

  /** These do not turn in the plane from place to place, as the element's own may. */
  private parallelAxes(sample: StrainSample): Axes {
    return axesAbout(this.surface.at(sample).normal, this.surface.centre.alongR);
  }

  /** With this added back, a distorted element is in equilibrium under uniform stress. */
  private meanLostByTying(tied: readonly Float64Array[]): Float64Array {
    const { surface, width } = this;
    const sum = new Float64Array(3 * width);
    let area = 0;
    for (const sample of surface.layout.quadrature) {
      const point = surface.at(sample);
      writeAssumed(spareRows, 0, tied, sample.fromMembraneTies ?? []);
      const lost = covariantRows(surface, sample, width, ['membrane']);
      for (let at = 0; at < sum.length; at++) lost[at] -= spareRows[at];
      turnTensorRows(lost, 0, width, slopesOf(point, this.parallelAxes(sample)));
      accumulate(sum, lost, sample.weight * point.area);
      area += sample.weight * point.area;
    }
    return scaled(sum, 1 / area);
  }

  /** 1 − r² and 1 − s² along x and y. With the centre's slopes, their strain sums to zero. */
  private addIncompatibleModes(
    rows: Float64Array,
    { at }: StrainSample,
    axes: Axes,
    area: number,
  ): void {
    const { surface, width } = this;
    const slopes = slopesOf(surface.centre, axes);
    for (let mode = 0; mode < 2; mode++) {
      const size = (-2 * at[mode] * surface.centre.area) / area;
      const dx = size * slopes[mode];
      const dy = size * slopes[2 + mode];
      const column = 24 + 2 * mode;
      rows[column] = dx;
      rows[width + column + 1] = dy;
      rows[2 * width + column] = dy;
      rows[2 * width + column + 1] = dx;
      rows[ROWS.drilling * width + column] = dy / 2;
      rows[ROWS.drilling * width + column + 1] = -dx / 2;
    }
  }

  /** As in DKMT: of the edge's mean shear, the share φ / (1 + φ) stays, and the rest is bending. */
  private bendEdge(edge: number, { bending, shear }: SolveSection): Edge {
    const { positions, layout } = this.surface;
    const chord = subtract(positions[(edge + 1) % 3], positions[edge]);
    const size = length(chord);
    const [cos, sin] = this.surface.axesAt(layout.centre).map((axis) => dot(axis, chord) / size);
    const flexibility =
      (12 * along(bending, [cos * cos, sin * sin, 2 * cos * sin])) /
      (along(shear, [cos, sin]) * size * size);
    const tied = this.tiedShears[edge];
    this.tiedShears[edge] = scaled(tied, flexibility / (1 + flexibility));
    return { cos, sin, bulge: scaled(tied, -1.5 / size / (1 + flexibility)) };
  }

  private addBulge(
    rows: Float64Array,
    { N, dr, ds }: StrainSample,
    [rx, sx, ry, sy]: Slopes,
    { cos, sin, bulge }: Edge,
    from: number,
  ): void {
    const to = (from + 1) % 3;
    const alongR = 4 * (dr[from] * N[to] + N[from] * dr[to]);
    const alongS = 4 * (ds[from] * N[to] + N[from] * ds[to]);
    const dx = rx * alongR + sx * alongS;
    const dy = ry * alongR + sy * alongS;
    [dx * cos, dy * sin, dx * sin + dy * cos].forEach((factor, k) =>
      addRow(rows, (ROWS.bending + k) * this.width, bulge, factor),
    );
  }
}
