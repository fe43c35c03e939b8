import type { ReactNode } from 'react';
import { formatNumber } from '../../model/number-text';
import type { Comparison } from '../../store/lessons/lesson';
import { isAsTaught, LESSONS, withValues } from '../../store/lessons/lessons';
import { editDesign } from '../../store/steps';
import { useStore, useUnits } from '../../store/store';
import { ColumnHeadings } from '../controls/ColumnHeadings';
import { Formula } from './Formula';

function ComparisonRow({
  comparison: { label, quantity, formula, textbook, camber },
}: {
  comparison: Comparison;
}): ReactNode {
  const units = useUnits();
  const text = (value: number): string => units.text(value, quantity, textbook || 1, 4);
  const gap = camber === undefined || !textbook ? undefined : 100 * (camber / textbook - 1);
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>
        <Formula tex={formula} />
      </td>
      <td>{text(textbook)}</td>
      <td>
        <strong>{camber === undefined ? '–' : text(camber)}</strong>
      </td>
      <td className="muted">
        {gap === undefined ? '' : `${gap >= 0.005 ? '+' : ''}${formatNumber(gap, 3, 1)} %`}
      </td>
    </tr>
  );
}

/** Both columns are for the values that the answer on screen was found at. */
export function Comparisons({ name }: { name: string }): ReactNode {
  const shown = useStore((state) => state.shown);
  const stretch = useStore(({ stretchCheck }) =>
    stretchCheck?.model === shown?.design.model ? stretchCheck?.stretch : undefined,
  );
  const lesson = shown?.design.lesson;
  if (!shown || lesson?.name !== name) return null;
  if (!isAsTaught(shown.design)) {
    return (
      <p role="status">
        The model has been changed, so the lesson’s formulas no longer describe it.{' '}
        <button className="link" onClick={() => editDesign((design) => withValues(design, {}))}>
          Go back to the lesson’s model
        </button>
      </p>
    );
  }
  return (
    <table className="figures comparisons">
      <thead>
        <tr>
          <ColumnHeadings headings={['Answer', 'Formula', 'Textbook', 'Camber', 'Off by']} />
        </tr>
      </thead>
      <tbody>
        {LESSONS[name].compare(lesson.values, { ...shown, stretch }).map((comparison) => (
          <ComparisonRow key={comparison.label} comparison={comparison} />
        ))}
      </tbody>
    </table>
  );
}
