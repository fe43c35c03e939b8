// The changes to a whole mesh. Most need its true surface, which only the analysis knows.
import { atCorner } from '../elements/shell/corner-states';
import { smoothedNodes } from '../geometry/fit/smooth-nodes';
import { smoothSurface } from '../geometry/smooth-surface';
import { moveNodes, setEensOptions } from '../model/edits';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import { flipped } from '../shapes/mesh-tools/flip';
import { withMidsides, withoutMidsides } from '../shapes/mesh-tools/midsides';
import { quartered } from '../shapes/mesh-tools/refine';
import { samePoint, type Remeshing } from '../shapes/remeshing';
import { shellNameOf, type ShellName } from '../shapes/sheet';
import { evaluateEens, prepareEens } from './eens';

type Outcome = Pick<Remeshing, 'model' | 'after'>;

function inElements(element: ShellName, model: Model, onProgress?: OnProgress): Model {
  if (shellNameOf(model) === element) return model;
  if (element === 'SHELL181') return withoutMidsides(model);
  const fitted = setEensOptions(model, { method: 'FIT' });
  const { normals } = evaluateEens(fitted, prepareEens(fitted, { onProgress })).corners;
  return withMidsides(model, (corner) => atCorner(normals, corner));
}

function smooth(old: Model, onProgress?: OnProgress): Outcome {
  const linear = inElements('SHELL181', old);
  const faces = { coordinates: linear.coordinates, cornerNodes: linear.elements.nodes.items };
  const surface = smoothSurface(faces, old.eensOptions.creaseAngle);
  const moved = moveNodes(linear, smoothedNodes(surface, onProgress));
  return { model: inElements(shellNameOf(old), moved, onProgress), after: samePoint };
}

function refine(old: Model, onProgress?: OnProgress): Outcome {
  const { model, after } = quartered(inElements('SHELL281', old, onProgress));
  return { model: inElements(shellNameOf(old), model, onProgress), after };
}

function converting(element: ShellName): (old: Model, onProgress?: OnProgress) => Outcome {
  return (old, onProgress) => ({ model: inElements(element, old, onProgress), after: samePoint });
}

export const MESH_TOOLS = {
  smooth,
  refine,
  flip: (old: Model): Outcome => flipped(old),
  SHELL181: converting('SHELL181'),
  SHELL281: converting('SHELL281'),
};

export type MeshToolName = keyof typeof MESH_TOOLS;
