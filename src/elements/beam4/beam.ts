import { subtract, vectorAt, type Axes, type Vector } from '../../linalg/vector';
import { beamConstants, THETA_PLACE, type BeamConstants } from '../../model/beam-section';
import { checkNotNegative, checkPositive } from '../../model/checks';
import { elasticityOf } from '../../model/elasticity';
import { elementError, realSetOf } from '../../model/lookup';
import type { Model } from '../../model/model';
import type { Outline } from '../../model/section-properties';
import { boxOutline, propertiesOf } from '../../model/section-shapes';
import { checkPrestrain, densityOf, lineOf, nodeOf, type Line } from '../line';
import { pointedAxes, rolledAxes } from './axes';

/** One plane of bending. */
export interface PlaneRigidity {
  /** E I */
  readonly bending: number;
  /** G Aₛ; 0 when the section gives no shear area. */
  readonly shear: number;
  /** I / A */
  readonly gyration: number;
}

/** A beam's section and material, looked up and checked. */
export interface BeamStock {
  readonly constants: BeamConstants;
  readonly outline: Outline;
  /** The number of its section, if that lacks the symmetry which BEAM4 assumes. */
  readonly unsymmetricSection?: number;
  readonly young: number;
  readonly density: number;
  /** E A */
  readonly axial: number;
  /** G J */
  readonly torsion: number;
  readonly planeXY: PlaneRigidity;
  readonly planeXZ: PlaneRigidity;
}

export interface Beam {
  readonly stock: BeamStock;
  readonly start: Vector;
  readonly length: number;
  readonly axes: Axes;
  /** Those of its twelve DOFs that are hinged. */
  readonly releases: readonly number[];
}

type Section = Pick<BeamStock, 'constants' | 'outline' | 'unsymmetricSection'>;

const NO_RELEASES: readonly number[] = [];

/** Shear flexibility φ = 12 E I / (G Aₛ L²). */
export function shearFlexibility({ bending, shear }: PlaneRigidity, span: number): number {
  return shear > 0 ? (12 * bending) / (shear * span * span) : 0;
}

/** The real set gives the section, unless it has no AREA and the element has a section by shape. */
function sectionOf(model: Model, element: number): Section {
  const setId = model.elements.realSets[element];
  const shapeId = model.elements.sections[element];
  const shape = model.beamShapes.get(shapeId);
  const given = beamConstants(
    model.realSets.get(setId) ?? (shape ? { values: [] } : realSetOf(model, element)),
  );
  for (const name of ['TKZ', 'TKY', 'IXX', 'SHEARZ', 'SHEARY', 'ADDMAS'] as const) {
    checkNotNegative(`${name} of real set ${setId}`, given[name]);
  }
  checkPrestrain(setId, given.ISTRN);
  if (shape && given.AREA === 0) {
    const { constants, isDoublySymmetric, ...outline } = propertiesOf(shapeId, shape);
    const unsymmetricSection = isDoublySymmetric ? undefined : shapeId;
    const shear = (name: 'SHEARZ' | 'SHEARY'): number =>
      shape.ignoresShear ? 0 : given[name] || constants[name];
    const all = { ...given, ...constants, SHEARZ: shear('SHEARZ'), SHEARY: shear('SHEARY') };
    return { constants: all, outline, unsymmetricSection };
  }
  for (const name of ['AREA', 'IZZ', 'IYY'] as const) {
    checkPositive(`${name} of real set ${setId}`, given[name]);
  }
  return { constants: given, outline: boxOutline(given.TKY, given.TKZ) };
}

function makeStock(model: Model, element: number): BeamStock {
  const section = sectionOf(model, element);
  const { AREA, IZZ, IYY, IXX, SHEARZ, SHEARY } = section.constants;
  const material = model.elements.materials[element];
  const { EX: young, GXY: shear } = elasticityOf(material, model.materials.get(material));
  const plane = (inertia: number, shearConstant: number): PlaneRigidity => ({
    bending: young * inertia,
    shear: shearConstant > 0 ? (shear * AREA) / shearConstant : 0,
    gyration: inertia / AREA,
  });
  return {
    ...section,
    young,
    density: densityOf(model, element),
    axial: young * AREA,
    torsion: shear * (IXX || IYY + IZZ),
    planeXY: plane(IZZ, SHEARZ),
    planeXZ: plane(IYY, SHEARY),
  };
}

const stockCache = new WeakMap<Model, Map<string, BeamStock>>();

function stockOf(model: Model, element: number): BeamStock {
  const { realSets, materials, sections } = model.elements;
  const known = stockCache.get(model) ?? new Map<string, BeamStock>();
  const key = `${realSets[element]} ${materials[element]} ${sections[element]}`;
  const stock = known.get(key) ?? makeStock(model, element);
  stockCache.set(model, known.set(key, stock));
  return stock;
}

export function axesOf(model: Model, element: number, line: Line = lineOf(model, element)): Axes {
  const { nodes, ids, realSets } = model.elements;
  if (nodes.starts[element + 1] - nodes.starts[element] === 2) {
    const ofSet = model.realSets.get(realSets[element])?.values[THETA_PLACE];
    return rolledAxes(line.direction, model.rolls.get(ids[element]) ?? ofSet ?? 0);
  }
  const third = vectorAt(model.coordinates, nodeOf(model, element, 2));
  const axes = pointedAxes(line.direction, subtract(third, line.start));
  if (axes) return axes;
  throw elementError(model, element, 'has its third node on its own axis. Move that node aside.');
}

export function beamOf(model: Model, element: number): Beam {
  const line = lineOf(model, element);
  const stock = stockOf(model, element);
  const releases = model.releases.get(model.elements.ids[element]) ?? NO_RELEASES;
  return {
    stock,
    start: line.start,
    length: line.length,
    axes: axesOf(model, element, line),
    releases,
  };
}
