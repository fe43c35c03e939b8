import type { StaticResult } from '../analysis/result';
import { dofsToLocal } from '../elements/beam4/axes';
import { beamOf } from '../elements/beam4/beam';
import {
  extremeStresses,
  loadedBeam,
  resultantsAt,
  type LoadedBeam,
} from '../elements/beam4/response';
import { activeNodesOf } from '../elements/kinds';

export function memberOf({ model, displacements }: StaticResult, element: number): LoadedBeam {
  const beam = beamOf(model, element);
  const ends = Array.from(activeNodesOf(model, element), (node) => [
    ...displacements.subarray(6 * node, 6 * node + 6),
  ]);
  return loadedBeam(beam, dofsToLocal(beam.axes, Float64Array.from(ends.flat())));
}

export function membersOf(result: StaticResult): LoadedBeam[] {
  return Array.from(result.model.elements.ids, (_, element) => memberOf(result, element));
}

/** BEAM4's numbered output, from 1: all the items at I, then those at J. */
export const MEMBER_RECORDS = {
  SMISC: (beam: LoadedBeam): number[] => [0, 1].flatMap((end) => resultantsAt(beam, end)),
  NMISC: (beam: LoadedBeam): number[] =>
    [0, 1].flatMap((end) => extremeStresses(beam, resultantsAt(beam, end))),
};
