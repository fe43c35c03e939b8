// Selecting nodes and elements, naming them, and giving them sections.
import {
  componentName,
  componentOf,
  elementsIn,
  elementsNamed,
  groupOfMask,
  memberMask,
  type Group,
} from '../model/components';
import { InputError } from '../model/diagnostics';
import { removeComponent, setComponent, setSectionNumbers } from '../model/edits';
import { nextId } from '../model/lookup';
import type { Model } from '../model/model';
import { setStock, setStocks, stocksOf } from '../shapes/stock';
import { editDesign, editModel } from './steps';
import { currentDesign, useStore, type PickMode } from './store';
import { holdingOf } from './supports';

export function pick(found: Group, mode: PickMode = 'replace'): void {
  const { picked } = useStore.getState();
  const isJoined = mode !== 'replace' && picked?.kind === found.kind;
  const start = isJoined ? picked : { ...found, members: new Int32Array(0) };
  const mask = memberMask(currentDesign().model, start);
  for (const member of found.members) mask[member] = mode === 'remove' ? 0 : 1;
  const group = groupOfMask(found.kind, mask);
  useStore.setState({ picked: group.members.length > 0 ? group : undefined });
}

export function nameGroup(group: Group, typed: string): void {
  const name = componentName(typed);
  if (currentDesign().model.components.has(name)) {
    throw new InputError(
      `There is already a component ${name}. Delete it, or choose another name.`,
    );
  }
  editModel((model) => setComponent(model, name, componentOf(model, group)));
}

export function deleteComponent(name: string): void {
  editDesign((design) => {
    const model = removeComponent(design.model, name);
    const scope = design.scope === name ? undefined : design.scope;
    return { ...design, model, scope, holding: design.holding && holdingOf({ ...design, model }) };
  });
}

/** Evaluates one component alone, or with no name the whole sheet. */
export function setScope(scope: string | undefined): void {
  if (scope !== undefined) elementsNamed(currentDesign().model, scope);
  editDesign((design) => ({ ...design, scope }));
}

function withSection(model: Model, group: Group, section: number): Model {
  const elements = elementsIn(model, group);
  if (elements.length === 0) throw new InputError('These nodes enclose no whole element.');
  const sections = model.elements.sections.slice();
  for (const element of elements) sections[element] = section;
  return setSectionNumbers(model, sections);
}

/** With no number, a new section that starts as a copy of the one that the group has. */
export function assignSection(group: Group, wanted?: number): void {
  const { model } = currentDesign();
  const section = wanted ?? nextId(model.sections.keys());
  const stocks = stocksOf(model);
  const stock = stocks.get(wanted ?? model.elements.sections[elementsIn(model, group)[0]]);
  editModel((old) => setStock(withSection(old, group, section), stock ?? { layers: [] }, section));
  useStore.setState({ selectedSection: section });
}

/** Its elements go back to section 1. */
export function deleteSection(section: number): void {
  editModel((model) => {
    const stocks = stocksOf(model);
    stocks.delete(section);
    const numbers = model.elements.sections.map((id) => (id === section ? 1 : id));
    return setStocks(setSectionNumbers(model, numbers), stocks);
  });
}
