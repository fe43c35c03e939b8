import { innerProduct } from '../linalg/dense';
import { GLOBAL_AXES, type Vector } from '../linalg/vector';
import { checkNotNegative } from '../model/checks';
import { warning } from '../model/diagnostics';
import { realSetOf, typeOf } from '../model/lookup';
import type { ElementType, Model } from '../model/model';
import { springMatrix, stretchRow, stringMatrix } from './axial';
import {
  ALL_DOFS,
  IN_PLANE,
  ROTATIONS,
  TRANSLATIONS,
  type ElementKind,
  type Part,
} from './element';
import { checkInPlane, checkNoMore, lineOf, nodeOf } from './line';

/** KEYOPT(2) picks one DOF. Otherwise KEYOPT(3) makes it axial, torsional, or axial in X-Y. */
function dofsOf({ keyOptions }: ElementType): readonly number[] {
  return keyOptions[2]
    ? [keyOptions[2] - 1]
    : [TRANSLATIONS, ROTATIONS, IN_PLANE][keyOptions[3] ?? 0];
}

/** A spring on one DOF acts in each node's own axes, and may have no length. */
function geometryOf(model: Model, element: number): { row: Float64Array; length?: number } {
  const dofs = dofsOf(typeOf(model, element));
  const first = dofs[0] < 3 ? 0 : 3;
  if (dofs.length === 1) {
    const [atI, atJ] = [0, 1].map((end): Vector => {
      const axes = model.nodeAxes.get(model.nodeIds[nodeOf(model, element, end)]) ?? GLOBAL_AXES;
      return axes[dofs[0] - first];
    });
    return { row: stretchRow(atI, atJ, first) };
  }
  const line = lineOf(model, element);
  if (dofs === IN_PLANE) checkInPlane(model, element, line);
  return {
    row: stretchRow(line.direction, line.direction, first),
    length: first === 0 ? line.length : undefined,
  };
}

function springPart(model: Model, element: number): Part {
  const id = model.elements.realSets[element];
  const [stiffness = 0, linearDamping = 0, otherDamping = 0, ...rest] = realSetOf(
    model,
    element,
  ).values;
  checkNotNegative(`K of real set ${id}`, stiffness);
  checkNoMore(id, rest);
  const { row, length } = geometryOf(model, element);
  const isDamper = linearDamping !== 0 || otherDamping !== 0;
  return {
    stiffness: () => springMatrix(row, stiffness),
    axialForce: (ends) => (length ? stiffness * innerProduct(row, ends) : 0),
    stressStiffness: (force) => stringMatrix(row, length ? force / length : 0),
    records(name, ends) {
      const stretch = innerProduct(row, ends);
      if (name === 'SMISC') return [stiffness * stretch];
      return name === 'NMISC' ? [stretch] : [];
    },
    cautions: () =>
      isDamper
        ? [warning(`Real set ${id} has damping, which none of Camber's analyses includes.`)]
        : [],
  };
}

export const combin14: ElementKind = {
  number: 14,
  nodeCounts: [2],
  activeNodes: 2,
  keyOptions: { 2: [1, 2, 3, 4, 5, 6], 3: [1, 2] },
  dofs: dofsOf,
  part: springPart,
};

function groundPart(model: Model, element: number): Part {
  const id = model.elements.realSets[element];
  const { values } = realSetOf(model, element);
  checkNoMore(id, values.slice(6));
  const rates = ALL_DOFS.map((dof) =>
    checkNotNegative(`A stiffness in real set ${id}`, values[dof] ?? 0),
  );
  return {
    isGrounded: true,
    stiffness: () =>
      new Float64Array(36).map((_, entry) => (entry % 7 === 0 ? rates[entry / 7] : 0)),
    records: (name, ends) => (name === 'SMISC' ? rates.map((rate, dof) => rate * ends[dof]) : []),
  };
}

/** Camber's own: springs from one node to the ground, along and then about the global axes. */
export const spring6: ElementKind = {
  number: 1014,
  nodeCounts: [1],
  activeNodes: 1,
  keyOptions: {},
  dofs: () => ALL_DOFS,
  part: groundPart,
};
