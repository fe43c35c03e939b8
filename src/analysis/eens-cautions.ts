// What EENS has to say about element options, sections and materials.
import type { Laminate } from '../elements/shell/laminate';
import { note, warning, type Diagnostic } from '../model/diagnostics';
import { lacksThinning } from '../model/elasticity';
import { elementError, typeOf } from '../model/lookup';
import type { Model } from '../model/model';

export function optionNotes(model: Model, shells: Int32Array): Diagnostic[] {
  const firstOfType = new Map<number, number>();
  for (const element of shells) {
    const id = model.elements.types[element];
    if (!firstOfType.has(id)) firstOfType.set(id, element);
  }
  return [...firstOfType].flatMap(([id, element]) => {
    const { name, keyOptions } = typeOf(model, element);
    if (keyOptions[1]) {
      const words = `has KEYOPT(1) = ${keyOptions[1]}, so no bending stiffness. EENS needs 0.`;
      throw elementError(model, element, words);
    }
    if (name !== 'SHELL181' || keyOptions[5] === 1) return [];
    return note(`MAPDL would need KEYOPT(5) = 1 on element type ${id} for EENS. Camber does not.`);
  });
}

function materialCautions(model: Model, id: number): Diagnostic[] {
  const material = model.materials.get(id) ?? {};
  const laws = Object.keys(material.laws ?? {}).join(', ');
  const elasticOnly = `EENS uses only the elastic part of material ${id}, and not its ${laws} data.`;
  const thinning =
    `Material ${id} is orthotropic but lacks PRXZ or PRYZ. PRXY stands in, which affects the ` +
    'strain through the thickness (EPEL,Z) and the strains derived from it, but no stress.';
  return [
    ...(laws ? [note(elasticOnly)] : []),
    ...(lacksThinning(material) ? [warning(thinning)] : []),
  ];
}

export function sectionWarnings(model: Model, laminates: readonly Laminate[]): Diagnostic[] {
  const isAtNodes = model.eensOptions.neutral === 'NODES';
  const coupled = laminates.filter(({ isCoupled }) => isCoupled && isAtNodes);
  const materials = laminates.flatMap(({ plies }) => plies.map(({ material }) => material));
  return [
    ...[...new Set(coupled.map(({ name }) => name))].map((name) =>
      warning(
        `Strain is measured from the nodes, but ${name} does not bend about them, so the sheet ` +
          'carries a net force that a free one would not. Choose the BALANCED neutral surface.',
      ),
    ),
    ...[...new Set(materials)].flatMap((id) => materialCautions(model, id)),
  ];
}
