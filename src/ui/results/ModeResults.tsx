import type { ReactNode } from 'react';
import { FLEXURAL_ONLY } from '../../analysis/frame/cautions';
import type { Diagnostic } from '../../model/diagnostics';
import { formatNumber } from '../../model/number-text';
import type { ModeRow, ModeSummary } from '../../results/mode-summary';
import { useStore, useUnits } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { FigureTable } from './FigureTable';
import { Headline } from './Headline';

interface Wording {
  readonly caption: string;
  readonly unit: string;
  readonly columns: readonly string[];
  readonly cells: (row: ModeRow) => readonly string[];
  readonly about: string;
}

const WORDINGS: Record<ModeSummary['analysis'], Wording> = {
  vibration: {
    caption: 'lowest frequency',
    unit: ' Hz',
    columns: ['Hz', 'X %', 'Y %', 'Z %'],
    cells: ({ massShares = [] }) => massShares.map((share) => (100 * share).toFixed(0)),
    about: 'X, Y and Z are the shares of the mass that each mode moves. The loads play no part.',
  },
  buckling: {
    caption: 'the loads, to buckle',
    unit: ' ×',
    columns: ['Factor'],
    cells: () => [],
    about: FLEXURAL_ONLY,
  },
  whirl: {
    caption: 'lowest frequency',
    unit: ' Hz',
    columns: ['Hz', 'Whirl'],
    cells: ({ direction = 'none' }) => [direction],
    about: 'Forward whirl goes round the way the shaft spins. The shape is drawn at one instant.',
  },
};

function ModeChoice({ mode, isChosen }: { mode: number; isChosen: boolean }): ReactNode {
  const choose = (): void => useStore.setState({ frameMode: mode });
  return (
    <label>
      <input type="radio" name="mode" checked={isChosen} onChange={choose} /> Mode {mode + 1}
    </label>
  );
}

export function ModeResults({
  modes,
  warnings,
}: {
  modes: ModeSummary;
  warnings: readonly Diagnostic[];
}): ReactNode {
  const units = useUnits();
  const { analysis, rows, totalMass, criticalSpeeds } = modes;
  const { caption, unit, columns, cells, about } = WORDINGS[analysis];
  const chosen = Math.min(
    useStore((state) => state.frameMode),
    rows.length - 1,
  );
  return (
    <>
      <Section title="Modes">
        <Headline
          figure={`${formatNumber(rows[0].value, 4)}${unit}`}
          caption={caption}
          warnings={warnings}
        />
        <FigureTable
          headings={['Shape', ...columns]}
          rows={rows.map((row, mode) => ({
            name: <ModeChoice mode={mode} isChosen={mode === chosen} />,
            cells: [formatNumber(row.value, 4), ...cells(row)],
          }))}
        />
        {totalMass !== undefined && <Fact label="Total mass">{units.text(totalMass, 'mass')}</Fact>}
        <p className="muted">{about}</p>
      </Section>
      {analysis === 'whirl' && (
        <Section title="Critical speeds, up to this spin">
          {criticalSpeeds.map(({ speed, direction }) => (
            <Fact key={speed} label={`Whirling ${direction}`}>
              {units.text(speed, 'spin')}
            </Fact>
          ))}
          {criticalSpeeds.length === 0 && <p className="muted">None.</p>}
        </Section>
      )}
    </>
  );
}
