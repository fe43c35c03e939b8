import { Heap } from '../../../linalg/heap';
import kernelBytes from './congruence.as.ts?kernel';
import { MOST_WIDTH, ROWS } from './covariant-rows';

/** What ∫ Bᵀ C B dA is made of. The DOFs from `kept` on are the element's inner ones. */
export interface Integrand {
  readonly width: number;
  readonly kept: number;
  /** Of each point of the quadrature. */
  readonly areas: readonly number[];
  writeRigidities(C: Float64Array): void;
  rowsAt(point: number): Float64Array;
}

/** That integral for one element at a time, in memory that is reserved once. */
class Congruence {
  private readonly heap = new Heap();
  private readonly kernel = this.heap.load<'addCongruence' | 'condense' | 'mirror'>(kernelBytes);
  private readonly B = this.heap.reserve(Float64Array, ROWS.count * MOST_WIDTH);
  private readonly C = this.heap.reserve(Float64Array, ROWS.count ** 2);
  private readonly lower = this.heap.reserve(Float64Array, MOST_WIDTH ** 2);
  private readonly scratch = this.heap.reserve(Float64Array, MOST_WIDTH ** 2);

  /** On the nodes' DOFs, with the inner ones condensed. */
  stiffness(integrand: Integrand): Float64Array {
    const { width, kept } = integrand;
    this.integrate(integrand, 0);
    this.kernel.mirror(this.lower.address, width, kept, this.scratch.address);
    return this.scratch.array.slice(0, kept * kept);
  }

  /** The rows of the inner DOFs up to the diagonal, each as it was when it was eliminated. */
  innerRows(integrand: Integrand): Float64Array {
    const { width, kept } = integrand;
    this.integrate(integrand, kept);
    return this.lower.array.slice(width * kept, width * width);
  }

  /** The rows from `from` on. */
  private integrate(integrand: Integrand, from: number): void {
    const { kernel, B, C, lower, scratch } = this;
    const { width, kept, areas } = integrand;
    integrand.writeRigidities(C.array.fill(0));
    lower.array.fill(0, width * from, width * width);
    areas.forEach((area, point) => {
      B.array.set(integrand.rowsAt(point));
      kernel.addCongruence(lower.address, B.address, C.address, scratch.address, width, from, area);
    });
    kernel.condense(lower.address, width, kept, from);
  }
}

let shared: Congruence | undefined;

export function congruence(): Congruence {
  return (shared ??= new Congruence());
}
