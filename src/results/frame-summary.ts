import { inGlobalAxes } from '../analysis/frame/nodal-vectors';
import type { FrameResult, StaticResult } from '../analysis/result';
import { motionAt } from '../elements/beam4/response';
import { peakAlong } from '../elements/beam4/stresses';
import { boundingDiagonal, length, vectorAt, ZERO, type Vector } from '../linalg/vector';
import { nodeIndex } from '../model/lookup';
import { supportKindOf } from '../model/supports';
import type { Member } from './members';
import type { ModeSummary } from './mode-summary';
import { SPAN_PEAKS } from './span-peaks';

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
  /** Present when the shape is one of these modes. */
  readonly modes?: ModeSummary;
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

function peakOf(
  members: readonly Member[],
  sign: number,
  valueOf: (member: Member) => number,
): Peak {
  let best = { value: 0, element: members[0].id };
  for (const member of members) {
    const value = valueOf(member);
    if (sign * value > sign * best.value) best = { value, element: member.id };
  }
  return best;
}

/**
 * Quarter points find a beam's deflection within a fifth, so only those that come near are
 * searched.
 */
export function largestDeflection(members: readonly Member[]): Peak {
  const sizeAt = ({ beam }: Member, xi: number): number => length(motionAt(beam, xi).translation);
  const rough = members.map((member) =>
    Math.max(...[0, 0.25, 0.5, 0.75, 1].map((xi) => sizeAt(member, xi))),
  );
  const least = 0.8 * rough.reduce((most, size) => Math.max(most, size));
  const near = members.filter((_, k) => rough[k] >= least);
  return peakOf(near, 1, (member) => peakAlong(member.beam, (xi) => sizeAt(member, xi)).value);
}

function reactionsOf({ model, reactions }: StaticResult): FrameSummary['reactions'] {
  const global = inGlobalAxes(model, reactions);
  const supported = [...model.supports.keys()].filter((id) => supportKindOf(model, id) !== 'free');
  return supported.map((node) => ({
    node,
    force: vectorAt(global, 2 * nodeIndex(model, node)),
    moment: vectorAt(global, 2 * nodeIndex(model, node) + 1),
  }));
}

export function summariseFrame(result: FrameResult, members: readonly Member[]): FrameSummary {
  const { model, displacements } = result;
  const deflection = largestDeflection(members);
  const exaggeration = exaggerationFor(deflection.value, boundingDiagonal(model.coordinates));
  return {
    kind: 'frame',
    deflection,
    tension: peakOf(members, 1, ({ beam }) => SPAN_PEAKS.SMAX(beam).value),
    compression: peakOf(members, -1, ({ beam }) => SPAN_PEAKS.SMIN(beam).value),
    exaggeration,
    reactions: result.kind === 'static' ? reactionsOf(result) : [],
    totalReaction: result.kind === 'static' ? result.equilibrium.reactions.force : ZERO,
    drawnNodes: model.coordinates.map(
      (value, k) => value + exaggeration * displacements[6 * Math.floor(k / 3) + (k % 3)],
    ),
  };
}
