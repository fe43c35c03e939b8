// A sheet's elements, layers, supports and loads.
import { SUPPORT_KINDS, type Holding } from '../../analysis/holding';
import { isShell, shellElements } from '../../elements/kinds';
import { listAt } from '../../linalg/lists';
import { checkPositive } from '../../model/checks';
import { InputError } from '../../model/diagnostics';
import { elementAt, setElements, setSectionNumbers, type NewElement } from '../../model/edits';
import { elementIndex, indexById } from '../../model/lookup';
import type { Layer, ShellSection } from '../../model/model';
import type { Design } from '../design';
import { holdingOf } from '../supports';
import { withMesh, without } from './shared-tables';
import {
  keyColumn,
  distinctRising,
  rowsFor,
  type Column,
  type DataTable,
  type Entry,
} from './table';

const NO_YES = ['No', 'Yes'];

export function shellTable(design: Design): DataTable {
  const { model } = design;
  const { ids, nodes, sections: sectionIds } = model.elements;
  const shells = shellElements(model);
  const isQuadratic = shells.some((element) => listAt(nodes, element).length === 8);
  const letters = [...(isQuadratic ? 'IJKLMNOP' : 'IJKL')];
  const titles = letters.map((letter) => `Node ${letter}`);
  const nodeColumns = titles.map((title, k): Column => ({
    title,
    aliases: [letters[k]],
    holds: 'id',
    at: (row) => model.nodeIds[listAt(nodes, shells[row])[k]] ?? null,
  }));
  /** A new shell is like the first, and an old one keeps all that the table does not show. */
  function shellOf(entry: Entry): NewElement {
    const index = indexById(ids).get(entry.key);
    if (index !== undefined && !isShell(model, index)) entry.refuse('is no shell');
    const like = index ?? shells.at(0) ?? entry.refuse('needs a shell to take its type from');
    const { attributes, nodeIds } = elementAt(model, like);
    const section = entry.changes('Section')
      ? entry.known('Section', model.sections)
      : attributes.section;
    return {
      id: entry.key,
      nodeIds: nodeIds.map((_, k) => entry.known(titles[k], indexById(model.nodeIds))),
      attributes: { ...attributes, section },
    };
  }
  return {
    ...rowsFor(
      'elements',
      shells.map((element) => ids[element]),
      [...nodeColumns, { title: 'Section', holds: 'id', at: (row) => sectionIds[shells[row]] }],
    ),
    caption: 'A triangle repeats its third node.',
    write(entries) {
      const written = entries.map(shellOf);
      if (entries.some((entry) => entry.changes(...titles))) {
        return withMesh(design, setElements(model, written));
      }
      const sections = sectionIds.slice();
      for (const { id, attributes } of written) {
        sections[elementIndex(model, id)] = attributes.section;
      }
      return { ...design, model: setSectionNumbers(model, sections) };
    },
    remove: (keys) => without(design, [], keys),
  };
}

interface PlacedLayer extends Layer {
  readonly section: number;
}

export function layerTable(design: Design): DataTable {
  const { model } = design;
  const layers = distinctRising(model.sections.keys()).flatMap((section) =>
    (model.sections.get(section)?.layers ?? []).map((layer, k) => ({
      ...layer,
      section,
      place: k + 1,
    })),
  );
  function withLayers(all: Iterable<PlacedLayer>): Design {
    // A section with no layers may still give the offset of shells whose thickness is a real constant.
    const sections = new Map<number, ShellSection>(
      [...model.sections].filter(([, own]) => own.layers.length === 0),
    );
    for (const { section, thickness, material, angle, points } of all) {
      const below = sections.get(section)?.layers ?? [];
      sections.set(section, {
        ...model.sections.get(section),
        layers: [...below, { thickness, material, angle, points }],
      });
    }
    const bare = [1, ...new Set(model.elements.sections)].find(
      (id) => model.sections.get(id)?.layers.length && !sections.has(id),
    );
    if (bare !== undefined) throw new InputError(`Section ${bare} needs at least one layer.`);
    return { ...design, model: { ...model, sections } };
  }
  return {
    count: layers.length,
    columns: [
      keyColumn('Row', (row) => row + 1),
      { title: 'Section', holds: 'id', at: (row) => layers[row].section },
      { title: 'Thickness', holds: 'length', at: (row) => layers[row].thickness },
      { title: 'Material', holds: 'id', at: (row) => layers[row].material ?? null },
      { title: 'Angle', holds: 'angle', at: (row) => layers[row].angle ?? 0 },
      { title: 'Layer', holds: 'id', isReadOnly: true, at: (row) => layers[row].place },
    ],
    caption:
      'A row is a layer. A new one goes on top of its section. With no material, it has its element’s.',
    write(entries) {
      const byKey = new Map(layers.map((layer, row): [number, PlacedLayer] => [row + 1, layer]));
      for (const entry of entries) {
        byKey.set(entry.key, {
          ...byKey.get(entry.key),
          section: entry.number('Section'),
          thickness: checkPositive(`The thickness in row ${entry.key}`, entry.number('Thickness')),
          material:
            entry.optional('Material') === null && !design.shape
              ? undefined
              : entry.known('Material', model.materials),
          angle: entry.optional('Angle') ?? 0,
        });
      }
      return withLayers(byKey.values());
    },
    remove: (keys) => withLayers(layers.filter((_, row) => !keys.includes(row + 1))),
  };
}

type HoldKind = Holding['supports'][number]['kind'];

export function holdTable(design: Design): DataTable {
  const holding = holdingOf(design);
  const { supports } = holding;
  const kinds = Object.keys(SUPPORT_KINDS) as HoldKind[];
  return {
    count: supports.length,
    columns: [
      keyColumn('Support', (row) => row + 1),
      {
        title: 'Component',
        holds: [...design.model.components.keys()],
        at: (row) => supports[row].component,
      },
      {
        title: 'Kind',
        holds: kinds.map((kind) => SUPPORT_KINDS[kind].label),
        at: (row) => SUPPORT_KINDS[supports[row].kind].label,
      },
    ],
    caption: 'Each holds a named region of the sheet.',
    write(entries) {
      const byKey = new Map(supports.map((support, row) => [row + 1, support]));
      for (const entry of entries) {
        const component = entry.text('Component') ?? entry.refuse('needs a Component');
        const kind =
          kinds.find((name) => SUPPORT_KINDS[name].label === entry.text('Kind')) ??
          entry.refuse('needs a Kind');
        byKey.set(entry.key, { component, kind });
      }
      return { ...design, holding: { ...holding, supports: [...byKey.values()] } };
    },
    remove: (keys) => ({
      ...design,
      holding: { ...holding, supports: supports.filter((_, row) => !keys.includes(row + 1)) },
    }),
  };
}

export function sheetLoadTable(design: Design): DataTable {
  const holding = holdingOf(design);
  return {
    count: 1,
    columns: [
      keyColumn('Case', () => 1),
      { title: 'Wind', holds: 'pressure', at: () => holding.wind },
      { title: 'Self-weight', holds: NO_YES, at: () => NO_YES[+holding.hasWeight] },
      { title: 'Released', holds: NO_YES, at: () => NO_YES[+holding.isReleased] },
    ],
    caption: 'These act once the sheet has supports and is released.',
    write(entries) {
      entries.find(({ isNew }) => isNew)?.refuse('cannot be added: a sheet has one load case');
      const [entry] = entries;
      const [hasWeight, isReleased] = ['Self-weight', 'Released'].map(
        (title) => entry.text(title) === 'Yes',
      );
      return {
        ...design,
        holding: { ...holding, wind: entry.optional('Wind') ?? 0, hasWeight, isReleased },
      };
    },
  };
}
