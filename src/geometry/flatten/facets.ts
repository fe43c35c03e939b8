// Each face as flat triangles whose sides are as long as the arcs on the bent sheet.
import { addScaled, axesAbout, cross, dot, subtract, unit, type Vector } from '../../linalg/vector';
import { areaVector, cornerPosition, isTriangle, type FaceMesh } from '../face-mesh';

export interface BentSheet extends FaceMesh {
  /** Of the smooth surface, on the face's own top side. */
  normalAt(corner: number): Vector;
  /** The direction that a face's strain and stiffness are given in. */
  xAxisOf(face: number): Vector;
  /** How far above the nodes lies the surface that bending leaves at its length. */
  readonly neutralHeight: number;
}

export interface Facets {
  readonly count: number;
  /** The facets of face f are those from `starts[f]` up to `starts[f + 1]`. */
  readonly starts: Int32Array;
  /** Three for each facet. */
  readonly corners: Int32Array;
  /** ∂N/∂x and ∂N/∂y for each of those corners, in the face's axes. */
  readonly gradients: Float64Array;
  /** The share of the face's area that each stands for. */
  readonly areas: Float64Array;
}

type Triple = readonly [number, number, number];

/** A quad is split both ways, so that neither diagonal is favoured. */
const SPLITS: readonly (readonly Triple[])[] = [
  [
    [0, 1, 2],
    [2, 3, 0],
  ],
  [
    [1, 2, 3],
    [3, 0, 1],
  ],
];
const WHOLE: readonly (readonly Triple[])[] = [[[0, 1, 2]]];
/** The arcs of a sliver may leave it no height. It keeps this share of its base. */
const LEAST_HEIGHT = 1e-6;

class Face {
  private readonly positions: Vector[];
  private readonly normals: Vector[];
  private readonly x: Vector;
  private readonly y: Vector;
  private readonly z: Vector;

  constructor(
    private readonly sheet: BentSheet,
    face: number,
  ) {
    const corners = [4 * face, 4 * face + 1, 4 * face + 2, 4 * face + 3];
    this.positions = corners.map((corner) => cornerPosition(sheet, corner));
    this.normals = corners.map((corner) => sheet.normalAt(corner));
    [this.x, this.y, this.z] = axesAbout(unit(areaVector(sheet, face)), sheet.xAxisOf(face));
  }

  /** A split along the outer diagonal of a quad that is not convex has a triangle that is not. */
  isUpright([a, b, c]: Triple): boolean {
    return dot(cross(this.chord(a, b), this.chord(a, c)), this.z) > 0;
  }

  /** Writes the gradients of a triangle's shape functions, and returns its area. */
  layOut([a, b, c]: Triple, gradients: Float64Array, at: number): number {
    const [ab, bc, ca] = [this.squaredArc(a, b), this.squaredArc(b, c), this.squaredArc(c, a)];
    const base = Math.sqrt(ab);
    const foot = (ab + ca - bc) / (2 * base);
    const height = Math.sqrt(Math.max(ca - foot * foot, LEAST_HEIGHT ** 2 * ab));
    const chord = this.chord(a, b);
    const angle = Math.atan2(dot(chord, this.y), dot(chord, this.x));
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const write = (k: number, along: number, across: number): void => {
      gradients[at + 2 * k] = cos * along - sin * across;
      gradients[at + 2 * k + 1] = sin * along + cos * across;
    };
    write(0, -1 / base, (foot - base) / base / height);
    write(1, 1 / base, -foot / base / height);
    write(2, 0, 1 / height);
    return (base * height) / 2;
  }

  private chord(from: number, to: number): Vector {
    return subtract(this.positions[to], this.positions[from]);
  }

  /** l² = |d|² + (Δn · d)² / 12. With chords alone, a rolled sheet would seem to stretch. */
  private squaredArc(from: number, to: number): number {
    const turn = subtract(this.normals[to], this.normals[from]);
    const chord = addScaled(this.chord(from, to), turn, this.sheet.neutralHeight);
    return dot(chord, chord) + dot(turn, chord) ** 2 / 12;
  }
}

export function facetsOf(sheet: BentSheet): Facets {
  const most = sheet.cornerNodes.length;
  const starts = new Int32Array(most / 4 + 1);
  const corners = new Int32Array(3 * most);
  const gradients = new Float64Array(6 * most);
  const areas = new Float64Array(most);
  let count = 0;
  for (let index = 0; 4 * index < most; index++) {
    const face = new Face(sheet, index);
    const ways = isTriangle(sheet.cornerNodes, index) ? WHOLE : SPLITS;
    const sound = ways.filter((split) => split.every((triple) => face.isUpright(triple)));
    const used = sound.length > 0 ? sound : ways;
    for (const split of used) {
      for (const triple of split) {
        for (let k = 0; k < 3; k++) corners[3 * count + k] = 4 * index + triple[k];
        areas[count] = face.layOut(triple, gradients, 6 * count) / used.length;
        count++;
      }
    }
    starts[index + 1] = count;
  }
  return { count, starts, corners, gradients, areas };
}
