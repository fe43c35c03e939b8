import { innerProduct, multiplyDense } from '../../linalg/dense';
import type { Diagnostic } from '../../model/diagnostics';
import { materialsInUse } from '../../model/lookup';
import { densityWarnings } from '../../model/weight-density';
import type { Structure } from './assembly';

/** What moves when the whole structure does, along X. It includes what rests on the supports. */
export function totalMassOf({ parts }: Pick<Structure, 'parts'>): number {
  return parts.reduce((sum, part) => {
    const mass = part.mass?.();
    if (!mass) return sum;
    const slide = new Float64Array(Math.sqrt(mass.length)).map((_, dof) => +(dof % 6 === 0));
    return sum + innerProduct(slide, multiplyDense(mass, slide));
  }, 0);
}

export function massWarnings({ model }: Structure): Diagnostic[] {
  return materialsInUse(model).flatMap((id) => densityWarnings(id, model.materials.get(id) ?? {}));
}
