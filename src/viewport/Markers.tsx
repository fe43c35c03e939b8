import type { ReactNode } from 'react';
import { activeNodesOf } from '../elements/kinds';
import { meanVector, vectorAt, type Vector } from '../linalg/vector';
import type { Place } from '../model/diagnostics';
import { indexById } from '../model/lookup';
import { positionOf } from '../model/sheet-point';
import { isSameMesh } from '../store/design';
import { designOf, useStore, type Answer } from '../store/store';
import { screenPoints, toScreen, type Projection } from './camera-store';
import { drawnModel } from './drawn-model';
import { pinsOf } from './pins';
import type { ShownItem } from './shown-item';

interface MarkerProps {
  readonly shown: Answer;
  readonly projection: Projection;
}

export function Pins({ shown, item, projection }: MarkerProps & { item: ShownItem }): ReactNode {
  const pins = pinsOf(shown, item, projection).map(
    ({ name, value, place: [left, top], isBelow, isProbe }) => (
      <div
        key={name}
        className={isProbe ? 'pin probe' : 'pin'}
        data-below={isBelow}
        style={{ left, top }}
      >
        <span>
          {name} {value}
        </span>
      </div>
    ),
  );
  return <div className="overlay pins">{pins}</div>;
}

/** The line that is plotted, and the first end of one that is being drawn. */
export function LineMarks({ shown, projection }: MarkerProps): ReactNode {
  const model = drawnModel(shown);
  const start = useStore((state) =>
    isSameMesh(designOf(state).model, model) ? state.lineStart : undefined,
  );
  const path = shown.readings?.line?.positions ?? [];
  const points = screenPoints(projection, path);
  const ends = start
    ? [positionOf(model, start)]
    : path.filter((_, k) => k % (path.length - 1) === 0);
  return (
    <svg className="overlay line-marks" aria-hidden>
      <polyline className="halo" points={points} />
      <polyline points={points} />
      {ends.map((end, k) => (
        <g key={k} transform={`translate(${toScreen(projection, end).join()})`}>
          <circle r={9} />
          <text>{'AB'[k]}</text>
        </g>
      ))}
    </svg>
  );
}

function locate(shown: Answer, place: Place): [string, Vector] | undefined {
  const model = drawnModel(shown);
  const { coordinates } = model;
  const node = indexById(model.nodeIds).get(place.node ?? 0);
  if (node !== undefined) return [`Node ${place.node}`, vectorAt(coordinates, node)];
  const element = indexById(model.elements.ids).get(place.element ?? 0);
  if (element === undefined) return undefined;
  const corners = Array.from(activeNodesOf(model, element), (at) => vectorAt(coordinates, at));
  return [`Element ${place.element}`, meanVector(corners)];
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
