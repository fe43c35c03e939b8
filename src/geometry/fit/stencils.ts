import type { Block, Heap, Kernel } from '../../linalg/heap';
import type { PointFit, PointFitter } from './point-fitter';
import writerBytes from './stencil-records.as.ts?kernel';
import kernelBytes from './stencils.as.ts?kernel';

/**
 * Numbers a point, in three fours: r_u and k_uu; r_v and k_vv; N = r_u × r_v and k_uv. Here
 * k = −r_αβ · N, so a cylinder whose normal points outward has a positive curvature.
 */
export const SHAPE_SIZE = 12;

const HEADER_WORDS = 3;
const TANGENT_WORDS = 3;
const GROUP_WORDS = 16;
const TYPICAL_RECORD_WORDS = 140;
const MOST_CHUNK_WORDS = 1 << 24;

interface Chunk {
  readonly words: Block<Int32Array>;
  used: number;
}

/**
 * The shape at every point, from weighted sums of nearby nodes. The weights hold for as long as
 * the sheet deforms smoothly, so a drag needs only `apply`. A point's record holds:
 * - the address of its own node, and the counts of the two kinds of entry that follow;
 * - for each node of the tangents, its address and its weights in r_u and r_v;
 * - for each four nodes of the curvature, their addresses and their weights in r_uu, r_uv and r_vv.
 */
export class Stencils {
  readonly shapes: Block<Float32Array>;
  private readonly kernel: Kernel<'applyStencils'>;
  private readonly chunks: Chunk[] = [];
  private readonly writer: Kernel<'writeTangents' | 'writeCurvatures'>;

  constructor(
    private readonly heap: Heap,
    private pointsToCome: number,
  ) {
    this.kernel = heap.load(kernelBytes);
    this.writer = heap.load(writerBytes);
    this.shapes = heap.reserve(Float32Array, SHAPE_SIZE * pointsToCome);
  }

  /** Adds the stencil of the next point. */
  add({ around, chart }: PointFitter, { fit, tangents }: PointFit): void {
    const groupCount = (fit.count + 2) >> 2;
    const beforeGroups = HEADER_WORDS + TANGENT_WORDS * (tangents.count - 1);
    const size = beforeGroups + GROUP_WORDS * groupCount;
    const chunk = this.chunkWithRoom(size);
    const { words, used: start } = chunk;
    chunk.used += size;
    this.pointsToCome--;

    words.array[start] = around.nodes.array[0];
    words.array[start + 1] = tangents.count - 1;
    words.array[start + 2] = groupCount;
    this.writer.writeTangents(
      words.addressOf(start + HEADER_WORDS),
      around.nodes.address,
      chart.numbers.address,
      tangents.numbers.address,
      tangents.size,
      tangents.count,
      around.offsets.address,
    );
    this.writer.writeCurvatures(
      words.addressOf(start + beforeGroups),
      around.nodes.address,
      chart.numbers.address,
      fit.numbers.address,
      fit.size,
      fit.count,
    );
  }

  /** Fills `shapes` from the coordinates as they now are. */
  apply(): void {
    let shapes = this.shapes.address;
    for (const { words, used } of this.chunks) {
      shapes = this.kernel.applyStencils(words.address, words.addressOf(used), shapes);
    }
  }

  private chunkWithRoom(size: number): Chunk {
    const last = this.chunks[this.chunks.length - 1] as Chunk | undefined;
    if (last && last.used + size <= last.words.length) return last;
    const expected = Math.max(size, TYPICAL_RECORD_WORDS) * this.pointsToCome;
    const words = this.heap.reserve(Int32Array, Math.min(MOST_CHUNK_WORDS, expected));
    this.chunks.push({ words, used: 0 });
    return this.chunks[this.chunks.length - 1];
  }
}
