import type { Part } from '../../elements/element';
import { kindOf, partOf } from '../../elements/kinds';
import { dofOf } from '../../elements/line';
import { addDense, zeroMatrix, type BlockMatrix } from '../../linalg/sparse/block-matrix';
import {
  addScaled,
  dot,
  GLOBAL_AXES,
  toGlobal,
  toLocal,
  type Axes,
  type Vector,
} from '../../linalg/vector';
import { InputError, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { Equations } from './equations';

/** A model that is ready to be assembled. */
export interface Structure {
  readonly model: Model;
  readonly equations: Equations;
  readonly parts: readonly Part[];
}

/** A direction in a node's own axes, among its translations (triple 2 · node) or its rotations. */
export interface NodeDirection {
  readonly triple: number;
  readonly direction: Vector;
}

export function partsOf(model: Model): Part[] {
  if (model.elements.ids.length === 0) throw new InputError('There are no elements to solve.');
  return Array.from(model.elements.ids, (_, element) => partOf(model, element));
}

/** What the elements have to say, each message once. */
export function cautionsOf({ parts }: Structure): Diagnostic[] {
  const all = parts.flatMap((part) => part.cautions?.() ?? []);
  return [...new Map(all.map((caution) => [caution.message, caution])).values()];
}

/**
 * For each triple that needs one, the rows that turn it to the node's axes and take out what is
 * held.
 */
function transformsOf(model: Model, held: readonly NodeDirection[]): Map<number, Axes> {
  const transforms = new Map<number, Axes>();
  if (model.nodeAxes.size > 0) {
    model.nodeIds.forEach((id, node) => {
      const axes = model.nodeAxes.get(id);
      if (axes) transforms.set(2 * node, axes).set(2 * node + 1, axes);
    });
  }
  for (const { triple, direction } of held) {
    const rows = transforms.get(triple) ?? GLOBAL_AXES;
    const global = toGlobal(rows, direction);
    const row = (k: number): Vector => addScaled(rows[k], global, -dot(rows[k], global));
    transforms.set(triple, [row(0), row(1), row(2)]);
  }
  return transforms;
}

/** A ← R A Rᵀ on three of its rows and columns. */
function transform(matrix: Float64Array, size: number, first: number, rows: Axes): void {
  for (const [along, across] of [
    [size, 1],
    [1, size],
  ]) {
    for (let k = 0; k < size; k++) {
      const at = first * along + k * across;
      const three = toLocal(rows, [matrix[at], matrix[at + along], matrix[at + 2 * along]]);
      three.forEach((value, i) => (matrix[at + i * along] = value));
    }
  }
}

/** The sum of a symmetric matrix of each element. The directions in `held` get no part of it. */
export function assemble(
  structure: Structure,
  matrixOf: (part: Part, element: number) => Float64Array | undefined,
  held: readonly NodeDirection[] = [],
): BlockMatrix {
  const sum = zeroMatrix(structure.equations.pattern);
  forEachMatrix(structure, matrixOf, held, (equations, matrix) => addDense(sum, equations, matrix));
  return sum;
}

/**
 * Visits each element's matrix in its nodes' axes, with its equations. Those are overwritten by the
 * next.
 */
export function forEachMatrix(
  { model, equations: { ofDof }, parts }: Structure,
  matrixOf: (part: Part, element: number) => Float64Array | undefined,
  held: readonly NodeDirection[],
  visit: (equations: readonly number[], matrix: Float64Array) => void,
): void {
  const { starts, items } = model.elements.nodes;
  const transforms = transformsOf(model, held);
  const equations: number[] = [];
  parts.forEach((part, element) => {
    let matrix = matrixOf(part, element);
    if (!matrix) return;
    const size = 6 * kindOf(model, element).activeNodes;
    equations.length = size;
    for (let k = 0; k < size; k += 3) {
      const triple = 2 * items[starts[element] + Math.floor(k / 6)] + (k % 2);
      for (let i = 0; i < 3; i++) equations[k + i] = ofDof[3 * triple + i];
      const rows = transforms.get(triple);
      if (!rows) continue;
      matrix = matrix.slice();
      transform(matrix, size, k, rows);
    }
    visit(equations, matrix);
  });
}

/** Adds an element's vector to one that has six values a node. */
export function addAtEnds(
  model: Model,
  element: number,
  own: Float64Array,
  byNode: Float64Array,
): void {
  for (let k = 0; k < own.length; k++) {
    byNode[dofOf(model, element, k)] += own[k];
  }
}
