import { matchEdges, woundAlike } from './edges';
import { faceOf, isTriangle, type FaceMesh } from './face-mesh';

/** The faces to reverse so that each piece of the mesh is wound like most of its faces. */
function facesToReverse({ coordinates, cornerNodes }: FaceMesh): number[] {
  const { twins } = matchEdges(cornerNodes, coordinates.length / 3);
  const sides = new Int8Array(cornerNodes.length / 4);
  const minorities: number[][] = [];
  for (let seed = 0; seed < sides.length; seed++) {
    if (sides[seed] !== 0) continue;
    sides[seed] = 1;
    const piece = [seed];
    for (const face of piece) {
      for (let corner = 4 * face; corner < 4 * face + 4; corner++) {
        const twin = twins[corner];
        if (twin < 0 || sides[faceOf(twin)] !== 0) continue;
        sides[faceOf(twin)] = woundAlike(cornerNodes, corner, twin) ? sides[face] : -sides[face];
        piece.push(faceOf(twin));
      }
    }
    const unlikeSeed = piece.filter((face) => sides[face] < 0).length;
    const losingSide = 2 * unlikeSeed > piece.length ? 1 : -1;
    minorities.push(piece.filter((face) => sides[face] === losingSide));
  }
  return minorities.flat();
}

/** Makes neighbouring faces agree on which side is the top, as far as the surface allows. */
export function orientFaces(mesh: FaceMesh): { mesh: FaceMesh; reversed: number } {
  const cornerNodes = mesh.cornerNodes.slice();
  const faces = facesToReverse(mesh);
  for (const face of faces) {
    const [i, j, k, l] = cornerNodes.subarray(4 * face, 4 * face + 4);
    cornerNodes.set(isTriangle(cornerNodes, face) ? [i, k, j, j] : [i, l, k, j], 4 * face);
  }
  return { mesh: { ...mesh, cornerNodes }, reversed: faces.length };
}
