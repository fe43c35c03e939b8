import { inGlobalAxes } from '../analysis/solve/nodal-vectors';
import type { Hold } from '../analysis/solve/remedy';
import { totalMassOf } from '../analysis/solve/total-mass';
import type { StaticResult } from '../analysis/result';
import { massPerLength } from '../elements/beam4/matrices';
import { motionAt } from '../elements/beam4/response';
import { peakAlong } from '../elements/beam4/stresses';
import { partOf } from '../elements/kinds';
import { length, vectorAt, type Vector } from '../linalg/vector';
import { attachedValues } from '../editing/attachments';
import type { Diagnostic } from '../model/diagnostics';
import { nodeIndex, typeOf } from '../model/lookup';
import { supportKindOf } from '../model/supports';
import type { Member } from './members';
import type { Rod } from './rods';
import { SPAN_PEAKS } from './span-peaks';

export interface Peak {
  readonly value: number;
  /** The element's number. */
  readonly element: number;
}

export interface Reaction {
  readonly node: number;
  readonly force: Vector;
  readonly moment: Vector;
}

export interface Supported {
  /** Of the supports and of the springs to the ground, in global axes. */
  readonly reactions: readonly Reaction[];
  readonly totalReaction: Vector;
  /** A result file gives neither of these. */
  readonly totalLoad?: Vector;
  readonly totalMass?: number;
}

export interface FrameSummary extends Required<Supported> {
  readonly kind: 'frame';
  readonly deflection: Peak;
  readonly tension: Peak;
  readonly compression: Peak;
  /** The shear stress from torque, among the sections whose shape is known. */
  readonly torsion: Peak;
}

/** A frame that is not finished, or has no answer to the question. */
export interface Unsolved {
  readonly kind: 'unsolved';
  /** Absent while it has no members. */
  readonly fault?: Diagnostic;
  /** For a mechanism, the supports that would stop it. */
  readonly remedy?: readonly Hold[];
}

function peakOf<Line extends { readonly id: number }>(
  members: readonly Line[],
  sign: number,
  valueOf: (member: Line) => number,
): Peak {
  let best = { value: 0, element: members.at(0)?.id ?? 0 };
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
export function largestDeflection(members: readonly Member[], rods: readonly Rod[] = []): Peak {
  const sizeAt = ({ beam }: Member, xi: number): number => length(motionAt(beam, xi).translation);
  const rough = members.map((member) =>
    Math.max(...[0, 0.25, 0.5, 0.75, 1].map((xi) => sizeAt(member, xi))),
  );
  const least = 0.8 * rough.reduce((most, size) => Math.max(most, size), 0);
  const near = members.filter((_, k) => rough[k] >= least);
  return peakOf([...near, ...rods], 1, (line) =>
    'beam' in line
      ? peakAlong(line.beam, (xi) => sizeAt(line, xi)).value
      : Math.max(...line.motions.map(length)),
  );
}

export function memberPeaks(
  members: readonly Member[],
  rods: readonly Rod[],
): Pick<FrameSummary, 'tension' | 'compression'> {
  const peak = (sign: number, name: 'SMAX' | 'SMIN'): Peak =>
    peakOf([...members, ...rods], sign, (line) =>
      'beam' in line ? SPAN_PEAKS[name](line.beam).value : (line.axial?.stress ?? 0),
    );
  return { tension: peak(1, 'SMAX'), compression: peak(-1, 'SMIN') };
}

export function reactionsOf({ model, reactions }: StaticResult): Reaction[] {
  const global = inGlobalAxes(model, reactions);
  const supported = [...model.supports.keys()].filter((id) => supportKindOf(model, id) !== 'free');
  // A result file may hold a reaction without its support.
  const bearing = model.nodeIds.filter((_, node) =>
    reactions.subarray(6 * node, 6 * node + 6).some(Boolean),
  );
  const nodes = [...new Set([...supported, ...bearing, ...attachedValues(model, 'spring').keys()])];
  return nodes
    .sort((a, b) => a - b)
    .map((node) => ({
      node,
      force: vectorAt(global, 2 * nodeIndex(model, node)),
      moment: vectorAt(global, 2 * nodeIndex(model, node) + 1),
    }));
}

export function summariseFrame(
  result: StaticResult,
  members: readonly Member[],
  rods: readonly Rod[] = [],
): FrameSummary {
  const { model, equilibrium } = result;
  const others = [...model.elements.ids.keys()].filter(
    (element) => typeOf(model, element).name !== 'BEAM4',
  );
  const isTwisted = ({ beam }: Member): boolean => beam.endForces[3] !== 0;
  return {
    kind: 'frame',
    deflection: largestDeflection(members, rods),
    ...memberPeaks(members, rods),
    torsion: peakOf(members.filter(isTwisted), 1, ({ beam }) => SPAN_PEAKS.TAU(beam).value),
    reactions: reactionsOf(result),
    totalReaction: equilibrium.reactions.force,
    totalLoad: equilibrium.loads.force,
    totalMass: members.reduce(
      (sum, { beam }) => sum + massPerLength(beam) * beam.length,
      totalMassOf({ parts: others.map((element) => partOf(model, element)) }),
    ),
  };
}
