// The shells of a solve, in the form that stresses are read from.
import { Matrix, solve } from 'ml-matrix';
import type { FrameResult, Result } from '../analysis/result';
import { sheetParts } from '../analysis/sheet-parts';
import { kindOf, valuesAtEnds } from '../elements/kinds';
import { cornerStates, setAtCorner } from '../elements/shell/corner-states';
import { sectionFor, STRAIN_COUNT } from '../elements/shell/solve/section';
import { lockedStressOf } from '../elements/shell/solve/locked-stress';
import { layoutFor } from '../elements/shell/solve/layouts';
import { nodalDofsOf, solvedShell } from '../elements/shell/solve/shell-part';
import { faceOf } from '../geometry/face-mesh';
import { accumulate, multiplyDense } from '../linalg/dense';
import { filtered, indices } from '../linalg/lists';
import { turnedStrain } from '../linalg/tensor';
import { toLocal } from '../linalg/vector';
import type { SheetState } from './sheet-values';

export interface SolvedSheet extends SheetState {
  /** The generalised strains of the solve alone, without those of any initial state. */
  readonly strainsAt: (corner: number) => Float64Array;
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
  const ownCorner = (corner: number): number =>
    Math.min(corner & 3, layoutFor(model, faceOf(corner)).cornerCount - 1);
  for (const element of elements) {
    const shell = solvedShell(model, element, kind === 'static');
    const { stressPoints, toCorners, nodes } = shell.surface.layout;
    const atPoints = shell.strainsAt(
      stressPoints,
      nodalDofsOf(model, element, valuesAtEnds(model, element, displacements)),
    );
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
  const elasticStrainAt: SheetState['elasticStrainAt'] = (corner, { ply, height }) => {
    const section = sections[partIndices[faceOf(corner)]];
    const layer = section.laminate.plies.indexOf(ply);
    const own = strainsAt(corner);
    const inPlane = ply.turn.mmul(
      Matrix.columnVector([0, 1, 2].map((k) => own[k] + height * own[3 + k])),
    );
    const locked = kind === 'static' && lockedStressOf(model, faceOf(corner), section);
    if (locked) {
      const stress = locked(
        ownCorner(corner),
        layer,
        (height - ply.bottom) / (ply.top - ply.bottom),
      );
      inPlane.add(solve(ply.stiffness, Matrix.columnVector(stress)));
    }
    const forces = multiplyDense(section.rigidity, own);
    const [xz, yz] = section.shearShares(height).map((share, k) => share * forces[6 + k]);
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
    elasticStrainAt,
  };
}

const known = new WeakMap<Result, SheetState | undefined>();

/** Undefined for a result with no shells. */
export function sheetStateOf(result: Result): SheetState | undefined {
  if (result.kind === 'eens') return result;
  if (!known.has(result)) known.set(result, solvedSheet(result));
  return known.get(result);
}
