import type { ReactNode } from 'react';
import type { Release } from '../results/released-sheet';
import { toScreen, type Projection } from './camera-store';

/** The intended shape's outline, and the supports. */
export function ReleaseMarks({
  release,
  projection,
}: {
  release: Release;
  projection: Projection;
}): ReactNode {
  const outline = release.outline.map(
    (end, k) => `${k % 2 === 0 ? 'M' : 'L'}${toScreen(projection, end).join()}`,
  );
  return (
    <svg className="overlay" aria-hidden>
      <path className="intended" d={outline.join('')} />
      {release.supports.map(({ name, positions }) => {
        const places = positions.map((position) => toScreen(projection, position));
        const [x, y] = places[places.length >> 1] ?? [0, 0];
        return (
          <g key={name}>
            <path className="held" d={places.map((place) => `M${place.join()}l-3 6h6z`).join('')} />
            <text x={x} y={y + 20}>
              {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
