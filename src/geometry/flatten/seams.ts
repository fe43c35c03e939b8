// Where a sheet must be cut open to lie flat: along a tube, but not from a hole to the edge.
import { DisjointSets } from '../../linalg/disjoint-sets';
import { collectLists, listAt } from '../../linalg/lists';
import { COLLAPSED } from '../edges';
import { faceOf, nextCorner } from '../face-mesh';
import { distanceBetween, type Unfolding } from './unfolding';

/** The mesh after the cuts. A node on a cut is two points. */
export interface OpenMesh {
  readonly cornerPoints: Int32Array;
  readonly pointCount: number;
  /** The corners that an edge of the outline leaves. */
  readonly borders: readonly number[];
  /** One corner on each seam. */
  readonly seams: readonly number[];
}

/** The sides of a tube's seam unfold a whole loop apart, and those of a hole's hardly at all. */
const WIDEST_CLOSED_GAP = 0.15;

function opened(twins: Int32Array, isCut: (corner: number) => boolean): Omit<OpenMesh, 'seams'> {
  const sets = new DisjointSets(twins.length);
  const borders: number[] = [];
  twins.forEach((twin, corner) => {
    if (twin === COLLAPSED) sets.join(corner, nextCorner(corner));
    else if (twin < 0 || isCut(corner)) borders.push(corner);
    else sets.join(corner, nextCorner(twin));
  });
  const { labels, count } = sets.label();
  return { cornerPoints: labels, pointCount: count, borders };
}

/**
 * The edges that are no hinge form trees, and the paths that make each piece a disc. Trimming the
 * trees from their tips leaves those paths, as one corner for each edge.
 */
function pathsToDisc({ twins, isHinge }: Unfolding, whole: Omit<OpenMesh, 'seams'>): number[] {
  const { cornerPoints, pointCount, borders } = whole;
  const isLeft = isHinge.map((hinge, corner) => +(!hinge && twins[corner] >= 0));
  const leaving = collectLists(pointCount, (append) =>
    isLeft.forEach((is, corner) => is && append(cornerPoints[corner], corner)),
  );
  const degrees = Int32Array.from(
    { length: pointCount },
    (_, point) => leaving.starts[point + 1] - leaving.starts[point],
  );
  for (const corner of borders) degrees[cornerPoints[corner]] += 2;
  const tips = [...degrees.keys()].filter((point) => degrees[point] === 1);
  for (const tip of tips) {
    const corner = listAt(leaving, tip).find((edge) => isLeft[edge] === 1);
    if (corner === undefined) continue;
    isLeft[corner] = 0;
    isLeft[twins[corner]] = 0;
    const other = cornerPoints[twins[corner]];
    if (--degrees[other] === 1) tips.push(other);
  }
  return [...isLeft.keys()].filter((corner) => isLeft[corner] && corner < twins[corner]);
}

export function cutOpen(unfolding: Unfolding): OpenMesh {
  const { twins, places, distances } = unfolding;
  const whole = opened(twins, () => false);
  const edges = pathsToDisc(unfolding, whole);
  const paths = new DisjointSets(whole.pointCount);
  for (const edge of edges) paths.join(whole.cornerPoints[edge], whole.cornerPoints[twins[edge]]);
  const pathOf = (edge: number): number => paths.find(whole.cornerPoints[edge]);
  const seams = new Map<number, number>();
  for (const edge of edges) {
    const loop = distances[faceOf(edge)] + distances[faceOf(twins[edge])];
    const gap = distanceBetween(places, edge, nextCorner(twins[edge]));
    if (gap > WIDEST_CLOSED_GAP * loop) seams.set(pathOf(edge), edge);
  }
  if (seams.size === 0) return { ...whole, seams: [] };
  const cuts = new Set(
    edges.flatMap((edge) => (seams.has(pathOf(edge)) ? [edge, twins[edge]] : [])),
  );
  return { ...opened(twins, (corner) => cuts.has(corner)), seams: [...seams.values()] };
}
