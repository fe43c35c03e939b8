// The commands that do what was done in the panels.
import { heldModel } from '../../analysis/holding';
import { commandsBetween, solutionCommands } from '../../formats/deck';
import { attempt } from '../../model/attempt';
import type { Model } from '../../model/model';
import { APP_UNITS, convertModel } from '../../model/unit-sets';
import { analysisOf } from '../../worker/deck-setup';
import { sourceUnitsOf, type Design } from '../design';
import { isPending, useConsole, type Entry, type Pending } from './console-store';
import { setupOf } from './session-link';
import { viewCommands } from './view-commands';

const MOST_LINES = 12;
/** Each takes a pass over the model, and nobody reads further back. */
const MOST_RESOLVED = 40;
const CUT = '! … and more. Export › APDL deck has the whole model.';
const RELEASE = 'EENS,ALL,,,1';

/** With the supports and loads of Hold and release, in the units of commands. */
function commandedModel(design: Design): Model {
  const { holding } = setupOf(design);
  const held = holding && attempt(() => heldModel(design.model, holding).model);
  return convertModel(held ?? design.model, APP_UNITS, sourceUnitsOf(design));
}

function analysisCommands(design: Design): string {
  const setup = setupOf(design);
  if (setup.resultFile) return '';
  return [...(setup.holding ? [RELEASE] : []), ...solutionCommands(analysisOf(setup))].join(' $ ');
}

/** Without the last digits, which are the rounding of a drag or of a change of units. */
function tidied(line: string): string {
  return line.replace(
    /(?<=,-?)\d+\.\d{12,}(e[+-]?\d+)?(?=,|$)/g,
    (digits) => `${Number(Number(digits).toPrecision(12))}`,
  );
}

function stepCommands(before: Design, after: Design): string[] {
  const lines: string[] = [];
  if (before.model !== after.model || before.holding !== after.holding) {
    for (const line of commandsBetween(commandedModel(before), commandedModel(after))) {
      if (lines.length === MOST_LINES) {
        lines.push(CUT);
        break;
      }
      lines.push(tidied(line));
    }
  }
  const analysis = analysisCommands(after);
  return analysis && analysis !== analysisCommands(before) ? [...lines, analysis] : lines;
}

function commandsFor(pending: Pending): string[] {
  if (pending.kind === 'view') return viewCommands(pending.of, pending.before, pending.after);
  const [before, after] = [pending.before.deref(), pending.after.deref()];
  return (before && after && attempt(() => stepCommands(before, after))) ?? [];
}

/** An action that no command stands for, such as pinning a probe, leaves no entry. */
export function resolveEchoes(): void {
  const { entries } = useConsole.getState();
  const wanted = new Set<Entry>(entries.filter(isPending).slice(-MOST_RESOLVED));
  const resolved = entries.flatMap((entry): Entry[] => {
    if (!isPending(entry)) return [entry];
    const text = wanted.has(entry) ? commandsFor(entry).join('\n') : '';
    return text === '' ? [] : [{ id: entry.id, kind: 'echo', text }];
  });
  useConsole.setState({ entries: resolved });
}
