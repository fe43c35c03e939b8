// Named groups of elements or nodes, made from indices and read back as indices.
import { filtered, indices } from '../linalg/lists';
import { InputError, quoted } from './diagnostics';
import { elementIndex, nodeIndex } from './lookup';
import type { Component, Model } from './model';
import { cornerNodesOf } from './sheet-point';

export type EntityKind = 'elements' | 'nodes';

/** Indices, in rising order. */
export interface Group {
  readonly kind: EntityKind;
  readonly members: Int32Array;
}

export function idsOf(model: Model, kind: EntityKind): Int32Array {
  return kind === 'nodes' ? model.nodeIds : model.elements.ids;
}

/** 1 for each index that is a member. */
export function memberMask(model: Model, { kind, members }: Group): Uint8Array {
  const mask = new Uint8Array(idsOf(model, kind).length);
  for (const member of members) mask[member] = 1;
  return mask;
}

export function groupOfMask(kind: EntityKind, mask: Uint8Array): Group {
  return { kind, members: filtered(indices(mask.length), (member) => mask[member]) };
}

/** The elements of a group, or those that have all their corners among its nodes. */
export function elementsIn(model: Model, group: Group): Int32Array {
  if (group.kind === 'elements') return group.members;
  const mask = memberMask(model, group);
  return filtered(indices(model.elements.ids.length), (element) =>
    cornerNodesOf(model, element).every((node) => mask[node]),
  );
}

export function componentOf(model: Model, group: Group): Component {
  const elementIds = elementsIn(model, group).map((element) => model.elements.ids[element]);
  if (group.kind === 'elements') return { elementIds };
  return { elementIds, nodeIds: group.members.map((node) => model.nodeIds[node]) };
}

export function groupOf(model: Model, { elementIds, nodeIds }: Component): Group {
  return nodeIds
    ? { kind: 'nodes', members: nodeIds.map((id) => nodeIndex(model, id)).sort() }
    : { kind: 'elements', members: elementIds.map((id) => elementIndex(model, id)).sort() };
}

/** The elements of a named component. It must have some. */
export function elementsNamed(model: Model, name: string): Int32Array {
  const component = model.components.get(name);
  const elements = component && elementsIn(model, groupOf(model, component));
  if (elements?.length) return elements;
  throw new InputError(`The component ${quoted(name)} holds no whole element to evaluate.`);
}

export function isComponentName(name: string): boolean {
  return /^[A-Z_]\w{0,255}$/.test(name) && name !== 'ALL';
}

/** A name as a deck could use it. */
export function componentName(typed: string): string {
  const name = typed.trim().toUpperCase().replace(/\s+/g, '_');
  if (isComponentName(name)) return name;
  throw new InputError(
    'A name is made of letters, digits and _, begins with a letter, and is not ALL.',
  );
}

/** The group that a list such as "1-40, 55" names. */
export function groupFromText(model: Model, kind: EntityKind, text: string): Group {
  const ids = idsOf(model, kind);
  const mask = new Uint8Array(ids.length);
  for (const word of text
    .replace(/\s*[-–]\s*/g, '-')
    .split(/[\s,;]+/)
    .filter(Boolean)) {
    const match = /^(\d+)(?:-(\d+))?$/.exec(word);
    if (!match) throw new InputError(`${quoted(word)} is no number or range. Type 1-40, 55.`);
    const [low, high] = [Number(match[1]), Number(match[2] ?? match[1])];
    const found = filtered(indices(ids.length), (k) => ids[k] >= low && ids[k] <= high);
    if (found.length === 0) throw new InputError(`There are no ${kind} numbered ${word}.`);
    for (const member of found) mask[member] = 1;
  }
  return groupOfMask(kind, mask);
}
