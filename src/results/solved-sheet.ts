// The shells of a solve, in the form that stresses are read from.
import { inverse } from 'ml-matrix';
import type { FrameResult, Result } from '../analysis/result';
import { sheetParts } from '../analysis/sheet-parts';
import { kindOf, valuesAtEnds } from '../elements/kinds';
import { cornerStates, setAtCorner } from '../elements/shell/corner-states';
import { sectionFor, STRAIN_COUNT, type SolveSection } from '../elements/shell/solve/section';
import { lockedStressOf, type LockedStress } from '../elements/shell/solve/locked-stress';
import { layoutFor } from '../elements/shell/solve/layouts';
import { nodalDofsOf, solvedShell } from '../elements/shell/solve/shell-part';
import { faceOf } from '../geometry/face-mesh';
import { accumulate } from '../linalg/dense';
import { filtered, indices } from '../linalg/lists';
import { turnedStrain } from '../linalg/tensor';
import { add, addScaled, toLocal, vectorAt, type Axes, type Vector } from '../linalg/vector';
import { recordedSheet } from './recorded-sheet';
import type { SheetState } from './sheet-values';

export interface SolvedSheet extends SheetState {
  /** The generalised strains of the solve alone, without those of any initial state. */
  readonly strainsAt: (corner: number) => Float64Array;
  /** An element's SMISC items, which come at no cost with its strains. */
  readonly recordsAt: (element: number) => Float64Array;
}

/** N, M and Q, the generalised strains, and the thickness. */
const RECORD_COUNT = 2 * STRAIN_COUNT + 1;

/** A ply's matrices by rows, as a sheet is read too often for ml-matrix. */
interface PlyRows {
  readonly turn: Axes;
  readonly compliance: Axes;
}

function plyRowsOf({ laminate }: SolveSection): PlyRows[] {
  const rows = (entries: number[]): Axes => [
    vectorAt(entries, 0),
    vectorAt(entries, 1),
    vectorAt(entries, 2),
  ];
  return laminate.plies.map(({ turn, stiffness }) => ({
    turn: rows(turn.to1DArray()),
    compliance: rows(inverse(stiffness).to1DArray()),
  }));
}

/** The axes of a quadratic element turn from place to place. */
function turned(strains: Float64Array, angle: number): Float64Array {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Float64Array.of(
    ...turnedStrain(strains, 0, angle),
    ...turnedStrain(strains, 1, angle),
    cos * strains[6] + sin * strains[7],
    cos * strains[7] - sin * strains[6],
  );
}

export function solvedSheet({ model, displacements, kind }: FrameResult): SolvedSheet | undefined {
  const elements = filtered(
    indices(model.elements.ids.length),
    (element) => kindOf(model, element).bending,
  );
  if (elements.length === 0) return undefined;
  const { parts, partIndices } = sheetParts(model, elements);
  const sections = parts.map((runs) => sectionFor(model, runs[0].from));
  const corners = cornerStates(model);
  const strains = new Float64Array(4 * STRAIN_COUNT * partIndices.length);
  const strainsAt = (corner: number): Float64Array =>
    strains.subarray(STRAIN_COUNT * corner, STRAIN_COUNT * (corner + 1));
  const records = new Float64Array(RECORD_COUNT * partIndices.length);
  const recordsAt = (element: number): Float64Array =>
    records.subarray(RECORD_COUNT * element, RECORD_COUNT * (element + 1));
  const ownCorner = (corner: number): number =>
    Math.min(corner & 3, layoutFor(model, faceOf(corner)).cornerCount - 1);
  for (const element of elements) {
    const shell = solvedShell(model, element, kind === 'static');
    const { stressPoints, toCorners, nodes } = shell.surface.layout;
    const atPoints = shell.strainsAt(
      stressPoints,
      nodalDofsOf(model, element, valuesAtEnds(model, element, displacements)),
    );
    const means = recordsAt(element);
    atPoints.forEach((own, point) => {
      const share = 1 / atPoints.length;
      accumulate(
        means.subarray(0, STRAIN_COUNT),
        shell.resultants(stressPoints[point], own),
        share,
      );
      accumulate(means.subarray(STRAIN_COUNT, 2 * STRAIN_COUNT), own, share);
    });
    means[RECORD_COUNT - 1] = shell.section.laminate.thickness;
    for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
      const [x, , normal] = shell.surface.axesAt(nodes[ownCorner(corner)]);
      toCorners[ownCorner(corner)].forEach((weight, point) => {
        const [cos, sin] = toLocal(shell.surface.axesAt(stressPoints[point]), x);
        accumulate(strainsAt(corner), turned(atPoints[point], Math.atan2(sin, cos)), weight);
      });
      setAtCorner(corners.xAxes, corner, x);
      setAtCorner(corners.normals, corner, normal);
    }
  }
  const plyRows = sections.map(plyRowsOf);
  let last: { element: number; locked?: LockedStress } = { element: -1 };
  function lockedIn(element: number, section: SolveSection): LockedStress | undefined {
    if (kind !== 'static') return undefined;
    if (last.element !== element) {
      last = { element, locked: lockedStressOf(model, element, section) };
    }
    return last.locked;
  }
  const elasticStrainAt: SheetState['elasticStrainAt'] = (corner, { ply, height }) => {
    const part = partIndices[faceOf(corner)];
    const section = sections[part];
    const layer = section.laminate.plies.indexOf(ply);
    const { turn, compliance } = plyRows[part][layer];
    const first = STRAIN_COUNT * corner;
    const three = (at: number): Vector => [strains[at], strains[at + 1], strains[at + 2]];
    let inPlane = toLocal(turn, addScaled(three(first), three(first + 3), height));
    const locked = lockedIn(faceOf(corner), section);
    if (locked) {
      const share = (height - ply.bottom) / (ply.top - ply.bottom);
      const stress = vectorAt(locked(ownCorner(corner), layer, share), 0);
      inPlane = add(inPlane, toLocal(compliance, stress));
    }
    const shares = section.shearShares(height);
    const shearStress = (k: number): number =>
      shares[k] *
      (section.shear.get(k, 0) * strains[first + 6] + section.shear.get(k, 1) * strains[first + 7]);
    const [xz, yz] = [shearStress(0), shearStress(1)];
    const [cos, sin] = [Math.cos(ply.angle), Math.sin(ply.angle)];
    return {
      inPlane,
      shearStresses: [cos * xz + sin * yz, cos * yz - sin * xz],
      shearModuli: section.shearModuli[layer],
    };
  };
  return {
    model,
    elements,
    partIndices,
    laminates: sections.map(({ laminate }) => laminate),
    corners,
    strainsAt,
    recordsAt,
    elasticStrainAt,
  };
}

const known = new WeakMap<Result, SheetState | undefined>();

/** Undefined for a result with no shells. */
export function sheetStateOf(result: Result): SheetState | undefined {
  if (result.kind === 'eens') return result;
  if (!known.has(result)) {
    known.set(
      result,
      result.recorded ? recordedSheet(result.model, result.recorded) : solvedSheet(result),
    );
  }
  return known.get(result);
}
