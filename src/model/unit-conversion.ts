// The dimension of every number in a Model.
import { scale } from '../linalg/vector';
import { indexById, typeOf } from './lookup';
import {
  MATERIAL_PROPERTIES,
  type Material,
  type Model,
  type NodalValues,
  type Pressure,
  type ShellSection,
  type Table,
} from './model';
import { convertedRealSets } from './unit-real-sets';
import type { Dimension } from './unit-sets';

export type Factors = Readonly<Record<Dimension, number>>;

/** By the first letter of a property's name. The Poisson's ratios have none. */
const PROPERTY_DIMENSIONS: Readonly<Partial<Record<string, Dimension>>> = {
  E: 'stress',
  G: 'stress',
  D: 'density',
  A: 'expansion',
  R: 'temperature',
};
/** The laws whose constants are a yield stress and a tangent modulus. No analysis reads the others. */
const BILINEAR_LAWS = ['BISO', 'BKIN'];

/** An empty table keeps its identity. */
function mapped<Entry>(
  table: Table<Entry>,
  change: (entry: Entry, id: number) => Entry,
): Table<Entry> {
  if (table.size === 0) return table;
  return new Map(Array.from(table, ([id, entry]) => [id, change(entry, id)]));
}

function times(values: readonly number[], factor: number): number[] {
  return values.map((value) => value * factor);
}

function nodal(table: NodalValues, along: number, about: number): NodalValues {
  return mapped(table, (values) =>
    values.map((value, dof) => (value === null ? null : value * (dof < 3 ? along : about))),
  );
}

function convertedMaterial(material: Material, factors: Factors): Material {
  const { limit, laws } = material;
  const properties = MATERIAL_PROPERTIES.flatMap((name) => {
    const value = material[name];
    const factor = factors[PROPERTY_DIMENSIONS[name[0]] ?? 'none'];
    return value === undefined ? [] : [[name, value * factor]];
  });
  const convertedLaws = Object.entries(laws ?? {}).map(([name, constants]) => [
    name,
    BILINEAR_LAWS.includes(name) ? times(constants, factors.stress) : constants,
  ]);
  const isOfStress = limit?.rule === 'tension' || limit?.rule === 'equivalent';
  return {
    ...material,
    ...Object.fromEntries(properties),
    ...(isOfStress && { limit: { ...limit, value: limit.value * factors.stress } }),
    ...(laws && { laws: Object.fromEntries(convertedLaws) }),
  };
}

function convertedSection(section: ShellSection, length: number): ShellSection {
  const { layers, offset } = section;
  return {
    ...section,
    layers: layers.map((layer) => ({ ...layer, thickness: layer.thickness * length })),
    ...(typeof offset === 'number' && { offset: offset * length }),
  };
}

function convertedPressure(pressure: Pressure, hasRatios: boolean, factors: Factors): Pressure {
  const { face, atI, atJ, offsets } = pressure;
  const isPoint = offsets[1] === -1;
  const size = isPoint || face === 4 || face === 5 ? factors.force : factors.lineLoad;
  const length = hasRatios || pressure.isRatio ? 1 : factors.length;
  return {
    ...pressure,
    atI: atI * size,
    atJ: atJ * size,
    offsets: [offsets[0] * length, isPoint ? -1 : offsets[1] * length],
  };
}

export function scaledByFactors(model: Model, factors: Factors): Model {
  const { length, stress, temperature } = factors;
  const { environment, eensOptions } = model;
  const warmth = (value: number | null): number | null =>
    value === null ? null : value * temperature;
  function hasRatios(id: number): boolean {
    const element = indexById(model.elements.ids).get(id);
    return element !== undefined && Boolean(typeOf(model, element).keyOptions[10]);
  }
  return {
    ...model,
    ...convertedRealSets(model, factors),
    coordinates: model.coordinates.map((value) => value * length),
    materials: mapped(model.materials, (material) => convertedMaterial(material, factors)),
    sections: mapped(model.sections, (section) => convertedSection(section, length)),
    beamShapes: mapped(model.beamShapes, (shape) => ({
      ...shape,
      dimensions: times(shape.dimensions, length),
    })),
    linkAreas: mapped(model.linkAreas, (area) => area * factors.area),
    systems: mapped(model.systems, (system) => ({
      ...system,
      origin: scale(system.origin, length),
    })),
    eensOptions: { ...eensOptions, radius: eensOptions.radius * length },
    supports: nodal(model.supports, length, 1),
    forces: nodal(model.forces, factors.force, factors.moment),
    pressures: mapped(model.pressures, (pressures, id) =>
      pressures.map((pressure) => convertedPressure(pressure, hasRatios(id), factors)),
    ),
    shellPressures: mapped(model.shellPressures, (pressures) =>
      pressures.map((pressure) => ({
        ...pressure,
        values: times(pressure.values, pressure.face <= 2 ? stress : factors.lineLoad),
      })),
    ),
    initialStates: mapped(model.initialStates, (stresses) => times(stresses, stress)),
    nodeTemperatures: mapped(model.nodeTemperatures, (value) => value * temperature),
    elementTemperatures: mapped(model.elementTemperatures, (values) => values.map(warmth)),
    environment: {
      ...environment,
      acceleration: scale(environment.acceleration, factors.acceleration),
      referenceTemperature: environment.referenceTemperature * temperature,
      uniformTemperature: warmth(environment.uniformTemperature),
    },
  };
}
