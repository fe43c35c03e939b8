import { fitSurface, type SurfaceFit } from '../../geometry/fit/fit-surface';
import { SHAPE_SIZE } from '../../geometry/fit/stencils';
import { counted, warning, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { formatNumber } from '../../model/number-text';
import type { Bending, BendingRequest } from '../element';
import kernelBytes from './fitted-bending.as.ts?kernel';
import { warnAtNodes, type ShellGroup } from './shell-group';

/** The estimated errors, as shares of the peak, above which there is a warning. */
const TOLERABLE_ERROR = { noise: 0.02, detail: 0.1 };

/**
 * The kernel's record of an element: the addresses of its four shapes and of its four nodes, its
 * index, the cosine and sine of its turn to the grain, and the side that is its top.
 */
const RECORD_WORDS = 12;

function fitWarnings(model: Model, pointNodes: Int32Array, fit: SurfaceFit): Diagnostic[] {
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
  const shortfall =
    'The smoothing radius takes in more nodes than a fit may have, so a smaller one was used.';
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
    ...(fit.fellShort ? [warning(shortfall)] : []),
  ];
}

/** The points of the chosen faces in the order in which they are met, and each one's place in it. */
function chosenPoints({
  surface,
  chosenFaces,
}: ShellGroup): Record<'points' | 'places', Int32Array> {
  const places = new Int32Array(surface.pointNodes.length).fill(-1);
  const points = new Int32Array(places.length);
  let count = 0;
  for (let place = 0; place < chosenFaces.length; place++) {
    const face = chosenFaces[place];
    for (let k = 0; k < 4; k++) {
      const point = surface.cornerPoints[4 * face + k];
      if (places[point] >= 0) continue;
      places[point] = count;
      points[count++] = point;
    }
  }
  return { points: points.subarray(0, count), places };
}

/** Four nodes say nothing of curvature, so it comes from a fit through the nodes around each. */
export function fittedBending(request: BendingRequest, group: ShellGroup): Bending {
  const { model, states, onProgress } = request;
  const { heap, coordinates, xAxes, normals, curvatures } = states;
  const { surface, elements, chosenFaces, turns } = group;
  const { points, places } = chosenPoints(group);
  const { radius } = model.eensOptions;
  const fit = fitSurface({ surface, points, radius, heap, coordinates, onProgress });
  const { stencils } = fit;

  const records = heap.reserve(Int32Array, RECORD_WORDS * chosenFaces.length);
  const words = records.array;
  const floats = new Float32Array(words.buffer, records.address, records.length);
  chosenFaces.forEach((face, place) => {
    const at = RECORD_WORDS * place;
    for (let k = 0; k < 4; k++) {
      const point = surface.cornerPoints[4 * face + k];
      words[at + k] = stencils.shapes.addressOf(SHAPE_SIZE * places[point]);
      words[at + 4 + k] = coordinates.addressOf(3 * surface.pointNodes[point]);
    }
    words[at + 8] = elements[face];
    floats[at + 9] = Math.cos(turns[face]);
    floats[at + 10] = Math.sin(turns[face]);
    floats[at + 11] = surface.sides[face];
  });
  const { writeCorners } = heap.load<'writeCorners'>(kernelBytes);
  const end = records.addressOf(records.length);
  return {
    diagnostics: [...group.diagnostics, ...fitWarnings(model, surface.pointNodes, fit)],
    evaluate() {
      stencils.apply();
      writeCorners(records.address, end, xAxes.address, normals.address, curvatures.address);
    },
  };
}
