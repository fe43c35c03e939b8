import { innerProduct, multiplyDense } from '../../linalg/dense';
import type { Diagnostic } from '../../model/diagnostics';
import { densityWarnings } from '../../model/weight-density';
import type { Frame } from './assembly';

/** What moves when the whole frame does, along X. It includes what rests on the supports. */
export function totalMassOf({ parts }: Frame): number {
  const slides = [1, 2].map((nodes) =>
    new Float64Array(6 * nodes).map((_, dof) => +(dof % 6 === 0)),
  );
  return parts.reduce((sum, part) => {
    const mass = part.mass?.();
    const slide = slides[mass?.length === 36 ? 0 : 1];
    return sum + (mass ? innerProduct(slide, multiplyDense(mass, slide)) : 0);
  }, 0);
}

export function massWarnings({ model }: Frame): Diagnostic[] {
  const used = [...new Set(model.elements.materials)];
  return used.flatMap((id) => densityWarnings(id, model.materials.get(id) ?? {}));
}
