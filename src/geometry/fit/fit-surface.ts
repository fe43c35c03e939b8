import type { Block, Heap } from '../../linalg/heap';
import { boundingDiagonal } from '../../linalg/vector';
import type { OnProgress } from '../../model/progress';
import type { SmoothSurface } from '../smooth-surface';
import { measureRoughness } from './noise';
import { PointFitter } from './point-fitter';
import { Stencils } from './stencils';

/** The standard error that noise may add, as a share of the typical curvature. */
const WANTED_ERROR = 0.0025;
/** Bounds the time and memory that smoothing may take, over all points and at each. */
const MOST_ENTRIES = 30e6;
const MOST_POINTS = 1000;

/** Among many points, the worst is off by about this many standard errors. */
const WORST_OF_MANY = 3;
/** Radians over the whole sheet. Errors are judged beside at least this, so a flat sheet has none. */
const FLAT_CURVATURE = 1e-3;

export interface FitRequest {
  readonly surface: SmoothSurface;
  /** The points whose shape is wanted. All the others still serve as their neighbours. */
  readonly points: Int32Array;
  /** The smoothing length; 0 to choose it from the noise. */
  readonly radius: number;
  readonly heap: Heap;
  /** The surface's coordinates in that heap, where the stencils will later find the moved nodes. */
  readonly coordinates: Block<Float64Array>;
  readonly onProgress?: OnProgress;
}

/** Where an error is largest, and its size as a share of the sheet's curvature. */
export interface Uncertainty {
  point: number;
  error: number;
}

export interface SurfaceFit {
  /** In the order of the points that were asked for. */
  readonly stencils: Stencils;
  /** Points with too few others around them to show the curvature in every direction. */
  readonly blindPoints: readonly number[];
  /** From noise that remains after smoothing. */
  readonly noise: Uncertainty;
  /** From curvature that changes faster than the mesh can follow. */
  readonly detail: Uncertainty;
  /** Whether the radius takes in more points than a fit may have. */
  readonly fellShort: boolean;
}

function keepWorst(worst: Uncertainty, point: number, error: number): void {
  if (!(error > worst.error)) return;
  worst.point = point;
  worst.error = error;
}

/** Fits position around points of a surface, and keeps the weights. */
export function fitSurface(request: FitRequest): SurfaceFit {
  const { surface, points, radius, heap, onProgress } = request;
  const fitter = new PointFitter(heap, surface, request.coordinates);
  const { noise, typicalCurvature } = measureRoughness(heap, fitter);
  const smoothing = {
    noise,
    radius,
    wantedError: WANTED_ERROR * typicalCurvature,
    mostPoints: Math.min(MOST_POINTS, MOST_ENTRIES / surface.pointNodes.length),
  };
  const stencils = new Stencils(heap, points.length);
  const blindPoints: number[] = [];
  const worst = { noise: { point: 0, error: 0 }, detail: { point: 0, error: 0 } };
  let peakCurvature = FLAT_CURVATURE / boundingDiagonal(surface.coordinates);
  for (let done = 0; done < points.length; done++) {
    const point = points[done];
    const found = fitter.fitAt(point, smoothing);
    const { fit } = found;
    stencils.add(fitter, found);
    if (!fit.hasEveryCurvature) blindPoints.push(point);
    if (noise > 0) keepWorst(worst.noise, point, WORST_OF_MANY * noise * fit.noiseGain());
    keepWorst(worst.detail, point, found.detailError);
    peakCurvature = Math.max(peakCurvature, fit.largestCurvature());
    if (done % 256 === 0) onProgress?.('Fitting the surface', done / points.length);
  }
  worst.noise.error /= peakCurvature;
  worst.detail.error /= peakCurvature;
  return { stencils, blindPoints, ...worst, fellShort: fitter.fellShort };
}
