// A result that was read from a file, in other units.
import type { Resultant } from '../analysis/solve/equilibrium';
import type { Recording, ShellRecord } from '../analysis/recording';
import type { FrameResult } from '../analysis/result';
import type { RecordName } from '../elements/element';
import { kindOf } from '../elements/kinds';
import { scale } from '../linalg/vector';
import { typeOf } from '../model/lookup';
import type { Model } from '../model/model';
import { isTorsional } from '../model/unit-real-sets';

/** How many of the new units one of the old is. */
interface UnitFactors {
  readonly length: number;
  readonly force: number;
}

function thrice(factor: number): number[] {
  return [factor, factor, factor];
}

/** For the items of a list in turn, and then over again. */
function listFactors(
  model: Model,
  element: number,
  name: RecordName,
  { length, force }: UnitFactors,
): number[] {
  if (name === 'LEPEL' || name === 'LEPTH') return [1];
  const { name: type, keyOptions } = typeOf(model, element);
  if (type === 'COMBIN14') {
    if (name === 'SMISC') return [isTorsional(keyOptions) ? force * length : force];
    return [isTorsional(keyOptions) ? 1 : length];
  }
  if (name !== 'SMISC') return [force / length ** 2];
  if (!kindOf(model, element).bending) return [...thrice(force), ...thrice(force * length)];
  const resultants = [...thrice(force / length), ...thrice(force), force / length, force / length];
  return [...resultants, ...thrice(1), ...thrice(1 / length), 1, 1, length];
}

function convertedRecording(recording: Recording, model: Model, factors: UnitFactors): Recording {
  const stress = factors.force / factors.length ** 2;
  // The corners of an element are read one after another.
  let last: { from: ShellRecord; converted: ShellRecord } | undefined;
  return {
    ...recording,
    shellRecord(element, measure) {
      const from = recording.shellRecord(element, measure);
      if (!from || measure === 'EPEL') return from;
      if (last?.from === from) return last.converted;
      const values = Float64Array.from(from.values);
      for (let k = 0; k < values.length; k++) values[k] *= stress;
      last = { from, converted: { ...from, values } };
      return last.converted;
    },
    list(element, name) {
      const own = listFactors(model, element, name, factors);
      return recording.list(element, name).map((value, k) => value * own[k % own.length]);
    },
  };
}

/** `model` is the result's own, already in the new units. */
export function convertedResult(
  result: FrameResult,
  model: Model,
  factors: UnitFactors,
): FrameResult {
  const { length, force } = factors;
  const byDof = (values: Float64Array, along: number, about: number): Float64Array =>
    values.map((value, dof) => value * (dof % 6 < 3 ? along : about));
  const shared = {
    model,
    displacements: byDof(result.displacements, length, 1),
    recorded: result.recorded && convertedRecording(result.recorded, model, factors),
  };
  if (result.kind === 'mode') {
    const imaginary = result.imaginary && byDof(result.imaginary, length, 1);
    const rootOfMass = Math.sqrt(force / length);
    const participations = result.participations?.map(
      (factor, dof) => factor * rootOfMass * (dof < 3 ? 1 : length),
    );
    return { ...result, ...shared, imaginary, participations };
  }
  const converted = (sum: Resultant): Resultant => ({
    force: scale(sum.force, force),
    moment: scale(sum.moment, force * length),
  });
  const { loads, reactions, imbalance } = result.equilibrium;
  return {
    ...result,
    ...shared,
    reactions: byDof(result.reactions, force, force * length),
    equilibrium: { loads: converted(loads), reactions: converted(reactions), imbalance },
  };
}
