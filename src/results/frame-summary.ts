import type { StaticResult } from '../analysis/result';
import type { LoadedBeam } from '../elements/beam4/response';
import { add, boundingDiagonal, vectorAt, ZERO, type Vector } from '../linalg/vector';
import { nodeIndex } from '../model/lookup';
import { supportKindOf } from '../model/supports';
import { FRAME_ITEMS, stationOf, type FrameItemName } from './frame-items';

/** Sections at which each member is sampled and drawn, less one. */
export const SEGMENTS = 24;

export interface Peak {
  readonly value: number;
  /** The element's number. */
  readonly element: number;
}

export interface FrameSummary {
  readonly kind: 'frame';
  readonly deflection: Peak;
  readonly tension: Peak;
  readonly compression: Peak;
  /** How many times its true size the deflection is drawn. */
  readonly exaggeration: number;
  readonly reactions: readonly {
    readonly node: number;
    readonly force: Vector;
    readonly moment: Vector;
  }[];
  readonly totalReaction: Vector;
  /** x, y, z of each node as it is drawn. */
  readonly drawnNodes: Float64Array;
}

/** The share of the frame's size that the largest deflection is drawn as, at most. */
const DRAWN_DEFLECTION = 0.1;

/** A round factor of 1, 2 or 5 times a power of ten, and never less than true size. */
function exaggerationFor(deflection: number, size: number): number {
  const most = (DRAWN_DEFLECTION * size) / deflection;
  if (!(most > 1 && most < 1e12)) return 1;
  const decade = 10 ** Math.floor(Math.log10(most));
  return decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
}

export function summariseFrame(result: StaticResult, members: readonly LoadedBeam[]): FrameSummary {
  const { model, displacements } = result;
  function peak(item: FrameItemName, sign: number): Peak {
    let best = { value: 0, element: model.elements.ids[0] };
    members.forEach((beam, element) => {
      for (let step = 0; step <= SEGMENTS; step++) {
        const value = FRAME_ITEMS[item].of(stationOf(beam, step / SEGMENTS), 0, 0);
        if (sign * value > sign * best.value)
          best = { value, element: model.elements.ids[element] };
      }
    });
    return best;
  }
  const deflection = peak('U,SUM', 1);
  const exaggeration = exaggerationFor(deflection.value, boundingDiagonal(model.coordinates));
  const supported = [...model.supports.keys()].filter((id) => supportKindOf(model, id) !== 'free');
  const reactions = supported.map((node) => ({
    node,
    force: vectorAt(result.reactions, 2 * nodeIndex(model, node)),
    moment: vectorAt(result.reactions, 2 * nodeIndex(model, node) + 1),
  }));
  return {
    kind: 'frame',
    deflection,
    tension: peak('SMAX', 1),
    compression: peak('SMIN', -1),
    exaggeration,
    reactions,
    totalReaction: reactions.reduce((sum, { force }) => add(sum, force), ZERO),
    drawnNodes: model.coordinates.map(
      (value, k) => value + exaggeration * displacements[6 * Math.floor(k / 3) + (k % 3)],
    ),
  };
}
