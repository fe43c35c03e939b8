import type { ReactNode } from 'react';
import { FLEXURAL_ONLY } from '../../analysis/solve/cautions';
import { formatNumber } from '../../model/number-text';
import type { ModeRow, ModeSummary } from '../../results/mode-summary';
import { useStore, useUnits, warningsOf, type Shown } from '../../store/store';
import { Fact, Section } from '../controls/Section';
import { CampbellChart } from './CampbellChart';
import { FigureTable } from '../controls/FigureTable';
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
    about: 'X, Y and Z are the effective masses, as shares of the total.',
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
    about: 'Forward whirl goes round the way the shaft spins.',
  },
};

function ModeChoice({ mode, isChosen }: { mode: number; isChosen: boolean }): ReactNode {
  const choose = (): void => useStore.setState({ resultSet: mode });
  return (
    <label>
      <input type="radio" name="mode" checked={isChosen} onChange={choose} /> Mode {mode + 1}
    </label>
  );
}

interface ModeProps {
  readonly shown: Shown;
  readonly modes: ModeSummary;
  /** What to say of buckling, in place of what holds for beams. */
  readonly ofBuckling?: string;
}

export default function ModeResults({ shown, modes, ofBuckling }: ModeProps): ReactNode {
  const units = useUnits();
  const { analysis, rows, totalMass, campbell, isPlane } = modes;
  const { caption, unit, columns, cells, about } = WORDINGS[analysis];
  const massShares = [0, 1, 2].map((axis) =>
    rows.reduce((sum, row) => sum + (row.massShares?.[axis] ?? 0), 0),
  );
  const chosen = Math.min(
    useStore((state) => state.resultSet),
    rows.length - 1,
  );
  return (
    <>
      <Section title="Modes">
        <Headline
          figure={`${formatNumber(rows[0].value, 4)}${unit}`}
          caption={caption}
          warnings={warningsOf(shown)}
        />
        <FigureTable
          headings={['Shape', ...columns]}
          rows={[
            ...rows.map((row, mode) => ({
              name: <ModeChoice mode={mode} isChosen={mode === chosen} />,
              cells: [formatNumber(row.value, 4), ...cells(row)],
            })),
            ...(analysis === 'vibration'
              ? [{ name: 'Sum', cells: ['', ...cells({ value: 0, massShares })] }]
              : []),
          ]}
        />
        {totalMass !== undefined && <Fact label="Total mass">{units.text(totalMass, 'mass')}</Fact>}
        <p className="muted">
          {(analysis === 'buckling' && ofBuckling) || about}
          {analysis !== 'buckling' &&
            !shown.design.study?.isPrestressed &&
            ' The loads play no part.'}
          {isPlane && ' Only modes in the frame’s plane are found.'}
        </p>
      </Section>
      {campbell && <CampbellChart campbell={campbell} />}
    </>
  );
}
