import { DisjointSets } from '../linalg/disjoint-sets';
import { graphOfGroups, indices, type Lists } from '../linalg/lists';
import { addScaled, dot, RADIANS_PER_DEGREE, setVector, unit, vectorAt } from '../linalg/vector';
import { COLLAPSED, matchEdges, woundAlike } from './edges';
import { areaVector, faceOf, nextCorner, type FaceMesh } from './face-mesh';

export const CREASE_DEGREES = 30;

/** Edges that need a word to the user, each given by a corner that it leaves. */
export interface Seams {
  readonly creases: readonly number[];
  readonly junctions: readonly number[];
  /** Between faces that disagree on which side is the top. */
  readonly reversals: readonly number[];
}

/**
 * A mesh cut open along its creases and junctions. A point is a node as one smooth side sees it,
 * so a node on a crease is two points.
 */
export interface SmoothSurface {
  readonly coordinates: Float64Array;
  readonly cornerPoints: Int32Array;
  readonly pointNodes: Int32Array;
  /** The mean of the faces' normals: only a first guess, and of either sign. */
  readonly pointNormals: Float64Array;
  /** The points that share a face with each point. */
  readonly neighbours: Lists;
  /** For a point on a free or cut edge, the next point along that edge; else −1. */
  readonly borderNeighbours: Int32Array;
  readonly seams: Seams;
}

interface Cut {
  readonly corners: DisjointSets;
  readonly borders: readonly number[];
  readonly seams: Seams;
}

/** Joins the corners that meet across a smooth edge. */
function cutAtSeams({ coordinates, cornerNodes }: FaceMesh, faceNormals: Float64Array): Cut {
  const { twins, junctions } = matchEdges(cornerNodes, coordinates.length / 3);
  // The margin keeps a regular mesh of exactly this angle from being cut at random.
  const creaseCosine = Math.cos(CREASE_DEGREES * RADIANS_PER_DEGREE) - 1e-9;
  const corners = new DisjointSets(cornerNodes.length);
  const borders: number[] = [];
  const creases: number[] = [];
  const reversals: number[] = [];
  twins.forEach((twin, corner) => {
    if (twin === COLLAPSED) corners.join(corner, nextCorner(corner));
    else if (twin < 0) borders.push(corner);
    if (twin < corner) return;
    const alike = woundAlike(cornerNodes, corner, twin);
    const cosine = dot(vectorAt(faceNormals, faceOf(corner)), vectorAt(faceNormals, faceOf(twin)));
    if (!alike) reversals.push(corner);
    if ((alike ? cosine : -cosine) < creaseCosine) {
      creases.push(corner);
      borders.push(corner, twin);
    } else {
      corners.join(corner, alike ? nextCorner(twin) : twin);
      corners.join(nextCorner(corner), alike ? twin : nextCorner(twin));
    }
  });
  return { corners, borders, seams: { creases, junctions, reversals } };
}

export function smoothSurface(mesh: FaceMesh): SmoothSurface {
  const faceCount = mesh.cornerNodes.length / 4;
  const faceNormals = new Float64Array(3 * faceCount);
  for (let face = 0; face < faceCount; face++) {
    setVector(faceNormals, face, unit(areaVector(mesh, face)));
  }
  const { corners, borders, seams } = cutAtSeams(mesh, faceNormals);
  const { labels: cornerPoints, count } = corners.label();

  const pointNodes = new Int32Array(count);
  const pointNormals = new Float64Array(3 * count);
  cornerPoints.forEach((point, corner) => {
    pointNodes[point] = mesh.cornerNodes[corner];
    if (point === cornerPoints[nextCorner(corner)]) return;
    const sum = vectorAt(pointNormals, point);
    const normal = vectorAt(faceNormals, faceOf(corner));
    setVector(pointNormals, point, addScaled(sum, normal, dot(sum, normal) < 0 ? -1 : 1));
  });
  for (let point = 0; point < count; point++) {
    setVector(pointNormals, point, unit(vectorAt(pointNormals, point)));
  }

  const borderNeighbours = new Int32Array(count).fill(-1);
  for (const corner of borders) {
    borderNeighbours[cornerPoints[corner]] = cornerPoints[nextCorner(corner)];
    borderNeighbours[cornerPoints[nextCorner(corner)]] = cornerPoints[corner];
  }
  const faces = { starts: indices(faceCount + 1).map((face) => 4 * face), items: cornerPoints };
  const neighbours = graphOfGroups(count, faces);
  const { coordinates } = mesh;
  return {
    coordinates,
    cornerPoints,
    pointNodes,
    pointNormals,
    neighbours,
    borderNeighbours,
    seams,
  };
}
