import type { ReactNode } from 'react';
import { activeNodesOf } from '../elements/kinds';
import { vectorAt, weightedSum, type Vector } from '../linalg/vector';
import type { Place } from '../model/diagnostics';
import { indexById } from '../model/lookup';
import { useStore, type Shown } from '../store/store';
import { toScreen, type Projection } from './camera-store';
import { shownItem } from './shown-item';

interface MarkerProps {
  readonly shown: Shown;
  readonly projection: Projection;
}

export function Extremes({ shown, projection }: MarkerProps): ReactNode {
  const { min, max, isUniform } = shown.plot;
  if (isUniform) return null;
  const { format } = shownItem(shown);
  const [low, high] = [min, max].map(({ position }) => toScreen(projection, position));
  // On a thin member the two are neighbours, and then the lower one hangs below its point.
  const areClose = Math.abs(low[0] - high[0]) < 90 && Math.abs(low[1] - high[1]) < 130;
  const below = areClose && (low[1] >= high[1] ? 'MN' : 'MX');
  const marks = [
    { name: 'MN', value: min.value, place: low },
    { name: 'MX', value: max.value, place: high },
  ];
  return marks.map(({ name, value, place: [left, top] }) => (
    <div key={name} className="pin" data-below={below === name} style={{ left, top }}>
      <span>
        {name} {format(value)}
      </span>
    </div>
  ));
}

function locate({ design: { model }, summary }: Shown, place: Place): [string, Vector] | undefined {
  const coordinates = summary.kind === 'frame' ? summary.drawnNodes : model.coordinates;
  const node = indexById(model.nodeIds).get(place.node ?? 0);
  if (node !== undefined) return [`Node ${place.node}`, vectorAt(coordinates, node)];
  const element = indexById(model.elements.ids).get(place.element ?? 0);
  if (element === undefined) return undefined;
  const corners = Array.from(activeNodesOf(model, element), (at) => vectorAt(coordinates, at));
  return [
    `Element ${place.element}`,
    weightedSum(
      corners,
      corners.map(() => 1 / corners.length),
    ),
  ];
}

export function Selection({ shown, projection }: MarkerProps): ReactNode {
  const selection = useStore((state) => state.selection);
  const found = selection && locate(shown, selection);
  if (!found) return null;
  const [left, top] = toScreen(projection, found[1]);
  return (
    <div className="pin selected" style={{ left, top }}>
      <span>{found[0]}</span>
    </div>
  );
}
