import { indexOfMax } from '../../linalg/dense';
import { boundingDiagonal } from '../../linalg/vector';
import type { OnProgress } from '../../model/progress';
import type { SmoothSurface } from '../smooth-surface';
import { measureRoughness } from './noise';
import { PointFitter } from './point-fitter';
import { Stencils } from './stencils';

/** The share of the typical curvature that noise may add. */
const WANTED_ERROR = 0.005;
/** Bounds the time and memory that smoothing may take, over all points and at each. */
const MOST_ENTRIES = 30e6;
const MOST_POINTS = 1000;

/** Among many points, the worst is off by about this many standard errors. */
const WORST_OF_MANY = 3;
/** Radians over the whole sheet. Errors are judged beside at least this, so a flat sheet has none. */
const FLAT_CURVATURE = 1e-3;

/** Where an error is largest, and its size as a share of the sheet's curvature. */
export interface Uncertainty {
  readonly point: number;
  readonly error: number;
}

export interface SurfaceFit {
  readonly stencils: Stencils;
  /** Points with too few others around them to show the curvature in every direction. */
  readonly blindPoints: readonly number[];
  /** From noise that remains after smoothing. */
  readonly noise: Uncertainty;
  /** From curvature that changes faster than the mesh can follow. */
  readonly detail: Uncertainty;
}

/** Fits position around every point of a surface, and keeps the weights. */
export function fitSurface(surface: SmoothSurface, onProgress?: OnProgress): SurfaceFit {
  const pointCount = surface.pointNodes.length;
  const fitter = new PointFitter(surface);
  const { noise, typicalCurvature } = measureRoughness(fitter);
  const smoothing = {
    noise,
    wantedError: WANTED_ERROR * typicalCurvature,
    mostPoints: Math.min(MOST_POINTS, MOST_ENTRIES / pointCount),
  };
  const stencils = new Stencils(surface.coordinates.length / 3, pointCount);
  const blindPoints: number[] = [];
  const noiseErrors = new Float64Array(pointCount);
  const detailErrors = new Float64Array(pointCount);
  let peakCurvature = FLAT_CURVATURE / boundingDiagonal(surface.coordinates);
  for (let point = 0; point < pointCount; point++) {
    const { fit, detailError } = fitter.fitAt(point, smoothing);
    stencils.add(fitter.around, fit);
    if (!fit.hasEveryCurvature) blindPoints.push(point);
    if (noise > 0) noiseErrors[point] = WORST_OF_MANY * noise * fit.noiseGain();
    detailErrors[point] = detailError;
    peakCurvature = Math.max(peakCurvature, fit.largestCurvature());
    if (point % 256 === 0) onProgress?.('Fitting the surface', point / pointCount);
  }
  function worstOf(errors: Float64Array): Uncertainty {
    const point = indexOfMax(errors);
    return { point, error: errors[point] / peakCurvature };
  }
  return { stencils, blindPoints, noise: worstOf(noiseErrors), detail: worstOf(detailErrors) };
}
