// How the elements of a sheet become the patches of a Plot.
import type { EensResult } from '../analysis/result';
import { runsOf } from '../analysis/sheet-parts';
import { shellElements } from '../elements/kinds';
import type { Run } from '../elements/shell/corner-field';
import { facesOf } from '../elements/shell/shell-group';
import { COLLAPSED, matchEdges } from '../geometry/edges';
import { faceOf } from '../geometry/face-mesh';
import type { Block, Kernel } from '../linalg/heap';
import { filtered } from '../linalg/lists';
import { vectorAt, type Vector } from '../linalg/vector';
import type { Model } from '../model/model';
import { isTriangular } from '../model/sheet-point';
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
const BATCH_VERTICES = 8192;

/** For each of those places, its weights on the element's four corners. */
const PLACE_WEIGHTS = [
  ...[0, 1, 2, 3].map((k) => [0, 0, 0, 0].with(k, 1)),
  ...[0, 1, 2, 3].map((k) => [0, 0, 0, 0].with(k, 0.5).with((k + 1) % 4, 0.5)),
  [0.25, 0.25, 0.25, 0.25],
];
const TRIANGLE_CENTRE = [1 / 3, 1 / 3, 1 / 3, 0];

/** The place in its element of each vertex that an element is drawn with. */
export function patchesOf(model: Model, element: number): readonly number[] {
  const { starts } = model.elements.nodes;
  if (starts[element + 1] - starts[element] === 4) return LINEAR_PATCH;
  return isTriangular(model, element) ? TRIANGLE_PATCHES : QUAD_PATCHES;
}

export function placeWeights(places: readonly number[], vertex: number): readonly number[] {
  const isTriangleCentre = places === TRIANGLE_PATCHES && places[vertex] === CENTRE;
  return isTriangleCentre ? TRIANGLE_CENTRE : PLACE_WEIGHTS[places[vertex]];
}

/** The weights of a plot's vertex on the four corners of its element. */
export function vertexWeights(
  model: Model,
  patchElements: Int32Array,
  vertex: number,
): readonly number[] {
  const element = patchElements[vertex >> 2];
  let first = vertex >> 2;
  while (first > 0 && patchElements[first - 1] === element) first--;
  return placeWeights(patchesOf(model, element), vertex - 4 * first);
}

/** Every shell, evaluated or not, so that the rest of the sheet stays in sight. */
function shellsOf(model: Model): Record<'linear' | 'quadratic' | 'elements', Int32Array> {
  const shells = shellElements(model);
  const linear = filtered(shells, (element) => patchesOf(model, element) === LINEAR_PATCH);
  const quadratic = filtered(shells, (element) => patchesOf(model, element) !== LINEAR_PATCH);
  shells.set(linear);
  shells.set(quadratic, linear.length);
  return { linear, quadratic, elements: shells };
}

export type SheetLines = Required<PlotLines>;

export function sheetLines({
  model,
  partIndices,
}: Pick<EensResult, 'model' | 'partIndices'>): SheetLines {
  const { elements } = shellsOf(model);
  const { twins } = matchEdges(facesOf(model, elements).cornerNodes, model.nodeIds.length);
  const mesh: number[] = [];
  const outline: number[] = [];
  const patchElements: number[] = [];
  elements.forEach((element, face) => {
    const patches = patchesOf(model, element);
    const first = 4 * patchElements.length;
    for (let k = 0; k < 4; k++) {
      const twin = twins[4 * face + k];
      const isBorder = twin < 0 || partIndices[elements[faceOf(twin)]] !== partIndices[element];
      if (twin === COLLAPSED || (!isBorder && twin > 4 * face + k)) continue;
      const next = (k + 1) % 4;
      const ends = patches === LINEAR_PATCH ? [k, next] : [4 * k, 4 * k + 1, 4 * k + 1, 4 * next];
      for (const vertex of ends) (isBorder ? outline : mesh).push(first + vertex);
    }
    for (let vertex = 0; vertex < patches.length; vertex += 4) patchElements.push(element);
  });
  return {
    mesh: Uint32Array.from(mesh),
    outline: Uint32Array.from(outline),
    patchElements: Int32Array.from(patchElements),
  };
}

/** Elements that follow each other, and are few enough to pass through the heap together. */
interface Batch extends Run {
  readonly isLinear: boolean;
}

function batchesOf(elements: Int32Array, isLinear: boolean): Batch[] {
  const most = BATCH_VERTICES / (isLinear ? LINEAR_PATCH : QUAD_PATCHES).length;
  return runsOf(elements).flatMap((run) =>
    Array.from({ length: Math.ceil((run.to - run.from) / most) }, (_, k) => {
      const from = run.from + k * most;
      return { from, to: Math.min(run.to, from + most), isLinear };
    }),
  );
}

/** Made once for a preparation of EENS, and good for every result of it. */
export class SheetDrawing {
  readonly vertexCount: number;
  private readonly batches: readonly Batch[];
  /** The address of the position of each node in the elements' lists. */
  private readonly nodes: Block<Int32Array>;
  private readonly scratch: Block<Float32Array>;
  private readonly kernel: Kernel<'linearPositions' | 'quadraticPositions' | 'quadraticValues'>;

  constructor({ model, corners: { heap, coordinates } }: EensResult) {
    const { linear, quadratic } = shellsOf(model);
    this.batches = [...batchesOf(linear, true), ...batchesOf(quadratic, false)];
    this.vertexCount = LINEAR_PATCH.length * linear.length + QUAD_PATCHES.length * quadratic.length;
    this.kernel = heap.load(kernelBytes);
    this.scratch = heap.reserve(Float32Array, 3 * BATCH_VERTICES + 1);
    const addresses = model.elements.nodes.items.map((node) => coordinates.addressOf(3 * node));
    this.nodes = heap.copy(Int32Array, addresses);
  }

  /** Writes the nodes, and the result's field as it now is. Returns the origin of the positions. */
  fill({ model, corners, field }: EensResult, { positions, values }: PlotBuffers): Vector {
    const { batches, nodes, scratch, kernel } = this;
    const { starts, items } = model.elements.nodes;
    const firstNode = items[starts[batches[0].from]];
    const origin = corners.coordinates.addressOf(3 * firstNode);
    let vertex = 0;
    for (const { from, to, isLinear } of batches) {
      const start = nodes.addressOf(starts[from]);
      const end = nodes.addressOf(starts[to]);
      const count = (to - from) * (isLinear ? LINEAR_PATCH : QUAD_PATCHES).length;
      if (isLinear) {
        values.set(field.values.array.subarray(4 * from, 4 * to), vertex);
        kernel.linearPositions(start, end, origin, scratch.address);
      } else {
        kernel.quadraticValues(start, end, field.values.addressOf(4 * from), scratch.address);
        values.set(scratch.array.subarray(0, count), vertex);
        kernel.quadraticPositions(start, end, origin, scratch.address);
      }
      positions.set(scratch.array.subarray(0, 3 * count), 3 * vertex);
      vertex += count;
    }
    return vectorAt(corners.coordinates.array, firstNode);
  }
}
