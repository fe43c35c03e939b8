// The panels add things that a Model does not hold: the bracing of a plane frame, the pieces of its
// members, a sheet's holding. Commands and files see the model with all of those put in.
import { evaluateEens } from '../analysis/eens';
import { USUAL_MODE_COUNT } from '../analysis/result';
import { braced, planeNormals, solveInPlane } from '../analysis/solve/plane';
import { Solver } from '../analysis/solve/solver';
import { heldModel } from '../analysis/holding';
import { divideBeams } from '../editing/divide';
import type { DeckAnalysis } from '../formats/deck';
import { attempt } from '../model/attempt';
import type { Model } from '../model/model';
import { withStressesLockedIn } from '../results/point-stresses';
import type { Setup } from './deck-protocol';
import { isBraced, solvesLoads, usualDivisions } from './protocol';

export function analysisOf({ kind, analysis, study, holding, resultFile }: Setup): DeckAnalysis {
  const usual = kind === 'frame' || holding || resultFile ? 'static' : 'eens';
  const { modeCount = USUAL_MODE_COUNT, isPrestressed = false } = study ?? {};
  const chosen = analysis ?? usual;
  const hasModes = chosen !== 'static' && chosen !== 'eens';
  return { kind: chosen, ...(hasModes && { modeCount, isPrestressed }) };
}

function studiedFrame(model: Model, { analysis = 'static', study = {} }: Setup): Model {
  const normals = isBraced(analysis, study) ? planeNormals(model) : [];
  const inPlane =
    solvesLoads(analysis, study) && normals.length > 0
      ? attempt(() => solveInPlane(model, normals, new Solver()))
      : undefined;
  const divisions = analysis === 'static' ? 1 : (study.divisions ?? usualDivisions(model));
  const divided = divisions > 1 ? divideBeams(model, model.elements.ids, divisions).model : model;
  return braced(divided, inPlane ? inPlane.normal : normals.at(0));
}

/** In the app's units. It is the model itself if the setup adds nothing. */
export function analysedModel(model: Model, setup: Setup): Model {
  if (setup.resultFile) return model;
  if (setup.kind === 'frame') return studiedFrame(model, setup);
  if (!setup.holding || setup.analysis) return model;
  return heldModel(withStressesLockedIn(evaluateEens(model)), setup.holding).model;
}
