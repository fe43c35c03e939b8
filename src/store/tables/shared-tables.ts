// The tables that sheets and frames have alike.
import { deleteParts } from '../../editing/delete';
import { withGrainOf } from '../../elements/shell/kept-grain';
import { attempt } from '../../model/attempt';
import { InputError } from '../../model/diagnostics';
import { changeEntries, setEntries, setNodes } from '../../model/edits';
import { elasticityOf } from '../../model/elasticity';
import { materialsInUse } from '../../model/lookup';
import { withChanges } from '../../model/material-library';
import type { Material, MaterialProperty, Model } from '../../model/model';
import { removeParts } from '../../model/removal';
import type { Quantity } from '../../model/units';
import { isSameMesh, type Design } from '../design';
import {
  keyColumn,
  distinctRising,
  rowsFor,
  type Column,
  type DataTable,
  type Entry,
} from './table';

const AXES = ['X', 'Y', 'Z'];

/** A sheet whose mesh is changed by hand is no longer its shape's, and its probes may be elsewhere. */
export function withMesh(design: Design, model: Model): Design {
  if (design.kind === 'frame') return { ...design, model };
  const isRenumbered = !isSameMesh(design.model, model);
  return {
    ...design,
    model: isRenumbered ? withGrainOf(design.model, model) : model,
    shape: undefined,
    ...(isRenumbered && { probes: [], line: undefined }),
  };
}

export function without(
  design: Design,
  nodes: readonly number[],
  elements: readonly number[],
): Design {
  const { kind, model } = design;
  return withMesh(
    design,
    kind === 'frame'
      ? deleteParts(model, { nodes, elements })
      : removeParts(model, nodes, elements),
  );
}

export function nodeTable(design: Design): DataTable {
  const { model } = design;
  const columns = AXES.map((title, axis): Column => ({
    title,
    holds: 'length',
    at: (row) => model.coordinates[3 * row + axis],
  }));
  return {
    ...rowsFor('nodes', model.nodeIds, columns),
    caption: design.shape && 'Changing a node turns the shape into a mesh.',
    write(entries) {
      const coordinates = entries.flatMap((entry) => AXES.map((axis) => entry.number(axis)));
      return withMesh(design, setNodes(model, { ids: entries.map(({ key }) => key), coordinates }));
    },
    remove: (ids) => without(design, ids, []),
  };
}

const PROPERTIES: readonly (readonly [title: string, name: MaterialProperty, holds: Quantity])[] = [
  ['Modulus', 'EX', 'modulus'],
  ['Poisson’s ratio', 'PRXY', 'number'],
  ['Density', 'DENS', 'density'],
  ['Expansion', 'ALPX', 'expansion'],
  ['Shear modulus', 'GXY', 'modulus'],
  ['Modulus across', 'EY', 'modulus'],
];

/** A deck may give the minor ratio, from which the major one follows. */
function propertyOf(material: Material, name: MaterialProperty): number | null {
  const isMinor = name === 'PRXY' && material.NUXY !== undefined;
  return (isMinor ? attempt(() => elasticityOf(1, material).PRXY) : material[name]) ?? null;
}

function materialOf(entry: Entry, old: Material = {}): Material {
  const changes = PROPERTIES.filter(([title]) => entry.changes(title)).map(([title, name]) => [
    name,
    entry.optional(title) ?? undefined,
  ]);
  const changed =
    changes.length > 0 ? withChanges(old, Object.fromEntries(changes) as Material) : old;
  if ((changed.DENS ?? 0) < 0) entry.refuse('has a density below zero');
  if (changed.EX === undefined) entry.refuse('needs a value for Modulus');
  elasticityOf(entry.key, changed);
  return entry.changes('Name') ? { ...changed, name: entry.text('Name') } : changed;
}

export function materialTable(design: Design): DataTable {
  const { model } = design;
  const ids = distinctRising(model.materials.keys());
  const materialAt = (row: number): Material => model.materials.get(ids[row]) ?? {};
  return {
    count: ids.length,
    columns: [
      keyColumn('Material', (row) => ids[row]),
      { title: 'Name', holds: 'text', at: (row) => materialAt(row).name ?? null },
      ...PROPERTIES.map(([title, name, holds]): Column => ({
        title,
        aliases: [name],
        holds,
        at: (row) => propertyOf(materialAt(row), name),
      })),
    ],
    write: (entries) => ({
      ...design,
      model: setEntries(
        model,
        'materials',
        entries.map((entry) => [entry.key, materialOf(entry, model.materials.get(entry.key))]),
      ),
    }),
    remove(keys) {
      const used = materialsInUse(model).find((id) => keys.includes(id));
      if (used !== undefined) throw new InputError(`Material ${used} is in use.`);
      if (keys.length === ids.length) throw new InputError('One material must stay.');
      return { ...design, model: changeEntries(model, 'materials', keys, () => undefined) };
    },
  };
}
