import type { ReactNode } from 'react';
import { activeNodesOf } from '../elements/kinds';
import {
  length,
  RADIANS_PER_DEGREE,
  subtract,
  unit,
  vectorAt,
  type Vector,
} from '../linalg/vector';
import { nodeIndex } from '../model/lookup';
import type { Model } from '../model/model';
import { supportKindOf } from '../model/supports';
import { useUnits } from '../store/store';
import { screenDirection, toScreen, type Projection, type ScreenPoint } from './camera-store';

const ARROW_PIXELS = 64;
const ARROW_GAP_PIXELS = 10;

const SUPPORT_PATHS = {
  fixed: 'M-20 6H20M-16 6l-5 7M-9 6l-5 7M-2 6l-5 7M5 6l-5 7M12 6l-5 7M19 6l-5 7',
  pinned: 'M0 0L-9 14H9Z',
  free: '',
};

function ForceArrow({ force, projection }: { force: Vector; projection: Projection }): ReactNode {
  const units = useUnits();
  const [x, y] = screenDirection(projection, unit(force));
  const angle = Math.atan2(y, x);
  const reach = ARROW_GAP_PIXELS + ARROW_PIXELS * Math.max(0.3, Math.hypot(x, y));
  return (
    <g className="force">
      <path
        transform={`rotate(${angle / RADIANS_PER_DEGREE})`}
        d={`M${-reach} 0H${-ARROW_GAP_PIXELS}m-9 -4l9 4l-9 4z`}
      />
      <text x={-reach * Math.cos(angle)} y={-reach * Math.sin(angle) + (y < 0 ? 12 : -12)}>
        {units.text(length(force), 'force')}
      </text>
    </g>
  );
}

/** A fixed support is a wall across its member; a pin always stands on the ground. */
function Support({
  model,
  id,
  projection,
}: {
  model: Model;
  id: number;
  projection: Projection;
}): ReactNode {
  const kind = supportKindOf(model, id);
  const node = nodeIndex(model, id);
  const other = Array.from(model.elements.ids, (_, element) => activeNodesOf(model, element))
    .find((ends) => ends.includes(node))
    ?.find((end) => end !== node);
  const along = subtract(
    vectorAt(model.coordinates, other ?? node),
    vectorAt(model.coordinates, node),
  );
  const [x, y] = screenDirection(projection, unit(along));
  const degrees =
    kind === 'fixed' && Math.hypot(x, y) > 0.1 ? Math.atan2(x, -y) / RADIANS_PER_DEGREE : 0;
  return <path className="support" transform={`rotate(${degrees})`} d={SUPPORT_PATHS[kind]} />;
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
    const [start, end] = activeNodesOf(model, element);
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
            <Support model={model} id={id} projection={projection} />
            {length(force) > 0 && <ForceArrow force={force} projection={projection} />}
            <text className="node-number" x={-32} y={24}>
              {id}
            </text>
          </g>
        );
      })}
    </>
  );
}
