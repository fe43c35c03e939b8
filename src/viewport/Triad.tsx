import type { ReactNode } from 'react';
import { GLOBAL_AXES } from '../linalg/vector';
import { screenDirection, type Projection } from './camera-store';

const ARM_PIXELS = 32;
const LABEL_PIXELS = 43;

export function Triad({ projection }: { projection: Projection }): ReactNode {
  return (
    <svg className="triad" viewBox="-52 -52 104 104" role="img" aria-label="Global axes">
      {['X', 'Y', 'Z'].map((name, axis) => {
        const [x, y] = screenDirection(projection, GLOBAL_AXES[axis]);
        const reach = Math.hypot(x, y);
        // An axis that points at the camera has no direction to show.
        if (reach < 0.1) return null;
        const toLabel = ARM_PIXELS + (LABEL_PIXELS - ARM_PIXELS) / reach;
        return (
          <g key={name} className={`axis-${name}`}>
            <line x2={ARM_PIXELS * x} y2={ARM_PIXELS * y} />
            <text x={toLabel * x} y={toLabel * y}>
              {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
