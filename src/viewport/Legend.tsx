import { useMemo, type ReactNode } from 'react';
import { useUnits, type Answer } from '../store/store';
import { OUT_OF_RANGE } from './colour-scale';
import { legendContent } from './legend-content';
import { useShownItem } from './shown-item';

function steppedGradient(colours: readonly string[]): string {
  const edge = (band: number): string => `${(100 * band) / colours.length}%`;
  return `linear-gradient(to top, ${colours.map((colour, k) => `${colour} ${edge(k)} ${edge(k + 1)}`).join()})`;
}

function Beyond({ side }: { side: keyof typeof OUT_OF_RANGE }): ReactNode {
  return (
    <p className="legend-beyond muted">
      <i style={{ background: OUT_OF_RANGE[side] }} /> {side}
    </p>
  );
}

export function Legend({ shown, children }: { shown: Answer; children?: ReactNode }): ReactNode {
  const item = useShownItem(shown);
  const { captions, ticks, height } = legendContent(shown, item, useUnits());
  const { colours, isFixed } = item.bands;
  const lacks = shown.summary.kind === 'solve' ? shown.summary.lacks : [];
  const background = useMemo(() => steppedGradient(colours), [colours]);
  const width = `${Math.max(...ticks.map(({ text }) => text.length))}ch`;
  return (
    <figure className="legend" aria-label="Legend">
      <figcaption>
        <strong>
          {shown.question.item} <span>{item.unit}</span>
        </strong>
        {captions.map((caption) => (
          <span key={caption}>{caption}</span>
        ))}
      </figcaption>
      <div className="legend-colours">
        {isFixed && <Beyond side="above" />}
        <div className="legend-scale" style={{ height }}>
          <i style={{ background }} />
          <ol style={{ width }}>
            {ticks.map(({ share, text }) => (
              <li key={share} style={{ top: `${100 * share}%` }}>
                {text}
              </li>
            ))}
          </ol>
          {colours.length === 1 && <span className="muted">all over</span>}
        </div>
        {isFixed && <Beyond side="below" />}
      </div>
      {lacks.slice(0, 1).map((lack) => (
        <p key={lack} className="legend-lack" role="status">
          {lack}
        </p>
      ))}
      {children}
    </figure>
  );
}
