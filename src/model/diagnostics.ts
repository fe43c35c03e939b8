import { UnsupportedError } from '../linalg/heap';

export type Severity = 'error' | 'warning' | 'note';

/** Where a diagnostic belongs: a line of the input, or a node or element by its number. */
export interface Place {
  readonly line?: number;
  readonly node?: number;
  readonly element?: number;
  /** How a mechanism is free to move: six values a node in global axes, the largest of them 1. */
  readonly motion?: Float64Array;
}

export interface Diagnostic extends Place {
  readonly severity: Severity;
  readonly message: string;
  /** Set where the mesh is at fault, not the sheet or its section. */
  readonly isAboutMesh?: true;
}

/** A fault in what the user gave. Any other exception is a fault in Camber. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

export function warning(message: string, place: Place = {}): Diagnostic {
  return { severity: 'warning', message, ...place };
}

export function meshWarning(message: string, place: Place = {}): Diagnostic {
  return { ...warning(message, place), isAboutMesh: true };
}

export function note(message: string, place: Place = {}): Diagnostic {
  return { severity: 'note', message, ...place };
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof InputError) {
    return { severity: 'error', message: error.message, ...error.place };
  }
  if (error instanceof UnsupportedError) return { severity: 'error', message: error.message };
  return { severity: 'error', message: `Camber failed unexpectedly: ${String(error)}` };
}

/** The message behind the line that it is about, if it is about one. */
export function locatedMessage({ line, message }: Diagnostic): string {
  return line === undefined ? message : `Line ${line}: ${message}`;
}

/** "1 face", "1,200 faces" */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Input as it is quoted in a message: a damaged file can hold a very long line. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
