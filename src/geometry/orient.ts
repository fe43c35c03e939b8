import { indices } from '../linalg/lists';
import { matchEdges, woundAlike } from './edges';
import { faceOf, isTriangle, type FaceMesh } from './face-mesh';

export interface Orientation {
  /** 1 for a face that is wound like most of its piece, −1 for one that is not. */
  readonly sides: Int8Array;
  /** A piece is a set of faces that hang together by edges which have just two faces. */
  readonly pieceCount: number;
  /** The piece of each face. */
  readonly pieces: Int32Array;
}

export function orientationOf(cornerNodes: Int32Array, twins: Int32Array): Orientation {
  const sides = new Int8Array(cornerNodes.length / 4);
  const pieces = new Int32Array(sides.length);
  const queue = new Int32Array(sides.length);
  let pieceCount = 0;
  for (let seed = 0; seed < sides.length; seed++) {
    if (sides[seed] !== 0) continue;
    sides[seed] = 1;
    queue[0] = seed;
    let size = 1;
    let votes = 0;
    for (let next = 0; next < size; next++) {
      const face = queue[next];
      pieces[face] = pieceCount;
      votes += sides[face];
      for (let corner = 4 * face; corner < 4 * face + 4; corner++) {
        const twin = twins[corner];
        if (twin < 0 || sides[faceOf(twin)] !== 0) continue;
        sides[faceOf(twin)] = woundAlike(cornerNodes, corner, twin) ? sides[face] : -sides[face];
        queue[size++] = faceOf(twin);
      }
    }
    if (votes < 0) for (const face of queue.subarray(0, size)) sides[face] *= -1;
    pieceCount++;
  }
  return { sides, pieceCount, pieces };
}

export interface OrientedMesh {
  readonly mesh: FaceMesh;
  readonly reversed: number;
  readonly pieceCount: number;
}

/** Makes neighbouring faces agree on which side is the top, as far as the surface allows. */
export function orientFaces(mesh: FaceMesh): OrientedMesh {
  const cornerNodes = mesh.cornerNodes.slice();
  const { twins } = matchEdges(cornerNodes, mesh.coordinates.length / 3);
  const { sides, pieceCount } = orientationOf(cornerNodes, twins);
  const faces = indices(sides.length).filter((face) => sides[face] < 0);
  for (const face of faces) {
    const [i, j, k, l] = cornerNodes.subarray(4 * face, 4 * face + 4);
    cornerNodes.set(isTriangle(cornerNodes, face) ? [i, k, j, j] : [i, l, k, j], 4 * face);
  }
  return { mesh: { ...mesh, cornerNodes }, reversed: faces.length, pieceCount };
}
