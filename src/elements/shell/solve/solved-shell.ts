// One shell's equations, with its inner DOFs condensed.
import { accumulate, multiplyDense } from '../../../linalg/dense';
import { length } from '../../../linalg/vector';
import type { Model } from '../../../model/model';
import { addAppliedLoads } from './applied-loads';
import { ROWS } from './covariant-rows';
import type { StrainSample } from './layouts';
import { lockedResultants, lockedStressOf, type LockedStress } from './locked-stress';
import { STRAIN_COUNT, type ShellSection } from './section';
import { StrainOperator } from './strain-operator';
import type { ShellSurface } from './surface';

/** Of D / area. A penalty of G t, which the flat quad needs, would lock the other shapes. */
const SOFT_DRILLING = 10;
const forces = new Float64Array(ROWS.count);

/**
 * Of area / D, added to a quadratic element's shear flexibility. Tying alone leaves a distorted foil
 * too stiff, and this moves a deflection by less than 0.1 % on any mesh that resolves it.
 */
const SHEAR_RELIEF = 2e-4;

/** Eliminates the DOFs from `kept` on, from the last. Only the lower triangle is read or changed. */
function condense(matrix: Float64Array, width: number, kept: number): void {
  for (let last = width - 1; last >= kept; last--) {
    for (let i = 0; i < last; i++) {
      const factor = matrix[width * last + i] / matrix[width * last + last];
      if (factor === 0) continue;
      for (let j = 0; j <= i; j++) matrix[width * i + j] -= factor * matrix[width * last + j];
    }
  }
}

/** Adds factor · Bᵀ C B to a lower triangle. Written out for the nine rows, as a solve waits on it. */
function addCongruence(
  lower: Float64Array,
  B: Float64Array,
  C: Float64Array,
  factor: number,
): void {
  const w = B.length / ROWS.count;
  for (let i = 0; i < w; i++) {
    for (let row = 0; row < ROWS.count; row++) {
      let sum = 0;
      const isInPlane = row < ROWS.shear;
      const end = isInPlane ? ROWS.shear : ROWS.count;
      for (let other = isInPlane ? 0 : ROWS.shear; other < end; other++) {
        sum += C[ROWS.count * row + other] * B[w * other + i];
      }
      forces[row] = factor * sum;
    }
    const f0 = forces[0];
    const f1 = forces[1];
    const f2 = forces[2];
    const f3 = forces[3];
    const f4 = forces[4];
    const f5 = forces[5];
    const f6 = forces[6];
    const f7 = forces[7];
    const f8 = forces[8];
    for (let j = 0; j <= i; j++) {
      const membrane = f0 * B[j] + f1 * B[w + j] + f2 * B[2 * w + j];
      const bending = f3 * B[3 * w + j] + f4 * B[4 * w + j] + f5 * B[5 * w + j];
      lower[w * i + j] +=
        membrane + bending + f6 * B[6 * w + j] + f7 * B[7 * w + j] + f8 * B[8 * w + j];
    }
  }
}

export class SolvedShell {
  readonly locked?: LockedStress;
  private readonly operator: StrainOperator;
  private readonly nodalDofs: number;
  /** B and the area at each point of the quadrature. */
  private readonly rows: Float64Array[];
  private readonly areas: number[];
  /** The condensed stiffness, over the rows by which the inner DOFs are recovered. */
  private readonly lower: Float64Array;
  /** The share of the tied shear strain that is stressed. */
  private readonly shearShare: number;
  private lockedAtCorners?: Float64Array[];

  constructor(
    readonly surface: ShellSurface,
    readonly section: ShellSection,
    private readonly bearsLoads: boolean,
  ) {
    const { quadrature, slots } = surface.layout;
    this.locked = bearsLoads ? lockedStressOf(surface.model, surface.element, section) : undefined;
    this.operator = new StrainOperator(surface, section);
    this.nodalDofs = 6 * slots.length;
    this.rows = quadrature.map((sample) => this.operator.at(sample));
    this.areas = quadrature.map((sample) => sample.weight * surface.at(sample).area);
    const relief =
      (SHEAR_RELIEF * this.area * section.shear.trace()) /
      (section.bending.get(0, 0) + section.bending.get(1, 1));
    this.shearShare = surface.layout.isFlat ? 1 : 1 / (1 + relief);
    this.lower = this.integrate();
    condense(this.lower, this.operator.width, this.nodalDofs);
  }

  stiffness(): Float64Array {
    const { nodalDofs, lower, operator } = this;
    const matrix = new Float64Array(nodalDofs * nodalDofs);
    for (let i = 0; i < nodalDofs; i++) {
      for (let j = 0; j <= i; j++) {
        matrix[nodalDofs * i + j] = matrix[nodalDofs * j + i] = lower[operator.width * i + j];
      }
    }
    return matrix;
  }

  /** Condensed. What follows the nodes' DOFs serves to recover the inner ones. */
  loads(): Float64Array {
    const { surface, lower, rows, areas, nodalDofs } = this;
    const { width } = this.operator;
    const loads = new Float64Array(width);
    if (!this.bearsLoads) return loads;
    addAppliedLoads(loads, surface, this.section);
    surface.layout.quadrature.forEach((sample, point) => {
      this.lockedAt(sample)?.forEach((force, row) =>
        accumulate(
          loads,
          rows[point].subarray(width * row, width * (row + 1)),
          -areas[point] * force,
        ),
      );
    });
    for (let last = width - 1; last >= nodalDofs; last--) {
      const share = loads[last] / lower[width * last + last];
      for (let i = 0; i < last; i++) loads[i] -= share * lower[width * last + i];
    }
    return loads;
  }

  /** The generalised strains at some places, from the DOFs of the nodes. */
  strainsAt(samples: readonly StrainSample[], nodal: Float64Array): Float64Array[] {
    const { lower, nodalDofs } = this;
    const { width } = this.operator;
    const dofs = this.loads();
    dofs.set(nodal);
    for (let inner = nodalDofs; inner < width; inner++) {
      for (let i = 0; i < inner; i++) dofs[inner] -= lower[width * inner + i] * dofs[i];
      dofs[inner] /= lower[width * inner + inner];
    }
    return samples.map((sample) => {
      const rows = this.operator.at(sample);
      const strains = new Float64Array(STRAIN_COUNT);
      for (let at = 0; at < STRAIN_COUNT * width; at++) {
        strains[Math.floor(at / width)] += rows[at] * dofs[at % width];
      }
      strains[ROWS.shear] *= this.shearShare;
      strains[ROWS.shear + 1] *= this.shearShare;
      return strains;
    });
  }

  /** N, M and Q. */
  resultants(sample: StrainSample, strains: Float64Array): Float64Array {
    const sums = multiplyDense(this.section.rigidity, strains);
    this.lockedAt(sample)?.forEach((force, k) => (sums[k] += force));
    return sums;
  }

  private lockedAt({ fromCorners }: StrainSample): Float64Array | undefined {
    const { locked } = this;
    if (!locked) return undefined;
    const { plies } = this.section.laminate;
    this.lockedAtCorners ??= fromCorners.map((_, corner) =>
      lockedResultants(locked, plies, corner),
    );
    return this.lockedAtCorners.reduce(
      (sum, own, k) => accumulate(sum, own, fromCorners[k]),
      new Float64Array(6),
    );
  }

  private get area(): number {
    return this.areas.reduce((a, b) => a + b);
  }

  private drillingStiffness(): number {
    const { laminate, bending } = this.section;
    const firm = laminate.A.get(2, 2);
    if (this.surface.layout.slots.length === 4) return firm;
    return Math.min(firm, (SOFT_DRILLING * bending.get(2, 2)) / this.area);
  }

  /** C, with the drilling penalty as its last row. */
  private rigidities(): Float64Array {
    const all = new Float64Array(ROWS.count * ROWS.count);
    this.section.rigidity.forEach((value, at) => {
      const row = Math.floor(at / STRAIN_COUNT);
      all[at + row] = row < ROWS.shear ? value : this.shearShare * value;
    });
    all[all.length - 1] = this.drillingStiffness();
    return all;
  }

  /** The lower triangle of ∫ Bᵀ C B dA. */
  private integrate(): Float64Array {
    const { width } = this.operator;
    const rigidities = this.rigidities();
    const lower = new Float64Array(width * width);
    this.rows.forEach((B, point) => addCongruence(lower, B, rigidities, this.areas[point]));
    return lower;
  }
}

/** Whether it has any load of its own, so that the rest need not be worked out again. */
export function isLoaded(model: Model, element: number, section: ShellSection): boolean {
  const hasWeight = section.inertia[0] > 0 && length(model.environment.acceleration) > 0;
  return (
    hasWeight ||
    model.shellPressures.has(model.elements.ids[element]) ||
    lockedStressOf(model, element, section) !== undefined
  );
}
