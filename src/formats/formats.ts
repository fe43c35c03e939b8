import type { PolygonMesh } from '../geometry/face-mesh';
import { InputError } from '../model/diagnostics';
import { checkLimit } from '../model/limits';
import { looksLikeAbaqus, readAbaqus } from './meshes/abaqus';
import {
  looksLikeBinaryGmsh,
  looksLikeTextGmsh,
  readBinaryGmsh,
  readTextGmsh,
} from './meshes/gmsh';
import { looksLikeOff, readOff } from './meshes/off';
import { looksLikeBinaryPly, looksLikeTextPly, readBinaryPly, readTextPly } from './meshes/ply';
import { looksLikeObj, readObj } from './obj';
import { looksLikeRst } from './rst';
import { looksLikeBinaryStl, looksLikeTextStl, readBinaryStl, readTextStl } from './stl';
import { decodeText } from './text';
import { looksLikeArchive, looksLikeDeck, looksLikeIst, looksLikeTable } from './text-kinds';

/** An archive is a deck too: both are opened by running them. */
export type FileKind = 'project' | 'mesh' | 'deck' | 'results' | 'initialState' | 'table';

/** The text or the binary form of a format. A file is recognised by its content, never by its name. */
interface Form<Content> {
  recognises(content: Content): boolean;
  readMesh?(content: Content): PolygonMesh;
}

export interface Format {
  readonly name: string;
  readonly kind: FileKind;
  readonly extension: string;
  readonly text?: Form<string>;
  readonly binary?: Form<Uint8Array>;
}

/** The formats that are read. Those with a header come before those that must be inferred. */
export const FORMATS: readonly Format[] = [
  {
    name: 'Camber project',
    kind: 'project',
    extension: '.camber',
    text: { recognises: (text) => /^\s*\{\s*"/.test(text) },
  },
  {
    name: 'MAPDL result file',
    kind: 'results',
    extension: '.rst',
    binary: { recognises: looksLikeRst },
  },
  {
    name: 'PLY',
    kind: 'mesh',
    extension: '.ply',
    text: { recognises: looksLikeTextPly, readMesh: readTextPly },
    binary: { recognises: looksLikeBinaryPly, readMesh: readBinaryPly },
  },
  {
    name: 'Gmsh',
    kind: 'mesh',
    extension: '.msh',
    text: { recognises: looksLikeTextGmsh, readMesh: readTextGmsh },
    binary: { recognises: looksLikeBinaryGmsh, readMesh: readBinaryGmsh },
  },
  {
    name: 'OFF',
    kind: 'mesh',
    extension: '.off',
    text: { recognises: looksLikeOff, readMesh: readOff },
  },
  {
    name: 'STL',
    kind: 'mesh',
    extension: '.stl',
    text: { recognises: looksLikeTextStl, readMesh: readTextStl },
    binary: { recognises: looksLikeBinaryStl, readMesh: readBinaryStl },
  },
  {
    name: 'APDL archive',
    kind: 'deck',
    extension: '.cdb',
    text: { recognises: looksLikeArchive },
  },
  {
    name: 'Abaqus',
    kind: 'mesh',
    extension: '.inp',
    text: { recognises: looksLikeAbaqus, readMesh: readAbaqus },
  },
  {
    name: 'OBJ',
    kind: 'mesh',
    extension: '.obj',
    text: { recognises: looksLikeObj, readMesh: readObj },
  },
  {
    name: 'Initial state',
    kind: 'initialState',
    extension: '.ist',
    text: { recognises: looksLikeIst },
  },
  {
    name: 'APDL deck',
    kind: 'deck',
    extension: '.inp',
    text: { recognises: looksLikeDeck },
  },
  {
    name: 'Table',
    kind: 'table',
    extension: '.csv',
    text: { recognises: looksLikeTable },
  },
];

const MESH_FORMATS = FORMATS.filter(({ kind }) => kind === 'mesh');

/** Enough to pass any heading of comments, and little enough to be quick on the main thread. */
const RECOGNISED_BYTES = 1 << 20;

/** The format of a file, or undefined for one that Camber does not read. */
export function recognise(bytes: Uint8Array): Format | undefined {
  checkLimit('fileBytes', bytes.length);
  const binary = FORMATS.find((format) => format.binary?.recognises(bytes));
  if (binary) return binary;
  const start = decodeText(bytes.subarray(0, RECOGNISED_BYTES));
  // Pictures and compressed files have zeros from the first, and would pass for a deck by chance.
  const candidates = start.slice(0, 32).includes('\0') ? MESH_FORMATS : FORMATS;
  return candidates.find(({ text }) => text?.recognises(start));
}

/** For a file that `recognise` does not know. */
export function unknownFormat(bytes: Uint8Array): InputError {
  if (decodeText(bytes.subarray(0, RECOGNISED_BYTES)).trim() === '') {
    return new InputError('This file is empty.');
  }
  const names = FORMATS.map(({ name }) => name).join(', ');
  return new InputError(`This file is in none of the formats that Camber reads: ${names}.`);
}

export function readMesh(bytes: Uint8Array): PolygonMesh {
  const { binary, text } = recognise(bytes) ?? {};
  if (binary?.readMesh && binary.recognises(bytes)) return binary.readMesh(bytes);
  const content = decodeText(bytes);
  if (text?.readMesh) return text.readMesh(content);
  const found = content.trim() === '' ? 'it is empty' : 'it holds no vertices that Camber can read';
  const names = MESH_FORMATS.map(({ name }) => name).join(', ');
  throw new InputError(`This file is not a mesh: ${found}. Export the shape as one of ${names}.`);
}
