import type { ReactNode } from 'react';
import { listAt } from '../linalg/lists';
import { length, unit, vectorAt, type Vector } from '../linalg/vector';
import { nodeIndex } from '../model/lookup';
import type { Model } from '../model/model';
import { formatQuantity } from '../model/number-text';
import { supportKindOf } from '../model/supports';
import { screenDirection, toScreen, type Projection, type ScreenPoint } from './camera-store';

const ARROW_PIXELS = 64;
const ARROW_GAP_PIXELS = 10;

const SUPPORT_PATHS = {
  fixed: 'M-13 2H13M-9 2l-5 7M-3 2l-5 7M3 2l-5 7M9 2l-5 7M13 4l-3 5',
  pinned: 'M0 0L-9 14H9Z',
  free: '',
};

function ForceArrow({ force, projection }: { force: Vector; projection: Projection }): ReactNode {
  const [x, y] = screenDirection(projection, unit(force));
  const angle = Math.atan2(y, x);
  const reach = ARROW_GAP_PIXELS + ARROW_PIXELS * Math.max(0.3, Math.hypot(x, y));
  return (
    <g className="force">
      <path
        transform={`rotate(${(180 * angle) / Math.PI})`}
        d={`M${-reach} 0H${-ARROW_GAP_PIXELS}m-9 -4l9 4l-9 4z`}
      />
      <text x={-reach * Math.cos(angle)} y={-reach * Math.sin(angle) + (y < 0 ? 12 : -12)}>
        {formatQuantity(length(force), 'force')}
      </text>
    </g>
  );
}

interface FrameSymbolsProps {
  readonly model: Model;
  readonly drawnNodes: Float64Array;
  readonly projection: Projection;
}

/** The frame before it deflects, its supports and its loads, with the numbers of their nodes. */
export function FrameSymbols({ model, drawnNodes, projection }: FrameSymbolsProps): ReactNode {
  const atRest = (node: number): ScreenPoint =>
    toScreen(projection, vectorAt(model.coordinates, node));
  const members = Array.from(model.elements.ids, (_, element) => {
    const [start, end] = listAt(model.elements.nodes, element);
    return `M${atRest(start).join()}L${atRest(end).join()}`;
  });
  const marked = new Set([...model.supports.keys(), ...model.forces.keys()]);
  return (
    <>
      <path className="at-rest" d={members.join('')} />
      {[...marked].map((id) => {
        const place = toScreen(projection, vectorAt(drawnNodes, nodeIndex(model, id)));
        const force = vectorAt(
          (model.forces.get(id) ?? [0, 0, 0]).map((value) => value ?? 0),
          0,
        );
        return (
          <g key={id} transform={`translate(${place.join()})`}>
            <path className="support" d={SUPPORT_PATHS[supportKindOf(model, id)]} />
            {length(force) > 0 && <ForceArrow force={force} projection={projection} />}
            <text className="node-number" x={-24} y={26}>
              {id}
            </text>
          </g>
        );
      })}
    </>
  );
}
