import { dot, length, scale, setVector, unit, vectorAt } from '../linalg/vector';
import { areaVector, edgeVector, faceOf, isTriangle, type FaceMesh } from './face-mesh';

/** A triangle with an angle over about 155° is a cap. */
const CAP_COSINE = -0.9;

function isCap(mesh: FaceMesh, face: number): boolean {
  if (!isTriangle(mesh.cornerNodes, face)) return false;
  const sides = [0, 1, 3].map((k) => unit(edgeVector(mesh, 4 * face + k)));
  return sides.some((side, k) => -dot(side, sides[(k + 1) % 3]) < CAP_COSINE);
}

/** The unit normal of each face, on the side given. */
export function faceNormalsOf(mesh: FaceMesh, sides: Int8Array): Float64Array {
  const normals = new Float64Array(3 * sides.length);
  for (let face = 0; face < sides.length; face++) {
    const area = areaVector(mesh, face);
    setVector(normals, face, scale(area, sides[face] / length(area)));
  }
  return normals;
}

/**
 * The three nodes of a cap are nearly in line, so on a curved surface its normal can point anywhere.
 * Where its neighbours agree with each other, it takes the normal of the largest and makes no crease.
 */
export function settleCaps(
  mesh: FaceMesh,
  twins: Int32Array,
  normals: Float64Array,
  creaseCosine: number,
): void {
  const agree = (a: number, b: number): boolean =>
    dot(vectorAt(normals, a), vectorAt(normals, b)) >= creaseCosine;
  const area = (face: number): number => length(areaVector(mesh, face));
  const suspects = new Set<number>();
  for (let corner = 0; corner < twins.length; corner++) {
    const face = faceOf(corner);
    if (twins[corner] < 0 || !isTriangle(mesh.cornerNodes, face)) continue;
    if (!agree(face, faceOf(twins[corner]))) suspects.add(face);
  }
  for (const face of suspects) {
    if (!isCap(mesh, face)) continue;
    const across = twins.subarray(4 * face, 4 * face + 4).filter((twin) => twin >= 0);
    const others = Array.from(across, faceOf).sort((a, b) => area(b) - area(a));
    const areOneSurface = others.every((other) => agree(other, others[0]));
    if (areOneSurface) setVector(normals, face, vectorAt(normals, others[0]));
  }
}
