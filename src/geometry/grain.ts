// One direction in a flat sheet, carried over its bent shape by unfolding across the edges.
import {
  add,
  cross,
  dot,
  length,
  RADIANS_PER_DEGREE,
  scale,
  subtract,
  unit,
  type Vector,
} from '../linalg/vector';
import { FREE, matchEdges, woundAlike } from './edges';
import { areaVector, cornerPosition, edgeVector, faceOf, type FaceMesh } from './face-mesh';

/** A face's own x: its first parametric direction, −I + J + K − L. */
export function faceX(mesh: FaceMesh, face: number): Vector {
  return subtract(edgeVector(mesh, 4 * face), edgeVector(mesh, 4 * face + 2));
}

/** Radians from each face's own x to the edge that leaves each of its corners. */
function edgeAngles(mesh: FaceMesh): Float64Array {
  const angles = new Float64Array(mesh.cornerNodes.length);
  for (let face = 0; 4 * face < angles.length; face++) {
    const x = faceX(mesh, face);
    const y = cross(unit(areaVector(mesh, face)), x);
    for (let corner = 4 * face; corner < 4 * face + 4; corner++) {
      const edge = edgeVector(mesh, corner);
      angles[corner] = Math.atan2(dot(edge, y), dot(edge, x));
    }
  }
  return angles;
}

/** Carries directions outward from seeds, one piece at a time. A direction is the same after π. */
class GrainCarrier {
  /** Radians from each face's own x to the grain. */
  readonly grain: Float64Array;
  /** The steps from its seed to each face; −1 for one that has not been reached. */
  readonly steps: Int32Array;
  readonly edgeAngles: Float64Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly mesh: FaceMesh,
    readonly twins: Int32Array,
  ) {
    const faceCount = twins.length / 4;
    this.grain = new Float64Array(faceCount);
    this.steps = new Int32Array(faceCount).fill(-1);
    this.queue = new Int32Array(faceCount);
    this.edgeAngles = edgeAngles(mesh);
  }

  /** Returns the faces of the seed's piece, which the next call overwrites. */
  spread(seed: number, angle: number): Int32Array {
    const { twins, steps, queue } = this;
    steps[seed] = 0;
    queue[0] = seed;
    let size = 1;
    for (let next = 0; next < size; next++) {
      const face = queue[next];
      this.grain[face] = face === seed ? angle : this.inherited(face);
      for (let corner = 4 * face; corner < 4 * face + 4; corner++) {
        const twin = twins[corner];
        if (twin < 0 || steps[faceOf(twin)] >= 0) continue;
        steps[faceOf(twin)] = steps[face] + 1;
        queue[size++] = faceOf(twin);
      }
    }
    return queue.subarray(0, size);
  }

  /** The mean over the neighbours that are nearer the seed: on a dome, each path gives another. */
  private inherited(face: number): number {
    const { twins, steps, grain, edgeAngles: edges } = this;
    const { cornerNodes } = this.mesh;
    let first = 0;
    let gaps = 0;
    let count = 0;
    for (let corner = 4 * face; corner < 4 * face + 4; corner++) {
      const twin = twins[corner];
      if (twin < 0 || steps[faceOf(twin)] !== steps[face] - 1) continue;
      const sense = woundAlike(cornerNodes, corner, twin) ? 1 : -1;
      const angle = edges[corner] + sense * (grain[faceOf(twin)] - edges[twin]);
      if (count++ === 0) first = angle;
      gaps += withinQuarterTurn(angle - first);
    }
    return withinQuarterTurn(first + gaps / count);
  }
}

function withinQuarterTurn(angle: number): number {
  return angle - Math.PI * Math.round(angle / Math.PI);
}

export interface CarriedGrain {
  /** Radians from each face's own x to the grain. */
  readonly angles: Float64Array;
  /** The edges crossed on the way to each face. */
  readonly steps: Int32Array;
}

/** The grain is given in degrees at some faces. In a piece with none, it is the first face's x. */
export function carriedGrain(
  mesh: FaceMesh,
  twins: Int32Array,
  starts: ReadonlyMap<number, number>,
): CarriedGrain {
  const carrier = new GrainCarrier(mesh, twins);
  for (const [face, degrees] of starts) {
    if (carrier.steps[face] < 0) carrier.spread(face, degrees * RADIANS_PER_DEGREE);
  }
  for (let face = 0; face < carrier.steps.length; face++) {
    if (carrier.steps[face] < 0) carrier.spread(face, 0);
  }
  return { angles: carrier.grain, steps: carrier.steps };
}

function centralFace(mesh: FaceMesh, faces: Int32Array): number {
  const position = (face: number): Vector => cornerPosition(mesh, 4 * face);
  const sum = faces.reduce<Vector>((total, face) => add(total, position(face)), [0, 0, 0]);
  const centre = scale(sum, 1 / faces.length);
  const distance = (face: number): number => length(subtract(position(face), centre));
  return faces.reduce((best, face) => (distance(face) < distance(best) ? face : best));
}

/** Radians from the present grain to the longer pair of sides of the piece's outline. */
function turnToOutline(mesh: FaceMesh, carrier: GrainCarrier, faces: Int32Array): number {
  const edges: { angle: number; size: number }[] = [];
  for (const face of faces) {
    for (let corner = 4 * face; corner < 4 * face + 4; corner++) {
      if (carrier.twins[corner] !== FREE) continue;
      const angle = carrier.edgeAngles[corner] - carrier.grain[face];
      edges.push({ angle, size: length(edgeVector(mesh, corner)) });
    }
  }
  const total = (of: (angle: number) => number): number =>
    edges.reduce((sum, { angle, size }) => sum + size * of(angle), 0);
  // Four times the angle is the same for all four sides of a rectangle.
  const sine = total((angle) => Math.sin(4 * angle));
  const cosine = total((angle) => Math.cos(4 * angle));
  const turn = Math.atan2(sine, cosine) / 4;
  return total((angle) => Math.cos(2 * (angle - turn))) >= 0 ? turn : turn + Math.PI / 2;
}

/** For each piece of a mesh, a face in its middle and the degrees there to its longer sides. */
export function lengthwiseGrain(mesh: FaceMesh): Map<number, number> {
  const { twins } = matchEdges(mesh.cornerNodes, mesh.coordinates.length / 3);
  const carrier = new GrainCarrier(mesh, twins);
  const starts = new Map<number, number>();
  carrier.steps.forEach((steps, first) => {
    if (steps >= 0) return;
    const piece = carrier.spread(first, 0);
    const seed = centralFace(mesh, piece);
    for (const face of piece) carrier.steps[face] = -1;
    const turn = turnToOutline(mesh, carrier, carrier.spread(seed, 0));
    starts.set(seed, turn / RADIANS_PER_DEGREE);
  });
  return starts;
}
