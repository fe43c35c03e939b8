import type { CornerField, Run, TensorMap } from '../elements/shell/corner-field';
import type { Laminate } from '../elements/shell/laminate';
import { facesOf } from '../elements/shell/shell-group';
import { areaVector, faceOf } from '../geometry/face-mesh';
import { isResolved, MOST_TURN_DEGREES } from '../geometry/resolution';
import { indexOfMax } from '../linalg/dense';
import { length, RADIANS_PER_DEGREE, ZERO } from '../linalg/vector';
import { meshWarning, warning, type Diagnostic } from '../model/diagnostics';
import { elementError } from '../model/lookup';
import type { Model } from '../model/model';
import { formatNumber } from '../model/number-text';

export interface Check {
  readonly value: number;
  readonly passes: boolean;
  /** Where it fails. */
  readonly element?: number;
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

export const CURVATURE: TensorMap = [[1, 0, 0], [0, 1, 0], ZERO, [0, 0, 0.5]];

/** √area, which bending does not change. */
export function spanOf(model: Model, shells: Int32Array): number {
  const faces = facesOf(model, shells);
  let area = 0;
  for (let face = 0; face < shells.length; face++) area += length(areaVector(faces, face));
  return Math.sqrt(area);
}

/** Finding the place costs two passes over the field, so it is done only for a check that fails. */
function checked(value: number, passes: boolean, locate: () => number): Check {
  return { value, passes, element: passes ? undefined : locate() };
}

export function checkSheet({ model, parts, laminates, field, span }: Sheet): SheetChecks {
  const runs = parts.flat();
  const peakElement = (within: readonly Run[]): number => faceOf(field.extreme(within).corner);
  field.write(runs, CURVATURE, 'largest');
  const bends = parts.map((part) => field.extremeValue(part));
  const curvature = bends.reduce((most, bend) => Math.max(most, bend));
  if (Number.isNaN(curvature)) {
    const words = 'is too distorted to have a curvature. Check its nodes.';
    throw elementError(model, peakElement(runs), words);
  }
  const isFlat = curvature * span * FLAT_RADIUS < 1;
  const strains = bends.map((bend, part) => bend * laminates[part].thickness);
  const tightest = indexOfMax(strains);
  const radius = isFlat ? Infinity : 1 / strains[tightest];
  const radiusRatio = checked(radius, radius >= LEAST_RADIUS_RATIO, () =>
    peakElement(parts[tightest]),
  );

  const thickest = indexOfMax(laminates.map(({ thickness }) => thickness));
  const slender = span / laminates[thickest].thickness;
  const spanRatio = checked(slender, slender >= LEAST_SPAN_RATIO, () => parts[thickest][0].from);

  field.writeTurns(runs);
  const chord = Math.sqrt(field.extremeValue(runs));
  const degrees = (2 * Math.asin(Math.min(1, chord / 2))) / RADIANS_PER_DEGREE;
  const turn = checked(degrees, isResolved(degrees), () => peakElement(runs));
  return { tightestRadius: isFlat ? Infinity : 1 / curvature, spanRatio, radiusRatio, turn };
}

export function checkWarnings(model: Model, checks: SheetChecks): Diagnostic[] {
  function warn(check: Check, message: (value: string, id: number) => string): Diagnostic[] {
    if (check.element === undefined) return [];
    const element = model.elements.ids[check.element];
    const make = check === checks.turn ? meshWarning : warning;
    return [make(message(formatNumber(check.value), element), { element })];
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
