// A bent sheet that has been let go on its supports: the stress of bending and of service together.
import { evaluateEens } from '../analysis/eens';
import { Solver } from '../analysis/solve/solver';
import { solveStatic } from '../analysis/solve/static';
import { heldModel, type HeldModel, type Holding } from '../analysis/holding';
import type { EensResult, StaticResult } from '../analysis/result';
import { CornerField } from '../elements/shell/corner-field';
import {
  atCorner,
  cornerStates,
  distinctCorners,
  nodeAtCorner,
  setAtCorner,
} from '../elements/shell/corner-states';
import { laminateOf } from '../elements/shell/laminate';
import { inPlanePointCount } from '../elements/shell/solve/layouts';
import { FREE, matchEdges } from '../geometry/edges';
import { cornerPosition, nextCorner } from '../geometry/face-mesh';
import { facesOf } from '../elements/shell/shell-group';
import { multiplyDense } from '../linalg/dense';
import {
  add,
  cross,
  dot,
  length,
  meanVector,
  RADIANS_PER_DEGREE,
  scale,
  setVector,
  vectorAt,
  weightedSum,
  ZERO,
  type Vector,
} from '../linalg/vector';
import { setEensOptions } from '../model/edits';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import { withStressesLockedIn } from './point-stresses';
import { solvedSheet } from './solved-sheet';
import { supportLoads, type Load } from './support-loads';

interface SupportLoad extends Load {
  readonly name: string;
  /** Of its nodes, after the release. */
  readonly positions: readonly Vector[];
}

export interface Release {
  readonly supports: readonly SupportLoad[];
  readonly largestMove: number;
  /** In degrees. */
  readonly largestTurn: number;
  /** The free edges of the intended shape, in pairs. */
  readonly outline: readonly Vector[];
}

export interface ReleasedSheet extends EensResult {
  readonly release: Release;
}

/** A sheet under load is never taken for flat, however straight it was. */
const WIDEST_RADIUS = 1e6;
/** A support's load is zero below this share of those that bend and load the sheet. */
const ROUNDING = 1e-4;

/** By Rodrigues' formula, so that a large springback still has unit normals. */
function rotated(vector: Vector, rotation: Vector): Vector {
  const angle = length(rotation);
  if (angle === 0) return vector;
  const axis = scale(rotation, 1 / angle);
  const shares = [Math.cos(angle), Math.sin(angle), (1 - Math.cos(angle)) * dot(axis, vector)];
  return weightedSum([vector, cross(axis, vector), axis], shares);
}

function releaseOf(
  { model: sheet, elements, laminates, checks, span }: EensResult,
  { supports }: HeldModel,
  solved: StaticResult,
  moved: Float64Array,
): Release {
  const { displacements } = solved;
  const largest = (kind: number): number =>
    sheet.nodeIds.reduce(
      (most, _, node) => Math.max(most, length(vectorAt(displacements, 2 * node + kind))),
      0,
    );
  const bendingForce = Math.max(...laminates.map(({ D }) => D.get(0, 0))) / checks.tightestRadius;
  const noise = ROUNDING * (bendingForce + length(solved.equilibrium.reactions.force));
  const loads = supportLoads(solved, supports).map(({ force, moment }, k) => ({
    name: supports[k].name,
    force: length(force) > noise ? force : ZERO,
    moment: length(moment) > noise * span ? moment : ZERO,
    positions: supports[k].nodes.map((node) => vectorAt(moved, node)),
  }));
  const faces = facesOf(sheet, elements);
  const { twins } = matchEdges(faces.cornerNodes, sheet.nodeIds.length);
  const outline = [...twins.keys()]
    .filter((corner) => twins[corner] === FREE)
    .flatMap((corner) => [corner, nextCorner(corner)].map((end) => cornerPosition(faces, end)));
  return {
    supports: loads,
    largestMove: largest(0),
    largestTurn: largest(1) / RADIANS_PER_DEGREE,
    outline,
  };
}

/** The curvature that the solve was given as initial state, which may be the element's mean. */
function initialCurvature({ model, corners }: EensResult, element: number, corner: number): Vector {
  const own = inPlanePointCount(model, element) === 1 ? distinctCorners(model, element) : [corner];
  return meanVector(own.map((at) => atCorner(corners.curvatures, at)));
}

/** The whole sheet is solved. The result holds the elements that `intended` does. */
export function releaseSheet(
  intended: EensResult,
  holding: Holding,
  onProgress?: OnProgress,
): ReleasedSheet {
  const sheet = intended.model;
  const bent =
    intended.elements.length < sheet.elements.ids.length ? evaluateEens(sheet) : intended;
  const held = heldModel(withStressesLockedIn(bent), holding);
  onProgress?.('Releasing the sheet', 0);
  const solved = solveStatic(held.model, new Solver(onProgress));
  const service = solvedSheet(solved);
  const { displacements } = solved;

  const coordinates = sheet.coordinates.map(
    (at, k) => at + displacements[6 * Math.floor(k / 3) + (k % 3)],
  );
  const model: Model = setEensOptions({ ...sheet, coordinates }, { neutral: 'NODES' });
  const corners = cornerStates(model);
  const field = new CornerField(model, intended.elements, corners);
  const membranes = new Float32Array(12 * sheet.elements.ids.length);
  const couplings = bent.laminates.map(({ membrane }) => Float64Array.from(membrane.to1DArray()));
  for (const element of intended.elements) {
    for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
      const strains = service?.strainsAt(corner) ?? [];
      const curvature = initialCurvature(bent, element, corner);
      const coupled = vectorAt(multiplyDense(couplings[bent.partIndices[element]], curvature), 0);
      setVector(membranes, corner, add(coupled, vectorAt(strains, 0)));
      setAtCorner(corners.curvatures, corner, add(curvature, vectorAt(strains, 1)));
      const rotation = vectorAt(displacements, 2 * nodeAtCorner(sheet, corner) + 1);
      for (const axis of ['xAxes', 'normals'] as const) {
        setAtCorner(corners[axis], corner, rotated(atCorner(bent.corners[axis], corner), rotation));
      }
    }
  }
  const { parts, checks, span } = intended;
  return {
    ...intended,
    model,
    corners,
    field,
    // With membrane strain, an invariant is no longer straight through a layer.
    laminates: parts.map((runs) => ({ ...laminateOf(model, runs[0].from), isCoupled: true })),
    checks: { ...checks, tightestRadius: Math.min(checks.tightestRadius, WIDEST_RADIUS * span) },
    diagnostics: [...solved.diagnostics, ...intended.diagnostics],
    loaded: { membranes, intended },
    release: releaseOf(bent, held, solved, coordinates),
  };
}
