// The edges of a thick sheet, and the face that a cut lays open, contoured layer by layer.
import { atCorner, type CornerStates } from '../elements/shell/corner-states';
import type { Laminate, Ply } from '../elements/shell/laminate';
import { addScaled, subtract, unit, vectorAt, weightedSum, type Vector } from '../linalg/vector';
import { drawnStation, interpolated } from './contour-field';
import type { CornerReader } from './contour-items';
import type { Level } from './depths';
import type { CutPlane, Solid } from './plot';
import { vertexWeights, type SheetLines } from './sheet-drawing';
import type { SheetState } from './sheet-values';
import type { ItemView } from './view-items';

interface WallRequest {
  readonly result: SheetState;
  readonly view: ItemView;
  /** Shares of the way up a ply, between which the item is drawn straight. */
  readonly sharesOf: (laminate: Laminate, ply: Ply) => number[];
  readonly readerAt: (level: Level) => CornerReader;
  readonly lines: SheetLines;
  /** The positions of the upper side, from which the walls hang. */
  readonly upper: Float32Array;
  readonly exaggeration: number;
  readonly cut?: CutPlane;
}

/** One end of a piece of wall. */
interface Post {
  readonly top: Vector;
  readonly weights: readonly number[];
  /** Its distance from the cut, which is negative on the side that is gone. */
  readonly side: number;
}

interface Piece {
  readonly element: number;
  readonly posts: readonly Post[];
}

/** A level in one layer, and how far below the upper side it is drawn. */
interface Course {
  readonly drop: number;
  readonly read: CornerReader;
}

function postAt({ result, lines, upper, cut }: WallRequest, vertex: number): Post {
  const top = vectorAt(upper, vertex);
  const weights = vertexWeights(result.model, lines.patchElements, vertex);
  return { top, weights, side: cut ? cut.keeps * (top[cut.axis] - cut.at) : 0 };
}

function normalAt({ normals }: CornerStates, element: number, weights: readonly number[]): Vector {
  const only = weights.indexOf(1);
  if (only >= 0) return atCorner(normals, 4 * element + only);
  return unit(
    weightedSum(
      weights.map((_, k) => atCorner(normals, 4 * element + k)),
      weights,
    ),
  );
}

function crossing(a: Post, b: Post): Post {
  const share = a.side / (a.side - b.side);
  const weights = a.weights.map((weight, k) => weight + share * (b.weights[k] - weight));
  return { top: addScaled(a.top, subtract(b.top, a.top), share), weights, side: 0 };
}

function edgePieces(request: WallRequest): Piece[] {
  const { outline, patchElements } = request.lines;
  const pieces: Piece[] = [];
  for (let at = 0; at < outline.length; at += 2) {
    const [a, b] = [postAt(request, outline[at]), postAt(request, outline[at + 1])];
    if (a.side < 0 && b.side < 0) continue;
    const posts = [a, b].map((post) => (post.side < 0 ? crossing(a, b) : post));
    pieces.push({ element: patchElements[outline[at] >> 2], posts });
  }
  return pieces;
}

function cutPieces(request: WallRequest): Piece[] {
  const { upper, cut, lines } = request;
  if (!cut) return [];
  const pieces: Piece[] = [];
  for (let patch = 0; patch < lines.patchElements.length; patch++) {
    let goneCount = 0;
    for (let vertex = 4 * patch; vertex < 4 * patch + 4; vertex++) {
      if (cut.keeps * (upper[3 * vertex + cut.axis] - cut.at) < 0) goneCount++;
    }
    if (goneCount % 4 === 0) continue;
    const corners = [0, 1, 2, 3].map((k) => postAt(request, 4 * patch + k));
    const found = corners.flatMap((post, k) => {
      const next = corners[(k + 1) % 4];
      return post.side < 0 === next.side < 0 ? [] : crossing(post, next);
    });
    for (let k = 0; k < found.length; k += 2) {
      pieces.push({ element: lines.patchElements[patch], posts: found.slice(k, k + 2) });
    }
  }
  return pieces;
}

/** For each layer that is left below the depth in view, its courses from the bottom up. */
function coursesOf(
  { view, exaggeration, sharesOf, readerAt }: WallRequest,
  laminate: Laminate,
): Course[][] {
  const { height } = drawnStation(laminate, view);
  return laminate.plies.flatMap((ply, k) => {
    const thickness = ply.top - ply.bottom;
    const left = Math.min(1, (height - ply.bottom) / thickness);
    if (left < 1e-9) return [];
    const shares = [...sharesOf(laminate, ply).filter((share) => share < left - 1e-9), left];
    const courses = shares.map((share) => ({
      drop: exaggeration * (height - ply.bottom - share * thickness),
      read: readerAt({ layer: k + 1, depth: { share } }),
    }));
    return [courses];
  });
}

/** Single-precision numbers that are added one vector or value at a time. */
class Floats {
  readonly array: Float32Array;
  private size = 0;

  constructor(length: number) {
    this.array = new Float32Array(length);
  }

  add(value: number): void {
    this.array[this.size++] = value;
  }

  addBelow(top: Vector, normal: Vector, drop: number): void {
    const { array, size } = this;
    array[size] = top[0] - drop * normal[0];
    array[size + 1] = top[1] - drop * normal[1];
    array[size + 2] = top[2] - drop * normal[2];
    this.size += 3;
  }
}

export function sheetWalls(request: WallRequest): Pick<Solid, 'walls' | 'seams'> {
  const { partIndices, laminates, corners } = request.result;
  const coursesByPart = laminates.map((laminate) => coursesOf(request, laminate));
  const layersOf = ({ element }: Piece): Course[][] => coursesByPart[partIndices[element]] ?? [];
  const pieces = [...edgePieces(request), ...cutPieces(request)];
  const total = (count: (courses: Course[]) => number): number =>
    pieces.reduce(
      (sum, piece) => layersOf(piece).reduce((more, layer) => more + count(layer), sum),
      0,
    );
  const vertexCount = 4 * total((courses) => courses.length - 1);
  const [positions, values] = [new Floats(3 * vertexCount), new Floats(vertexCount)];
  const seams = new Floats(12 * total(() => 1));

  for (const piece of pieces) {
    const { element, posts } = piece;
    const normals = posts.map(({ weights }) => normalAt(corners, element, weights));
    const addVertex = (end: number, { drop, read }: Course): void => {
      positions.addBelow(posts[end].top, normals[end], drop);
      values.add(interpolated(element, posts[end].weights, read));
    };
    const addSeam = ({ drop }: Course): void => {
      seams.addBelow(posts[0].top, normals[0], drop);
      seams.addBelow(posts[1].top, normals[1], drop);
    };
    for (const courses of layersOf(piece)) {
      for (let k = 1; k < courses.length; k++) {
        addVertex(0, courses[k - 1]);
        addVertex(1, courses[k - 1]);
        addVertex(1, courses[k]);
        addVertex(0, courses[k]);
      }
      addSeam(courses[0]);
      addSeam(courses[courses.length - 1]);
    }
  }
  return { walls: { positions: positions.array, values: values.array }, seams: seams.array };
}
