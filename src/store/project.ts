// What is saved: the design and the view.
import { InputError } from '../model/diagnostics';
import { checkLimit } from '../model/limits';
import { subjectOf, type Design } from './design';
import { designOf, type State } from './store';
import { viewOf, type View } from './view';

/** saving/fixtures/README.md says when this rises, and what goes with that. */
export const PROJECT_VERSION = 1;
export const PROJECT_ENDING = '.camber';

export interface Project {
  readonly format: 'camber';
  readonly version: number;
  readonly design: Omit<Design, 'id'>;
  readonly view: View;
}

export function isNewer(version: number): boolean {
  return version > PROJECT_VERSION;
}

export function checkVersion(version: number): void {
  if (!isNewer(version)) return;
  throw new InputError(
    `It is a version ${version} project, and this Camber reads up to version ${PROJECT_VERSION}. Open it in a newer one.`,
  );
}

export function projectOf(state: State): Project {
  const design = designOf(state);
  return {
    format: 'camber',
    version: PROJECT_VERSION,
    design: { ...subjectOf(design), kept: design.kept },
    view: viewOf(state),
  };
}

/** Few enough to be the arguments of one call. */
const BYTES_AT_ONCE = 3 * 8192;

export function base64Of(bytes: Uint8Array): string {
  const pieces = [];
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE))));
  }
  return pieces.join('');
}

export function bytesOfBase64(text: string): Uint8Array<ArrayBuffer> {
  const letters = atob(text);
  return new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at));
}

/** A map becomes a list of pairs, a typed array a list, and a file's bytes base64. */
export function projectText(project: unknown): string {
  return JSON.stringify(project, (_, value: unknown) => {
    if (value instanceof Uint8Array) return base64Of(value);
    const isList =
      value instanceof Map || value instanceof Int32Array || value instanceof Float64Array;
    return isList ? [...value] : value;
  });
}

/** The text of a file. It refuses one that would be too large to open again. */
export function projectFileText(project: Project): string {
  const { design } = project;
  const subjects = [design, ...design.kept.map(({ subject }) => subject)];
  const resultBytes = subjects.reduce((sum, { resultFile }) => sum + (resultFile?.length ?? 0), 0);
  // They grow by a third as base64, and a text much past the limit could not even be made.
  checkLimit('fileBytes', (4 / 3) * resultBytes);
  const text = projectText(project);
  checkLimit('fileBytes', text.length);
  return text;
}
