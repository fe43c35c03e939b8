// One shell's equations, with its inner DOFs condensed.
import { accumulate, multiplyDense } from '../../../linalg/dense';
import { length } from '../../../linalg/vector';
import type { Model } from '../../../model/model';
import { addAppliedLoads } from './applied-loads';
import { congruence, type Integrand } from './congruence';
import { ROWS } from './covariant-rows';
import type { StrainSample } from './layouts';
import { lockedResultants, lockedStressOf, type LockedStress } from './locked-stress';
import { STRAIN_COUNT, type SolveSection } from './section';
import { StrainOperator } from './strain-operator';
import type { ShellSurface } from './surface';

/** Of D / area. A penalty of G t, which the flat quad needs, would lock the other shapes. */
const SOFT_DRILLING = 10;

/**
 * Of area / D, added to a quadratic element's shear flexibility. Tying alone leaves a distorted foil
 * too stiff, and this moves a deflection by less than 0.1 % on any mesh that resolves it.
 */
const SHEAR_RELIEF = 2e-4;

export class SolvedShell {
  readonly locked?: LockedStress;
  private readonly operator: StrainOperator;
  private readonly nodalDofs: number;
  /** Of each point of the quadrature. */
  private readonly areas: number[];
  /** The share of the tied shear strain that is stressed. */
  private readonly shearShare: number;
  private innerRows?: Float64Array;
  private lockedAtCorners?: Float64Array[];

  constructor(
    readonly surface: ShellSurface,
    readonly section: SolveSection,
    private readonly bearsLoads: boolean,
  ) {
    const { quadrature, slots } = surface.layout;
    this.locked = bearsLoads ? lockedStressOf(surface.model, surface.element, section) : undefined;
    this.operator = new StrainOperator(surface, section);
    this.nodalDofs = 6 * slots.length;
    this.areas = quadrature.map((sample) => sample.weight * surface.at(sample).area);
    const relief =
      (SHEAR_RELIEF * this.area * section.shear.trace()) /
      (section.bending.get(0, 0) + section.bending.get(1, 1));
    this.shearShare = surface.layout.isFlat ? 1 : 1 / (1 + relief);
  }

  stiffness(): Float64Array {
    return congruence().stiffness(this.integrand());
  }

  /** Condensed. What follows the nodes' DOFs serves to recover the inner ones. */
  loads(): Float64Array {
    const { surface, areas, nodalDofs } = this;
    const { width } = this.operator;
    const loads = new Float64Array(width);
    if (!this.bearsLoads) return loads;
    addAppliedLoads(loads, surface, this.section);
    surface.layout.quadrature.forEach((sample, point) => {
      const locked = this.lockedAt(sample);
      if (!locked) return;
      const rows = this.operator.at(sample);
      for (let row = 0; row < locked.length; row++) {
        const force = areas[point] * locked[row];
        for (let dof = 0; dof < width; dof++) loads[dof] -= force * rows[width * row + dof];
      }
    });
    for (let last = width - 1; last >= nodalDofs; last--) {
      if (loads[last] === 0) continue;
      const row = this.innerRow(last);
      const share = loads[last] / row[last];
      for (let i = 0; i < last; i++) loads[i] -= share * row[i];
    }
    return loads;
  }

  /** The generalised strains at some places, from the DOFs of the nodes. */
  strainsAt(samples: readonly StrainSample[], nodal: Float64Array): Float64Array[] {
    const { nodalDofs } = this;
    const { width } = this.operator;
    const dofs = this.loads();
    dofs.set(nodal);
    for (let inner = nodalDofs; inner < width; inner++) {
      const row = this.innerRow(inner);
      for (let i = 0; i < inner; i++) dofs[inner] -= row[i] * dofs[i];
      dofs[inner] /= row[inner];
    }
    return samples.map((sample) => {
      const rows = this.operator.at(sample);
      const strains = new Float64Array(STRAIN_COUNT);
      for (let row = 0; row < STRAIN_COUNT; row++) {
        let sum = 0;
        for (let dof = 0; dof < width; dof++) sum += rows[width * row + dof] * dofs[dof];
        strains[row] = sum;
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

  /** SMISC: N, M, Q, ε0, κ, γ and the thickness, as means of the strains at the stress points. */
  records(atPoints: readonly Float64Array[]): number[] {
    const records = new Array<number>(2 * STRAIN_COUNT).fill(0);
    this.surface.layout.stressPoints.forEach((sample, point) => {
      const forces = this.resultants(sample, atPoints[point]);
      for (let k = 0; k < STRAIN_COUNT; k++) {
        records[k] += forces[k] / atPoints.length;
        records[STRAIN_COUNT + k] += atPoints[point][k] / atPoints.length;
      }
    });
    records.push(this.section.laminate.thickness);
    return records;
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

  /** With the drilling penalty as its last row. */
  private writeRigidities(C: Float64Array): void {
    const { rigidity } = this.section;
    for (let at = 0; at < rigidity.length; at++) {
      const row = Math.floor(at / STRAIN_COUNT);
      C[at + row] = row < ROWS.shear ? rigidity[at] : this.shearShare * rigidity[at];
    }
    C[C.length - 1] = this.drillingStiffness();
  }

  private integrand(): Integrand {
    const { operator, areas, surface } = this;
    return {
      width: operator.width,
      kept: this.nodalDofs,
      areas,
      writeRigidities: (C) => this.writeRigidities(C),
      rowsAt: (point) => operator.at(surface.layout.quadrature[point]),
    };
  }

  private innerRow(dof: number): Float64Array {
    const { width } = this.operator;
    this.innerRows ??= congruence().innerRows(this.integrand());
    return this.innerRows.subarray(width * (dof - this.nodalDofs));
  }
}

/** Whether it has any load of its own, so that the rest need not be worked out again. */
export function isLoaded(model: Model, element: number, section: SolveSection): boolean {
  const hasWeight = section.inertia[0] > 0 && length(model.environment.acceleration) > 0;
  return (
    hasWeight ||
    model.shellPressures.has(model.elements.ids[element]) ||
    lockedStressOf(model, element, section) !== undefined
  );
}
