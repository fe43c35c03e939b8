// The grain is given at one element of each piece, so an edit of the mesh may have to move that.
import { matchEdges } from '../../geometry/edges';
import type { FaceMesh } from '../../geometry/face-mesh';
import { carriedGrain } from '../../geometry/grain';
import { orientationOf, type Orientation } from '../../geometry/orient';
import { filtered, indices, listAt } from '../../linalg/lists';
import { RADIANS_PER_DEGREE } from '../../linalg/vector';
import { setGrain } from '../../model/edits';
import type { Grain, Model } from '../../model/model';
import { facesOf, faultOf, shellsWithNodes, startsByFace } from './shell-group';

interface Sheet extends Orientation {
  readonly elements: Int32Array;
  readonly mesh: FaceMesh;
  readonly twins: Int32Array;
  idOf(face: number): number;
  nodeIdsOf(face: number): Int32Array;
}

function sheetOf(model: Model, nodeCount: number): Sheet {
  const shells = shellsWithNodes(model, nodeCount);
  const all = facesOf(model, shells);
  const elements = filtered(shells, (_, face) => !faultOf(all, face));
  const mesh = facesOf(model, elements);
  const { twins } = matchEdges(mesh.cornerNodes, model.nodeIds.length);
  return {
    elements,
    mesh,
    twins,
    ...orientationOf(mesh.cornerNodes, twins),
    idOf: (face) => model.elements.ids[elements[face]],
    nodeIdsOf: (face) =>
      listAt(model.elements.nodes, elements[face]).map((node) => model.nodeIds[node]),
  };
}

/** For each face, the one that it was before, or −1 if it is new or has other nodes. */
function unchangedFaces(before: Sheet, now: Sheet): Int32Array {
  const byId = new Map(Array.from(before.elements, (_, face) => [before.idOf(face), face]));
  return indices(now.elements.length).map((face) => {
    const old = byId.get(now.idOf(face));
    if (old === undefined) return -1;
    const nodeIds = before.nodeIdsOf(old);
    return now.nodeIdsOf(face).every((id, k) => id === nodeIds[k]) ? old : -1;
  });
}

function firstInEachPiece({ pieces }: Sheet, faces: Iterable<number>): number[] {
  const firsts = new Map<number, number>();
  for (const face of faces) {
    if (!firsts.has(pieces[face])) firsts.set(pieces[face], face);
  }
  return [...firsts.values()];
}

/** Each piece starts at its unchanged element nearest the old start, which keeps a cone's seam. */
function keptStarts(old: Model, grain: Grain, model: Model, nodeCount: number): [number, number][] {
  const before = sheetOf(old, nodeCount);
  const now = sheetOf(model, nodeCount);
  const given = startsByFace(old, grain, before.elements);
  const { angles, steps } = carriedGrain(before.mesh, before.twins, given);
  const oldFaces = unchangedFaces(before, now);
  const faces = indices(oldFaces.length);
  const firstFaces = new Set(firstInEachPiece(now, faces));
  const nearestFirst = filtered(faces, (face) => oldFaces[face] >= 0).sort(
    (a, b) => steps[oldFaces[a]] - steps[oldFaces[b]],
  );
  // A piece that has no unchanged element keeps the start that it was given.
  const candidates = [...nearestFirst, ...startsByFace(model, grain, now.elements).keys()];
  return firstInEachPiece(now, candidates).flatMap((face): [number, number][] => {
    const id = now.idOf(face);
    const was = oldFaces[face];
    const own = grain.starts.get(id);
    if (was < 0) return [[id, own ?? 0]];
    const carried = steps[was] === 0 ? (own ?? 0) : angles[was] / RADIANS_PER_DEGREE;
    // The common turn is about the side that most of a piece faces, and that may have changed.
    const degrees = carried + (before.sides[was] - now.sides[face]) * grain.angle;
    const isImplied = own === undefined && degrees === 0 && firstFaces.has(face);
    return isImplied ? [] : [[id, degrees]];
  });
}

/** An edited model, with the grain that it had before in the elements that the edit left alone. */
export function withGrainOf(old: Model, model: Model): Model {
  const { grain } = old;
  if (!grain) return model;
  const starts = [4, 8].flatMap((nodeCount) => keptStarts(old, grain, model, nodeCount));
  return setGrain(model, { ...grain, starts: new Map(starts) });
}
