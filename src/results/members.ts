import type { FrameResult } from '../analysis/result';
import { loadedBeam, type LoadedBeam } from '../elements/beam4/response';
import type { RecordName } from '../elements/element';
import { partOf, valuesAtEnds } from '../elements/kinds';
import { typeOf } from '../model/lookup';

export interface Member {
  /** The element's number. */
  readonly id: number;
  readonly beam: LoadedBeam;
}

/** Undefined for an element that is no beam. */
export function beamIn(
  { model, displacements, kind }: FrameResult,
  element: number,
): LoadedBeam | undefined {
  if (typeOf(model, element).name !== 'BEAM4') return undefined;
  return loadedBeam(model, element, valuesAtEnds(model, element, displacements), kind === 'static');
}

export function membersOf(result: FrameResult): Member[] {
  return [...result.model.elements.ids].flatMap((id, element) => {
    const beam = beamIn(result, element);
    return beam ? { id, beam } : [];
  });
}

/** One of an element's numbered lists of output. */
export function recordsOf(
  { model, displacements, kind }: FrameResult,
  element: number,
  name: RecordName,
): number[] {
  const ends = valuesAtEnds(model, element, displacements);
  return partOf(model, element).records(name, ends, kind === 'static');
}
