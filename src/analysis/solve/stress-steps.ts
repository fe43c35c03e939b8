// Whether a mesh of shells follows its peak stress. Where the true stress is smooth, each element's
// own values step from those of its neighbours by about twice their error.
import { inverse, Matrix } from 'ml-matrix';
import { distinctCorners, placeOfCorner } from '../../elements/shell/corner-states';
import { lockedResultants, lockedStressOf } from '../../elements/shell/solve/locked-stress';
import { sectionFor, STRAIN_COUNT, type SolveSection } from '../../elements/shell/solve/section';
import { faceOf } from '../../geometry/face-mesh';
import { accumulate, multiplyDense } from '../../linalg/dense';
import { boundingDiagonal } from '../../linalg/vector';
import { meshWarning, type Diagnostic } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { formatNumber } from '../../model/number-text';
import { largestTranslation } from './nodal-vectors';
import { shellStrainsOf, turnedStrains, type ShellStrains } from './shell-strains';
import { smoothCorners } from './smooth-corners';

/** Of the peak: how far a corner may be from the mean at its node. */
const TOLERABLE_ERROR = 0.1;
/** The strains of the membrane and of bending, without the transverse shears. */
const IN_PLANE_COUNT = 6;
/** A stress below this share of that which the motion alone would cause is what is left of a relief. */
const RELIEVED = 0.25;

/** A strain below this share of the largest displacement over the model's size is rounding. */
const ROUNDING = 1e-8;

const compliances = new WeakMap<SolveSection, Float64Array>();

/** From N and M to the strains that they cause. */
function complianceOf(section: SolveSection): Float64Array {
  const known = compliances.get(section);
  if (known) return known;
  const whole = Matrix.from1DArray(STRAIN_COUNT, STRAIN_COUNT, section.rigidity);
  const inPlane = whole.subMatrix(0, IN_PLANE_COUNT - 1, 0, IN_PLANE_COUNT - 1);
  const compliance = Float64Array.from(inverse(inPlane).to1DArray());
  compliances.set(section, compliance);
  return compliance;
}

/** √(εᵀ C ε / t), which goes as the stress, in any axes and about any offset. */
function intensity({ rigidity, laminate }: SolveSection, strains: Float64Array): number {
  let energy = 0;
  for (let i = 0; i < IN_PLANE_COUNT; i++) {
    for (let j = 0; j < IN_PLANE_COUNT; j++) {
      energy += strains[i] * rigidity[STRAIN_COUNT * i + j] * strains[j];
    }
  }
  return Math.sqrt(Math.max(0, energy) / laminate.thickness);
}

/** At each corner of an element, the strains that go with all its stress, initial and thermal too. */
function elasticStrains(solved: ShellStrains, element: number): (corner: number) => Float64Array {
  const section = sectionFor(solved.model, element);
  const locked = lockedStressOf(solved.model, element, section);
  if (!locked) return (corner) => solved.at(corner);
  return (corner) => {
    const place = placeOfCorner(solved.model, corner);
    const forces = lockedResultants(locked, section.laminate.plies, place);
    const strains = new Float64Array(STRAIN_COUNT);
    strains.set(multiplyDense(complianceOf(section), forces));
    return accumulate(strains, solved.at(corner));
  };
}

/** The element with the most stress, and the stress beside which an error counts. */
function peakOf(solved: ShellStrains): { element: number; size: number } {
  let peak = { element: solved.elements[0], size: 0 };
  let ofMotion = 0;
  for (const element of solved.elements) {
    const section = sectionFor(solved.model, element);
    const strainsAt = elasticStrains(solved, element);
    for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
      const size = intensity(section, strainsAt(corner));
      if (size > peak.size) peak = { element, size };
      ofMotion = Math.max(ofMotion, intensity(section, solved.at(corner)));
    }
  }
  return { ...peak, size: peak.size < RELIEVED * ofMotion ? ofMotion : peak.size };
}

/** The stress of rounding, which is all that shells have if they move but are not strained. */
function noiseIn(model: Model, element: number, displacements: Float64Array): number {
  const strains = new Float64Array(STRAIN_COUNT);
  strains[0] = (ROUNDING * largestTranslation(displacements)) / boundingDiagonal(model.coordinates);
  return intensity(sectionFor(model, element), strains);
}

/** How far a corner's stress is from the mean at its node. */
function errorAt(solved: ShellStrains, corner: number): number {
  const corners = smoothCorners(solved, corner);
  if (corners.length === 0) return 0;
  const axes = solved.axesAt(corner);
  const error = elasticStrains(solved, faceOf(corner))(corner).slice();
  for (const other of corners) {
    const strains = elasticStrains(solved, faceOf(other))(other);
    accumulate(error, turnedStrains(strains, solved.axesAt(other), axes), -1 / corners.length);
  }
  return intensity(sectionFor(solved.model, faceOf(corner)), error);
}

export function stressStepWarnings(model: Model, displacements: Float64Array): Diagnostic[] {
  const solved = shellStrainsOf(model, displacements, true);
  if (solved.elements.length === 0) return [];
  const { element, size } = peakOf(solved);
  const errors = distinctCorners(model, element).map((corner) => errorAt(solved, corner));
  const share = Math.max(...errors) / (size + noiseIn(model, element, displacements));
  if (!(share > TOLERABLE_ERROR)) return [];
  const id = model.elements.ids[element];
  const message =
    `The mesh is coarse for the peak stress, in element ${id}: by its steps to the next elements, ` +
    `that may be off by ${formatNumber(100 * Math.min(1, share), 1)} %. Refine the mesh there. ` +
    'At a point load, a pin or an inner corner, the peak grows with every refinement.';
  return [meshWarning(message, { element: id })];
}
