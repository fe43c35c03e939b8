import { InputError } from '../../model/diagnostics';
import { elementError } from '../../model/lookup';
import { checkPositive, elasticityOf, type Elasticity } from '../../model/materials';
import type { Layer, Model } from '../../model/model';

/** A shell's section with its input looked up and checked. The nodes lie on its midplane. */
export interface Plate {
  readonly thickness: number;
  readonly elasticity: Elasticity;
}

function layerOf(model: Model, element: number): Layer {
  const sectionId = model.elements.sections[element];
  const layers = model.sections.get(sectionId)?.layers ?? [];
  if (layers.length > 1) {
    throw new InputError(`Section ${sectionId} has ${layers.length} layers. Camber supports one.`);
  }
  if (layers.length === 1) {
    checkPositive(`The thickness of section ${sectionId}`, layers[0].thickness);
    return layers[0];
  }
  const realId = model.elements.realSets[element];
  const [thickness, ...others] = model.realSets.get(realId)?.values ?? [];
  if (thickness === undefined) {
    throw elementError(model, element, 'has no thickness. Give it one with SECTYPE and SECDATA.');
  }
  if (others.some((value, k) => value !== 0 && !(k < 3 && value === thickness))) {
    throw new InputError(`Real set ${realId} gives a shell more than one uniform thickness.`);
  }
  return { thickness: checkPositive(`The thickness in real set ${realId}`, thickness) };
}

export function plateOf(model: Model, element: number): Plate {
  const { thickness, material = model.elements.materials[element] } = layerOf(model, element);
  return { thickness, elasticity: elasticityOf(model, material) };
}
