// A SPRING6 as MAPDL has it: a COMBIN14 for each DOF, to a held node at the same place.
import { addElements, elementAt, setNodes, type NewElement } from '../../model/edits';
import { nextId, placeOfNode } from '../../model/lookup';
import { DOFS, type Model } from '../../model/model';
import { removeParts } from '../../model/removal';
import { numberer } from './numberer';

/** Without the SPRING6 elements and their types. */
export function withoutGroundSprings(model: Model): Model {
  const elementTypes = new Map(
    [...model.elementTypes].filter(([, { name }]) => name !== 'SPRING6'),
  );
  if (elementTypes.size === model.elementTypes.size) return model;
  const { ids, types } = model.elements;
  const springs = ids.filter((_, at) => model.elementTypes.get(types[at])?.name === 'SPRING6');
  return { ...removeParts(model, [], springs), elementTypes };
}

export function withMapdlSprings(model: Model, warn: (message: string) => void): Model {
  const rest = withoutGroundSprings(model);
  if (rest === model) return model;
  const elementTypes = new Map(rest.elementTypes);
  const realSets = new Map(model.realSets);
  const supports = new Map(model.supports);
  const numberType = numberer(elementTypes, new Set(model.elementTypes.keys()));
  const numberSet = numberer(realSets, new Set(model.elements.realSets));
  const [firstNode, firstElement] = [nextId(model.nodeIds), nextId(model.elements.ids)];
  const grounds = { ids: [] as number[], coordinates: [] as number[] };
  const added: NewElement[] = [];
  for (const element of model.elements.ids.keys()) {
    if (model.elementTypes.get(model.elements.types[element])?.name !== 'SPRING6') continue;
    const { nodeIds, attributes } = elementAt(model, element);
    const rates = DOFS.map((_, dof) => model.realSets.get(attributes.realSet)?.values[dof] ?? 0);
    const ground = firstNode + grounds.ids.length;
    grounds.ids.push(ground);
    grounds.coordinates.push(...placeOfNode(model, nodeIds[0]));
    supports.set(
      ground,
      rates.map((rate) => (rate === 0 ? null : 0)),
    );
    rates.forEach((rate, dof) => {
      if (rate === 0) return;
      const type = numberType({ name: 'COMBIN14', keyOptions: { 2: dof + 1 } });
      added.push({
        id: firstElement + added.length,
        nodeIds: [ground, nodeIds[0]],
        attributes: { ...attributes, type, realSet: numberSet({ values: [rate] }) },
      });
    });
    if (model.nodeAxes.has(nodeIds[0])) {
      warn(
        `In MAPDL the springs at node ${nodeIds[0]} act in its own axes, and not in global ones.`,
      );
    }
  }
  return { ...addElements(setNodes(rest, grounds), added), elementTypes, realSets, supports };
}
