// A first flat layout: each face is laid against one neighbour that already lies flat.
import { axesAbout, dot, subtract, unit } from '../../linalg/vector';
import { matchEdges, woundAlike, FREE } from '../edges';
import { areaVector, cornerPosition, faceOf, nextCorner } from '../face-mesh';
import type { BentSheet } from './facets';

export interface Unfolding {
  /** As `matchEdges` gives them, with an edge between a top and a bottom made free. */
  readonly twins: Int32Array;
  /** 1 at both corners of each edge that a face was laid against. */
  readonly isHinge: Uint8Array;
  /** x and y of each corner. Faces part wherever they share no hinge. */
  readonly places: Float64Array;
  /** By face: radians from the layout's x to its own, its piece, and the way to it from the first. */
  readonly angles: Float64Array;
  readonly pieces: Int32Array;
  readonly distances: Float64Array;
  readonly pieceCount: number;
}

/** The corners of every face in its own axes, from its first corner. */
function ownPlaces(sheet: BentSheet): Float64Array {
  const places = new Float64Array(2 * sheet.cornerNodes.length);
  for (let face = 0; 8 * face < places.length; face++) {
    const [x, y] = axesAbout(unit(areaVector(sheet, face)), sheet.xAxisOf(face));
    for (let corner = 4 * face + 1; corner < 4 * face + 4; corner++) {
      const step = subtract(cornerPosition(sheet, corner), cornerPosition(sheet, 4 * face));
      places[2 * corner] = dot(step, x);
      places[2 * corner + 1] = dot(step, y);
    }
  }
  return places;
}

export function distanceBetween(places: Float64Array, a: number, b: number): number {
  return Math.hypot(places[2 * a] - places[2 * b], places[2 * a + 1] - places[2 * b + 1]);
}

function heading(places: Float64Array, from: number, to: number): number {
  return Math.atan2(places[2 * to + 1] - places[2 * from + 1], places[2 * to] - places[2 * from]);
}

/** Turns and moves the twin's face onto the corner's edge, and returns the turn. */
function layAgainst(places: Float64Array, corner: number, twin: number): number {
  const end = nextCorner(corner);
  const angle = heading(places, end, corner) - heading(places, twin, nextCorner(twin));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [pivotX, pivotY] = [places[2 * twin], places[2 * twin + 1]];
  for (let at = 8 * faceOf(twin); at < 8 * faceOf(twin) + 8; at += 2) {
    const x = places[at] - pivotX;
    const y = places[at + 1] - pivotY;
    places[at] = places[2 * end] + cos * x - sin * y;
    places[at + 1] = places[2 * end + 1] + sin * x + cos * y;
  }
  return angle;
}

export function unfold(sheet: BentSheet): Unfolding {
  const { cornerNodes, coordinates } = sheet;
  const twins = matchEdges(cornerNodes, coordinates.length / 3).twins.map((twin, corner) =>
    twin < 0 || woundAlike(cornerNodes, corner, twin) ? twin : FREE,
  );
  const faceCount = twins.length / 4;
  const places = ownPlaces(sheet);
  const isHinge = new Uint8Array(twins.length);
  const angles = new Float64Array(faceCount);
  const distances = new Float64Array(faceCount);
  const pieces = new Int32Array(faceCount).fill(-1);
  let pieceCount = 0;
  for (let first = 0; first < faceCount; first++) {
    if (pieces[first] >= 0) continue;
    pieces[first] = pieceCount++;
    const queue = [first];
    for (const face of queue) {
      for (let corner = 4 * face; corner < 4 * face + 4; corner++) {
        const twin = twins[corner];
        const next = faceOf(twin);
        if (twin < 0 || pieces[next] >= 0) continue;
        pieces[next] = pieces[face];
        isHinge[corner] = 1;
        isHinge[twin] = 1;
        angles[next] = layAgainst(places, corner, twin);
        distances[next] = distances[face] + distanceBetween(places, 4 * face, 4 * next);
        queue.push(next);
      }
    }
  }
  return { twins, isHinge, places, angles, pieces, distances, pieceCount };
}
