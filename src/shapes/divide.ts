import { listAt } from '../linalg/lists';
import { addScaled, subtract, vectorAt } from '../linalg/vector';
import {
  addElements,
  changeElements,
  setNodes,
  type ElementChange,
  type NewElement,
} from '../model/edits';
import { typeOf } from '../model/lookup';
import type { Model } from '../model/model';

/**
 * Divides beams into equal elements, of which the first keeps the number. One element is exact in
 * statics, but too stiff in a mode. A beam with hinges, pressures or temperatures is left whole.
 */
export function withBeamsDivided(model: Model, count: number): Model {
  const { elements, nodeIds, coordinates } = model;
  const highest = (ids: Int32Array): number => ids.reduce((most, id) => Math.max(most, id), 0);
  let [nodeId, elementId] = [highest(nodeIds), highest(elements.ids)];
  const nodes = { ids: [] as number[], coordinates: [] as number[] };
  const added: NewElement[] = [];
  const changes: ElementChange[] = [];
  elements.ids.forEach((id, element) => {
    const own = listAt(elements.nodes, element);
    const [first, last, ...third] = Array.from(own, (node) => nodeIds[node]);
    const isPlain =
      ![model.releases, model.pressures, model.elementTemperatures].some((table) =>
        table.has(id),
      ) && ![first, last].some((end) => model.nodeTemperatures.has(end));
    if (typeOf(model, element).name !== 'BEAM4' || !isPlain) return;
    const [start, end] = [0, 1].map((place) => vectorAt(coordinates, own[place]));
    const attributes = {
      type: elements.types[element],
      material: elements.materials[element],
      realSet: elements.realSets[element],
      section: elements.sections[element],
      system: elements.systems[element],
    };
    changes.push({ id, attributes: {}, nodeIds: new Map([[1, nodeId + 1]]) });
    for (let k = 1; k < count; k++) {
      nodes.ids.push(++nodeId);
      nodes.coordinates.push(...addScaled(start, subtract(end, start), k / count));
      added.push({
        id: ++elementId,
        nodeIds: [nodeId, k + 1 < count ? nodeId + 1 : last, ...third],
        attributes,
      });
    }
  });
  return addElements(changeElements(setNodes(model, nodes), changes), added);
}
