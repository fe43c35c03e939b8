// Beams as MAPDL has them: every constant in a real set, and BEAM44 where there is a hinge.
import { beamConstants, withBeamConstants, type BeamConstants } from '../../model/beam-section';
import { changeElements, type ElementChange } from '../../model/edits';
import type { ElementName, ElementType, Model } from '../../model/model';
import { propertiesOf } from '../../model/section-shapes';
import { numberer } from './numberer';

/** Where BEAM44's real set has each constant, from 1. Its fibre distances are half depths. */
const BEAM44_PLACES = {
  AREA: 1,
  IZZ: 2,
  IYY: 3,
  TKZ: 4,
  TKY: 5,
  IXX: 6,
  SHEARZ: 19,
  SHEARY: 20,
  THETA: 53,
  ISTRN: 54,
  ADDMAS: 55,
} satisfies Partial<BeamConstants>;
const TWIST_AT_I = 3;
const TWIST_AT_J = 9;

function isBeam({ elements, elementTypes }: Model, element: number): boolean {
  return elementTypes.get(elements.types[element])?.name === 'BEAM4';
}

function constantsOf(model: Model, element: number): BeamConstants {
  const { ids, realSets, sections } = model.elements;
  const given = beamConstants(model.realSets.get(realSets[element]) ?? { values: [] });
  const shape = given.AREA === 0 ? model.beamShapes.get(sections[element]) : undefined;
  return {
    ...given,
    ...(shape && propertiesOf(sections[element], shape).constants),
    ...(shape?.ignoresShear && { SHEARZ: 0, SHEARY: 0 }),
    THETA: model.rolls.get(ids[element]) ?? given.THETA,
  };
}

/** Whether it is a beam that stiffens all six DOFs of both its nodes. */
export function isRigidBeam(model: Model, element: number): boolean {
  if (!isBeam(model, element) || model.releases.has(model.elements.ids[element])) return false;
  const { AREA, IYY, IZZ } = constantsOf(model, element);
  return Math.min(AREA, IYY, IZZ) > 0;
}

function hingedValues(constants: BeamConstants): number[] {
  const { TKZ, TKY, IXX, IYY, IZZ } = constants;
  const own = { ...constants, TKZ: TKZ / 2, TKY: TKY / 2, IXX: IXX || IYY + IZZ };
  const values = new Array<number>(BEAM44_PLACES.ADDMAS).fill(0);
  for (const [name, place] of Object.entries(BEAM44_PLACES)) {
    values[place - 1] = own[name as keyof BeamConstants];
  }
  return values.slice(0, values.findLastIndex((value) => value !== 0) + 1);
}

/** KEYOPT(7) and (8) have a digit for each DOF. Twist free at both ends would be a mechanism. */
function hingedType({ keyOptions }: ElementType, released: readonly number[]): ElementType {
  const kept = released.filter((dof) => dof !== TWIST_AT_J || !released.includes(TWIST_AT_I));
  const code = (end: number): number =>
    kept.reduce((sum, dof) => sum + (Math.floor(dof / 6) === end ? 10 ** (5 - (dof % 6)) : 0), 0);
  // This model is only ever written, so it may name an element that no analysis has.
  return { name: 'BEAM44' as ElementName, keyOptions: { ...keyOptions, 7: code(0), 8: code(1) } };
}

export function withMapdlBeams(model: Model, warn: (message: string) => void): Model {
  const { ids, types, realSets: setIds } = model.elements;
  const realSets = new Map(model.realSets);
  const elementTypes = new Map(model.elementTypes);
  const numberSet = numberer(realSets, new Set(setIds.filter((_, at) => !isBeam(model, at))));
  const numberType = numberer(elementTypes, new Set());
  const changes: ElementChange[] = [];
  ids.forEach((id, element) => {
    const oldType = model.elementTypes.get(types[element]);
    if (oldType?.name !== 'BEAM4') return;
    const released = model.releases.get(id) ?? [];
    const isHinged = released.length > 0;
    const constants = constantsOf(model, element);
    const given = model.realSets.get(setIds[element]) ?? { values: [] };
    const plain = withBeamConstants({ values: [] }, constants).values;
    const isAsGiven = plain.every((value, k) => value === (given.values[k] ?? 0));
    const values = isHinged ? hingedValues(constants) : isAsGiven ? given.values : plain;
    const realSet = numberSet({ values }, isHinged ? undefined : setIds[element]);
    const type = isHinged ? numberType(hingedType(oldType, released)) : types[element];
    if (isHinged && constants.SPIN !== 0) warn('A hinged beam has no SPIN in MAPDL.');
    if (
      isHinged &&
      new Set(model.elementTemperatures.get(id)?.filter((at) => at !== null)).size > 1
    ) {
      warn(
        'A hinged beam has unequal corner temperatures, which BEAM44 may take in another order.',
      );
    }
    if (realSet !== setIds[element] || type !== types[element]) {
      changes.push({ id, attributes: { type, realSet } });
    }
  });
  const none = { beamShapes: new Map(), releases: new Map(), rolls: new Map() };
  return { ...changeElements(model, changes), realSets, elementTypes, ...none };
}
