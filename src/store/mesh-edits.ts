// Changes to a sheet that is edited as a mesh, with no parameters behind it.
import type { MeshToolName } from '../analysis/mesh-tools';
import { Memo } from '../linalg/memo';
import { boundingDiagonal, subtract, vectorAt, type Vector } from '../linalg/vector';
import { checkPositive } from '../model/checks';
import { note } from '../model/diagnostics';
import { moveNodes, setEensOptions } from '../model/edits';
import type { Model } from '../model/model';
import { tidy } from '../shapes/kinds/shape-kind';
import { pulled, pullWeights } from '../shapes/mesh-tools/pull';
import { pointsOf, withPoints, type Design } from './design';
import { inWorker } from './live-analysis';
import { editDesign } from './steps';
import { currentDesign, useStore } from './store';

const weights = new Memo<Float64Array>();

export function usualReach(model: Model): number {
  return tidy(boundingDiagonal(model.coordinates) / 3);
}

export function withPull(design: Design, grip: number, reach: number, to: Vector): Design {
  const { model } = design;
  const shares = weights.get([model.coordinates, model.elements.nodes, grip, reach], () =>
    pullWeights(model, grip, reach),
  );
  return {
    ...design,
    model: pulled(model, shares, subtract(to, vectorAt(model.coordinates, grip))),
  };
}

/** About the origin. The layers keep their thickness. */
export function scaledModel(model: Model, factor: number): Model {
  checkPositive('The scale', factor);
  const scaled = moveNodes(
    model,
    model.coordinates.map((value) => factor * value),
  );
  return setEensOptions(scaled, { radius: factor * model.eensOptions.radius });
}

export function editAsMesh(): void {
  editDesign((design) => ({ ...design, shape: undefined }));
  useStore.setState({ tool: 'pull' });
}

export async function runMeshTool(tool: MeshToolName): Promise<void> {
  const asked = currentDesign();
  const outcome = await inWorker('Changing the mesh', ({ engine }) =>
    engine.changeMesh(tool, asked.model, pointsOf(asked)),
  );
  if (!outcome) return;
  if ('failure' in outcome) {
    useStore.setState({ problem: outcome.failure });
  } else if (currentDesign() !== asked || useStore.getState().isDragging) {
    useStore.setState({
      problem: note('The model changed while the mesh was worked on. Try again.'),
    });
  } else {
    const { model, points } = outcome.value;
    editDesign((design) => withPoints({ ...design, model }, points));
  }
}
