// What the edits of a frame have in common. They name nodes and elements by number.
import { boundingDiagonal, vectorAt, type Vector } from '../linalg/vector';
import { allElements, elementAt, setEntry, type NewElement } from '../model/edits';
import { elementIndex, indexById, nextId } from '../model/lookup';
import type { ElementType, Model } from '../model/model';

export interface Parts {
  readonly nodes: readonly number[];
  readonly elements: readonly number[];
}

export const NO_PARTS: Parts = { nodes: [], elements: [] };

/** A model after an edit, and what that edit made. */
export interface Edited {
  readonly model: Model;
  readonly made: Parts;
}

export function elementNumbered(model: Model, id: number): NewElement {
  return elementAt(model, elementIndex(model, id));
}

export function isOfType(
  model: Model,
  { attributes }: NewElement,
  name: ElementType['name'],
): boolean {
  return model.elementTypes.get(attributes.type)?.name === name;
}

export function beamsAmong(model: Model, ids: Iterable<number>): number[] {
  return [...ids].filter((id) => isOfType(model, elementNumbered(model, id), 'BEAM4'));
}

export function existingParts(model: Model, { nodes, elements }: Parts): Parts {
  return {
    nodes: nodes.filter((id) => indexById(model.nodeIds).has(id)),
    elements: elements.filter((id) => indexById(model.elements.ids).has(id)),
  };
}

/** The chosen nodes, and the ends of the chosen elements. */
export function nodesIn(model: Model, { nodes, elements }: Parts): number[] {
  const ends = elements.flatMap((id) => elementNumbered(model, id).nodeIds.slice(0, 2));
  return [...new Set([...nodes, ...ends])];
}

/** By node number, the elements that use it in any way. */
export function elementsByNode(model: Model): Map<number, NewElement[]> {
  const users = new Map(Array.from(model.nodeIds, (id): [number, NewElement[]] => [id, []]));
  for (const element of allElements(model)) {
    for (const id of element.nodeIds) users.get(id)?.push(element);
  }
  return users;
}

/** The model with such a type, and its number. The options that `wanted` lacks may be anything. */
export function withType(model: Model, wanted: ElementType): [Model, number] {
  const options = Object.entries(wanted.keyOptions);
  const [id = nextId(model.elementTypes.keys())] =
    [...model.elementTypes].find(
      ([, { name, keyOptions }]) =>
        name === wanted.name &&
        options.every(([option, value]) => (keyOptions[Number(option)] ?? 0) === value),
    ) ?? [];
  return [model.elementTypes.has(id) ? model : setEntry(model, 'elementTypes', id, wanted), id];
}

/** Two points that are nearer than this are one. */
export function toleranceOf(model: Model): number {
  return 1e-6 * (boundingDiagonal(model.coordinates) || 1);
}

/** Finds the node at a place, by a grid whose cells are far wider than the tolerance. */
export class NodeFinder {
  private readonly cells = new Map<string, [id: number, position: Vector][]>();

  constructor(private readonly tolerance: number) {}

  static of(model: Model): NodeFinder {
    const finder = new NodeFinder(toleranceOf(model));
    model.nodeIds.forEach((id, node) => finder.add(id, vectorAt(model.coordinates, node)));
    return finder;
  }

  add(id: number, position: Vector): void {
    const [xs, ys, zs] = position.map((at) => [
      ...new Set([this.cellOf(at - this.tolerance), this.cellOf(at + this.tolerance)]),
    ]);
    for (const key of xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => `${x},${y},${z}`)))) {
      this.cells.set(key, [...(this.cells.get(key) ?? []), [id, position]]);
    }
  }

  find(position: Vector): number | undefined {
    const near = this.cells.get(position.map((at) => this.cellOf(at)).join());
    return near?.find(([, other]) =>
      other.every((at, k) => Math.abs(at - position[k]) <= this.tolerance),
    )?.[0];
  }

  private cellOf(coordinate: number): number {
    return Math.round(coordinate / (50 * this.tolerance));
  }
}

/** The same for both directions of a member between two nodes. */
export function pairKey([a, b]: readonly number[]): string {
  return a < b ? `${a} ${b}` : `${b} ${a}`;
}

/** The same for elements of one type that join the same nodes. */
export function doubleKey({ nodeIds, attributes }: NewElement): string {
  return `${attributes.type} ${pairKey(nodeIds)}`;
}
