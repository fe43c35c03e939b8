import { InputError } from '../../model/diagnostics';
import { materialsInUse } from '../../model/lookup';
import type { Material, Model } from '../../model/model';

/** "4 of SOLID186, 1 of CONTA175" */
export function omittedText({ omitted }: Model): string {
  return [...omitted].map(([name, count]) => `${count.toLocaleString('en')} of ${name}`).join(', ');
}

function faultOf(
  { environment }: Model,
  { laws = {}, REFT, ALPX, ALPY, ALPZ }: Material,
): string | undefined {
  const [law] = Object.keys(laws);
  if (law) return `has ${law} data, and Camber's solve is linear`;
  const differs = REFT !== undefined && REFT !== environment.referenceTemperature;
  if (differs && (ALPX || ALPY || ALPZ)) {
    return `has a REFT of ${REFT} that is not TREF, and Camber has one for the whole model`;
  }
  return undefined;
}

/** A solve would be wrong without what it leaves out, where EENS only leaves it aside. */
export function checkSolvable(model: Model): void {
  if (model.omitted.size > 0) {
    throw new InputError(
      `The model cannot be solved without its elements of types that Camber lacks: ${omittedText(model)}.`,
    );
  }
  const faults = new Map(
    [...model.materials].map(([id, material]) => [id, faultOf(model, material)]),
  );
  if (![...faults.values()].some(Boolean)) return;
  const id = materialsInUse(model).find((used) => faults.get(used));
  if (id !== undefined) throw new InputError(`Material ${id} ${faults.get(id)}.`);
}
