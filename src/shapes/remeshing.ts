// What the user has said about one mesh, carried over to another mesh of the same sheet.
import { componentOf, groupOf, groupOfMask, memberMask, type Group } from '../model/components';
import { setSectionNumbers } from '../model/edits';
import { listAt } from '../linalg/lists';
import type { Model } from '../model/model';
import {
  centrePoint,
  cornerNodesOf,
  cornerPoint,
  cornerWeights,
  nearestNode,
  type SheetPoint,
} from '../model/sheet-point';

export interface Remeshing {
  readonly model: Model;
  /** Where a point of the new mesh was in the old one. */
  readonly before: (point: SheetPoint) => SheetPoint;
  readonly after: (point: SheetPoint) => SheetPoint;
}

export function samePoint(point: SheetPoint): SheetPoint {
  return point;
}

/** A new node is a member if it is the nearest to an old one, or lies among old ones alone. */
function carriedNodes(old: Model, { model, before, after }: Remeshing, group: Group): Group {
  const wasIn = memberMask(old, group);
  const isIn = new Uint8Array(model.nodeIds.length);
  for (let corner = 0; corner < 4 * old.elements.ids.length; corner++) {
    if (!wasIn[cornerNodesOf(old, corner >> 2)[corner & 3]]) continue;
    isIn[nearestNode(model, after(cornerPoint(corner)))] = 1;
  }
  for (let element = 0; element < model.elements.ids.length; element++) {
    const nodes = listAt(model.elements.nodes, element);
    for (let k = 0; k < 4; k++) {
      const source = before(cornerPoint(4 * element + k));
      const around = cornerNodesOf(old, source.element);
      if (cornerWeights(source).every((share, at) => share < 1e-9 || wasIn[around[at]])) {
        isIn[nodes[k]] = 1;
      }
    }
    for (let k = 4; k < nodes.length; k++) {
      isIn[nodes[k]] = isIn[nodes[k - 4]] & isIn[nodes[(k - 3) % 4]];
    }
  }
  return groupOfMask('nodes', isIn);
}

/** The new mesh with the old one's sections, options and components. */
export function carryOver(old: Model, remeshing: Remeshing): Remeshing {
  const { model, before } = remeshing;
  const sources = model.elements.ids.map((_, element) => before(centrePoint(element)).element);
  function carried(group: Group): Group {
    if (group.kind === 'nodes') return carriedNodes(old, remeshing, group);
    const wasIn = memberMask(old, group);
    return groupOfMask(
      'elements',
      Uint8Array.from(sources, (source) => wasIn[source]),
    );
  }
  const components = new Map(
    [...old.components].map(([name, was]) => [
      name,
      componentOf(model, carried(groupOf(old, was))),
    ]),
  );
  const { title, materials, sections, eensOptions } = old;
  const grain = model.grain && { ...model.grain, angle: old.grain?.angle ?? 0 };
  const numbered = setSectionNumbers(
    model,
    sources.map((source) => old.elements.sections[source]),
  );
  return {
    ...remeshing,
    model: { ...numbered, title, materials, sections, eensOptions, grain, components },
  };
}
