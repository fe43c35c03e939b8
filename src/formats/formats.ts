import type { EensResult } from '../analysis/result';
import type { PolygonMesh } from '../geometry/face-mesh';
import { InputError } from '../model/diagnostics';
import { checkLimit } from '../model/limits';
import { writeCsv } from './csv';
import { looksLikeObj, readObj } from './obj';
import { looksLikeBinaryStl, looksLikeTextStl, readBinaryStl, readTextStl } from './stl';
import { decodeText } from './text';
import { writeVtu } from './vtu';

/** A file is recognised by its content, never by its name. */
interface MeshReader<Content> {
  recognises(content: Content): boolean;
  read(content: Content): PolygonMesh;
}

export interface Format {
  readonly name: string;
  readonly extension: string;
  readonly mesh?: MeshReader<string>;
  readonly binaryMesh?: MeshReader<Uint8Array>;
  /** The lines of a file that holds a sheet's stresses. */
  readonly writeStresses?: (result: EensResult) => Iterable<string>;
}

export const FORMATS: readonly Format[] = [
  { name: 'OBJ', extension: '.obj', mesh: { recognises: looksLikeObj, read: readObj } },
  {
    name: 'STL',
    extension: '.stl',
    mesh: { recognises: looksLikeTextStl, read: readTextStl },
    binaryMesh: { recognises: looksLikeBinaryStl, read: readBinaryStl },
  },
  { name: 'CSV', extension: '.csv', writeStresses: writeCsv },
  { name: 'VTU', extension: '.vtu', writeStresses: writeVtu },
];

export const MESH_FORMATS = FORMATS.filter(({ mesh }) => mesh);

export function readMesh(bytes: Uint8Array): PolygonMesh {
  checkLimit('fileBytes', bytes.length);
  const binary = FORMATS.find(({ binaryMesh }) => binaryMesh?.recognises(bytes))?.binaryMesh;
  if (binary) return binary.read(bytes);
  const text = decodeText(bytes);
  const reader = MESH_FORMATS.find(({ mesh }) => mesh?.recognises(text))?.mesh;
  if (reader) return reader.read(text);
  const found = text.trim() === '' ? 'it is empty' : 'it holds no vertices that Camber can read';
  const names = MESH_FORMATS.map(({ name }) => name).join(' or ');
  throw new InputError(`This file is not a mesh: ${found}. Export the shape as ${names}.`);
}
