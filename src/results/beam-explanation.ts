// One beam's part in the stiffness method, from the functions that the solver calls.
import { assemble, partsOf, type Structure } from '../analysis/solve/assembly';
import { numberEquations } from '../analysis/solve/equations';
import { forcesByEquation } from '../analysis/solve/nodal-vectors';
import { loadsOf } from '../analysis/solve/static';
import type { StaticResult } from '../analysis/result';
import { dofsToLocal } from '../elements/beam4/axes';
import { beamOf, shearFlexibility, type Beam } from '../elements/beam4/beam';
import {
  consistentMass,
  gyroscopicMatrix,
  localStiffness,
  lumpedMass,
  massPerLength,
  stressStiffness,
} from '../elements/beam4/matrices';
import { loadingOf } from '../elements/beam4/response';
import { rollOf } from '../editing/orientation';
import { elementNumbered } from '../editing/parts';
import { valuesAtEnds } from '../elements/kinds';
import { dofOf } from '../elements/line';
import { forEachEntry } from '../linalg/sparse/block-matrix';
import { attempt } from '../model/attempt';
import { elementIndex } from '../model/lookup';
import { DOFS, type Model } from '../model/model';

/** In element axes before any hinge is condensed out, and as it is assembled. */
export interface InBothAxes {
  readonly local: Float64Array;
  readonly global: Float64Array;
}

export interface GlobalMatrix {
  /** The node and the DOF of each equation. */
  readonly labels: readonly string[];
  /** Row by row. */
  readonly values: Float64Array;
  /** By equation. Absent if a load has nothing to act on. */
  readonly loads?: Float64Array;
}

export interface BeamExplanation {
  readonly kind: 'beam';
  readonly id: number;
  readonly nodeIds: readonly number[];
  readonly beam: Beam;
  /** In degrees. */
  readonly roll: number;
  /** In the x-y plane, and in the x-z plane. */
  readonly shearFlexibilities: readonly number[];
  readonly mass: number;
  readonly isMassLumped: boolean;
  /** Absent without a static answer. */
  readonly axialForce?: number;
  readonly transform: Float64Array;
  readonly stiffness: InBothAxes;
  readonly inertia: InBothAxes;
  readonly stressStiffness: InBothAxes;
  readonly gyroscopic: InBothAxes;
  readonly loads: InBothAxes;
  /** The equation of each of its twelve DOFs; −1 for one that is held. */
  readonly equations: readonly number[];
  readonly equationCount: number;
  /** The stiffness of the whole frame, unless that is too large to show. */
  readonly assembled?: GlobalMatrix;
}

const MOST_SHOWN_EQUATIONS = 600;

/** Column k of T is what T makes of a unit of DOF k. */
function transformOf({ axes }: Beam): Float64Array {
  const columns = Array.from({ length: 12 }, (_, k) =>
    dofsToLocal(axes, new Float64Array(12).with(k, 1)),
  );
  return new Float64Array(144).map((_, entry) => columns[entry % 12][Math.floor(entry / 12)]);
}

function assembledStiffness(frame: Structure): GlobalMatrix {
  const {
    model,
    equations: { count, ofDof },
  } = frame;
  const values = new Float64Array(count * count);
  const matrix = assemble(frame, (part) => part.stiffness());
  forEachEntry(matrix.pattern, (row, column, index) => {
    values[row * count + column] = values[column * count + row] = matrix.values[index];
  });
  const labels = Array.from({ length: count }, (_, equation) => {
    const dof = ofDof.indexOf(equation);
    return `${model.nodeIds[Math.floor(dof / 6)]} ${DOFS[dof % 6]}`;
  });
  const loads = attempt(() => forcesByEquation(model, frame.equations, loadsOf(frame)));
  return { labels, values, loads };
}

/** `model` has all the supports of the solve, its bracing too. */
export function explainBeam(model: Model, id: number, solved?: StaticResult): BeamExplanation {
  const element = elementIndex(model, id);
  const frame = { model, parts: partsOf(model), equations: numberEquations(model) };
  const { count, ofDof } = frame.equations;
  const part = frame.parts[element];
  const beam = beamOf(model, element);
  const { planeXY, planeXZ, constants } = beam.stock;
  const { isMassLumped } = model.environment;
  const axialForce =
    solved && part.axialForce?.(valuesAtEnds(model, element, solved.displacements));
  const both = (local: Float64Array, global?: Float64Array): InBothAxes => ({
    local,
    global: global ?? new Float64Array(local.length),
  });
  const canSpin = Math.abs(constants.IYY / constants.IZZ - 1) <= 1e-6;
  return {
    kind: 'beam',
    id,
    nodeIds: elementNumbered(model, id).nodeIds,
    beam,
    roll: rollOf(model, id),
    shearFlexibilities: [planeXY, planeXZ].map((plane) => shearFlexibility(plane, beam.length)),
    mass: massPerLength(beam) * beam.length,
    isMassLumped,
    axialForce,
    transform: transformOf(beam),
    stiffness: both(localStiffness(beam), part.stiffness()),
    inertia: both((isMassLumped ? lumpedMass : consistentMass)(beam), part.mass?.()),
    stressStiffness: both(
      stressStiffness(beam, axialForce ?? 0),
      part.stressStiffness?.(axialForce ?? 0),
    ),
    gyroscopic: canSpin
      ? both(gyroscopicMatrix(beam), part.spinning?.()?.matrix)
      : both(new Float64Array(144)),
    loads: both(loadingOf(model, element, beam)?.vector ?? new Float64Array(12), part.loads?.()),
    equations: Array.from({ length: 12 }, (_, own) => ofDof[dofOf(model, element, own)]),
    equationCount: count,
    assembled: count <= MOST_SHOWN_EQUATIONS ? assembledStiffness(frame) : undefined,
  };
}
