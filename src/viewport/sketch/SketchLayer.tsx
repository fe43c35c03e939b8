import { useMemo, type ReactNode } from 'react';
import { useStore, type Shown } from '../../store/store';
import type { Projection } from '../camera-store';
import type { ShownItem } from '../shown-item';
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
      {sketch.labels().map(({ ink, text, middle: [x, y] }, k) => (
        <text key={k} data-ink={ink} x={x} y={y} color={`var(--${INKS[ink].colour})`}>
          {text}
        </text>
      ))}
    </svg>
  );
}

interface SymbolsProps {
  readonly shown: Shown;
  readonly item: ShownItem;
  readonly projection: Projection;
}

export function Symbols({ shown, item, projection }: SymbolsProps): ReactNode {
  const frameLook = useStore((state) => state.frameLook);
  const units = useStore((state) => state.units);
  const isPresenting = useStore((state) => state.isPresenting);
  const chosen = useStore((state) => state.chosen);
  return useMemo(() => {
    const sketch = sketchOf(shown, item, { frameLook, units, isPresenting }, projection, chosen);
    return <SketchLayer sketch={sketch} className="symbols" />;
  }, [shown, item, frameLook, units, isPresenting, projection, chosen]);
}
