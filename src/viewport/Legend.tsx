import type { ReactNode } from 'react';
import { formatNumber } from '../model/number-text';
import { levelText } from '../results/depths';
import { SHEET_ITEMS } from '../results/sheet-items';
import { resultSystem } from '../results/systems';
import type { Shown } from '../store/store';
import { BAND_COLOURS, bandEdges, UNIFORM_BAND } from './bands';
import { shownItem } from './shown-item';

function captions({ question, summary }: Shown): string[] {
  if (summary.kind === 'frame' && summary.modes && question.kind === 'frame') {
    const mode = Math.min(question.mode + 1, summary.modes.rows.length);
    return [`Mode ${mode} · ${summary.modes.analysis}`, 'As a share of the largest'];
  }
  if (summary.kind === 'frame') {
    const largest = `DMX ${formatNumber(summary.deflection.value)} mm`;
    return ['Element solution', `${largest} · drawn ×${summary.exaggeration.toLocaleString('en')}`];
  }
  if (question.kind !== 'sheet') return [];
  const face = `${question.isNodal ? 'Nodal' : 'Element'} solution · ${levelText(question)}`;
  return SHEET_ITEMS[question.item].isInvariant
    ? [face]
    : [face, resultSystem(question.system).label];
}

export function Legend({ shown }: { shown: Shown }): ReactNode {
  const { plot, question } = shown;
  const { unit, format } = shownItem(shown);
  const colours = plot.isUniform ? [BAND_COLOURS[UNIFORM_BAND]] : BAND_COLOURS.toReversed();
  const values = plot.isUniform
    ? [(plot.min.value + plot.max.value) / 2]
    : bandEdges(plot).reverse();
  return (
    <figure className="legend" aria-label="Legend">
      <figcaption>
        <strong>
          {question.item} <span>{unit}</span>
        </strong>
        {captions(shown).map((caption) => (
          <span key={caption}>{caption}</span>
        ))}
      </figcaption>
      <div className="legend-scale">
        <div>
          {colours.map((colour) => (
            <i key={colour} style={{ background: colour }} />
          ))}
        </div>
        <ol>
          {values.map((value, edge) => (
            <li key={edge}>{format(value)}</li>
          ))}
        </ol>
        {plot.isUniform && <span className="muted">all over</span>}
      </div>
    </figure>
  );
}
