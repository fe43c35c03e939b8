import { listAt } from '../../linalg/lists';
import { length, subtract, unit, vectorAt, type Axes, type Vector } from '../../linalg/vector';
import { beamConstants, type BeamConstants } from '../../model/beam-section';
import { InputError } from '../../model/diagnostics';
import { elementError } from '../../model/lookup';
import { checkPositive } from '../../model/materials';
import { elasticityOf } from '../../model/elasticity';
import type { Model } from '../../model/model';
import { pointedAxes, rolledAxes } from './axes';

/** E I and G Aₛ in one plane of bending. */
export interface PlaneRigidity {
  readonly bending: number;
  /** 0 when the section gives no shear area. */
  readonly shear: number;
}

/** One BEAM4 with its input looked up and checked. */
export interface Beam {
  readonly start: Vector;
  readonly length: number;
  readonly axes: Axes;
  readonly constants: BeamConstants;
  /** E A */
  readonly axial: number;
  /** G J */
  readonly torsion: number;
  readonly planeXY: PlaneRigidity;
  readonly planeXZ: PlaneRigidity;
}

/** Shear flexibility φ = 12 E I / (G Aₛ L²). */
export function shearFlexibility({ bending, shear }: PlaneRigidity, span: number): number {
  return shear > 0 ? (12 * bending) / (shear * span ** 2) : 0;
}

function constantsOf(model: Model, element: number): BeamConstants {
  const id = model.elements.realSets[element];
  const set = model.realSets.get(id);
  if (!set) throw elementError(model, element, `uses real set ${id}, which is not defined.`);
  const constants = beamConstants(set);
  for (const name of ['AREA', 'IZZ', 'IYY'] as const) {
    checkPositive(`${name} of real set ${id}`, constants[name]);
  }
  for (const name of ['TKZ', 'TKY', 'IXX', 'SHEARZ', 'SHEARY'] as const) {
    if (constants[name] < 0)
      throw new InputError(`${name} of real set ${id} must not be negative.`);
  }
  if (constants.ISTRN !== 0) {
    throw new InputError(`Real set ${id} has a prestrain (ISTRN), which Camber does not support.`);
  }
  return constants;
}

export function beamOf(model: Model, element: number): Beam {
  const nodes = listAt(model.elements.nodes, element);
  const [start, end, third] = Array.from(nodes, (node) => vectorAt(model.coordinates, node));
  const along = subtract(end, start);
  if (length(along) <= 1e-14 * length(start)) {
    throw elementError(model, element, 'has no length: its two nodes are at the same place.');
  }
  const constants = constantsOf(model, element);
  const { AREA, IZZ, IYY, IXX, SHEARZ, SHEARY, THETA } = constants;
  const x = unit(along);
  const axes = nodes.length > 2 ? pointedAxes(x, subtract(third, start)) : rolledAxes(x, THETA);
  if (!axes) {
    throw elementError(model, element, 'has its third node on its own axis. Move that node aside.');
  }
  const material = model.elements.materials[element];
  const { EX: young, GXY: shear } = elasticityOf(material, model.materials.get(material));
  const plane = (inertia: number, shearConstant: number): PlaneRigidity => ({
    bending: young * inertia,
    shear: shearConstant > 0 ? (shear * AREA) / shearConstant : 0,
  });
  return {
    start,
    length: length(along),
    axes,
    constants,
    axial: young * AREA,
    torsion: shear * (IXX || IYY + IZZ),
    planeXY: plane(IZZ, SHEARZ),
    planeXZ: plane(IYY, SHEARY),
  };
}
