import { History, Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { formatNumber, type Units } from '../../model/number-text';
import { forgetResult, keepResult, restoreResult } from '../../store/comparison';
import type { KeptResult } from '../../store/design';
import { designOf, useStore, useUnits, warningsOf, type Answer } from '../../store/store';
import { IconButton } from '../controls/IconButton';
import { Section } from '../controls/Section';
import { TextField } from '../controls/TextField';
import { FigureTable } from '../controls/FigureTable';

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

function figuresOf({ summary }: Answer, units: Units): Partial<Record<string, string>> {
  if (summary.kind === 'sheet') {
    const { limit, peakStress, checks } = summary;
    return {
      'Limit used': limit && units.text(limit.share, 'percent'),
      'Peak stress': units.text(peakStress, 'stress'),
      Radius: units.text(checks.tightestRadius, 'length'),
    };
  }
  if (summary.kind !== 'solve') return {};
  const { modes, chosen, limit, equivalent, deflection } = summary;
  if (modes) {
    const name = modes.analysis === 'buckling' ? 'Factor' : 'Frequency, Hz';
    return { [name]: formatNumber(modes.rows[chosen].value, 4) };
  }
  return {
    ...(limit && { 'Limit used': units.text(limit.value, 'percent') }),
    'Peak equivalent': equivalent && units.text(equivalent.value, 'stress'),
    Deflection: units.text(deflection.value, 'length'),
  };
}

function Figures(): ReactNode {
  const units = useUnits();
  const kept = useStore((state) => state.keptShown);
  const shown = useStore((state) => kept && state.shown);
  if (!kept || !shown) return null;
  const answers = [shown, kept];
  const figures = answers.map((answer) => figuresOf(answer, units));
  const names = [...new Set(figures.flatMap((own) => Object.keys(own)))];
  const rows = [
    ...names.map((name) => ({ name, cells: figures.map((own) => own[name] ?? '–') })),
    { name: 'Warnings', cells: answers.map((answer) => `${warningsOf(answer).length}`) },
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
