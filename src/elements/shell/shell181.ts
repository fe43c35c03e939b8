import { normalAt, SHAPE_SIZE, shapesOf } from '../../geometry/curvature';
import { areaVector, cornerPosition, type FaceMesh } from '../../geometry/face-mesh';
import { fitSurface, type SurfaceFit } from '../../geometry/fit/fit-surface';
import { smoothSurface, type SmoothSurface } from '../../geometry/smooth-surface';
import { add, axesAbout, dot, scale, subtract, type Vector } from '../../linalg/vector';
import { counted, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { formatNumber } from '../../model/number-text';
import type { OnProgress } from '../../model/progress';
import type { Bending, ElementKind } from '../element';
import { curvatureIn, setCorner } from './corner-states';
import { checkFaces, facesOf, seamWarnings, warnAtNodes } from './faces';

/** The estimated errors, as shares of the peak, above which there is a warning. */
const TOLERABLE_ERROR = { noise: 0.02, detail: 0.1 };

/** The first parametric direction, −I + J + K − L. */
function elementX(mesh: FaceMesh, face: number): Vector {
  const first = subtract(cornerPosition(mesh, 4 * face + 1), cornerPosition(mesh, 4 * face));
  const second = subtract(cornerPosition(mesh, 4 * face + 2), cornerPosition(mesh, 4 * face + 3));
  return add(first, second);
}

function fitWarnings(model: Model, { pointNodes }: SmoothSurface, fit: SurfaceFit): Diagnostic[] {
  const blind = fit.blindPoints.map((point) => pointNodes[point]);
  function doubt(source: 'noise' | 'detail', cause: string, advice: string): Diagnostic[] {
    const { point, error } = fit[source];
    const share = error < 1 ? `${formatNumber(100 * error, 1)} % of` : 'as much as';
    return warnAtNodes(
      model,
      error > TOLERABLE_ERROR[source] ? [pointNodes[point]] : [],
      (place) => `${cause}: the stress ${place} may be off by ${share} the peak. ${advice}`,
    );
  }
  return [
    ...warnAtNodes(
      model,
      blind,
      (place) =>
        `Around ${counted(blind.length, 'node')}, ${place}, the sheet is only one element wide. ` +
        'It is taken as straight in that direction. If it is not, refine or join the mesh there.',
    ),
    ...doubt('noise', 'The coordinates are rounded or rough', 'Save the mesh with more digits.'),
    ...doubt('detail', 'The curvature changes faster than the mesh follows', 'Refine it there.'),
  ];
}

/** Four nodes say nothing of curvature, so it comes from a fit through the nodes around each. */
function fittedBending(model: Model, elements: Int32Array, onProgress?: OnProgress): Bending {
  const faces = facesOf(model, elements);
  checkFaces(model, elements, faces);
  const surface = smoothSurface(faces);
  const fit = fitSurface(surface, onProgress);
  const { cornerNodes } = faces;
  const { cornerPoints } = surface;
  const shapes = new Float64Array(SHAPE_SIZE * surface.pointNodes.length);
  return {
    diagnostics: [
      ...seamWarnings(model, faces, surface.seams),
      ...fitWarnings(model, surface, fit),
    ],
    evaluate(coordinates, states) {
      const mesh = { coordinates, cornerNodes };
      shapesOf(fit.stencils.apply(coordinates), shapes);
      for (let face = 0; face < elements.length; face++) {
        const x = elementX(mesh, face);
        const top = areaVector(mesh, face);
        for (let k = 0; k < 4; k++) {
          const point = cornerPoints[4 * face + k];
          const normal = normalAt(shapes, point);
          const axes = axesAbout(scale(normal, dot(normal, top) < 0 ? -1 : 1), x);
          setCorner(states, 4 * elements[face] + k, axes, curvatureIn(shapes, point, axes));
        }
      }
    },
  };
}

export const shell181: ElementKind = {
  number: 181,
  nodeCounts: [4],
  activeNodes: 4,
  keyOptions: { 1: [1], 3: [2], 5: [1], 8: [1, 2] },
  bending: fittedBending,
};
