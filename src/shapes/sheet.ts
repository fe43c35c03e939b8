import type { FaceMesh } from '../geometry/face-mesh';
import { indices } from '../linalg/lists';
import {
  addElements,
  FIRST_ATTRIBUTES,
  setEensOptions,
  setEntry,
  setNodes,
  setTitle,
  type NodeBatch,
} from '../model/edits';
import { checkPositive } from '../model/materials';
import { EMPTY_MODEL, type Material, type Model, type ShellSection } from '../model/model';

export type ShellName = 'SHELL181' | 'SHELL281';

export interface SheetMesh {
  readonly element: ShellName;
  readonly nodes: NodeBatch;
  /** The node numbers of each element. */
  readonly faces: readonly (readonly number[])[];
}

export interface StockLayer {
  readonly thickness: number;
  readonly material: Material;
  /** Degrees from the grain. */
  readonly angle?: number;
}

/** What a sheet is made of. */
export interface Stock {
  /** Bottom first. */
  readonly layers: readonly StockLayer[];
  readonly offset?: ShellSection['offset'];
}

/** Layer n gets material n. */
export function setStock(model: Model, stock: Stock): Model {
  const layers = stock.layers.map(({ thickness, angle }, k) => ({
    thickness: checkPositive('The thickness', thickness),
    material: k + 1,
    angle,
  }));
  const materials = new Map(stock.layers.map(({ material }, k) => [k + 1, material]));
  return setEntry({ ...model, materials }, 'sections', 1, { layers, offset: stock.offset });
}

/** The stock of a model that `sheetModel` made; undefined for one that is no sheet. */
export function stockOf(model: Model): Stock | undefined {
  const section = model.sections.get(1);
  if (!section) return undefined;
  const layers = section.layers.map(({ thickness, material = 1, angle }) => ({
    thickness,
    material: model.materials.get(material) ?? {},
    angle,
  }));
  return { layers, offset: section.offset };
}

/** The curved-shell option, without which MAPDL's SHELL181 has no curvature to evaluate. */
const KEY_OPTIONS = { SHELL181: { 5: 1 }, SHELL281: {} };

export function sheetModel(title: string, mesh: SheetMesh, stock: Stock): Model {
  const type = { name: mesh.element, keyOptions: KEY_OPTIONS[mesh.element] };
  const empty = setEensOptions(setTitle(EMPTY_MODEL, title), { neutral: 'BALANCED' });
  const typed = setEntry(empty, 'elementTypes', 1, type);
  const elements = mesh.faces.map((nodeIds, face) => ({
    id: face + 1,
    nodeIds,
    attributes: FIRST_ATTRIBUTES,
  }));
  return addElements(setNodes(setStock(typed, stock), mesh.nodes), elements);
}

/** SHELL181 elements on the faces of a mesh. */
export function sheetMeshOf({ coordinates, cornerNodes }: FaceMesh, ids: Int32Array): SheetMesh {
  const faces = Array.from(indices(cornerNodes.length / 4), (face) =>
    [0, 1, 2, 3].map((k) => ids[cornerNodes[4 * face + k]]),
  );
  return { element: 'SHELL181', nodes: { ids, coordinates }, faces };
}
