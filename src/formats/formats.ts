import type { EensResult } from '../analysis/result';
import type { PolygonMesh } from '../geometry/face-mesh';
import { InputError } from '../model/diagnostics';
import { writeCsv } from './csv';
import { looksLikeObj, readObj } from './obj';
import { decodeText } from './text';
import { writeVtu } from './vtu';

export interface Format {
  readonly name: string;
  readonly extension: string;
  /** A file is recognised by its content, never by its name. */
  readonly mesh?: { recognises(text: string): boolean; read(text: string): PolygonMesh };
  /** The lines of a file that holds a sheet's stresses. */
  readonly writeStresses?: (result: EensResult) => Iterable<string>;
}

export const FORMATS: readonly Format[] = [
  { name: 'OBJ', extension: '.obj', mesh: { recognises: looksLikeObj, read: readObj } },
  { name: 'CSV', extension: '.csv', writeStresses: writeCsv },
  { name: 'VTU', extension: '.vtu', writeStresses: writeVtu },
];

export const MESH_FORMATS = FORMATS.filter(({ mesh }) => mesh);

export function readMesh(bytes: Uint8Array): PolygonMesh {
  const text = decodeText(bytes);
  const reader = MESH_FORMATS.find(({ mesh }) => mesh?.recognises(text))?.mesh;
  if (reader) return reader.read(text);
  const found = text.trim() === '' ? 'it is empty' : 'it holds no vertices that Camber can read';
  const names = MESH_FORMATS.map(({ name }) => name).join(' or ');
  throw new InputError(`This file is not a mesh: ${found}. Export the shape as ${names}.`);
}
