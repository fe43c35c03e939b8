import { useMemo, type ReactNode } from 'react';
import { useStore, type Shown } from '../../store/store';
import type { Projection } from '../camera-store';
import { INKS, type Ink, type Sketch } from './sketch';
import { sketchOf } from './sketch-of';

export function SketchLayer({
  sketch,
  className,
}: {
  sketch: Sketch;
  className: string;
}): ReactNode {
  return (
    <svg
      className={`overlay sketch ${className}`}
      style={{ fontSize: sketch.typeSize }}
      aria-hidden
    >
      {sketch.paths().map(([name, path]) => {
        const { colour, width, opacity, dash, fill }: Ink = INKS[name];
        return (
          <path
            key={name}
            data-ink={name}
            d={path}
            stroke={`var(--${colour})`}
            strokeWidth={width}
            strokeOpacity={opacity}
            strokeDasharray={dash}
            fill={fill && `var(--${fill[0]})`}
            fillOpacity={fill?.[1]}
          />
        );
      })}
      {sketch.labels.map(({ ink, text, at: [x, y] }, k) => (
        <text key={k} data-ink={ink} x={x} y={y} color={`var(--${INKS[ink].colour})`}>
          {text}
        </text>
      ))}
    </svg>
  );
}

export function Symbols({
  shown,
  projection,
}: {
  shown: Shown;
  projection: Projection;
}): ReactNode {
  const frameLook = useStore((state) => state.frameLook);
  const units = useStore((state) => state.units);
  const isPresenting = useStore((state) => state.isPresenting);
  const chosen = useStore((state) => state.chosen);
  const sketch = useMemo(
    () => sketchOf(shown, { frameLook, units, isPresenting }, projection, chosen),
    [shown, frameLook, units, isPresenting, projection, chosen],
  );
  return <SketchLayer sketch={sketch} className="symbols" />;
}
