// Loads that do nothing, because a material lacks the property through which they act.
import { activeNodesOf, isShell } from '../../elements/kinds';
import { expansionOf, nodeTemperature } from '../../elements/line';
import { sectionFor } from '../../elements/shell/solve/section';
import { length } from '../../linalg/vector';
import { warning, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import type { Structure } from './assembly';
import { massWarnings } from './total-mass';

function isWarm(model: Model, element: number): boolean {
  const { referenceTemperature } = model.environment;
  const own =
    model.elementTemperatures.get(model.elements.ids[element]) ??
    Array.from(activeNodesOf(model, element), (_, end) => nodeTemperature(model, element, end));
  return own.some((value) => value !== null && value !== referenceTemperature);
}

/** Those of an element that heat does not strain. */
function inertMaterialsOf(model: Model, element: number): number[] {
  if (!isShell(model, element)) {
    return expansionOf(model, element) === 0 ? [model.elements.materials[element]] : [];
  }
  const { laminate, expansions } = sectionFor(model, element);
  return laminate.plies
    .filter((_, ply) => expansions[ply].every((expansion) => expansion === 0))
    .map(({ material }) => material);
}

export function heatWarnings({ model, parts }: Structure): Diagnostic[] {
  const { nodeTemperatures, elementTemperatures, environment } = model;
  const count = nodeTemperatures.size + elementTemperatures.size;
  if (count === 0 && environment.uniformTemperature === null) return [];
  const inert = parts.flatMap((part, element) =>
    part.expands && isWarm(model, element) ? inertMaterialsOf(model, element) : [],
  );
  return [...new Set(inert)].map((id) =>
    warning(`Material ${id} has no thermal expansion (ALPX), so its temperatures have no effect.`),
  );
}

export function weightWarnings(structure: Structure): Diagnostic[] {
  if (length(structure.model.environment.acceleration) === 0) return [];
  if (structure.parts.some((part) => part.mass?.().some((mass) => mass > 0))) {
    return massWarnings(structure);
  }
  return [warning('Nothing has any mass, so there is no weight. Give a material its DENS.')];
}
