import { Heap } from '../../linalg/heap';
import { addScaled, setVector, vectorAt } from '../../linalg/vector';
import type { OnProgress } from '../../model/progress';
import type { SmoothSurface } from '../smooth-surface';
import { PointFitter } from './point-fitter';
import { PolynomialFit } from './polynomial-fit';

const RINGS = 4;
/** In spacings. */
const REACH = 4;

/**
 * Moves each node along its normal, onto a quartic through the nodes around it. That takes out
 * ripples, and unlike an average of neighbours it neither shrinks the sheet nor flattens its bends.
 */
export function smoothedNodes(surface: SmoothSurface, onProgress?: OnProgress): Float64Array {
  const { pointNodes } = surface;
  const heap = new Heap();
  const fitter = new PointFitter(heap, surface, heap.copy(Float64Array, surface.coordinates));
  const fit = new PolynomialFit(heap, fitter.around, fitter.chart);
  const sideCounts = new Uint16Array(surface.coordinates.length / 3);
  for (const node of pointNodes) sideCounts[node]++;
  const coordinates = surface.coordinates.slice();
  pointNodes.forEach((node, point) => {
    fitter.centreOn(point);
    const { height } = fit.run(4, RINGS + Math.max(0, 2 - fitter.around.borderSteps), REACH);
    const from = vectorAt(coordinates, node);
    setVector(coordinates, node, addScaled(from, fitter.chart.axis(2), height / sideCounts[node]));
    if (point % 256 === 0) onProgress?.('Smoothing', point / pointNodes.length);
  });
  return coordinates;
}
