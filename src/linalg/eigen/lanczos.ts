import { Matrix } from 'ml-matrix';
import { noise } from '../dense';
import type { Block, Kernel } from '../heap';
import { forEachEntry, type BlockMatrix } from '../sparse/block-matrix';
import type { Ldl, Strip } from '../sparse/ldl';
import { TILE } from '../sparse/panels';
import kernelBytes from './strips.as.ts?kernel';
import { spectrumOf } from './symmetric';

/** An estimate of an eigenvalue θ of the operator. */
export interface RitzPair {
  readonly value: number;
  /** Some eigenvalue lies within this of it. */
  readonly residual: number;
  readonly weights: number[];
}

/** The first strips are for working in, and the basis follows. */
const WORK_STRIPS = 3;
const MOST_PASSES = 8;
/** The squared length, of a unit vector, below which a pass has left nothing of it. */
const LOST = 1e-15;

/**
 * Block Lanczos on C = D^−½ L⁻¹ B L⁻ᵀ D^−½, where L D Lᵀ = A − σB is positive definite. C is
 * symmetric even when B is singular or indefinite, and has θ = 1 / (λ − σ) for each A x = λ B x.
 * Every new block is made orthogonal to all the others.
 */
export class Lanczos {
  /** How many blocks the basis has, and how many of those C has been applied to. */
  private size = 0;
  private applied = 0;
  /** For each applied block j, the tiles Vᵢᵀ C Vⱼ from i = j on. */
  private readonly tiles: Matrix[][] = [];
  private readonly kernel: Kernel<'innerProducts' | 'subtractMixed' | 'subtractProduct'>;
  private readonly tile: Block<Float64Array>;
  private readonly entries: Block<Float64Array>;
  private readonly entryCount: number;
  private readonly length: number;
  private readonly random = noise(1);

  constructor(
    private readonly factor: Ldl,
    weight: BlockMatrix,
  ) {
    const { heap, panels } = factor;
    this.length = panels.placeCount;
    this.kernel = heap.load(kernelBytes);
    this.tile = heap.scratch('tile', TILE * TILE);
    let count = 0;
    forEachEntry(weight.pattern, (_, __, index) => (count += +(weight.values[index] !== 0)));
    this.entries = heap.scratch('entries', 2 * count);
    this.entryCount = count;
    const values = this.entries.array;
    const integers = new Int32Array(values.buffer, this.entries.address, 4 * count);
    let entry = 0;
    forEachEntry(weight.pattern, (row, column, index) => {
      if (weight.values[index] === 0) return;
      integers[4 * entry] = panels.places[row];
      integers[4 * entry + 1] = panels.places[column];
      values[2 * entry++ + 1] = -weight.values[index];
    });
    this.widen();
  }

  get vectorCount(): number {
    return TILE * this.applied;
  }

  /** Whether the basis spans everything, so that every estimate is exact. */
  get isComplete(): boolean {
    return this.applied === this.size;
  }

  /** Adds a block of fresh directions. One block can find only TILE copies of a repeated value. */
  widen(): void {
    if (TILE * this.size >= this.length) return;
    const block = this.block(this.size);
    block.array.fill(0);
    for (let lane = 0; lane < TILE; lane++) this.randomise(block, lane);
    this.orthonormalise(block, 0);
  }

  step(): void {
    const { factor, applied } = this;
    const [work, product] = [factor.strip(0), factor.strip(1)];
    work.array.set(this.block(applied).array);
    factor.divide(work, true);
    factor.backward(work);
    product.array.fill(0);
    this.kernel.subtractProduct(
      product.address,
      work.address,
      this.entries.address,
      this.entryCount,
    );
    factor.forward(product);
    factor.divide(product, true);
    if (TILE * this.size < this.length) {
      const block = this.block(this.size);
      block.array.set(product.array);
      this.orthonormalise(block, Math.max(0, 2 * applied - this.size));
    }
    const rows = Array.from({ length: this.size - applied }, (_, k) => this.block(applied + k));
    this.tiles.push(rows.map((row) => this.innerProducts(row, product)));
    this.applied++;
  }

  /** Falling. */
  estimates(): RitzPair[] {
    const count = this.vectorCount;
    const projected = new Matrix(TILE * this.size, TILE * this.size);
    this.tiles.forEach((column, j) => {
      column.forEach((tile, k) => {
        projected.setSubMatrix(tile.transpose(), TILE * j, TILE * (j + k));
        projected.setSubMatrix(tile, TILE * (j + k), TILE * j);
      });
    });
    const { values, vectors } = spectrumOf(projected.subMatrix(0, count - 1, 0, count - 1));
    const leaks = this.isComplete
      ? new Matrix(1, count)
      : projected.subMatrix(count, projected.rows - 1, 0, count - 1).mmul(vectors);
    const pairs = values.map((value, k) => ({
      value,
      residual: Math.hypot(...leaks.getColumn(k)),
      weights: vectors.getColumn(k),
    }));
    return pairs.reverse();
  }

  /** The x of some estimates, by equation, scaled so that xᵀ(A − σB) x = 1. */
  vectorsOf(pairs: readonly RitzPair[]): Float64Array[] {
    const { factor } = this;
    const work = factor.strip(0);
    const vectors: Float64Array[] = [];
    for (let first = 0; first < pairs.length; first += TILE) {
      const batch = pairs.slice(first, first + TILE);
      work.array.fill(0);
      for (let j = 0; TILE * j < batch[0].weights.length; j++) {
        const weights = (i: number, lane: number): number =>
          -(batch[lane]?.weights[TILE * j + i] ?? 0);
        this.subtractMixed(work, this.block(j), weights);
      }
      factor.divide(work, true);
      factor.backward(work);
      vectors.push(...batch.map((_, lane) => factor.vectorIn(work, lane)));
    }
    return vectors;
  }

  private block(index: number): Strip {
    return this.factor.strip(WORK_STRIPS + index);
  }

  private randomise({ array }: Strip, lane: number): void {
    for (let place = 0; place < this.length; place++) array[TILE * place + lane] = this.random();
  }

  /** Aᵀ B */
  private innerProducts(a: Strip, b: Strip): Matrix {
    this.kernel.innerProducts(this.tile.address, b.address, a.address, this.length);
    return Matrix.from1DArray(TILE, TILE, this.tile.array);
  }

  private subtractMixed(
    target: Strip,
    source: Strip,
    factor: (i: number, lane: number) => number,
  ): void {
    const { array } = this.tile;
    for (let k = 0; k < TILE * TILE; k++) array[k] = factor(Math.floor(k / TILE), k % TILE);
    this.kernel.subtractMixed(target.address, source.address, this.tile.address, this.length);
  }

  /**
   * Makes a block the next of the basis. In exact arithmetic it has parts only along the blocks from
   * `recent` on. The passes go on until one takes little away, since what is left is then no rounding.
   */
  private orthonormalise(block: Strip, recent: number): void {
    const { kernel, tile, length } = this;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      for (let j = pass === 0 ? recent : 0; j < this.size; j++) {
        kernel.innerProducts(tile.address, block.address, this.block(j).address, length);
        kernel.subtractMixed(block.address, this.block(j).address, tile.address, length);
      }
      const sizes = this.normalise(block);
      if (pass === 0) continue;
      if (sizes[0] > 0.25 && sizes[TILE - 1] < 2) break;
      // Where C has nothing more to give, a fresh direction takes the place.
      for (const [lane, size] of sizes.entries()) {
        if (size < LOST) this.randomise(block, lane);
      }
    }
    this.size++;
  }

  /**
   * Turns a block to its principal directions, at unit length. Returns their squared lengths
   * before, rising.
   */
  private normalise(block: Strip): number[] {
    const { values, vectors } = spectrumOf(this.innerProducts(block, block));
    const least = Number.EPSILON * values[TILE - 1] || 1;
    const factors = values.map((value) => -1 / Math.sqrt(Math.max(value, least)));
    const copy = this.factor.strip(2);
    copy.array.set(block.array);
    block.array.fill(0);
    this.subtractMixed(block, copy, (i, lane) => factors[lane] * vectors.get(i, lane));
    return values;
  }
}
