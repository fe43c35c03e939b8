import { DERIVATIVE_SIZE } from '../curvature';
import type { Neighbourhood } from './neighbourhood';
import { WEIGHT_COUNT, type PolynomialFit } from './polynomial-fit';
import kernelBytes from './stencils.as.ts?kernel';

type ApplyStencils = (...countAndAddresses: number[]) => void;

const PAGE_BYTES = 65_536;
/** An entry is a node's index and its weights, four bytes each. */
const ENTRY_WORDS = 1 + WEIGHT_COUNT;

let kernel: WebAssembly.Module | undefined;

/**
 * The derivatives of position at every point, as weighted sums of nearby nodes. The weights hold
 * for as long as the sheet deforms smoothly, so a drag needs only `apply`.
 * Memory holds the coordinates, the derivatives, the entry counts and the entries, in that order.
 */
export class Stencils {
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private readonly applyKernel: ApplyStencils;
  private readonly derivativesAt: number;
  private readonly countsAt: number;
  private readonly entriesAt: number;
  private words = new Int32Array(0);
  private floats = new Float32Array(0);
  private nextWord: number;
  private pointCount = 0;

  constructor(nodeCount: number, mostPoints: number) {
    kernel ??= new WebAssembly.Module(kernelBytes);
    const { exports } = new WebAssembly.Instance(kernel, { env: { memory: this.memory } });
    this.applyKernel = exports.applyStencils as ApplyStencils;
    this.derivativesAt = 8 * 3 * nodeCount;
    this.countsAt = this.derivativesAt + 8 * DERIVATIVE_SIZE * mostPoints;
    this.entriesAt = this.countsAt + 4 * mostPoints;
    this.nextWord = this.entriesAt / 4;
  }

  /** Adds the stencil of the next point. */
  add(around: Neighbourhood, fit: PolynomialFit): void {
    const start = this.nextWord;
    this.nextWord += ENTRY_WORDS * fit.count;
    if (this.nextWord > this.words.length) this.grow();
    this.words[this.countsAt / 4 + this.pointCount++] = fit.count;
    for (let member = 0; member < fit.count; member++) {
      this.words[start + ENTRY_WORDS * member] = around.surface.pointNodes[around.points[member]];
    }
    fit.writeStencil(this.floats, start + 1, ENTRY_WORDS);
  }

  /** The derivatives at every point. They are overwritten by the next call. */
  apply(coordinates: Float64Array): Float64Array {
    const { buffer } = this.memory;
    new Float64Array(buffer, 0, this.derivativesAt / 8).set(coordinates);
    this.applyKernel(this.pointCount, this.countsAt, this.entriesAt, 0, this.derivativesAt);
    return new Float64Array(buffer, this.derivativesAt, DERIVATIVE_SIZE * this.pointCount);
  }

  private grow(): void {
    const missing = 1.25 * 4 * this.nextWord - this.memory.buffer.byteLength;
    this.memory.grow(Math.max(0, Math.ceil(missing / PAGE_BYTES)));
    this.words = new Int32Array(this.memory.buffer);
    this.floats = new Float32Array(this.memory.buffer);
  }
}
