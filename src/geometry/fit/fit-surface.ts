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

export interface SurfaceFit {
  readonly stencils: Stencils;
  /** Points with too few others around them to show the curvature in every direction. */
  readonly blindPoints: readonly number[];
  /** Where noise remains largest after smoothing, as a share of the typical curvature. */
  readonly noisiest: { readonly point: number; readonly error: number };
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
  let noisiest = { point: 0, error: 0 };
  for (let point = 0; point < pointCount; point++) {
    const fit = fitter.fitAt(point, smoothing);
    stencils.add(fitter.around, fit);
    if (!fit.hasEveryCurvature) blindPoints.push(point);
    const error = noise > 0 ? (noise * fit.noiseGain()) / typicalCurvature : 0;
    if (error > noisiest.error) noisiest = { point, error };
    if (point % 256 === 0) onProgress?.('Fitting the surface', point / pointCount);
  }
  return { stencils, blindPoints, noisiest };
}
