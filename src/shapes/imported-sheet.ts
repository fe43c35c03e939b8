import type { PolygonMesh } from '../geometry/face-mesh';
import { repairMesh } from '../geometry/repair';
import type { Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { sheetMeshOf, sheetModel, type Stock } from './sheet';

export interface ImportedSheet {
  readonly model: Model;
  /** What was repaired. */
  readonly diagnostics: readonly Diagnostic[];
}

export function importedSheet(title: string, polygons: PolygonMesh, stock: Stock): ImportedSheet {
  const { mesh, nodeIds, diagnostics } = repairMesh(polygons);
  return { model: sheetModel(title, sheetMeshOf(mesh, nodeIds), stock), diagnostics };
}
