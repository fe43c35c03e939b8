import { SHEET_EXPORTS, type ExportName } from '../formats/sheet-exports';
import { diagnosticOf } from '../model/diagnostics';
import { inWorker } from '../store/live-analysis';
import { PROJECT_ENDING, projectFileText, projectOf } from '../store/project';
import { sheetQuestion } from '../store/question';
import { currentDesign, tryTo, useStore } from '../store/store';
import { takePicture } from '../viewport/picture';
import { MODEL_EXPORTS, type ModelExportName } from '../worker/deck-export-names';

/** The browser needs the address only until the download has begun. */
const ADDRESS_LIFE_MS = 60_000;

export function downloadAs(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFE_MS);
}

/** The design's title, less the ending that it has if it is the name of a file. */
function titledName(ending: string): string {
  const stem = currentDesign()
    .model.title.replace(/\.[a-z]{3,4}$/i, '')
    .replace(/[\\/:*?"<>|]/g, '_');
  return (stem || 'camber') + ending;
}

function download(content: Blob, ending: string): void {
  downloadAs(content, titledName(ending));
}

export function saveProject(): void {
  tryTo(() => {
    download(new Blob([projectFileText(projectOf(useStore.getState()))]), PROJECT_ENDING);
  });
}

export async function exportPicture(): Promise<void> {
  try {
    download(await takePicture(), '.png');
  } catch (error) {
    useStore.setState({ problem: diagnosticOf(error) });
  }
}

export async function exportSheet(name: ExportName): Promise<void> {
  const state = useStore.getState();
  const design = currentDesign();
  const outcome = await inWorker('Exporting', ({ engine }) =>
    engine.exportSheet(name, design.model, sheetQuestion(design, state), state.units),
  );
  if (!outcome) return;
  if ('failure' in outcome) useStore.setState({ problem: outcome.failure });
  else download(outcome.value, SHEET_EXPORTS[name].ending);
}

export async function exportModel(name: ModelExportName): Promise<void> {
  const { exportDesign } = await import('../store/console/exporting');
  await exportDesign(name, (bytes) =>
    download(new Blob([bytes.slice()]), MODEL_EXPORTS[name].ending),
  );
}
