import { accumulate, innerProduct, scaled } from '../linalg/dense';
import { checkNotNegative, checkPositive } from '../model/checks';
import { elasticityOf } from '../model/elasticity';
import { realSetOf, typeOf } from '../model/lookup';
import type { Model } from '../model/model';
import { springMatrix, stretchRow, stringMatrix, translationMatrix } from './axial';
import { IN_PLANE, TRANSLATIONS, weightOf, type ElementKind, type Part } from './element';
import {
  checkInPlane,
  checkNoMore,
  checkPrestrain,
  densityOf,
  expansionOf,
  lineOf,
  nodeTemperature,
  uniformTemperature,
} from './line';

/** LINK180 has a section or AREA and ADDMAS; the older links have AREA and ISTRN. */
function constantsOf(
  model: Model,
  element: number,
): Record<'area' | 'prestrain' | 'addedMass', number> {
  const isCurrent = typeOf(model, element).name === 'LINK180';
  const sectionArea = isCurrent ? model.linkAreas.get(model.elements.sections[element]) : undefined;
  if (sectionArea !== undefined) {
    return { area: checkPositive('Its area', sectionArea), prestrain: 0, addedMass: 0 };
  }
  const id = model.elements.realSets[element];
  const [area = 0, second = 0, ...rest] = realSetOf(model, element).values;
  if (isCurrent) checkNoMore(id, rest);
  return {
    area: checkPositive(`AREA of real set ${id}`, area),
    prestrain: isCurrent ? 0 : checkPrestrain(id, second),
    addedMass: isCurrent ? checkNotNegative(`ADDMAS of real set ${id}`, second) : 0,
  };
}

/** `BFE` gives T1 at I and T2 at J, and T2 copies T1. */
function meanTemperature(model: Model, element: number): number {
  const given = model.elementTemperatures.get(model.elements.ids[element]);
  if (!given) return (nodeTemperature(model, element, 0) + nodeTemperature(model, element, 1)) / 2;
  const atI = given[0] ?? uniformTemperature(model);
  return (atI + (given[1] ?? atI)) / 2;
}

function linkPart(model: Model, element: number): Part {
  const line = lineOf(model, element);
  if (typeOf(model, element).name === 'LINK1') checkInPlane(model, element, line);
  const { area, prestrain, addedMass } = constantsOf(model, element);
  const material = model.elements.materials[element];
  const young = elasticityOf(material, model.materials.get(material)).EX;
  const row = stretchRow(line.direction, line.direction, 0);
  const rise = meanTemperature(model, element) - model.environment.referenceTemperature;
  const thermal = expansionOf(model, element) * rise;
  const total = (densityOf(model, element) * area + addedMass) * line.length * (1 - prestrain);
  const mass = (): Float64Array =>
    model.environment.isMassLumped
      ? translationMatrix(total / 2, 0)
      : translationMatrix(total / 3, total / 6);
  const strainAt = (ends: Float64Array, bearsLoads: boolean): number =>
    innerProduct(row, ends) / line.length + (bearsLoads ? prestrain - thermal : 0);
  return {
    expands: true,
    stiffness: () => springMatrix(row, (young * area) / line.length),
    mass,
    loads: () =>
      accumulate(scaled(row, young * area * (thermal - prestrain)), weightOf(model, mass())),
    axialForce: (ends) => young * area * strainAt(ends, true),
    stressStiffness: (force) => stringMatrix(row, force / line.length),
    records(name, ends, bearsLoads) {
      const strain = strainAt(ends, bearsLoads);
      const values = {
        SMISC: [young * area * strain],
        NMISC: [],
        LS: [young * strain],
        LEPEL: [strain],
        LEPTH: [bearsLoads ? thermal : 0],
      };
      return values[name];
    },
  };
}

function linkKind(number: number, dofs: readonly number[]): ElementKind {
  return {
    number,
    nodeCounts: [2],
    activeNodes: 2,
    keyOptions: {},
    dofs: () => dofs,
    part: linkPart,
  };
}

export const link1 = linkKind(1, IN_PLANE);
export const link8 = linkKind(8, TRANSLATIONS);
export const link180 = linkKind(180, TRANSLATIONS);
