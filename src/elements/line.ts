// What beams, links and springs have in common.
import { length, scale, subtract, vectorAt, type Vector } from '../linalg/vector';
import { checkNotNegative } from '../model/checks';
import { InputError } from '../model/diagnostics';
import { elementError } from '../model/lookup';
import type { Model } from '../model/model';

export interface Line {
  readonly start: Vector;
  readonly length: number;
  /** The unit vector from I to J. */
  readonly direction: Vector;
}

export function nodeOf({ elements: { nodes } }: Model, element: number, place: number): number {
  return nodes.items[nodes.starts[element] + place];
}

/** Where an element's own DOF stands in a vector that has six values a node. */
export function dofOf(model: Model, element: number, own: number): number {
  return 6 * nodeOf(model, element, Math.floor(own / 6)) + (own % 6);
}

export function lineOf(model: Model, element: number): Line {
  const start = vectorAt(model.coordinates, nodeOf(model, element, 0));
  const along = subtract(vectorAt(model.coordinates, nodeOf(model, element, 1)), start);
  const size = length(along);
  if (size <= 1e-14 * length(start)) {
    throw elementError(model, element, 'has no length: its two nodes are at the same place.');
  }
  return { start, length: size, direction: scale(along, 1 / size) };
}

export function checkInPlane(model: Model, element: number, { direction }: Line): void {
  if (Math.abs(direction[2]) < 1e-8) return;
  throw elementError(model, element, 'is two-dimensional, but does not lie in an X-Y plane.');
}

export function densityOf(model: Model, element: number): number {
  const id = model.elements.materials[element];
  return checkNotNegative(`DENS of material ${id}`, model.materials.get(id)?.DENS ?? 0);
}

/** The temperature of a place that has none of its own. */
export function uniformTemperature({ environment }: Model): number {
  return environment.uniformTemperature ?? environment.referenceTemperature;
}

export function nodeTemperature(model: Model, element: number, end: number): number {
  const id = model.nodeIds[nodeOf(model, element, end)];
  return model.nodeTemperatures.get(id) ?? uniformTemperature(model);
}

export function expansionOf(model: Model, element: number): number {
  return model.materials.get(model.elements.materials[element])?.ALPX ?? 0;
}

/** A constant that Camber does not read could change the answer, unless it is 0. */
export function checkNoMore(realSet: number, unread: readonly number[]): void {
  if (unread.every((value) => value === 0)) return;
  throw new InputError(
    `Real set ${realSet} has more constants than Camber supports for this element.`,
  );
}

export function checkPrestrain(realSet: number, strain: number): number {
  if (strain < 1) return strain;
  throw new InputError(`ISTRN of real set ${realSet} must be a strain, below 1.`);
}
