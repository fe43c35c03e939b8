import type { FaceMesh } from '../geometry/face-mesh';
import { indices } from '../linalg/lists';
import {
  addElements,
  FIRST_ATTRIBUTES,
  setEntry,
  setNodes,
  setTitle,
  type NodeBatch,
} from '../model/edits';
import { checkPositive } from '../model/materials';
import { EMPTY_MODEL, type Material, type Model } from '../model/model';

export type ShellName = 'SHELL181' | 'SHELL281';

export interface SheetMesh {
  readonly element: ShellName;
  readonly nodes: NodeBatch;
  /** The node numbers of each element. */
  readonly faces: readonly (readonly number[])[];
}

/** What a sheet is made of. */
export interface Stock {
  readonly thickness: number;
  readonly material: Material;
}

export function setStock(model: Model, { thickness, material }: Stock): Model {
  const layers = [{ thickness: checkPositive('The thickness', thickness), material: 1 }];
  return setEntry(setEntry(model, 'materials', 1, material), 'sections', 1, { layers });
}

/** The stock of a model that `sheetModel` made; undefined for one that is no sheet. */
export function stockOf(model: Model): Stock | undefined {
  const layer = model.sections.get(1)?.layers[0];
  const material = model.materials.get(1);
  return layer && material && { thickness: layer.thickness, material };
}

/** The curved-shell option, without which MAPDL's SHELL181 has no curvature to evaluate. */
const KEY_OPTIONS = { SHELL181: { 5: 1 }, SHELL281: {} };

export function sheetModel(title: string, mesh: SheetMesh, stock: Stock): Model {
  const type = { name: mesh.element, keyOptions: KEY_OPTIONS[mesh.element] };
  const typed = setEntry(setTitle(EMPTY_MODEL, title), 'elementTypes', 1, type);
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
