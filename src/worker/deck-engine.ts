import { readRst } from '../formats/rst';
import { decodeText } from '../formats/text';
import { InputError, quoted } from '../model/diagnostics';
import type { OnProgress } from '../model/progress';
import { APP_UNITS, convertModel } from '../model/unit-sets';
import { caught } from './caught';
import { exportModel, type Exported, type ModelExport } from './deck-exports';
import { MirroredFolder } from './deck-folder';
import type { DeckReply, DeckRequest, OpenedResults, UnitCorrection } from './deck-protocol';
import { ConsoleSession } from './deck-session';
import { takenUnits } from './deck-units';
import type { Attempt } from './protocol';

/** What runs in the decks' worker: commands, and the files that MAPDL reads and writes. */
export class DeckEngine {
  private readonly folder = new MirroredFolder();
  private session?: ConsoleSession;

  constructor(private readonly onProgress?: OnProgress) {}

  run(request: DeckRequest): Attempt<DeckReply> {
    this.folder.update(request.files);
    if (!this.session || request.restart !== undefined) {
      this.session = new ConsoleSession(this.folder, this.onProgress);
    }
    const { session } = this;
    return caught(() => {
      const reply = session.run(this.textOf(request), request);
      return { ...reply, written: this.folder.takeWritten() };
    });
  }

  readResults(bytes: Uint8Array, correction: UnitCorrection): Attempt<OpenedResults> {
    return caught(() => {
      const { model, units: label, diagnostics } = readRst(bytes);
      const units = takenUnits(model, label, correction);
      return { model: convertModel(model, units.set, APP_UNITS), units, diagnostics };
    });
  }

  exportModel(request: ModelExport): Attempt<Exported> {
    return caught(() => exportModel(request));
  }

  private textOf({ source }: DeckRequest): string {
    if ('text' in source) return source.text;
    const bytes = this.folder.read(source.file);
    if (!bytes) throw new InputError(`There is no file ${quoted(source.file)}.`);
    return decodeText(bytes);
  }
}
