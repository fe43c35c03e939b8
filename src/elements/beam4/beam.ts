import { subtract, vectorAt, type Axes, type Vector } from '../../linalg/vector';
import { beamConstants, type BeamConstants } from '../../model/beam-section';
import { elasticityOf } from '../../model/elasticity';
import { elementError, realSetOf } from '../../model/lookup';
import { checkPositive } from '../../model/materials';
import type { Model } from '../../model/model';
import { propertiesOf, type Fibre, type Outline } from '../../model/section-shapes';
import { checkNotNegative, checkPrestrain, densityOf, lineOf, nodeOf } from '../line';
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
    return { constants: { ...given, ...constants }, outline, unsymmetricSection };
  }
  for (const name of ['AREA', 'IZZ', 'IYY'] as const) {
    checkPositive(`${name} of real set ${setId}`, given[name]);
  }
  const halves = [-0.5, 0.5];
  const fibres = halves.flatMap((y) => halves.map((z): Fibre => [y * given.TKY, z * given.TKZ]));
  return { constants: given, outline: { fibres } };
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

export function beamOf(model: Model, element: number): Beam {
  const { start, length, direction } = lineOf(model, element);
  const stock = stockOf(model, element);
  const { starts } = model.elements.nodes;
  const axes =
    starts[element + 1] - starts[element] > 2
      ? pointedAxes(
          direction,
          subtract(vectorAt(model.coordinates, nodeOf(model, element, 2)), start),
        )
      : rolledAxes(direction, stock.constants.THETA);
  if (!axes) {
    throw elementError(model, element, 'has its third node on its own axis. Move that node aside.');
  }
  const releases = model.releases.get(model.elements.ids[element]) ?? NO_RELEASES;
  return { stock, start, length, axes, releases };
}
