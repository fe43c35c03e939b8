// The membrane stress that EENS leaves out: the least that a flat sheet needs to take the shape.
import { evaluateEens } from '../analysis/eens';
import type { EensResult } from '../analysis/result';
import type { TensorMap } from '../elements/shell/corner-field';
import { atCorner, distinctCorners, nodeAtCorner } from '../elements/shell/corner-states';
import type { Laminate } from '../elements/shell/laminate';
import { facesOf } from '../elements/shell/shell-group';
import { faceOf } from '../geometry/face-mesh';
import type { BentSheet } from '../geometry/flatten/facets';
import { flatten, type Flattening } from '../geometry/flatten/flatten';
import { cuttingPattern, type CuttingPattern } from '../geometry/flatten/pattern';
import { pointStrains } from '../geometry/flatten/point-strains';
import { indexOfMax } from '../linalg/dense';
import { governing, largestMagnitude, turnedStrain } from '../linalg/tensor';
import { add, ZERO, type Vector } from '../linalg/vector';
import { InputError, note, warning, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import { formatNumber } from '../model/number-text';
import { governingMaps } from './governing-maps';
import { peakOf } from './sheet-field';
import { MEASURES } from './sheet-items';
import { mapped } from './sheet-values';

export interface Stretch {
  /** By corner of the model's elements: the principal membrane stress of largest magnitude in any layer. */
  readonly stresses: Float32Array;
  /** The one of largest magnitude, with its sign. */
  readonly peakStress: number;
  readonly peakStrain: number;
  /** Whether it is small enough for the bending stress to stand alone. */
  readonly passes: boolean;
  readonly pattern: CuttingPattern;
  readonly diagnostics: readonly Diagnostic[];
}

/** Beyond this, the estimate would take minutes and gigabytes. */
const MOST_STRETCH_ELEMENTS = 300_000;
/** Of the peak bending stress. */
export const TOLERABLE_STRETCH = 0.25;
/** A tenth of what annealed glass may carry. */
const NEGLIGIBLE_STRAIN = 1e-5;

function bentSheet({ model, elements, corners, parts, laminates }: EensResult): BentSheet {
  const sizes = parts.map((runs) => runs.reduce((sum, { from, to }) => sum + to - from, 0));
  const { A, B } = laminates[indexOfMax(sizes)];
  return {
    ...facesOf(model, elements),
    normalAt: (corner) => atCorner(corners.normals, 4 * elements[faceOf(corner)] + (corner & 3)),
    xAxisOf: (face) =>
      distinctCorners(model, elements[face]).reduce(
        (sum, corner) => add(sum, atCorner(corners.xAxes, corner)),
        ZERO,
      ),
    // One height for all: a step between sections would read as stretch.
    neutralHeight: B.trace() / A.trace(),
  };
}

/** From membrane strain to the stress in each layer that can hold the largest. */
function stressMaps({ plies }: Laminate): TensorMap[] {
  const entries = plies.map(({ stiffness, turn }) => {
    const [xx, yy, xy] = stiffness
      .mmul(turn)
      .to2DArray()
      .map(([a, b, c]): Vector => [a, b, c]);
    return { map: [xx, yy, ZERO, xy] as const, measured: 'largest' as const };
  });
  return governingMaps(entries).map(({ map }) => map);
}

function cornerStresses(
  result: EensResult,
  flat: Flattening,
): Pick<Stretch, 'stresses' | 'peakStrain'> {
  const { model, elements, partIndices, laminates } = result;
  const maps = laminates.map(stressMaps);
  const strains = pointStrains(flat);
  const stresses = new Float32Array(4 * model.elements.ids.length);
  let peakStrain = 0;
  flat.cornerPoints.forEach((point, corner) => {
    const element = elements[faceOf(corner)];
    const strain = turnedStrain(strains, point, flat.angles[faceOf(corner)]);
    const at = 4 * element + (corner & 3);
    peakStrain = Math.max(peakStrain, largestMagnitude(strain[0], strain[1], strain[2] / 2));
    for (const map of maps[partIndices[element]]) {
      const stress = governing(mapped(map, strain));
      if (Math.abs(stress) > Math.abs(stresses[at])) stresses[at] = stress;
    }
  });
  return { stresses, peakStrain };
}

function stretchWarning(ratio: number, node: number): Diagnostic {
  const size = ratio < 10 ? `${formatNumber(100 * ratio, 2)} % of` : 'over ten times';
  return warning(
    `A flat sheet has to stretch to take this shape. At node ${node} that adds ${size} the peak ` +
      'bending stress. Make the shape curve one way only, or cut it into smaller panels.',
    { node },
  );
}

function layoutDiagnostics({ model, elements }: EensResult, flat: Flattening): Diagnostic[] {
  const seams = flat.seams.slice(0, 1).map((corner) => {
    const node = model.nodeIds[nodeAtCorner(model, 4 * elements[faceOf(corner)] + (corner & 3))];
    return note(
      `The sheet closes on itself, so it was cut open through node ${node} to lay it flat.`,
      { node },
    );
  });
  const rough =
    'The sheet could hardly be laid flat, so its stretch and its cutting pattern are rough.';
  return flat.hasConverged ? seams : [...seams, warning(rough)];
}

/** The result should hold the whole sheet, since a part of it needs less. It may overwrite the field. */
export function estimateStretch(result: EensResult): Stretch {
  const { model, elements, partIndices, laminates } = result;
  checkStretchSize(elements.length);
  const stiffnesses = laminates.map(({ A }) => Float64Array.from(A.to1DArray()));
  const flat = flatten(bentSheet(result), (face) => stiffnesses[partIndices[elements[face]]]);
  const { stresses, peakStrain } = cornerStresses(result, flat);
  if (!Number.isFinite(peakStrain)) {
    throw new InputError(
      'The stretch is not known: the sheet could not be laid flat. Check its mesh.',
    );
  }
  const corner = indexOfMax(stresses.map(Math.abs));
  const ratio = Math.abs(stresses[corner]) / peakOf(result, MEASURES.S).value;
  const passes = ratio <= TOLERABLE_STRETCH || peakStrain < NEGLIGIBLE_STRAIN;
  const diagnostics = [
    ...(passes ? [] : [stretchWarning(ratio, model.nodeIds[nodeAtCorner(model, corner)])]),
    ...layoutDiagnostics(result, flat),
  ];
  return {
    stresses,
    peakStress: stresses[corner],
    peakStrain,
    passes,
    pattern: cuttingPattern(flat),
    diagnostics,
  };
}

function checkStretchSize(count: number): void {
  if (count <= MOST_STRETCH_ELEMENTS) return;
  throw new InputError(
    `The stretch is not known: it is estimated for up to ${MOST_STRETCH_ELEMENTS.toLocaleString('en')} elements. Check a coarser mesh.`,
  );
}

const estimates = new WeakMap<Model, Stretch>();

/** Of all the model's shells, in memory of its own. */
export function stretchOf(model: Model): Stretch {
  const known = estimates.get(model);
  if (known) return known;
  checkStretchSize(model.elements.ids.length);
  const stretch = estimateStretch(evaluateEens(model));
  estimates.set(model, stretch);
  return stretch;
}
