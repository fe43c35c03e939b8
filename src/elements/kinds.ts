import { listAt } from '../linalg/lists';
import { typeOf } from '../model/lookup';
import type { ElementName, Model } from '../model/model';
import { beam4 } from './beam4/beam4';
import type { ElementKind } from './element';
import { shell181 } from './shell/shell181';
import { shell281 } from './shell/shell281';

export const ELEMENT_KINDS: Readonly<Record<ElementName, ElementKind>> = {
  BEAM4: beam4,
  SHELL181: shell181,
  SHELL281: shell281,
};

export function kindOf(model: Model, element: number): ElementKind {
  return ELEMENT_KINDS[typeOf(model, element).name];
}

export function activeNodesOf(model: Model, element: number): Int32Array {
  return listAt(model.elements.nodes, element).subarray(0, kindOf(model, element).activeNodes);
}
