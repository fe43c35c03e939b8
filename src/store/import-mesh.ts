import { diagnosticOf, InputError, locatedMessage, type Diagnostic } from '../model/diagnostics';
import { moveNodes } from '../model/edits';
import { checkLimit } from '../model/limits';
import { LENGTH_UNITS, type LengthUnit } from '../model/units';
import { setStock, stockOf, type Stock } from '../shapes/sheet';
import { newDesign, THIN_GLASS } from './design';
import { inWorker } from './live-analysis';
import { openDesign } from './steps';
import { designOf, setSheetView, useStore } from './store';

function refuse(file: File, failure: Diagnostic): void {
  const message = `${file.name} was not opened. ${locatedMessage(failure)}`;
  useStore.setState({ problem: { severity: 'error', message } });
}

/** Reads a mesh, and leaves it waiting for its unit. */
export async function readMeshFile(file: File): Promise<void> {
  const stock = stockOf(designOf(useStore.getState()).model) ?? THIN_GLASS;
  try {
    checkLimit('fileBytes', file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const outcome = await inWorker(`Reading ${file.name}`, (worker) =>
      worker.importMesh(file.name, bytes, stock),
    );
    if (!outcome) return;
    if ('failure' in outcome) refuse(file, outcome.failure);
    else useStore.setState({ pendingImport: outcome.value, problem: undefined });
  } catch (error) {
    const isUnreadable = error instanceof DOMException;
    const unreadable = new InputError('It cannot be read. It may be a folder, or have been moved.');
    refuse(file, diagnosticOf(isUnreadable ? unreadable : error));
  }
}

export function cancelImport(): void {
  useStore.setState({ pendingImport: undefined });
}

export function confirmImport(unit: LengthUnit, stock: Stock): void {
  const { pendingImport } = useStore.getState();
  if (!pendingImport) return;
  const { model, diagnostics } = pendingImport;
  const inMillimetres = model.coordinates.map((value) => value * LENGTH_UNITS[unit]);
  const design = newDesign('sheet', setStock(moveNodes(model, inMillimetres), stock));
  openDesign({ ...design, diagnostics });
  // The sheet may bend in any direction, so show what does not depend on the axes.
  setSheetView({ item: 'S,1', layer: 0, depth: 'TOP', system: 'layer' });
  cancelImport();
}
