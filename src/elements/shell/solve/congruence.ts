import { Heap } from '../../../linalg/heap';
import kernelBytes from './congruence.as.ts?kernel';
import { MOST_WIDTH, ROWS } from './covariant-rows';

export interface Condensed {
  /** On the nodes' DOFs. */
  readonly stiffness: Float64Array;
  /** The rows of the inner DOFs up to the diagonal, each as it was when it was eliminated. */
  readonly innerRows: Float64Array;
}

/** ∫ Bᵀ C B dA for one element at a time, in memory that is reserved once. */
class Congruence {
  private readonly heap = new Heap();
  private readonly kernel = this.heap.load<'addCongruence' | 'condense' | 'mirror'>(kernelBytes);
  private readonly B = this.heap.reserve(Float64Array, ROWS.count * MOST_WIDTH);
  private readonly C = this.heap.reserve(Float64Array, ROWS.count ** 2);
  private readonly lower = this.heap.reserve(Float64Array, MOST_WIDTH ** 2);
  private readonly scratch = this.heap.reserve(Float64Array, MOST_WIDTH ** 2);

  integrate(
    width: number,
    kept: number,
    writeC: (C: Float64Array) => void,
    writeB: ((B: Float64Array) => number)[],
  ): Condensed {
    const { kernel, B, C, lower, scratch } = this;
    writeC(C.array.fill(0));
    lower.array.fill(0, 0, width * width);
    for (const write of writeB) {
      const area = write(B.array);
      kernel.addCongruence(lower.address, B.address, C.address, scratch.address, width, area);
    }
    kernel.condense(lower.address, width, kept);
    kernel.mirror(lower.address, width, kept, scratch.address);
    return {
      stiffness: scratch.array.slice(0, kept * kept),
      innerRows: lower.array.slice(width * kept, width * width),
    };
  }
}

let shared: Congruence | undefined;

/** Each of `writeB` fills in B at one point, and returns its area. */
export const integrateStiffness: Congruence['integrate'] = (...values) =>
  (shared ??= new Congruence()).integrate(...values);
