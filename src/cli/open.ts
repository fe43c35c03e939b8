// Opens a file of any format that is read, without solving it.
import { basename } from 'node:path';
import { runDeck } from '../commands/run-deck';
import { readMesh, recognise, unknownFormat, type FileKind } from '../formats/formats';
import { readIst } from '../formats/ist';
import { readPastedRows } from '../formats/pasted-rows';
import { readRst } from '../formats/rst';
import { decodeText } from '../formats/text';
import type { Content } from '../formats/writers';
import type { Diagnostic } from '../model/diagnostics';
import { EMPTY_MODEL, type Model } from '../model/model';
import { importedSheet } from '../shapes/imported-sheet';
import { deckFolder, readInput } from './files';
import type { Options } from './options';

interface Opened extends Content {
  readonly format: string;
  readonly kind: FileKind;
  /** As the file gives them, before any BEAM189 becomes two beams. */
  readonly counts: { readonly nodes: number; readonly elements: number };
  readonly diagnostics: readonly Diagnostic[];
  /** Of a file that is only a table. */
  readonly rows?: number;
}

type Found = Partial<Opened>;
type Opener = (bytes: Uint8Array, file: string, options: Options) => Found | Promise<Found>;

const OPENERS: Record<FileKind, Opener> = {
  mesh(bytes, file) {
    const { model, diagnostics } = importedSheet(basename(file), readMesh(bytes), { layers: [] });
    return { model: { ...model, sections: new Map() }, diagnostics };
  },
  deck(bytes, file, options) {
    const folder = { ...deckFolder(file, options['out-dir']), write: () => undefined };
    const { model, counts, diagnostics, units, analysis } = runDeck(decodeText(bytes), folder, {
      solves: false,
    });
    return { model, counts, diagnostics, units, analysis };
  },
  results: (bytes) => readRst(bytes),
  project: async (bytes, file) => (await import('./project')).projectContent(bytes, basename(file)),
  initialState: (bytes) => ({ rows: readIst(decodeText(bytes)).length }),
  table: (bytes) => ({ rows: readPastedRows(decodeText(bytes)).rows.length }),
};

function countsOf({ nodeIds, elements }: Model): Opened['counts'] {
  return { nodes: nodeIds.length, elements: elements.ids.length };
}

export async function open(file: string, options: Options): Promise<Opened> {
  const bytes = readInput(file);
  const format = recognise(bytes);
  if (!format) throw unknownFormat(bytes);
  const found = await OPENERS[format.kind](bytes, file, options);
  const { model = EMPTY_MODEL, counts = countsOf(model), diagnostics = [] } = found;
  return { ...found, format: format.name, kind: format.kind, model, counts, diagnostics };
}

/** A deck that stopped has only part of its model, from which nothing is to be made. */
export function hasFailed({ diagnostics }: Opened): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
