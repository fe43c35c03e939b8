import type { ReactNode } from 'react';
import { clamp } from '../linalg/dense';
import { add, addScaled, GLOBAL_AXES, length, subtract, type Vector } from '../linalg/vector';
import type { CutPlane } from '../results/plot';
import { setSheetView } from '../store/store';
import { screenPoints, type Projection } from './camera-store';
import { DragDot } from './DragDot';

/** How far the frame stands out from the sheet, as a share of the sheet's size. */
const MARGIN = 0.04;

interface CutHandleProps {
  readonly cut: CutPlane;
  readonly origin: Vector;
  readonly projection: Projection;
}

/** The cutting plane as a frame round the sheet, with a handle on one corner. */
export function CutHandle({
  cut: { axis, keeps, at, box },
  origin,
  projection,
}: CutHandleProps): ReactNode {
  const [low, high] = box.map((corner) => add(corner, origin));
  const margin = MARGIN * length(subtract(high, low));
  const ends = [addScaled(low, [1, 1, 1], -margin), addScaled(high, [1, 1, 1], margin)];
  const across = (axis + 1) % 3;
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([first, second]): Vector => {
    const [x, y, z] = origin.map((from, k) =>
      k === axis ? from + at : ends[k === across ? first : second][k],
    );
    return [x, y, z];
  });
  function moveTo(to: Vector): void {
    const share = clamp((to[axis] - low[axis]) / (high[axis] - low[axis]) || 0, 0, 1);
    setSheetView({ cut: { axis, keeps, share } });
  }
  return (
    <>
      <svg className="overlay" aria-hidden>
        <polygon className="cut-frame" points={screenPoints(projection, corners)} />
      </svg>
      <DragDot
        className="square"
        handle={{ label: 'Cutting plane', position: corners[2], directions: [GLOBAL_AXES[axis]] }}
        projection={projection}
        onMove={moveTo}
      />
    </>
  );
}
