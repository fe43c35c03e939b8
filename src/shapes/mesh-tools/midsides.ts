// Nodes halfway along each edge, on the curved surface and not on the chord.
import { COLLAPSED, matchEdges } from '../../geometry/edges';
import { faceOf, nextCorner } from '../../geometry/face-mesh';
import { filtered, indices } from '../../linalg/lists';
import {
  add,
  addScaled,
  dot,
  length,
  scale,
  subtract,
  unit,
  vectorAt,
  type Vector,
} from '../../linalg/vector';
import { checkLimit } from '../../model/limits';
import { elementIndex, nextId } from '../../model/lookup';
import type { Model } from '../../model/model';
import { cornerNodesOf } from '../../model/sheet-point';
import { carryOver, samePoint } from '../remeshing';
import { sheetModel, type SheetMesh } from '../sheet';

/** The unit normal of the true surface at corner 4e + k. */
export type NormalAt = (corner: number) => Vector;

/** Two sides of an edge whose normals are closer than this are one surface. */
const SAME_SIDE_COSINE = 0.99;

interface Bulge {
  readonly normal: Vector;
  /** From the middle of the chord, along that normal. */
  readonly height: number;
}

/** Exact for an arc of a circle, whose height is (chord / 2) tan(turn / 4). */
function bulgeOf(chord: Vector, from: Vector, to: Vector): Bulge {
  const size = length(chord);
  const [lean, nextLean] = [from, to].map((normal) => Math.asin(dot(normal, chord) / size));
  return { normal: unit(add(from, to)), height: (size / 2) * Math.tan((nextLean - lean) / 4) };
}

/** On a crease, the node has to lie on the surfaces of both sides. */
function offsetOnto(a: Bulge, b: Bulge): Vector {
  const cosine = dot(a.normal, b.normal);
  if (Math.abs(cosine) > SAME_SIDE_COSINE) return scale(a.normal, a.height);
  const perSine = 1 / (1 - cosine * cosine);
  const first = scale(a.normal, (a.height - cosine * b.height) * perSine);
  return addScaled(first, b.normal, (b.height - cosine * a.height) * perSine);
}

/** The same elements, each in the same place, on other nodes. They are numbered afresh from 1. */
function rebuilt(old: Model, mesh: SheetMesh): Model {
  const grain = old.grain && {
    ...old.grain,
    starts: new Map(
      [...old.grain.starts].map(([id, degrees]) => [elementIndex(old, id) + 1, degrees]),
    ),
  };
  const model = { ...sheetModel(old.title, mesh, { layers: [] }), grain };
  return carryOver(old, { model, before: samePoint, after: samePoint }).model;
}

/** Numbers for the present nodes, and for more after the highest of them. */
export function extendedIds({ nodeIds }: Model, count: number): Int32Array {
  checkLimit('nodes', count);
  const first = nextId(nodeIds);
  return indices(count).map((node) => nodeIds[node] ?? first + node - nodeIds.length);
}

/** From SHELL181 to SHELL281. */
export function withMidsides(model: Model, normalAt: NormalAt): Model {
  // A four-node sheet's lists of nodes are its corners.
  const corners = model.elements.nodes.items;
  const { twins } = matchEdges(corners, model.nodeIds.length);
  const position = (corner: number): Vector => vectorAt(model.coordinates, corners[corner]);
  function bulgeAfter(corner: number): Bulge {
    const next = nextCorner(corner);
    return bulgeOf(subtract(position(next), position(corner)), normalAt(corner), normalAt(next));
  }
  const coordinates = [...model.coordinates];
  const byEnds = new Map<number, number>();
  const midsides = corners.map((from, corner) => {
    if (twins[corner] === COLLAPSED) return from;
    const to = corners[nextCorner(corner)];
    const ends = Math.min(from, to) * model.nodeIds.length + Math.max(from, to);
    const known = byEnds.get(ends);
    if (known !== undefined) return known;
    const middle = scale(add(position(corner), position(nextCorner(corner))), 0.5);
    const other = twins[corner] < 0 ? corner : twins[corner];
    coordinates.push(...add(middle, offsetOnto(bulgeAfter(corner), bulgeAfter(other))));
    byEnds.set(ends, coordinates.length / 3 - 1);
    return coordinates.length / 3 - 1;
  });
  const ids = extendedIds(model, coordinates.length / 3);
  const faces = Array.from(model.elements.ids, (): number[] => []);
  for (const nodes of [corners, midsides]) {
    nodes.forEach((node, corner) => faces[faceOf(corner)].push(ids[node]));
  }
  return rebuilt(model, { element: 'SHELL281', nodes: { ids, coordinates }, faces });
}

/** From SHELL281 to SHELL181. */
export function withoutMidsides(model: Model): Model {
  const isCorner = new Uint8Array(model.nodeIds.length);
  const faces = Array.from(model.elements.ids, (_, element) => {
    const corners = cornerNodesOf(model, element);
    for (const node of corners) isCorner[node] = 1;
    return Array.from(corners, (node) => model.nodeIds[node]);
  });
  const kept = filtered(indices(isCorner.length), (node) => isCorner[node]);
  const ids = kept.map((node) => model.nodeIds[node]);
  const coordinates = [...kept].flatMap((node) => vectorAt(model.coordinates, node));
  return rebuilt(model, { element: 'SHELL181', nodes: { ids, coordinates }, faces });
}
