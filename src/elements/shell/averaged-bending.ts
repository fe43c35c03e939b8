import { isTriangle } from '../../geometry/face-mesh';
import { faceNormalsOf } from '../../geometry/face-normals';
import { faceX } from '../../geometry/grain';
import { averageNormals } from '../../geometry/smooth-surface';
import {
  axesAbout,
  scale,
  subtract,
  toGlobal,
  toLocal,
  vectorAt,
  weightedSum,
  type Vector,
} from '../../linalg/vector';
import { warning } from '../../model/diagnostics';
import type { Bending, BendingRequest } from '../element';
import { setAtCorner } from './corner-states';
import { QUAD_PATCH } from './quadratic-patch';
import type { ShellGroup } from './shell-group';

const NEAR = (1 + 1 / Math.sqrt(3)) / 2;
const FAR = 1 - NEAR;

/** The weights on I, J, K, L of the two parametric derivatives at each of the 2×2 points. */
const QUAD_SLOPES = [
  [FAR, FAR],
  [NEAR, FAR],
  [NEAR, NEAR],
  [FAR, NEAR],
].map(([s, t]) => [
  [t - 1, 1 - t, t, -t],
  [s - 1, -s, s, 1 - s],
]);
const TRIANGLE_SLOPES = [
  [-1, 1, 0, 0],
  [-1, 0, 1, 0],
];

const CAUTION =
  'Averaged normals give half the curvature in an element on an edge, and can be further off on ' +
  'triangles. The fit (FIT) has neither fault.';

/** κ11, κ22, κ12 from normals that vary linearly between the nodes, all in the element's axes. */
function curvatureAt(slopes: number[][], nodes: Vector[], normals: Vector[]): Vector {
  const [rs, rt] = slopes.map((weights) => weightedSum(nodes, weights));
  const [ns, nt] = slopes.map((weights) => weightedSum(normals, weights));
  const area = rs[0] * rt[1] - rs[1] * rt[0];
  const alongX = weightedSum([ns, nt], [rt[1] / area, -rs[1] / area]);
  const alongY = weightedSum([ns, nt], [-rt[0] / area, rs[0] / area]);
  return [alongX[0], alongY[1], alongX[1] + alongY[0]];
}

/** MAPDL's way: the normal at a node is the plain mean of the unit normals of its elements. */
export function averagedBending({ states }: BendingRequest, group: ShellGroup): Bending {
  const { surface, elements, chosenFaces, turns } = group;
  const { cornerNodes, cornerPoints, sides } = surface;
  const pointNormals = new Float64Array(surface.pointNormals.length);
  function evaluate(): void {
    const mesh = { coordinates: states.coordinates.array, cornerNodes };
    const faceNormals = faceNormalsOf(mesh, sides);
    averageNormals(cornerPoints, faceNormals, pointNormals);
    for (const face of chosenFaces) {
      const own = axesAbout(scale(vectorAt(faceNormals, face), sides[face]), faceX(mesh, face));
      const x = toGlobal(own, [Math.cos(turns[face]), Math.sin(turns[face]), 0]);
      const axes = axesAbout(own[2], x);
      const corners = [0, 1, 2, 3].map((k) => 4 * face + k);
      const nodes = corners.map((corner) => vectorAt(mesh.coordinates, cornerNodes[corner]));
      const normals = corners.map((at) =>
        scale(vectorAt(pointNormals, cornerPoints[at]), sides[face]),
      );
      const localNodes = nodes.map((node) => toLocal(axes, subtract(node, nodes[0])));
      const localNormals = normals.map((normal) => toLocal(axes, normal));
      const inPlane = QUAD_SLOPES.map((slopes) =>
        curvatureAt(
          isTriangle(cornerNodes, face) ? TRIANGLE_SLOPES : slopes,
          localNodes,
          localNormals,
        ),
      );
      normals.forEach((normal, k) => {
        const corner = 4 * elements[face] + k;
        setAtCorner(states.normals, corner, normal);
        setAtCorner(states.xAxes, corner, axesAbout(normal, x)[0]);
        setAtCorner(states.curvatures, corner, weightedSum(inPlane, QUAD_PATCH.extrapolation[k]));
      });
    }
  }
  return { diagnostics: [warning(CAUTION), ...group.diagnostics], evaluate };
}
