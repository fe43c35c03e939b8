import { atCorner, distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { collectLists, listAt, type Lists } from '../linalg/lists';
import { dot, RADIANS_PER_DEGREE } from '../linalg/vector';
import type { Model } from '../model/model';
import type { SheetState } from './sheet-values';

const cache = new WeakMap<Int32Array, Lists>();

/** The corners that some elements have at each node. */
function cornersAtNodes({ model }: SheetState, elements: Int32Array): Lists {
  const lists =
    cache.get(elements) ??
    collectLists(model.nodeIds.length, (append) => {
      for (const element of elements) {
        for (const corner of distinctCorners(model, element)) {
          append(nodeAtCorner(model, corner), corner);
        }
      }
    });
  cache.set(elements, lists);
  return lists;
}

/**
 * The corners at a node, in groups that may be averaged: each has one section and material, and
 * lies on one side of any crease. There are none at a node that is no element's corner.
 */
export function groupsAtNode(result: SheetState, elements: Int32Array, node: number): number[][] {
  const { partIndices, corners, model } = result;
  const creaseCosine = Math.cos(model.eensOptions.creaseAngle * RADIANS_PER_DEGREE);
  const belongTogether = (a: number, b: number): boolean =>
    partIndices[faceOf(a)] === partIndices[faceOf(b)] &&
    dot(atCorner(corners.normals, a), atCorner(corners.normals, b)) >= creaseCosine;
  const groups: number[][] = [];
  for (const corner of listAt(cornersAtNodes(result, elements), node)) {
    const group = groups.find((others) => belongTogether(others[0], corner));
    if (group) group.push(corner);
    else groups.push([corner]);
  }
  return groups;
}

const cornerGroups = new WeakMap<Int32Array, Map<number, number[]>>();

/** The corners that are averaged with one corner, itself among them. */
export function groupOfCorner(result: SheetState, corner: number): number[] {
  const { elements, model } = result;
  const known = cornerGroups.get(elements) ?? new Map<number, number[]>();
  const group = known.get(corner) ??
    groupsAtNode(result, elements, nodeAtCorner(model, corner)).find((members) =>
      members.some((member) => faceOf(member) === faceOf(corner)),
    ) ?? [corner];
  cornerGroups.set(elements, known.set(corner, group));
  return group;
}

const groupCache = new WeakMap<Int32Array, Lists>();

/** The groups at every node. They are kept for as long as the elements are the same array. */
export function allGroups(result: SheetState, elements: Int32Array): Lists {
  const cached = groupCache.get(elements);
  if (cached) return cached;
  const groups = Array.from(result.model.nodeIds, (_, node) =>
    groupsAtNode(result, elements, node),
  ).flat();
  const lists = collectLists(groups.length, (append) => {
    groups.forEach((corners, group) => corners.forEach((corner) => append(group, corner)));
  });
  groupCache.set(elements, lists);
  return lists;
}

export function groupMean({ starts, items }: Lists, group: number, field: Float32Array): number {
  let sum = 0;
  for (let k = starts[group]; k < starts[group + 1]; k++) sum += field[items[k]];
  return sum / (starts[group + 1] - starts[group]);
}

/** Gives every corner of each group that group's value, and a triangle's repeated corner too. */
export function spreadGroups(
  model: Model,
  { starts, items }: Lists,
  field: Float32Array | Float64Array,
  valueOf: (group: number) => number,
): void {
  for (let group = 0; group + 1 < starts.length; group++) {
    const value = valueOf(group);
    for (let k = starts[group]; k < starts[group + 1]; k++) {
      const corner = items[k];
      field[corner] = value;
      const isRepeated =
        (corner & 3) === 3 && nodeAtCorner(model, corner - 1) === nodeAtCorner(model, corner);
      if (isRepeated) field[corner - 1] = value;
    }
  }
}
