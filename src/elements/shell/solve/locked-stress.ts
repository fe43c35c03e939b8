// The stress that a shell would have if it could not move: its initial stress, less Q α ΔT.
import { InputError } from '../../../model/diagnostics';
import type { Model } from '../../../model/model';
import { nodeTemperature, uniformTemperature } from '../../line';
import type { Ply } from '../laminate';
import { inPlanePointCount, layoutFor } from './layouts';
import type { SolveSection } from './section';

/** σ11, σ22 and τ12 in a ply's axes, at a corner and a share of the way up that ply. */
export type LockedStress = (corner: number, ply: number, share: number) => number[];

export function sectionPointCount(plies: readonly Ply[]): number {
  return plies.reduce((sum, { points }) => sum + points, 0);
}

/** At a corner of the face between layers, from 0 at the bottom. */
function temperaturesOf(
  model: Model,
  element: number,
  layerCount: number,
): (corner: number, face: number) => number {
  const given = model.elementTemperatures.get(model.elements.ids[element]);
  if (!given) return (corner) => nodeTemperature(model, element, corner);
  const count = 1 + given.findLastIndex((value) => value !== null);
  const at = (place: number): number => given[place] ?? uniformTemperature(model);
  if (count <= 1) return () => at(0);
  if (count === layerCount + 1) return (_, face) => at(face);
  if (count === 4 * (layerCount + 1)) return (corner, face) => at(4 * face + corner);
  throw new InputError(
    `It has ${count} temperatures. Give one for all of it, ${layerCount + 1} for the faces of its layers, or four for each of those.`,
  );
}

function thermalStress(
  model: Model,
  element: number,
  { laminate: { plies }, expansions }: SolveSection,
): LockedStress | undefined {
  if (expansions.every(([along, across]) => along === 0 && across === 0)) return undefined;
  const temperatureAt = temperaturesOf(model, element, plies.length);
  return (corner, ply, share) => {
    const temperature =
      (1 - share) * temperatureAt(corner, ply) + share * temperatureAt(corner, ply + 1);
    const rise = temperature - model.environment.referenceTemperature;
    const { stiffness } = plies[ply];
    const [along, across] = expansions[ply];
    return [0, 1, 2].map(
      (row) => -rise * (stiffness.get(row, 0) * along + stiffness.get(row, 1) * across),
    );
  };
}

/** The element's initial state, if it has one that still fits its section. */
export function initialStateOf(
  model: Model,
  element: number,
  plies: readonly Ply[],
): readonly number[] | undefined {
  const state = model.initialStates.get(model.elements.ids[element]);
  if (!state || state.length === 3 * inPlanePointCount(model, element) * sectionPointCount(plies)) {
    return state;
  }
  throw new InputError(
    'Its initial state was made for other layers or integration points. Use INISTATE,DELETE.',
  );
}

/** Linear between section points, and extrapolated from the in-plane points. */
function initialStress(
  model: Model,
  element: number,
  plies: readonly Ply[],
): LockedStress | undefined {
  const state = initialStateOf(model, element, plies);
  if (!state) return undefined;
  const perPoint = sectionPointCount(plies);
  const firsts = plies.map((_, ply) => sectionPointCount(plies.slice(0, ply)));
  const { toCorners } = layoutFor(model, element);
  return (corner, ply, share) => {
    const steps = plies[ply].points - 1;
    const below = Math.max(0, Math.min(steps - 1, Math.floor(share * steps)));
    const above = Math.min(steps, below + 1);
    const up = share * steps - below;
    const weights = state.length === 3 * perPoint ? [1] : toCorners[corner];
    const stress = [0, 0, 0];
    for (let point = 0; point < weights.length; point++) {
      const at = 3 * (perPoint * point + firsts[ply]);
      for (let k = 0; k < 3; k++) {
        stress[k] +=
          weights[point] * ((1 - up) * state[at + 3 * below + k] + up * state[at + 3 * above + k]);
      }
    }
    return stress;
  };
}

export function lockedStressOf(
  model: Model,
  element: number,
  section: SolveSection,
): LockedStress | undefined {
  const thermal = thermalStress(model, element, section);
  const initial = initialStress(model, element, section.laminate.plies);
  if (!thermal || !initial) return thermal ?? initial;
  return (...place) => {
    const more = initial(...place);
    return thermal(...place).map((stress, k) => stress + more[k]);
  };
}

/** N and M of that stress at a corner, in the element's axes. */
export function lockedResultants(
  locked: LockedStress,
  plies: readonly Ply[],
  corner: number,
): Float64Array {
  const sums = new Float64Array(6);
  plies.forEach(({ bottom, top, points, turn }, ply) => {
    // Simpson's rule is exact between two section points.
    const intervals = 2 * Math.max(1, points - 1);
    for (let step = 0; step <= intervals; step++) {
      const count = step % intervals === 0 ? 1 : 2 + 2 * (step % 2);
      const weight = (count * (top - bottom)) / intervals / 3;
      const height = bottom + ((top - bottom) * step) / intervals;
      const stress = locked(corner, ply, step / intervals);
      for (let k = 0; k < 3; k++) {
        const force =
          weight *
          (turn.get(0, k) * stress[0] + turn.get(1, k) * stress[1] + turn.get(2, k) * stress[2]);
        sums[k] += force;
        sums[3 + k] += force * height;
      }
    }
  });
  return sums;
}
