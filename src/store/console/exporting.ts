import { warning } from '../../model/diagnostics';
import type { ModelExportName } from '../../worker/deck-export-names';
import { sourceUnitsOf } from '../design';
import { currentDesign, useStore } from '../store';
import { inDeckWorker, inTurn } from './jobs';
import { setupOf } from './session-link';
import { addMessages } from './transcript';

/** `take` is not called if the export is refused or cancelled. */
export function exportDesign(
  name: ModelExportName,
  take: (bytes: Uint8Array) => void,
): Promise<void> {
  return inTurn('Exporting', async () => {
    const design = currentDesign();
    const setup = setupOf(design, useStore.getState().resultSet);
    const outcome = await inDeckWorker(({ engine }) =>
      engine.exportModel({ name, model: design.model, setup, units: sourceUnitsOf(design) }),
    );
    if (!outcome) return;
    if ('failure' in outcome) return useStore.setState({ problem: outcome.failure });
    const { bytes, warnings } = outcome.value;
    take(bytes);
    if (warnings.length === 0) return;
    addMessages(warnings);
    useStore.setState({ problem: warning(warnings.map(({ message }) => message).join(' ')) });
  });
}
