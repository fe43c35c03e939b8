// A bent sheet on its supports, as a model that can be solved.
import { listAt } from '../linalg/lists';
import { angleBetween, subtract, vectorAt, RADIANS_PER_DEGREE } from '../linalg/vector';
import { groupOf } from '../model/components';
import { InputError } from '../model/diagnostics';
import {
  addElements,
  FIRST_ATTRIBUTES,
  setEntries,
  setEntry,
  setEnvironment,
} from '../model/edits';
import { nextId } from '../model/lookup';
import { MATERIAL_LIBRARY } from '../model/material-library';
import type { Model } from '../model/model';
import { GRAVITY } from '../model/units';

export const SUPPORT_KINDS = {
  clamp: { label: 'Clamped' },
  pin: { label: 'Pinned' },
  beam: { label: 'On a beam' },
};

export interface Support {
  /** The name of a component. */
  readonly component: string;
  readonly kind: keyof typeof SUPPORT_KINDS;
}

/** In mm and MPa. */
export interface Holding {
  readonly supports: readonly Support[];
  /** Onto the top face. */
  readonly wind: number;
  /** Along −Z. */
  readonly hasWeight: boolean;
  /** Of a solid steel bar, with its depth upright. */
  readonly beam: readonly [width: number, depth: number];
  /** Until it is, the sheet is shown in its intended shape. */
  readonly isReleased: boolean;
}

export interface PlacedSupport {
  readonly name: string;
  readonly nodes: readonly number[];
  /** Those of them that bear on the ground. */
  readonly bearings: readonly number[];
  /** The elements of its beam. */
  readonly beams: readonly number[];
}

export interface HeldModel {
  /** The sheet's elements keep their indices, and any beams follow. */
  readonly model: Model;
  readonly supports: readonly PlacedSupport[];
}

/** A beam that turns more than this at a node is two beams, and has a bearing there. */
const CORNER = 30 * RADIANS_PER_DEGREE;

function nodesOf(model: Model, name: string): number[] {
  const component = model.components.get(name);
  const group = component && groupOf(model, component);
  if (group?.kind !== 'elements') return [...(group?.members ?? [])];
  return [
    ...new Set([...group.members].flatMap((element) => [...listAt(model.elements.nodes, element)])),
  ];
}

/** The stretches of the mesh's edges that have both ends among some nodes. */
function spansAmong(model: Model, nodes: readonly number[]): [number, number][] {
  const isIn = new Set(nodes);
  const spans = new Map<string, [number, number]>();
  for (let element = 0; element < model.elements.ids.length; element++) {
    const own = listAt(model.elements.nodes, element);
    const round = (own.length === 8 ? [0, 4, 1, 5, 2, 6, 3, 7] : [0, 1, 2, 3]).map((k) => own[k]);
    round.forEach((from, k) => {
      const to = round[(k + 1) % round.length];
      if (from === to || !isIn.has(from) || !isIn.has(to)) return;
      spans.set(`${Math.min(from, to)} ${Math.max(from, to)}`, [from, to]);
    });
  }
  return [...spans.values()];
}

function beamEnds(
  { coordinates }: Model,
  name: string,
  spans: readonly [number, number][],
): number[] {
  const neighbours = new Map<number, number[]>();
  for (const span of spans) {
    span.forEach((node, end) =>
      neighbours.set(node, [...(neighbours.get(node) ?? []), span[1 - end]]),
    );
  }
  if (spans.length === 0 || [...neighbours.values()].some(({ length }) => length > 2)) {
    throw new InputError(`${name} is no single line of nodes, so no beam can run along it.`);
  }
  return [...neighbours].flatMap(([node, others]) => {
    if (others.length === 1) return node;
    const [before, here, after] = [others[0], node, others[1]].map((at) =>
      vectorAt(coordinates, at),
    );
    return angleBetween(subtract(here, before), subtract(after, here)) > CORNER ? node : [];
  });
}

/** They are joined to the sheet at every node, and have no weight of their own. */
function withBeams(
  sheet: Model,
  spans: readonly [number, number][],
  dimensions: Holding['beam'],
): Model {
  if (spans.length === 0) return sheet;
  const { elementTypes, materials, sections, elements, nodeIds } = sheet;
  const id = nextId([...elementTypes.keys(), ...materials.keys(), ...sections.keys()]);
  const { EX, PRXY } = MATERIAL_LIBRARY.steel;
  let model = setEntry(sheet, 'elementTypes', id, { name: 'BEAM4', keyOptions: {} });
  model = setEntry(model, 'materials', id, { EX, PRXY });
  model = setEntry(model, 'beamShapes', id, { shape: 'RECT', dimensions: [...dimensions] });
  const attributes = { ...FIRST_ATTRIBUTES, type: id, material: id, section: id };
  const first = nextId(elements.ids);
  return addElements(
    model,
    spans.map((span, k) => ({
      id: first + k,
      nodeIds: span.map((node) => nodeIds[node]),
      attributes,
    })),
  );
}

export function heldModel(sheet: Model, holding: Holding): HeldModel {
  const spans: [number, number][] = [];
  const held = new Map<number, (number | null)[]>();
  const supports = holding.supports.map(({ component: name, kind }) => {
    const nodes = nodesOf(sheet, name);
    const own = kind === 'beam' ? spansAmong(sheet, nodes) : [];
    const bearings = kind === 'beam' ? beamEnds(sheet, name, own) : nodes;
    const turn = kind === 'clamp' ? 0 : null;
    for (const id of bearings.map((node) => sheet.nodeIds[node])) {
      if (turn === 0 || !held.has(id)) held.set(id, [0, 0, 0, turn, turn, turn]);
    }
    const beams = own.map((span) => sheet.elements.ids.length + spans.push(span) - 1);
    return { name, nodes, bearings, beams };
  });
  const wind = [{ face: 2, values: new Array<number>(4).fill(holding.wind) }];
  const pressures = new Map(
    holding.wind === 0 ? [] : Array.from(sheet.elements.ids, (id) => [id, wind]),
  );
  const loaded = setEntries(setEntries(sheet, 'supports', held), 'shellPressures', pressures);
  const weighed = setEnvironment(loaded, { acceleration: [0, 0, holding.hasWeight ? GRAVITY : 0] });
  return { model: withBeams(weighed, spans, holding.beam), supports };
}
