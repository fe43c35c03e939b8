import { filtered, indices, listAt } from '../linalg/lists';
import { forElement, typeOf } from '../model/lookup';
import type { ElementName, Model } from '../model/model';
import { beam4 } from './beam4/beam4';
import type { ElementKind, Part } from './element';
import { dofOf } from './line';
import { link1, link180, link8 } from './link';
import { mass21 } from './point-mass';
import { shell181 } from './shell/shell181';
import { shell281 } from './shell/shell281';
import { combin14, spring6 } from './spring';

export const ELEMENT_KINDS: Readonly<Record<ElementName, ElementKind>> = {
  BEAM4: beam4,
  LINK1: link1,
  LINK8: link8,
  LINK180: link180,
  COMBIN14: combin14,
  MASS21: mass21,
  SPRING6: spring6,
  SHELL181: shell181,
  SHELL281: shell281,
};

export function kindOf(model: Model, element: number): ElementKind {
  return ELEMENT_KINDS[typeOf(model, element).name];
}

export function isShell(model: Model, element: number): boolean {
  return kindOf(model, element).bending !== undefined;
}

export function shellElements(model: Model): Int32Array {
  return filtered(indices(model.elements.ids.length), (element) => isShell(model, element));
}

export function activeNodesOf(model: Model, element: number): Int32Array {
  return listAt(model.elements.nodes, element).subarray(0, kindOf(model, element).activeNodes);
}

export function partOf(model: Model, element: number): Part {
  return forElement(model, element, () => kindOf(model, element).part(model, element));
}

/** An element's own part of a vector that has six values a node. */
export function valuesAtEnds(model: Model, element: number, byNode: Float64Array): Float64Array {
  const values = new Float64Array(6 * kindOf(model, element).activeNodes);
  for (let k = 0; k < values.length; k++) {
    values[k] = byNode[dofOf(model, element, k)];
  }
  return values;
}
