import type { CornerField, Run, TensorMap } from '../elements/shell/corner-field';
import type { Laminate } from '../elements/shell/laminate';
import { facesOf } from '../elements/shell/shell-group';
import { MOST_TURN_DEGREES } from '../geometry/curvature';
import { areaVector, faceOf } from '../geometry/face-mesh';
import { indexOfMax } from '../linalg/dense';
import { length, RADIANS_PER_DEGREE, ZERO } from '../linalg/vector';
import { meshWarning, warning, type Diagnostic } from '../model/diagnostics';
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
  readonly parts: readonly (readonly Run[])[];
  readonly laminates: readonly Laminate[];
  readonly field: CornerField;
  readonly span: number;
}

const LEAST_SPAN_RATIO = 20;
const LEAST_RADIUS_RATIO = 5;

/** A radius of more spans than this is rounding error on a flat sheet. */
const FLAT_RADIUS = 1e9;

const CURVATURE: TensorMap = [[1, 0, 0], [0, 1, 0], ZERO, [0, 0, 0.5]];

/** √area, which bending does not change. */
export function spanOf(model: Model, shells: Int32Array): number {
  const faces = facesOf(model, shells);
  let area = 0;
  for (let face = 0; face < shells.length; face++) area += length(areaVector(faces, face));
  return Math.sqrt(area);
}

export function checkSheet({ model, parts, laminates, field, span }: Sheet): SheetChecks {
  const runs = parts.flat();
  field.writeLargest(runs, [CURVATURE]);
  const bends = parts.map((part) => field.extreme(part));
  const fault = bends.find(({ value }) => Number.isNaN(value));
  if (fault) {
    const words = 'is too distorted to have a curvature. Check its nodes.';
    throw elementError(model, faceOf(fault.corner), words);
  }
  const curvature = bends.reduce((most, { value }) => Math.max(most, value), 0);
  const isFlat = curvature * span * FLAT_RADIUS < 1;
  const thickest = indexOfMax(laminates.map(({ thickness }) => thickness));
  const strains = bends.map(({ value }, part) => value * laminates[part].thickness);
  const tightest = indexOfMax(strains);
  field.writeTurns(runs);
  const coarsest = field.extreme(runs);

  const slender = span / laminates[thickest].thickness;
  const radius = isFlat ? Infinity : 1 / strains[tightest];
  const turn = (2 * Math.asin(Math.min(1, Math.sqrt(coarsest.value) / 2))) / RADIANS_PER_DEGREE;
  return {
    tightestRadius: isFlat ? Infinity : 1 / curvature,
    spanRatio: {
      value: slender,
      passes: slender >= LEAST_SPAN_RATIO,
      element: parts[thickest][0].from,
    },
    radiusRatio: {
      value: radius,
      passes: radius >= LEAST_RADIUS_RATIO,
      element: faceOf(bends[tightest].corner),
    },
    // The margin passes a regular mesh of exactly that angle, whatever its rounding.
    turn: {
      value: turn,
      passes: turn < MOST_TURN_DEGREES + 0.01,
      element: faceOf(coarsest.corner),
    },
  };
}

export function checkWarnings(model: Model, checks: SheetChecks): Diagnostic[] {
  function warn(check: Check, message: (value: string, id: number) => string): Diagnostic[] {
    const element = model.elements.ids[check.element];
    const make = check === checks.turn ? meshWarning : warning;
    return check.passes ? [] : [make(message(formatNumber(check.value), element), { element })];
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
