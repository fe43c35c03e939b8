// What a beam does between its ends, given the displacements there. ξ = x / L.
import { accumulate, multiplyDense } from '../../linalg/dense';
import type { Vector } from '../../linalg/vector';
import type { Model } from '../../model/model';
import { dofsToLocal } from './axes';
import { beamOf, shearFlexibility, type Beam, type PlaneRigidity } from './beam';
import { hingesOf, times } from './hinges';
import { borrowedStiffness } from './matrices';
import {
  isUnloaded,
  loadMotion,
  loadResultants,
  loadVector,
  type Loading,
  type Six,
} from './particular';
import {
  deflectionShapes,
  PLANE_XY,
  PLANE_XZ,
  rotationShapes,
  type Four,
  type Placement,
} from './shape-functions';
import { spanLoadsOf } from './span-loads';

/** On the face whose normal is +x, in element axes, so tension is positive at both ends. */
export type Resultants = readonly [
  Fx: number,
  Fy: number,
  Fz: number,
  Mx: number,
  My: number,
  Mz: number,
];

export interface LoadedBeam extends Beam {
  /** Absent when nothing acts between the nodes. */
  readonly loading?: Loading;
  /** The twelve DOFs in element axes. At a hinge, the beam's own. */
  readonly displacements: Float64Array;
  /**
   * Those less the motion that the loading alone would give, which the shape functions interpolate.
   */
  readonly remainder: Float64Array;
  /** K u less the load vectors, in element axes. */
  readonly endForces: Float64Array;
  /** A result file's own forces, at evenly spaced stations from I to J. */
  readonly recorded?: readonly Resultants[];
}

/** What acts on a beam, and the load vector of that. A lumped mass has its weight at the nodes. */
export function loadingOf(
  model: Model,
  element: number,
  beam: Beam,
): { loading: Loading; vector: Float64Array } | undefined {
  const { pressures, weight, thermal } = spanLoadsOf(model, element, beam);
  const loading = { terms: [...pressures, ...weight], thermal };
  if (isUnloaded(beam, loading)) return undefined;
  if (!model.environment.isMassLumped) return { loading, vector: loadVector(beam, loading) };
  const vector = loadVector(beam, { terms: pressures, thermal });
  for (const { axis, size } of weight) {
    for (const dof of [axis, 6 + axis]) vector[dof] += (size * beam.length) / 2;
  }
  return { loading, vector };
}

/** `ends` are the twelve DOFs of its nodes in global axes. A mode shape bears no loads. */
export function loadedBeam(
  model: Model,
  element: number,
  ends: Float64Array,
  bearsLoads: boolean,
): LoadedBeam {
  const beam = beamOf(model, element);
  const loads = bearsLoads ? loadingOf(model, element, beam) : undefined;
  const hinges = hingesOf(beam);
  let displacements = dofsToLocal(beam.axes, ends);
  if (hinges) displacements = times(hinges.following, displacements);
  if (hinges && loads) accumulate(displacements, times(hinges.yielding, loads.vector));
  const endForces = multiplyDense(borrowedStiffness(beam), displacements);
  let remainder = displacements;
  if (loads) {
    accumulate(endForces, loads.vector, -1);
    const atJ = loadMotion(beam, loads.loading, beam.length);
    remainder = displacements.map((value, dof) => (dof < 6 ? value : value - atJ[dof - 6]));
  }
  for (const dof of beam.releases) endForces[dof] = 0;
  const { stock, start, length, axes, releases } = beam;
  return {
    stock,
    start,
    length,
    axes,
    releases,
    loading: loads?.loading,
    displacements,
    remainder,
    endForces,
  };
}

const NOTHING: Six = [0, 0, 0, 0, 0, 0];

function between(stations: readonly Resultants[], xi: number): Resultants {
  const at = xi * (stations.length - 1);
  const before = Math.min(Math.floor(at), stations.length - 2);
  const [from, to] = stations.slice(before);
  const part = (k: number): number => from[k] + (at - before) * (to[k] - from[k]);
  return [part(0), part(1), part(2), part(3), part(4), part(5)];
}

/** Exact for every load. At a point force, it is the value on the side of I. */
export function resultantsAt(
  { endForces: f, loading, length: L, recorded }: LoadedBeam,
  xi: number,
): Resultants {
  if (recorded) return between(recorded, xi);
  if (xi === 1) return [f[6], f[7], f[8], f[9], f[10], f[11]];
  const x = xi * L;
  const more = loading ? loadResultants(loading.terms, x, L) : NOTHING;
  return [
    more[0] - f[0],
    more[1] - f[1],
    more[2] - f[2],
    -f[3],
    more[4] - f[4] - f[2] * x,
    more[5] - f[5] + f[1] * x,
  ];
}

/** The mean of the axial force along the beam. */
export function meanAxialForce({ stock, length, displacements: u, loading }: LoadedBeam): number {
  const thermal = loading ? (loading.thermal[0][0] + loading.thermal[1][0]) / 2 : 0;
  return stock.axial * ((u[6] - u[0]) / length - thermal + stock.constants.ISTRN);
}

function interpolated({ remainder }: LoadedBeam, { dofs, signs }: Placement, shapes: Four): number {
  let sum = 0;
  for (let k = 0; k < 4; k++) sum += shapes[k] * signs[k] * remainder[dofs[k]];
  return sum;
}

function bendingAt(
  beam: LoadedBeam,
  plane: PlaneRigidity,
  placement: Placement,
  xi: number,
): [deflection: number, slope: number] {
  const phi = shearFlexibility(plane, beam.length);
  return [
    interpolated(beam, placement, deflectionShapes(xi, beam.length, phi)),
    interpolated(beam, placement, rotationShapes(xi, beam.length, phi)),
  ];
}

/** How the section at ξ moves, in element axes. */
export function motionAt(beam: LoadedBeam, xi: number): { translation: Vector; rotation: Vector } {
  const { remainder: u, loading, stock } = beam;
  const more = loading ? loadMotion(beam, loading, xi * beam.length) : NOTHING;
  const y = bendingAt(beam, stock.planeXY, PLANE_XY, xi);
  const z = bendingAt(beam, stock.planeXZ, PLANE_XZ, xi);
  return {
    translation: [(1 - xi) * u[0] + xi * u[6] + more[0], y[0] + more[1], z[0] + more[2]],
    rotation: [(1 - xi) * u[3] + xi * u[9], more[4] - z[1], y[1] + more[5]],
  };
}
