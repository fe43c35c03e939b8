import { DisjointSets } from '../linalg/disjoint-sets';
import { collectLists, graphOfGroups, indices, type Lists } from '../linalg/lists';
import { dot, RADIANS_PER_DEGREE, setVector, unit, vectorAt } from '../linalg/vector';
import { COLLAPSED, FREE, matchEdges, woundAlike } from './edges';
import { faceOf, nextCorner, type FaceMesh } from './face-mesh';
import { faceNormalsOf, settleCaps } from './face-normals';
import { orientationOf } from './orient';

/** Edges that need a word to the user, each given by a corner that it leaves. */
export interface Seams {
  readonly creases: readonly number[];
  readonly junctions: readonly number[];
  /** Between faces that disagree on which side is the top. */
  readonly reversals: readonly number[];
}

/**
 * A mesh cut open along its creases, junctions and one-sided seams. A point is a node as one smooth
 * side sees it, so a node on a crease is two points.
 */
export interface SmoothSurface extends FaceMesh {
  /** As `matchEdges` gives them, before any cut. */
  readonly twins: Int32Array;
  /** 1 where a face's own top is on the side of the normals, −1 where it is not. */
  readonly sides: Int8Array;
  readonly faceNormals: Float64Array;
  readonly cornerPoints: Int32Array;
  readonly pointNodes: Int32Array;
  /** The plain mean of the faces' unit normals. */
  readonly pointNormals: Float64Array;
  /** The points that share a face with each point. */
  readonly neighbours: Lists;
  /** The points that a free or cut edge joins to each point. */
  readonly borderNeighbours: Lists;
  /** The steps from each point to such an edge, counted up to 3. */
  readonly borderSteps: Uint8Array;
  readonly seams: Seams;
  /** Whether it has no free edge at all, like the skin of a solid. */
  readonly isClosed: boolean;
}

type Faces = Pick<SmoothSurface, 'cornerNodes' | 'twins' | 'sides' | 'faceNormals'>;

interface Cut extends Omit<Seams, 'junctions'> {
  readonly corners: DisjointSets;
  readonly borders: readonly number[];
}

/** Joins the corners that meet across a smooth edge. */
function cutAtSeams({ cornerNodes, twins, sides, faceNormals }: Faces, creaseCosine: number): Cut {
  const corners = new DisjointSets(cornerNodes.length);
  const borders: number[] = [];
  const creases: number[] = [];
  const reversals: number[] = [];
  for (let corner = 0; corner < twins.length; corner++) {
    const twin = twins[corner];
    if (twin === COLLAPSED) corners.join(corner, nextCorner(corner));
    else if (twin < 0) borders.push(corner);
    if (twin < corner) continue;
    const alike = woundAlike(cornerNodes, corner, twin);
    const isOneSided = alike !== (sides[faceOf(corner)] === sides[faceOf(twin)]);
    const cosine = dot(vectorAt(faceNormals, faceOf(corner)), vectorAt(faceNormals, faceOf(twin)));
    const isCrease = (isOneSided ? -cosine : cosine) < creaseCosine;
    if (!alike) reversals.push(corner);
    if (isCrease) creases.push(corner);
    if (isCrease || isOneSided) {
      borders.push(corner, twin);
    } else {
      corners.join(corner, alike ? nextCorner(twin) : twin);
      corners.join(nextCorner(corner), alike ? twin : nextCorner(twin));
    }
  }
  return { corners, borders, creases, reversals };
}

/** Writes the plain mean of the unit normals of the faces at each point. */
export function averageNormals(
  cornerPoints: Int32Array,
  faceNormals: Float64Array,
  pointNormals: Float64Array,
): Float64Array {
  pointNormals.fill(0);
  for (let corner = 0; corner < cornerPoints.length; corner++) {
    const point = cornerPoints[corner];
    if (point === cornerPoints[nextCorner(corner)]) continue;
    for (let k = 0; k < 3; k++) pointNormals[3 * point + k] += faceNormals[3 * faceOf(corner) + k];
  }
  for (let point = 0; 3 * point < pointNormals.length; point++) {
    setVector(pointNormals, point, unit(vectorAt(pointNormals, point)));
  }
  return pointNormals;
}

function stepsToBorder({ starts, items }: Lists, borderPoints: Int32Array): Uint8Array {
  const steps = new Uint8Array(starts.length - 1).fill(3);
  const queue = [...new Set(borderPoints)];
  for (const point of queue) steps[point] = 0;
  for (const point of queue) {
    for (let k = starts[point]; k < starts[point + 1]; k++) {
      if (steps[items[k]] <= steps[point] + 1) continue;
      steps[items[k]] = steps[point] + 1;
      queue.push(items[k]);
    }
  }
  return steps;
}

export function smoothSurface(mesh: FaceMesh, creaseDegrees: number): SmoothSurface {
  const { coordinates, cornerNodes } = mesh;
  const { twins, junctions } = matchEdges(cornerNodes, coordinates.length / 3);
  const { sides } = orientationOf(cornerNodes, twins);
  const faceNormals = faceNormalsOf(mesh, sides);
  // The margin keeps a regular mesh of exactly this angle from being cut at random.
  const creaseCosine = Math.cos(creaseDegrees * RADIANS_PER_DEGREE) - 1e-9;
  settleCaps(mesh, twins, faceNormals, creaseCosine);
  const faces = { cornerNodes, twins, sides, faceNormals };
  const { corners, borders, creases, reversals } = cutAtSeams(faces, creaseCosine);
  const { labels: cornerPoints, count } = corners.label();

  const pointNodes = new Int32Array(count);
  for (let corner = 0; corner < cornerPoints.length; corner++) {
    pointNodes[cornerPoints[corner]] = cornerNodes[corner];
  }
  const starts = indices(sides.length + 1).map((face) => 4 * face);
  const neighbours = graphOfGroups(count, { starts, items: cornerPoints });
  const borderNeighbours = collectLists(count, (append) => {
    for (const corner of borders) {
      append(cornerPoints[corner], cornerPoints[nextCorner(corner)]);
      append(cornerPoints[nextCorner(corner)], cornerPoints[corner]);
    }
  });
  return {
    ...faces,
    coordinates,
    cornerPoints,
    pointNodes,
    pointNormals: averageNormals(cornerPoints, faceNormals, new Float64Array(3 * count)),
    neighbours,
    borderNeighbours,
    borderSteps: stepsToBorder(neighbours, borderNeighbours.items),
    seams: { creases, junctions, reversals },
    isClosed: !twins.includes(FREE),
  };
}
