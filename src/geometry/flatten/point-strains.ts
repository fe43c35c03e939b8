// A face's strain is best at its middle, but the largest is usually on an edge.
import { collectLists, listAt, type Lists } from '../../linalg/lists';
import { turnedStrain } from '../../linalg/tensor';
import { faceOf, isTriangle, nextCorner } from '../face-mesh';
import type { Flattening } from './flatten';

/** Keeps a fit level in a direction in which its faces hardly spread. */
const LEAST_SPREAD = 1e-4;

function facesAtPoints({ cornerPoints, pointCount }: Flattening): Lists {
  return collectLists(pointCount, (append) =>
    cornerPoints.forEach((point, corner) => {
      if (point !== cornerPoints[nextCorner(corner)]) append(point, faceOf(corner));
    }),
  );
}

/** Two rings. A third would even out the scatter of triangles, but also a real peak. */
function facesAround({ cornerPoints }: Flattening, facesAt: Lists, point: number): number[] {
  const ring = [...listAt(facesAt, point)].flatMap((face) => [
    ...cornerPoints.subarray(4 * face, 4 * face + 4),
  ]);
  return [...new Set([...new Set(ring)].flatMap((near) => [...listAt(facesAt, near)]))];
}

function centreOf({ cornerPoints, layout }: Flattening, face: number, axis: number): number {
  const count = isTriangle(cornerPoints, face) ? 3 : 4;
  let sum = 0;
  for (let k = 0; k < count; k++) sum += layout[2 * cornerPoints[4 * face + k] + axis];
  return sum / count;
}

/** The weight of each face in the value, at a point, of the plane that fits them best. */
function planeWeights(flat: Flattening, point: number, faces: readonly number[]): number[] {
  const total = faces.reduce((sum, face) => sum + flat.areas[face], 0);
  const shares = faces.map((face) => flat.areas[face] / total);
  const mean = (of: (k: number) => number): number =>
    shares.reduce((sum, share, k) => sum + share * of(k), 0);
  const [[x, toX], [y, toY]] = [0, 1].map((axis) => {
    const centres = faces.map((face) => centreOf(flat, face, axis));
    const middle = mean((k) => centres[k]);
    return [centres.map((at) => at - middle), flat.layout[2 * point + axis] - middle] as const;
  });
  const level = LEAST_SPREAD * (mean((k) => x[k] ** 2 + y[k] ** 2) + total);
  const xx = mean((k) => x[k] * x[k]) + level;
  const yy = mean((k) => y[k] * y[k]) + level;
  const xy = mean((k) => x[k] * y[k]);
  const slopeX = (yy * toX - xy * toY) / (xx * yy - xy * xy);
  const slopeY = (xx * toY - xy * toX) / (xx * yy - xy * xy);
  return shares.map((share, k) => share * (1 + slopeX * x[k] + slopeY * y[k]));
}

/** In the layout's axes: the mean of the faces at an inner point, and a fit at an edge. */
export function pointStrains(flat: Flattening): Float64Array {
  const { cornerPoints, pointCount, borders, areas, angles } = flat;
  const inLayout = new Float64Array(flat.strains.length);
  angles.forEach((angle, face) => inLayout.set(turnedStrain(flat.strains, face, -angle), 3 * face));
  const facesAt = facesAtPoints(flat);
  const onEdge = new Set(borders.map((corner) => cornerPoints[corner]));
  const strains = new Float64Array(3 * pointCount);
  function add(point: number, face: number, weight: number): void {
    for (let k = 0; k < 3; k++) strains[3 * point + k] += weight * inLayout[3 * face + k];
  }
  for (let point = 0; point < pointCount; point++) {
    const own = listAt(facesAt, point);
    if (onEdge.has(point)) {
      const faces = facesAround(flat, facesAt, point);
      planeWeights(flat, point, faces).forEach((weight, k) => add(point, faces[k], weight));
    } else {
      const total = own.reduce((sum, face) => sum + areas[face], 0);
      for (const face of own) add(point, face, areas[face] / total);
    }
  }
  return strains;
}
