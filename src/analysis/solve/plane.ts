// A plane frame is braced against leaving its plane, so that pins alone can hold it.
import { activeNodesOf } from '../../elements/kinds';
import { boundingDiagonal, boundingSize, vectorAt } from '../../linalg/vector';
import { note, type Diagnostic } from '../../model/diagnostics';
import { changeEntries } from '../../model/edits';
import { DOFS, type Model } from '../../model/model';
import type { StaticResult } from '../result';
import { partsOf } from './assembly';
import type { Solver } from './solver';
import { solveStatic } from './static';

/** Upright planes first. */
const NORMALS = [1, 0, 2];
/** A force in the bracing below this share of the largest is rounding. */
const NO_FORCE = 1e-7;

/** The global axes that are normal to a plane which holds every element. */
export function planeNormals(model: Model): number[] {
  if (model.nodeAxes.size > 0) return [];
  const nodes = [...model.elements.ids.keys()].flatMap((element) => [
    ...activeNodesOf(model, element),
  ]);
  const size = boundingSize(nodes.flatMap((node) => vectorAt(model.coordinates, node)));
  return NORMALS.filter((axis) => size[axis] <= 1e-9 * Math.max(...size));
}

function isBraced(dof: number, normal: number): boolean {
  return dof < 3 ? dof === normal : dof - 3 !== normal;
}

export function braced(model: Model, normal: number | undefined): Model {
  if (normal === undefined) return model;
  return changeEntries(model, 'supports', model.nodeIds, (own) =>
    DOFS.map((_, dof) => own?.[dof] ?? (isBraced(dof, normal) ? 0 : null)),
  );
}

export function planeNote(normal: number | undefined): Diagnostic {
  if (normal === undefined) {
    return note('The frame or its loads leave any one plane, so it is solved in 3-D.');
  }
  const plane = ['Y-Z', 'X-Z', 'X-Y'][normal];
  return note(`This is a plane frame: it is taken as braced against leaving the ${plane} plane.`);
}

function bracingCarries(given: Model, { reactions }: StaticResult, normal: number): boolean {
  const size = boundingDiagonal(given.coordinates);
  const asMoment = (value: number, dof: number): number =>
    Math.abs(value) * (dof % 6 < 3 ? size : 1);
  const largest = (values: Float64Array): number =>
    values.reduce((most, value, dof) => Math.max(most, asMoment(value, dof)), 0);
  const isOwn = (dof: number): boolean =>
    (given.supports.get(given.nodeIds[Math.floor(dof / 6)])?.[dof % 6] ?? null) !== null;
  const carried = largest(
    reactions.map((value, dof) => (isBraced(dof % 6, normal) && !isOwn(dof) ? value : 0)),
  );
  if (carried <= NO_FORCE * largest(reactions)) return false;
  // A warmed frame may have no reactions to compare with.
  return partsOf(given).every(
    (part) => carried > NO_FORCE * largest(part.loads?.() ?? new Float64Array()),
  );
}

export interface PlaneResult {
  /** Of the model as it was given, without the bracing. */
  readonly result: StaticResult;
  readonly normal?: number;
}

/** The bracing is kept only if it carries nothing, so it never changes a static answer. */
export function solveInPlane(
  model: Model,
  normals: readonly number[],
  solver: Solver,
): PlaneResult {
  for (const normal of normals) {
    const result = solveStatic(braced(model, normal), solver);
    if (!bracingCarries(model, result, normal)) return { result: { ...result, model }, normal };
  }
  return { result: solveStatic(model, solver) };
}
