import type { Run } from '../elements/shell/corner-field';
import type { Model } from '../model/model';

/** The evaluated elements, in parts that each have one section, material and real set. */
export interface SheetParts {
  /** In the model's order. */
  readonly elements: Int32Array;
  /** The elements of each part. */
  readonly parts: readonly (readonly Run[])[];
  /** By element index; −1 for an element that was not evaluated. */
  readonly partIndices: Int32Array;
}

/** Elements in rising order, as runs that each go on for as long as `continues` allows. */
export function runsOf(
  elements: Int32Array,
  continues: (element: number) => boolean = () => true,
): Run[] {
  const runs: Run[] = [];
  for (let next = 0; next < elements.length;) {
    const from = elements[next++];
    let to = from + 1;
    for (; elements[next] === to && continues(to); next++) to++;
    runs.push({ from, to });
  }
  return runs;
}

export function sheetParts(model: Model, elements: Int32Array): SheetParts {
  const { sections, materials, realSets } = model.elements;
  const continues = (element: number): boolean =>
    sections[element] === sections[element - 1] &&
    materials[element] === materials[element - 1] &&
    realSets[element] === realSets[element - 1];
  const partIndices = new Int32Array(sections.length).fill(-1);
  const indexByKey = new Map<string, number>();
  const parts: Run[][] = [];
  for (const { from, to } of runsOf(elements, continues)) {
    const key = `${sections[from]} ${materials[from]} ${realSets[from]}`;
    const part = indexByKey.get(key) ?? parts.push([]) - 1;
    indexByKey.set(key, part);
    parts[part].push({ from, to });
    partIndices.fill(part, from, to);
  }
  return { elements, parts, partIndices };
}
