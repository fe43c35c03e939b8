// The shells of a solve, in the form that stresses are read from.
import { inverse } from 'ml-matrix';
import type { FrameResult, Result } from '../analysis/result';
import { sheetParts } from '../analysis/sheet-parts';
import { shellStrainsOf } from '../analysis/solve/shell-strains';
import { cornerStates, placeOfCorner, setAtCorner } from '../elements/shell/corner-states';
import { sectionFor, STRAIN_COUNT, type SolveSection } from '../elements/shell/solve/section';
import { lockedStressOf, type LockedStress } from '../elements/shell/solve/locked-stress';
import { faceOf } from '../geometry/face-mesh';
import { add, addScaled, toLocal, vectorAt, type Axes, type Vector } from '../linalg/vector';
import { recordedSheet } from './recorded-sheet';
import type { SheetState } from './sheet-values';

export interface SolvedSheet extends SheetState {
  /** The generalised strains of the solve alone, without those of any initial state. */
  readonly strainsAt: (corner: number) => Float64Array;
  /** An element's SMISC items, which come at no cost with its strains. */
  readonly recordsAt: (element: number) => Float64Array;
}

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

export function solvedSheet({ model, displacements, kind }: FrameResult): SolvedSheet | undefined {
  const recovered = shellStrainsOf(model, displacements, kind === 'static');
  const { elements, values: strains } = recovered;
  if (elements.length === 0) return undefined;
  const { parts, partIndices } = sheetParts(model, elements);
  const sections = parts.map((runs) => sectionFor(model, runs[0].from));
  const corners = cornerStates(model);
  for (const element of elements) {
    for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
      const axes = recovered.axesAt(corner);
      setAtCorner(corners.xAxes, corner, axes[0]);
      setAtCorner(corners.normals, corner, axes[2]);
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
      const stress = vectorAt(locked(placeOfCorner(model, corner), layer, share), 0);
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
    strainsAt: (corner) => recovered.at(corner),
    recordsAt: (element) => recovered.recordsAt(element),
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
