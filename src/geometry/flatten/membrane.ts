// The energy of a flat layout. For each facet, F = ∂layout/∂facet = R U, and the strain that takes
// the layout to the bent shape is ε = I − U, with the energy ½ εᵀ A ε a unit of area.
import {
  addDense,
  zeroMatrix,
  type BlockMatrix,
  type BlockPattern,
} from '../../linalg/sparse/block-matrix';
import { faceOf } from '../face-mesh';
import type { Facets } from './facets';

export class Membrane {
  /** cos and sin of each facet's R. */
  readonly turns: Float64Array;
  /** ε11, ε22 and γ12 of each facet, in its face's axes. */
  readonly strains: Float64Array;
  private readonly points: Int32Array;

  constructor(
    private readonly facets: Facets,
    private readonly cornerPoints: Int32Array,
    /** A, row by row. */
    private readonly stiffnessOf: (face: number) => ArrayLike<number>,
    faceAngles: Float64Array,
  ) {
    const { count, corners } = facets;
    this.points = corners.map((corner) => cornerPoints[corner]);
    this.strains = new Float64Array(3 * count);
    this.turns = new Float64Array(2 * count);
    for (let facet = 0; facet < count; facet++) {
      const angle = faceAngles[faceOf(corners[3 * facet])];
      this.turns[2 * facet] = Math.cos(angle);
      this.turns[2 * facet + 1] = Math.sin(angle);
    }
  }

  /** Finds the strains, and the turns unless they are to be kept. */
  strainTo(layout: Float64Array, keepsTurns = false): void {
    const { points, turns, strains } = this;
    const { count, gradients } = this.facets;
    for (let facet = 0; facet < count; facet++) {
      let xx = 0;
      let xy = 0;
      let yx = 0;
      let yy = 0;
      for (let k = 3 * facet; k < 3 * facet + 3; k++) {
        xx += layout[2 * points[k]] * gradients[2 * k];
        xy += layout[2 * points[k]] * gradients[2 * k + 1];
        yx += layout[2 * points[k] + 1] * gradients[2 * k];
        yy += layout[2 * points[k] + 1] * gradients[2 * k + 1];
      }
      const size = Math.sqrt((xx + yy) ** 2 + (yx - xy) ** 2);
      if (!keepsTurns && size > 0) {
        turns[2 * facet] = (xx + yy) / size;
        turns[2 * facet + 1] = (yx - xy) / size;
      }
      const cos = turns[2 * facet];
      const sin = turns[2 * facet + 1];
      strains[3 * facet] = 1 - cos * xx - sin * yx;
      strains[3 * facet + 1] = 1 + sin * xy - cos * yy;
      strains[3 * facet + 2] = sin * (xx - yy) - cos * (xy + yx);
    }
  }

  /** Of the present strains. The forces are those that would ease them. */
  energy(forces: Float64Array): number {
    const { points, turns, strains } = this;
    const { count, corners, gradients, areas } = this.facets;
    let energy = 0;
    forces.fill(0);
    for (let facet = 0; facet < count; facet++) {
      const A = this.stiffnessOf(faceOf(corners[3 * facet]));
      const e11 = strains[3 * facet];
      const e22 = strains[3 * facet + 1];
      const g12 = strains[3 * facet + 2];
      const n11 = areas[facet] * (A[0] * e11 + A[1] * e22 + A[2] * g12);
      const n22 = areas[facet] * (A[3] * e11 + A[4] * e22 + A[5] * g12);
      const n12 = areas[facet] * (A[6] * e11 + A[7] * e22 + A[8] * g12);
      energy += (n11 * e11 + n22 * e22 + n12 * g12) / 2;
      for (let k = 3 * facet; k < 3 * facet + 3; k++) {
        const x = n11 * gradients[2 * k] + n12 * gradients[2 * k + 1];
        const y = n12 * gradients[2 * k] + n22 * gradients[2 * k + 1];
        forces[2 * points[k]] += turns[2 * facet] * x - turns[2 * facet + 1] * y;
        forces[2 * points[k] + 1] += turns[2 * facet + 1] * x + turns[2 * facet] * y;
      }
    }
    return energy;
  }

  /** Σ Bᵀ A B, with each facet at its present turn. */
  stiffness(pattern: BlockPattern): BlockMatrix {
    const { starts } = this.facets;
    const matrix = zeroMatrix(pattern);
    const equations = new Int32Array(8);
    const B = new Float64Array(18);
    const dense = new Float64Array(64);
    for (let face = 0; face + 1 < starts.length; face++) {
      dense.fill(0);
      for (let facet = starts[face]; facet < starts[face + 1]; facet++) {
        this.writeStrainColumns(facet, B);
        this.addFacet(facet, this.stiffnessOf(face), B, dense);
      }
      for (let k = 0; k < 8; k++) {
        equations[k] = 2 * this.cornerPoints[4 * face + (k >> 1)] + (k & 1);
      }
      addDense(matrix, equations, dense);
    }
    return matrix;
  }

  /** To the matrix of its face. */
  private addFacet(
    facet: number,
    A: ArrayLike<number>,
    B: Float64Array,
    dense: Float64Array,
  ): void {
    const { corners, areas } = this.facets;
    const area = areas[facet];
    for (let i = 0; i < 6; i++) {
      const n11 = area * (A[0] * B[3 * i] + A[1] * B[3 * i + 1] + A[2] * B[3 * i + 2]);
      const n22 = area * (A[3] * B[3 * i] + A[4] * B[3 * i + 1] + A[5] * B[3 * i + 2]);
      const n12 = area * (A[6] * B[3 * i] + A[7] * B[3 * i + 1] + A[8] * B[3 * i + 2]);
      const row = 2 * (corners[3 * facet + (i >> 1)] & 3) + (i & 1);
      for (let j = 0; j < 6; j++) {
        const column = 2 * (corners[3 * facet + (j >> 1)] & 3) + (j & 1);
        dense[8 * row + column] += n11 * B[3 * j] + n22 * B[3 * j + 1] + n12 * B[3 * j + 2];
      }
    }
  }

  /** The three strains for a unit of each of the facet's six coordinates. */
  private writeStrainColumns(facet: number, B: Float64Array): void {
    const { gradients } = this.facets;
    const cos = this.turns[2 * facet];
    const sin = this.turns[2 * facet + 1];
    for (let i = 0; i < 6; i++) {
      const at = 6 * facet + (i & ~1);
      const alongX = i & 1 ? sin : cos;
      const alongY = i & 1 ? cos : -sin;
      B[3 * i] = alongX * gradients[at];
      B[3 * i + 1] = alongY * gradients[at + 1];
      B[3 * i + 2] = alongX * gradients[at + 1] + alongY * gradients[at];
    }
  }
}
