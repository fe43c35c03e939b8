import type { Bending } from '../elements/element';
import { ELEMENT_KINDS, isShell, kindOf } from '../elements/kinds';
import { CornerField } from '../elements/shell/corner-field';
import { cornerStates, type CornerStates } from '../elements/shell/corner-states';
import { turnToSystem } from '../elements/shell/element-axes';
import { laminateOf, type Laminate } from '../elements/shell/laminate';
import { filtered, indices } from '../linalg/lists';
import { Memo } from '../linalg/memo';
import { counted, InputError, note, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import { optionNotes, sectionWarnings } from './eens-cautions';
import type { EensResult } from './result';
import { checkSheet, checkWarnings, spanOf } from './sheet-checks';
import { sheetParts, type SheetParts } from './sheet-parts';

/** The costly part of EENS. It holds while its inputs stay and the nodes move smoothly. */
export interface PreparedEens {
  readonly sheet: SheetParts;
  readonly groups: readonly Bending[];
  /** The elements that have an `ESYS`. */
  readonly turned: Int32Array;
  readonly span: number;
  readonly laminates: Memo<Laminate[]>;
  readonly corners: CornerStates;
  readonly field: CornerField;
  readonly diagnostics: readonly Diagnostic[];
}

export interface EensScope {
  /** Element indices in rising order; all of them when absent. */
  readonly chosen?: Int32Array;
  readonly onProgress?: OnProgress;
}

/** What a preparation depends on, besides the coordinates. */
export function preparationInputs(model: Model): unknown[] {
  const { method, radius, creaseAngle } = model.eensOptions;
  return [model.elements, model.elementTypes, model.grain, method, radius, creaseAngle];
}

export function prepareEens(model: Model, scope: EensScope = {}): PreparedEens {
  const all = indices(model.elements.ids.length);
  const { chosen = all, onProgress } = scope;
  const shellsAmong = (some: Int32Array): Int32Array =>
    filtered(some, (element) => isShell(model, element));
  const elements = shellsAmong(chosen);
  if (elements.length === 0) {
    const holder = chosen.length < all.length ? 'the selection' : 'the model';
    throw new InputError(`EENS needs SHELL181 or SHELL281 elements, and ${holder} has none.`);
  }
  const notes = optionNotes(model, elements);
  const others = chosen.length - elements.length;
  if (others > 0) notes.push(note(`EENS passed over ${counted(others, 'element')}: not shells.`));

  onProgress?.('Joining the elements', 0);
  const isChosen = new Uint8Array(all.length);
  for (const element of elements) isChosen[element] = 1;
  const states = cornerStates(model);
  const groups = Object.values(ELEMENT_KINDS).flatMap((kind) => {
    if (!kind.bending) return [];
    const members = filtered(all, (element) => kindOf(model, element) === kind);
    if (!members.some((element) => isChosen[element])) return [];
    return kind.bending({ model, members, isChosen, states, onProgress });
  });
  return {
    sheet: sheetParts(model, elements),
    groups,
    turned: filtered(elements, (element) => model.elements.systems[element] !== 0),
    span: spanOf(model, chosen === all ? elements : shellsAmong(all)),
    laminates: new Memo(),
    corners: states,
    field: new CornerField(model, elements, states),
    diagnostics: [...groups.flatMap((group) => group.diagnostics), ...notes],
  };
}

/**
 * Strain from the curvature of the bent shape. The result lives in the preparation's memory, so
 * that a drag allocates nothing, and the next evaluation with that preparation overwrites it.
 */
export function evaluateEens(
  model: Model,
  prepared: PreparedEens = prepareEens(model),
): EensResult {
  const { sheet, groups, turned, span, corners, field } = prepared;
  const laminates = prepared.laminates.get(
    [model.sections, model.materials, model.realSets, model.eensOptions],
    () => sheet.parts.map((runs) => laminateOf(model, runs[0].from)),
  );
  corners.coordinates.array.set(model.coordinates);
  for (const group of groups) group.evaluate();
  for (const element of turned) turnToSystem(model, corners, element);
  const checks = checkSheet({ model, parts: sheet.parts, laminates, field, span });
  const diagnostics = [
    ...checkWarnings(model, checks),
    ...sectionWarnings(model, laminates),
    ...prepared.diagnostics,
  ];
  return { kind: 'eens', model, ...sheet, span, laminates, corners, field, checks, diagnostics };
}
