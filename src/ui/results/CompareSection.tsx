import { History, Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { SheetSummary } from '../../results/sheet-summary';
import { forgetResult, keepResult, restoreResult } from '../../store/comparison';
import type { KeptResult } from '../../store/design';
import { designOf, useStore, useUnits, warningsOf, type Answer } from '../../store/store';
import { IconButton } from '../controls/IconButton';
import { Section } from '../controls/Section';
import { TextField } from '../controls/TextField';
import { FigureTable } from './FigureTable';

function KeptRow({ kept }: { kept: KeptResult }): ReactNode {
  const { name } = kept;
  const isCompared = useStore((state) => state.comparing === name);
  return (
    <li className="row" aria-label={name}>
      <span className="spacer clipped">{name}</span>
      <button
        className="button short"
        aria-pressed={isCompared}
        onClick={() => useStore.setState({ comparing: isCompared ? undefined : name })}
      >
        Compare
      </button>
      <IconButton label={`Go back to ${name}`} icon={History} onClick={() => restoreResult(kept)} />
      <IconButton label={`Delete ${name}`} icon={Trash2} onClick={() => forgetResult(name)} />
    </li>
  );
}

function Figures(): ReactNode {
  const units = useUnits();
  const kept = useStore((state) => state.keptShown);
  const shown = useStore((state) => kept && state.shown);
  if (!kept || !shown) return null;
  const row = (
    name: string,
    text: (summary: SheetSummary, answer: Answer) => string,
  ): { name: string; cells: string[] } => ({
    name,
    cells: [shown, kept].map((answer) =>
      answer.summary.kind === 'sheet' ? text(answer.summary, answer) : '',
    ),
  });
  const rows = [
    row('Limit used', ({ limit }) => (limit ? units.text(limit.share, 'percent') : '–')),
    row('Peak stress', ({ peakStress }) => units.text(peakStress, 'stress')),
    row('Radius', ({ checks }) => units.text(checks.tightestRadius, 'length')),
    row('Warnings', (_, answer) => `${warningsOf(answer).length}`),
  ];
  return <FigureTable headings={['Result', 'Live', 'Kept']} rows={rows} />;
}

export const CompareSection = memo(function CompareSection(): ReactNode {
  const kept = useStore((state) => designOf(state).kept);
  const compared = useStore((state) => state.keptShown?.name);
  const names = Array.from({ length: kept.length + 1 }, (_, k) => `Result ${k + 1}`);
  const freeName = names.find((name) => kept.every((other) => other.name !== name)) ?? '';
  return (
    <Section title="Compare" cue={compared}>
      <TextField label="Keep this as" value={freeName} button="Keep" onCommit={keepResult} />
      {kept.length > 0 && (
        <ol aria-label="Kept results">
          {kept.map((result) => (
            <KeptRow key={result.name} kept={result} />
          ))}
        </ol>
      )}
      <Figures />
    </Section>
  );
});
