// How the elements of a sheet become the patches of a Plot.
import type { EensResult } from '../analysis/result';
import type { Run } from '../elements/shell/corner-field';
import { facesOf } from '../elements/shell/shell-group';
import { COLLAPSED, matchEdges } from '../geometry/edges';
import type { Block, Kernel } from '../linalg/heap';
import { vectorAt, type Vector } from '../linalg/vector';
import type { Model } from '../model/model';
import type { PlotBuffers, PlotLines } from './plot';
import kernelBytes from './sheet-drawing.as.ts?kernel';

/**
 * A quadratic element is drawn as one patch at each corner: the corner, the next midside node,
 * the centre (8) and the previous midside node. A triangle's fourth patch has no area.
 */
const QUAD_PATCHES = [0, 4, 8, 7, 1, 5, 8, 4, 2, 6, 8, 5, 3, 7, 8, 6];
const TRIANGLE_PATCHES = [0, 4, 8, 7, 1, 5, 8, 4, 2, 7, 8, 5, 3, 7, 7, 7];
const LINEAR_PATCH = [0, 1, 2, 3];
const CENTRE = 8;
/** Positions pass through the heap in batches that stay in the processor's cache. */
const BATCH = 8192;

function patchesOf({ elements: { nodes } }: Model, element: number): readonly number[] {
  const first = nodes.starts[element];
  if (nodes.starts[element + 1] - first === 4) return LINEAR_PATCH;
  return nodes.items[first + 2] === nodes.items[first + 3] ? TRIANGLE_PATCHES : QUAD_PATCHES;
}

/** Linear elements first. */
function drawingOrder({ model, elements }: EensResult): Int32Array {
  const isLinear = (element: number): boolean => patchesOf(model, element) === LINEAR_PATCH;
  const ordered = new Int32Array(elements.length);
  const linear = elements.filter(isLinear);
  ordered.set(linear);
  ordered.set(
    elements.filter((element) => !isLinear(element)),
    linear.length,
  );
  return ordered;
}

export function sheetLines(result: EensResult): PlotLines {
  const { model } = result;
  const elements = drawingOrder(result);
  const { twins } = matchEdges(facesOf(model, elements).cornerNodes, model.nodeIds.length);
  const mesh: number[] = [];
  const outline: number[] = [];
  let first = 0;
  elements.forEach((element, face) => {
    const patches = patchesOf(model, element);
    for (let k = 0; k < 4; k++) {
      const twin = twins[4 * face + k];
      if (twin === COLLAPSED || twin > 4 * face + k) continue;
      const next = (k + 1) % 4;
      const ends = patches === LINEAR_PATCH ? [k, next] : [4 * k, 4 * k + 1, 4 * k + 1, 4 * next];
      for (const vertex of ends) (twin < 0 ? outline : mesh).push(first + vertex);
    }
    first += patches.length;
  });
  return { mesh: Uint32Array.from(mesh), outline: Uint32Array.from(outline) };
}

/** Made once for a preparation of EENS, and good for every result of it. */
export class SheetDrawing {
  readonly vertexCount: number;
  private readonly linear: Run[] = [];
  private readonly quadratic: Block<Int32Array>;
  /** The address of the position of each vertex. */
  private readonly sources: Block<Int32Array>;
  private readonly batch: Block<Float32Array>;
  private readonly kernel: Kernel<'gatherPositions' | 'spreadQuadratics'>;

  constructor(result: EensResult) {
    const { model, corners } = result;
    const { heap, coordinates } = corners;
    const { starts, items } = model.elements.nodes;
    const elements = drawingOrder(result);
    const quadratic = elements.filter((element) => patchesOf(model, element) !== LINEAR_PATCH);
    this.quadratic = heap.copy(Int32Array, quadratic);
    const linearCount = elements.length - this.quadratic.length;
    this.vertexCount = 4 * linearCount + 16 * this.quadratic.length;
    this.kernel = heap.load(kernelBytes);
    const centres = heap.reserve(Float64Array, 3 * this.quadratic.length);
    this.batch = heap.reserve(Float32Array, 3 * BATCH + 1);
    this.sources = heap.reserve(Int32Array, this.vertexCount);
    const sources = this.sources.array;
    let vertex = 0;
    elements.forEach((element, rank) => {
      for (const place of patchesOf(model, element)) {
        sources[vertex++] =
          place === CENTRE
            ? centres.addressOf(3 * (rank - linearCount))
            : coordinates.addressOf(3 * items[starts[element] + place]);
      }
    });
    for (let next = 0; next < linearCount;) {
      const from = elements[next++];
      let to = from + 1;
      for (; next < linearCount && elements[next] === to; next++) to++;
      this.linear.push({ from, to });
    }
  }

  /** Writes the nodes, and the result's field as it now is. Returns the origin of the positions. */
  fill(result: EensResult, { positions, values }: PlotBuffers): Vector {
    const field = result.field.values.array;
    let vertex = 0;
    for (const { from, to } of this.linear) {
      values.set(field.subarray(4 * from, 4 * to), vertex);
      vertex += 4 * (to - from);
    }
    this.fillQuadratic(result.field.values.address, vertex, values);

    const { sources, batch, vertexCount } = this;
    const origin = sources.array[0];
    for (let from = 0; from < vertexCount; from += BATCH) {
      const to = Math.min(vertexCount, from + BATCH);
      this.kernel.gatherPositions(
        sources.addressOf(from),
        sources.addressOf(to),
        batch.address,
        origin,
      );
      positions.set(batch.array.subarray(0, 3 * (to - from)), 3 * from);
    }
    const { coordinates } = result.corners;
    return vectorAt(coordinates.array, (origin - coordinates.address) / 24);
  }

  /** The vertices from `first` on. */
  private fillQuadratic(field: number, first: number, values: Float32Array): void {
    const { kernel, quadratic, sources, batch } = this;
    for (let done = 0; done < quadratic.length; done += BATCH / 16) {
      const count = Math.min(BATCH / 16, quadratic.length - done);
      const vertex = first + 16 * done;
      kernel.spreadQuadratics(
        quadratic.addressOf(done),
        count,
        sources.addressOf(vertex),
        field,
        batch.address,
      );
      values.set(batch.array.subarray(0, 16 * count), vertex);
    }
  }
}
