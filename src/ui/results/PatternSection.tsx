import { memo, type ReactNode } from 'react';
import { dimensionsOf, grainMark, svgPath } from '../../formats/pattern-files';
import type { CuttingPattern } from '../../geometry/flatten/pattern';
import { designOf, useStore, useUnits } from '../../store/store';
import { Section } from '../controls/Section';
import { exportSheet } from '../downloads';

/** In pixels. */
const ROOM = { width: 270, height: 150, margin: 24, gap: 9, text: 11 };

const Drawing = memo(function Drawing({ pattern }: { pattern: CuttingPattern }): ReactNode {
  const { pieces, width, height } = pattern;
  const pixel = Math.max(width / (ROOM.width - ROOM.margin - 2), height / ROOM.height);
  const dimensions = dimensionsOf(pattern, useUnits(), ROOM.gap * pixel);
  const margin = ROOM.margin * pixel;
  const tall = Math.max(height, 60 * pixel);
  return (
    <svg
      className="pattern"
      viewBox={`${-margin} ${-(height + tall) / 2} ${ROOM.width * pixel} ${tall + margin}`}
      role="img"
      aria-label={`A blank of ${dimensions.map(({ text }) => text).join(' by ')}`}
    >
      <path
        className="blank"
        d={svgPath(
          pieces.flatMap(({ loops }) => loops),
          'Z',
        )}
      />
      <path d={svgPath([...pieces.flatMap(grainMark), ...dimensions.map(({ line }) => line)])} />
      {dimensions.map(({ text, textAt: [x, y], isUpright }) => (
        <text
          key={+isUpright}
          fontSize={ROOM.text}
          transform={`translate(${x} ${-y}) scale(${pixel}) rotate(${isUpright ? -90 : 0})`}
        >
          {text}
        </text>
      ))}
    </svg>
  );
});

export const PatternSection = memo(function PatternSection(): ReactNode {
  const stretch = useStore((state) =>
    state.stretchCheck?.designId === designOf(state).id ? state.stretchCheck.stretch : undefined,
  );
  const isOld = useStore((state) => state.stretchCheck?.model !== designOf(state).model);
  if (!stretch || stretch.pattern.pieces.length === 0) return null;
  return (
    <Section title="Cutting pattern">
      <div className="stack" data-old={isOld}>
        <Drawing pattern={stretch.pattern} />
      </div>
      <div className="row">
        <span className="muted spacer">Top face; ↔ is the grain</span>
        {(['dxf', 'svg'] as const).map((name) => (
          <button key={name} className="link" onClick={() => void exportSheet(name)}>
            {name.toUpperCase()}
          </button>
        ))}
      </div>
    </Section>
  );
});
