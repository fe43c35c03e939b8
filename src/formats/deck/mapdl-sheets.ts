// Sheets as MAPDL has them: an element system in place of the grain, and complete materials.
import { grainTurnOf } from '../../elements/shell/shell-group';
import { areaVector } from '../../geometry/face-mesh';
import { faceX } from '../../geometry/grain';
import { listAt } from '../../linalg/lists';
import { axesAbout, toGlobal, unit, ZERO } from '../../linalg/vector';
import { FIRST_LOCAL_SYSTEM } from '../../model/coordinate-systems';
import { isOrthotropic } from '../../model/elasticity';
import { materialsInUse } from '../../model/lookup';
import type { Material, Model } from '../../model/model';
import { numberer } from './numberer';

/** Whether any answer, other than components in the layer's axes, depends on the grain. */
function feelsGrain(model: Model): boolean {
  const hasDirection = ({ EY, GXY, ALPY }: Material = {}): boolean =>
    [EY, GXY, ALPY].some((value) => value !== undefined);
  return (
    model.initialStates.size > 0 ||
    materialsInUse(model).some((id) => hasDirection(model.materials.get(id)))
  );
}

export function withMapdlGrain(model: Model): Model {
  if (!model.grain || !feelsGrain(model)) return { ...model, grain: null };
  const systems = new Map(model.systems);
  const numberSystem = numberer(systems, new Set([FIRST_LOCAL_SYSTEM - 1]));
  const numbers = model.elements.systems.map((system, element) => {
    const cornerNodes = listAt(model.elements.nodes, element);
    if (system !== 0 || cornerNodes.length < 4) return system;
    const face = { coordinates: model.coordinates, cornerNodes };
    const normal = unit(areaVector(face, 0));
    const turn = grainTurnOf(model, element);
    const grain = toGlobal(axesAbout(normal, faceX(face, 0)), [Math.cos(turn), Math.sin(turn), 0]);
    return numberSystem({ kind: 'cartesian', origin: ZERO, axes: axesAbout(normal, grain) });
  });
  return { ...model, grain: null, systems, elements: { ...model.elements, systems: numbers } };
}

/** MAPDL wants all nine constants of an orthotropic material, so Camber's defaults are spelt out. */
export function completed(material: Material): Material {
  if (!isOrthotropic(material)) return material;
  const { EX = 0, EY = EX, GXY, NUXY = 0, PRXY = (NUXY * EX) / EY } = material;
  return {
    ...material,
    EZ: material.EZ ?? EY,
    GXZ: material.GXZ ?? GXY,
    GYZ: material.GYZ ?? GXY,
    ...(material.NUXZ === undefined && { PRXZ: material.PRXZ ?? PRXY }),
    ...(material.NUYZ === undefined && { PRYZ: material.PRYZ ?? PRXY }),
  };
}
