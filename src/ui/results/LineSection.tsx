import type { ReactNode } from 'react';
import { hasValue } from '../../results/plot';
import type { LineReading } from '../../results/sheet-readings';
import { removeLine } from '../../store/probes';
import { useUnits, type Shown } from '../../store/store';
import { useShownItem, type ShownItem } from '../../viewport/shown-item';
import { Fact, Section } from '../controls/Section';

const FRAME = { left: 46, right: 268, top: 8, bottom: 108 };
/** The least height of the chart, as a share of the result, so that rounding is not drawn large. */
const LEAST_SPREAD = 0.05;

function LineChart({
  line: { distances, values },
  item,
  magnitude,
}: {
  line: LineReading;
  item: ShownItem;
  magnitude: number;
}): ReactNode {
  const units = useUnits();
  const known = values.filter(hasValue);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const padding = Math.max(0, LEAST_SPREAD * magnitude - (most - least)) / 2;
  const [low, high] = [least - padding, most + padding];
  const total = distances[distances.length - 1];
  const x = (distance: number): number =>
    FRAME.left + ((FRAME.right - FRAME.left) * distance) / (total || 1);
  const y = (value: number): number =>
    FRAME.bottom - ((FRAME.bottom - FRAME.top) * (value - low)) / (high - low);
  const curve = values.map((value, k) => {
    if (!hasValue(value)) return '';
    return `${k > 0 && hasValue(values[k - 1]) ? 'L' : 'M'}${x(distances[k]).toFixed(1)} ${y(value).toFixed(1)}`;
  });
  return (
    <>
      <svg
        className="chart"
        viewBox="0 0 270 126"
        role="img"
        aria-label={`${item.label} along the line`}
      >
        <path className="frame" d={`M${FRAME.left} ${FRAME.top}V${FRAME.bottom}H${FRAME.right}`} />
        {low < 0 && high > 0 && (
          <path className="frame" d={`M${FRAME.left} ${y(0)}H${FRAME.right}`} />
        )}
        <path className="curve" d={curve.join('')} />
        <g textAnchor="end" transform={`translate(${FRAME.left - 5})`}>
          <text y={FRAME.top + 4}>{item.format(high)}</text>
          <text y={(FRAME.top + FRAME.bottom) / 2 + 4}>{item.unit}</text>
          <text y={FRAME.bottom}>{item.format(low)}</text>
        </g>
        <text x={FRAME.left} y={FRAME.bottom + 14}>
          A
        </text>
        <text x={FRAME.right} y={FRAME.bottom + 14} textAnchor="end">
          B · {units.text(total, 'length')}
        </text>
      </svg>
      <Fact label="Highest on it">{item.withUnit(most)}</Fact>
      <Fact label="Lowest on it">{item.withUnit(least)}</Fact>
    </>
  );
}

export function LineSection({ shown, line }: { shown: Shown; line: LineReading }): ReactNode {
  const item = useShownItem(shown);
  const whyNot =
    line.values.length === 0
      ? 'No straight cut joins these points within the sheet. Choose points that are nearer, with no hole between.'
      : 'The line crosses nothing that is evaluated.';
  return (
    <Section
      title="Along the line"
      cue={JSON.stringify(shown.design.line)}
      link={{ label: 'Remove the line', run: removeLine }}
    >
      {line.values.some(hasValue) ? (
        <LineChart line={line} item={item} magnitude={shown.plot.magnitude} />
      ) : (
        <p className="muted">{whyNot}</p>
      )}
    </Section>
  );
}
