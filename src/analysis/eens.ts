import type { Bending } from '../elements/element';
import { ELEMENT_KINDS, kindOf } from '../elements/kinds';
import { cornerStates } from '../elements/shell/corner-states';
import { plateOf, type Plate } from '../elements/shell/section';
import { indices } from '../linalg/lists';
import { counted, InputError, note, type Diagnostic } from '../model/diagnostics';
import { elementError, typeOf } from '../model/lookup';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import type { EensResult } from './result';
import { checkSheet, checkWarnings } from './sheet-checks';

/** The costly part of EENS. It holds while the elements stay and the nodes move smoothly. */
export interface PreparedEens {
  readonly elements: Int32Array;
  readonly groups: readonly Bending[];
  readonly diagnostics: readonly Diagnostic[];
}

function optionNotes(model: Model, shells: Int32Array): Diagnostic[] {
  const firstOfType = new Map<number, number>();
  for (const element of shells.toReversed())
    firstOfType.set(model.elements.types[element], element);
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

export function prepareEens(model: Model, onProgress?: OnProgress): PreparedEens {
  const count = model.elements.ids.length;
  const elements = indices(count).filter((element) => kindOf(model, element).bending);
  if (elements.length === 0) {
    throw new InputError('EENS needs SHELL181 or SHELL281 elements, and the model has none.');
  }
  const notes = optionNotes(model, elements);
  if (elements.length < count) {
    notes.push(
      note(`EENS passed over ${counted(count - elements.length, 'element')}: not shells.`),
    );
  }
  const groups = Object.values(ELEMENT_KINDS).flatMap((kind) => {
    const members = elements.filter((element) => kindOf(model, element) === kind);
    return members.length > 0 && kind.bending ? kind.bending(model, members, onProgress) : [];
  });
  return { elements, groups, diagnostics: [...groups.flatMap((g) => g.diagnostics), ...notes] };
}

/** Neighbours in the list mostly share their attributes, and then share one Plate. */
function platesOf(model: Model, elements: Int32Array): Plate[] {
  const { sections, materials, realSets } = model.elements;
  const plates = new Array<Plate>(sections.length);
  let previous = -1;
  for (const element of elements) {
    const isAlike =
      previous >= 0 &&
      sections[element] === sections[previous] &&
      materials[element] === materials[previous] &&
      realSets[element] === realSets[previous];
    plates[element] = isAlike ? plates[previous] : plateOf(model, element);
    previous = element;
  }
  return plates;
}

/** Strain from the curvature of the bent shape. Membrane strain is taken as zero. */
export function evaluateEens(
  model: Model,
  prepared: PreparedEens = prepareEens(model),
): EensResult {
  const { elements, groups } = prepared;
  const plates = platesOf(model, elements);
  const corners = cornerStates(model.elements.ids.length);
  for (const group of groups) group.evaluate(model.coordinates, corners);
  const checks = checkSheet({ model, elements, plates, corners });
  const diagnostics = [...checkWarnings(model, checks), ...prepared.diagnostics];
  return { kind: 'eens', model, elements, plates, corners, checks, diagnostics };
}
