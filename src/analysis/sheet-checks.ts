import { largestCornerCurvature, type CornerStates } from '../elements/shell/corner-states';
import { facesOf } from '../elements/shell/faces';
import type { Plate } from '../elements/shell/section';
import { MOST_TURN_DEGREES } from '../geometry/curvature';
import { areaVector, nextCorner } from '../geometry/face-mesh';
import { dot, length, RADIANS_PER_DEGREE, vectorAt } from '../linalg/vector';
import { warning, type Diagnostic } from '../model/diagnostics';
import { elementError } from '../model/lookup';
import type { Model } from '../model/model';
import { formatNumber } from '../model/number-text';

export interface Check {
  readonly value: number;
  readonly passes: boolean;
  /** The element at which the value is found. */
  readonly element: number;
}

/** How far a sheet is within what EENS assumes. */
export interface SheetChecks {
  /** Infinite for a flat sheet. */
  readonly tightestRadius: number;
  /** √area over the greatest thickness. */
  readonly spanRatio: Check;
  /** The least radius over thickness. */
  readonly radiusRatio: Check;
  /** The most that the surface turns across one element, in degrees. */
  readonly turn: Check;
}

interface Sheet {
  readonly model: Model;
  readonly elements: Int32Array;
  readonly plates: readonly Plate[];
  readonly corners: CornerStates;
}

const LEAST_SPAN_RATIO = 20;
const LEAST_RADIUS_RATIO = 5;

/** A radius of more spans than this is rounding error on a flat sheet. */
const FLAT_RADIUS = 1e9;

function largestCurvature(corners: CornerStates, element: number): number {
  let largest = 0;
  for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
    largest = Math.max(largest, largestCornerCurvature(corners, corner));
  }
  return largest;
}

/** The cosine of the largest angle between the normals at the two ends of a side. */
function turnCosine({ normals }: CornerStates, element: number): number {
  let least = 1;
  for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
    least = Math.min(least, dot(vectorAt(normals, corner), vectorAt(normals, nextCorner(corner))));
  }
  return least;
}

export function checkSheet({ model, elements, plates, corners }: Sheet): SheetChecks {
  const faces = facesOf(model, elements);
  let area = 0;
  let curvature = 0;
  let thickest = elements[0];
  let tightest = { element: elements[0], strain: 0 };
  let coarsest = { element: elements[0], cosine: 1 };
  for (let face = 0; face < elements.length; face++) {
    const element = elements[face];
    const bend = largestCurvature(corners, element);
    const strain = bend * plates[element].thickness;
    const cosine = turnCosine(corners, element);
    if (!Number.isFinite(strain + cosine)) {
      throw elementError(model, element, 'is too distorted to have a curvature. Check its nodes.');
    }
    area += length(areaVector(faces, face));
    curvature = Math.max(curvature, bend);
    if (plates[element].thickness > plates[thickest].thickness) thickest = element;
    if (strain > tightest.strain) tightest = { element, strain };
    if (cosine < coarsest.cosine) coarsest = { element, cosine };
  }
  const isFlat = curvature * Math.sqrt(area) * FLAT_RADIUS < 1;
  const span = Math.sqrt(area) / plates[thickest].thickness;
  const radius = isFlat ? Infinity : 1 / tightest.strain;
  const turn = Math.acos(Math.max(-1, coarsest.cosine)) / RADIANS_PER_DEGREE;
  return {
    tightestRadius: isFlat ? Infinity : 1 / curvature,
    spanRatio: { value: span, passes: span >= LEAST_SPAN_RATIO, element: thickest },
    radiusRatio: { value: radius, passes: radius >= LEAST_RADIUS_RATIO, element: tightest.element },
    turn: { value: turn, passes: turn <= MOST_TURN_DEGREES, element: coarsest.element },
  };
}

export function checkWarnings(model: Model, checks: SheetChecks): Diagnostic[] {
  function warn(check: Check, message: (value: string, id: number) => string): Diagnostic[] {
    const element = model.elements.ids[check.element];
    return check.passes ? [] : [warning(message(formatNumber(check.value), element), { element })];
  }
  return [
    ...warn(
      checks.spanRatio,
      (value) =>
        `The sheet is thick: its span is ${value} times its thickness, and the method needs ` +
        `${LEAST_SPAN_RATIO}. Check the thickness and the mesh's unit.`,
    ),
    ...warn(
      checks.radiusRatio,
      (value, id) =>
        `The bend is tight at element ${id}: its radius is ${value} times the thickness, and ` +
        `the method needs ${LEAST_RADIUS_RATIO}. The true stress there differs from the one shown.`,
    ),
    ...warn(
      checks.turn,
      (value, id) =>
        `The mesh is coarse: the surface turns ${value}° across element ${id}. ` +
        `Refine it to ${MOST_TURN_DEGREES}° or less.`,
    ),
  ];
}
