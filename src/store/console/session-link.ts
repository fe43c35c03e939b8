// Keeps the worker's session in step with the design and the files, sending only what it lacks.
import type { DeckReply, DeckRequest, Setup } from '../../worker/deck-protocol';
import type { DeckThread } from '../../worker/deck-thread';
import { sourceUnitsOf, type Design, type Subject } from '../design';
import { fileNamed, putFile, useFiles } from '../files';
import { unitCorrection } from '../source-units';
import { useStore } from '../store';
import { releasedHolding } from '../supports';
import { addEntries, useConsole } from './console-store';
import { inDeckWorker } from './jobs';
import { addMessages } from './transcript';
import { levelCommands } from './view-commands';

interface Link {
  readonly files: Map<string, Uint8Array>;
  /** The design whose model the session has. Absent while a run's changes have not been taken. */
  design?: Design;
  /** The one whose results it has. */
  solved?: Design;
  /** Whether the latest run has found or plotted results. */
  isSolving?: boolean;
  /** The commands for the layer, face and axes that were on screen at its last run. */
  level?: readonly string[];
}

const RESULT_PARTS = ['model', 'analysis', 'study', 'holding', 'resultFile'] as const;
const FIRST_LEVEL = ['LAYER,0', 'SHELL,TOP', 'RSYS,0'];
const FINDS_RESULTS = /(^|\$)\s*(solv|eens|file|resu|\/cle)[a-z]*\s*([,$!]|$)/im;
const READS_RESULTS = [
  /(^|\$)\s*(pl(es|ns|di|ls|et)|pr(es|ns|r[sf]|et)|etab|set\b|[fs]sum|nsor)[a-z]*\s*([,$!]|$)/im,
  /\*v?get\s*,.*,\s*(u|rot|rf|s|epel|[sn]mis\w*|freq|dfrq)\s*([,$!]|$)/im,
  /\b(u|rot)[xyz]\(/i,
];

/** A worker that has been cancelled takes what it knew with it. */
const links = new WeakMap<DeckThread, Link>();
let latest: Link | undefined;

export function setupOf(subject: Subject, resultSet = 0): Setup {
  const { kind, analysis, study, resultFile } = subject;
  const hasSets = resultFile !== undefined || (analysis ?? 'static') !== 'static';
  return {
    ...{ kind, analysis, study, resultFile },
    holding: releasedHolding(subject),
    set: hasSets ? resultSet : 0,
  };
}

function changedFiles({ files: sent }: Link): DeckRequest['files'] {
  const { files } = useFiles.getState();
  const changes = new Map<string, Uint8Array | undefined>();
  for (const key of new Set([...sent.keys(), ...files.keys()])) {
    const bytes = files.get(key)?.bytes;
    if (bytes !== sent.get(key)) changes.set(key, bytes);
    if (bytes) sent.set(key, bytes);
    else sent.delete(key);
  }
  return changes;
}

function parameterCommands(): string {
  const scalars = [...useConsole.getState().parameters].filter(([, text]) => text !== '');
  return scalars.map(([name, text]) => `${name}=${text}`).join('\n');
}

function levelOf({ kind }: Design): readonly string[] {
  return kind === 'sheet' ? levelCommands(useStore.getState().sheetView) : FIRST_LEVEL;
}

/** What the session needs before it runs a text on a design. */
function catchUp(link: Link, design: Design, text: string): Partial<DeckRequest> {
  const isKnown = link.design?.id === design.id && link.design.sourceUnits === design.sourceUnits;
  if (!isKnown) Object.assign(link, { solved: undefined, level: undefined });
  const isSolved = RESULT_PARTS.every((part) => link.solved?.[part] === design[part]);
  const readsResults = READS_RESULTS.some((pattern) => pattern.test(text));
  const needsResults = !isSolved && readsResults && !FINDS_RESULTS.test(text);
  const level = levelOf(design)
    .filter((command, k) => command !== (link.level ?? FIRST_LEVEL)[k] && !command.startsWith('!'))
    .join(' $ ');
  if (level) addEntries([{ kind: 'echo', text: `${level} ! as on screen` }]);
  return {
    restart: isKnown ? undefined : parameterCommands(),
    model: isKnown && link.design?.model === design.model ? undefined : design.model,
    setup: needsResults ? setupOf(design, useStore.getState().resultSet) : undefined,
    level,
  };
}

/** Without a design it starts from nothing. Undefined if it is cancelled, or fails as a whole. */
export async function runInSession(
  source: DeckRequest['source'],
  design: Design | undefined,
  solves = true,
): Promise<DeckReply | undefined> {
  const outcome = await inDeckWorker((thread) => {
    const link: Link = links.get(thread) ?? { files: new Map() };
    links.set(thread, (latest = link));
    // A session reads each result file only once.
    const replaced = [...link.files].filter(([key, bytes]) => fileNamed(key)?.bytes !== bytes);
    if (replaced.some(([key]) => key.endsWith('.rst'))) link.design = undefined;
    const state = design && 'text' in source ? catchUp(link, design, source.text) : { restart: '' };
    link.design = undefined;
    const units = sourceUnitsOf(design ?? {});
    const files = changedFiles(link);
    return thread.engine.run({
      source,
      units,
      correction: unitCorrection(),
      solves,
      files,
      ...state,
    });
  });
  if (!outcome) return undefined;
  if ('failure' in outcome) {
    addMessages([outcome.failure]);
    useStore.setState({ problem: outcome.failure });
    return undefined;
  }
  const { written, parameters, preparation, analysis, display } = outcome.value;
  for (const [name, bytes] of written) {
    putFile(name, bytes, true);
    latest?.files.set(name.toLowerCase(), bytes);
  }
  if (latest) latest.isSolving = solves && Boolean(preparation ?? analysis ?? display.plot);
  useConsole.setState({ parameters });
  return outcome.value;
}

/** Says that the latest run's changes have become this design. */
export function sessionIsAt(design: Design): void {
  if (!latest) return;
  latest.design = design;
  latest.level = levelOf(design);
  if (latest.isSolving) latest.solved = design;
}
