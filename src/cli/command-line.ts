import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { diagnosticOf, locatedMessage, quoted } from '../model/diagnostics';
import { convert } from './convert';
import { eens } from './eens';
import { helpOn, usageLine } from './help';
import { info } from './info';
import { optionOf, type Options } from './options';
import { run } from './run';
import { serve } from './serve';
import { UsageError, type Report, type Subcommand } from './subcommand';

interface Exit {
  /** 0 for success, 1 for an error in the input, 2 for wrong usage. */
  readonly status: number;
  readonly stdout: readonly string[];
  readonly stderr: readonly string[];
}

export const SUBCOMMANDS = new Map(Object.entries({ serve, run, eens, info, convert }));

const FILE_COUNTS = ['takes no file', 'needs exactly one file', 'needs exactly two files'];

interface Call {
  readonly subcommand: Subcommand;
  readonly files: readonly string[];
  readonly options: Options;
  readonly wantsJson: boolean;
}

/** Joins "--poisson -0.2", which parseArgs would take for two options. */
function joinNegativeValues(words: readonly string[]): string[] {
  const isNegativeValue = (k: number): boolean =>
    /^--[a-z-]+$/.test(words[k - 1]) && /^-[\d.]/.test(words[k]);
  return words.flatMap((word, k) => {
    if (isNegativeValue(k)) return [];
    return isNegativeValue(k + 1) ? `${word}=${words[k + 1]}` : word;
  });
}

function parsed(
  { options: names }: Subcommand,
  words: readonly string[],
): ReturnType<typeof parseArgs> {
  const options = Object.fromEntries(
    names.map((name) => [name, { type: optionOf(name).value ? 'string' : 'boolean' } as const]),
  );
  try {
    return parseArgs({ args: joinNegativeValues(words), options, allowPositionals: true });
  } catch (error) {
    // Its further sentences are about files whose names start with a dash.
    throw new UsageError((error as Error).message.replace(/(?<=\.)\s.*/s, ''));
  }
}

function parseCall(words: readonly string[]): Call {
  const isNamed = words.length > 0 && !words[0].startsWith('-');
  const name = isNamed ? words[0] : 'serve';
  const subcommand = SUBCOMMANDS.get(name);
  if (!subcommand) throw new UsageError(`There is no command ${quoted(name)}.`);
  const { values, positionals: files } = parsed(subcommand, words.slice(isNamed ? 1 : 0));
  if (files.length !== subcommand.fileCount) {
    throw new UsageError(`${name} ${FILE_COUNTS[subcommand.fileCount]}.`);
  }
  const { json, ...options } = values;
  return { subcommand, files, options: options as Options, wantsJson: json === true };
}

async function reportOf({ subcommand, files, options }: Call): Promise<Report> {
  try {
    return await subcommand.run(files, options);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return { json: { diagnostics: [diagnosticOf(error)], nodes: 0, elements: 0 }, lines: [] };
  }
}

/** Whatever else a diagnostic carries is for the app, and no promise to a script. */
function jsonText(json: Report['json']): string {
  const diagnostics = json.diagnostics.map(({ severity, message, line, node, element }) => ({
    severity,
    message,
    line,
    node,
    element,
  }));
  return JSON.stringify({ ...json, diagnostics }, undefined, 2);
}

/** The command that a word names, or else all of them. */
function commandsMeant(word: string | undefined): Subcommand[] {
  const named = SUBCOMMANDS.get(word ?? '');
  return named ? [named] : [...SUBCOMMANDS.values()];
}

async function carryOut(words: readonly string[]): Promise<Exit> {
  const call = parseCall(words);
  const { json, lines } = await reportOf(call);
  const status = json.diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
  if (call.wantsJson) return { status, stdout: [jsonText(json)], stderr: [] };
  const stderr = json.diagnostics.map((found) => `${found.severity}: ${locatedMessage(found)}`);
  return { status, stdout: lines, stderr };
}

export async function commandLine(words: readonly string[]): Promise<Exit> {
  const has = (...flags: string[]): boolean => flags.some((flag) => words.includes(flag));
  if (words[0] === 'help' || has('--help', '-h')) {
    const topic = words.find((word) => SUBCOMMANDS.has(word));
    return { status: 0, stdout: helpOn(commandsMeant(topic)), stderr: [] };
  }
  if (has('--version', '-v')) return { status: 0, stdout: [version], stderr: [] };
  try {
    return await carryOut(words);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const usages = commandsMeant(words[0]).map((each) => `  ${usageLine(each)}`);
    const stderr = [`error: ${error.message}`, 'Usage:', ...usages, 'camber --help says more.'];
    return { status: 2, stdout: [], stderr };
  }
}
