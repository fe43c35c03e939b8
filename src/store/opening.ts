// The ways in which another design comes on screen: an example, a project, a link or a file.
import { diagnosticOf, locatedMessage, type Diagnostic } from '../model/diagnostics';
import { LENGTH_UNITS, type LengthUnit } from '../model/units';
import { setStock, stocksOf, type Stock } from '../shapes/stock';
import { newDesign, type Design } from './design';
import { PLAIN_GLASS, type Example } from './examples';
import { inWorker } from './live-analysis';
import { unpackFragment } from './link';
import { scaledModel } from './mesh-edits';
import type { Project } from './project';
import { openDesign } from './steps';
import { currentDesign, useStore, type State } from './store';
import { FIRST_VIEW, viewOf } from './view';

/** Examples as they were opened, which hold none of the user's work. */
export const untouchedExamples = new WeakSet<Design>([currentDesign()]);

/** The palette and the units are the user's own, but a range or a cut suits only one model. */
export function viewWith(view?: Partial<State>): Partial<State> {
  const { sheetView, frameItem, resultSet, frameLook } = FIRST_VIEW;
  const scale = { ...useStore.getState().scale, range: undefined };
  return { sheetView, frameItem, resultSet, frameLook, scale, viewpoint: undefined, ...view };
}

export function openExample({ build, view }: Example): void {
  const design = build();
  untouchedExamples.add(design);
  openDesign(design, viewWith(view));
}

export function openProject({ design, view }: Project): Design {
  const opened = newDesign(design);
  openDesign(opened, viewOf(view));
  return opened;
}

export function refuse(name: string, failure: Diagnostic): void {
  const message = `${name} was not opened. ${locatedMessage(failure)}`;
  useStore.setState({ problem: { severity: 'error', message } });
}

/** Leaves it waiting for its unit. */
export async function readMesh(name: string, bytes: Uint8Array): Promise<void> {
  const stock = stocksOf(currentDesign().model).get(1) ?? PLAIN_GLASS;
  const outcome = await inWorker(`Reading ${name}`, ({ engine }) =>
    engine.importMesh(name, bytes, stock),
  );
  if (!outcome) return;
  if ('failure' in outcome) refuse(name, outcome.failure);
  else useStore.setState({ pendingImport: outcome.value, problem: undefined });
}

export async function openFiles(files: readonly File[]): Promise<void> {
  const { openAll } = await import('./file-opening');
  await openAll(files);
}

/** As a design of its own, so whatever was open stays in the history and in its autosave. */
export async function openLink(fragment: string): Promise<void> {
  try {
    const [{ readProject }, bytes] = await Promise.all([
      import('./project-reader'),
      unpackFragment(fragment),
    ]);
    untouchedExamples.add(openProject(readProject(bytes, { isLink: true })));
  } catch (error) {
    refuse('The link', diagnosticOf(error));
  }
}

export function cancelImport(): void {
  useStore.setState({ pendingImport: undefined });
}

export function confirmImport(unit: LengthUnit, stock: Stock): void {
  const { pendingImport } = useStore.getState();
  if (!pendingImport) return;
  const model = setStock(scaledModel(pendingImport.model, LENGTH_UNITS[unit]), stock);
  // Kept results come along, so that one mesh can be compared with the next.
  const design = newDesign({
    kind: 'sheet',
    model,
    diagnostics: pendingImport.diagnostics,
    kept: currentDesign().kept,
  });
  // The sheet may bend in any direction, so show what does not depend on the axes.
  openDesign(
    design,
    viewWith({ sheetView: { ...FIRST_VIEW.sheetView, item: 'S,1', isThick: false } }),
  );
  cancelImport();
}
