import type { Diagnostic } from '../model/diagnostics';
import type { OptionName, Options } from './options';

/** The command line itself is wrong, whatever the files hold. */
export class UsageError extends Error {}

export interface Report {
  /** What `--json` prints. */
  readonly json: {
    readonly diagnostics: readonly Diagnostic[];
    readonly [key: string]: unknown;
  };
  /** What is printed without it. */
  readonly lines: readonly string[];
}

export interface Subcommand {
  readonly usage: string;
  readonly summary: string;
  readonly fileCount: 0 | 1 | 2;
  readonly options: readonly OptionName[];
  readonly run: (files: readonly string[], options: Options) => Report | Promise<Report>;
}
