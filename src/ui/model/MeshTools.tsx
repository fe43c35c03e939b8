import type { ReactNode } from 'react';
import { addScaled, boundingSize } from '../../linalg/vector';
import { checkPositive } from '../../model/checks';
import { nodeIndex } from '../../model/lookup';
import type { Model } from '../../model/model';
import { parseQuantity } from '../../model/units';
import { handlesOf, withHandle } from '../../store/handles';
import { runMeshTool, scaledModel, usualReach } from '../../store/mesh-edits';
import { editDesign, editModel } from '../../store/steps';
import { useStore, useUnits } from '../../store/store';
import { chooseTool } from '../actions';
import { NumberField } from '../controls/NumberField';
import { Fact } from '../controls/Section';
import { TextField } from '../controls/TextField';

const TOOLS = [
  ['smooth', 'Smooth', 'Take out ripples and noise'],
  ['refine', 'Refine', 'Split each element into four, on the curved surface'],
  ['flip', 'Flip', 'Make the bottom the top'],
] as const;

function pullBy(grip: number, distance: number): void {
  editDesign((design) => {
    const [{ position, directions }] = handlesOf(design, grip);
    return withHandle(design, 0, addScaled(position, directions[0], distance));
  });
}

function PullFields({ model }: { model: Model }): ReactNode {
  const grip = useStore((state) => state.grip);
  const reach = useStore((state) => state.reach);
  return (
    <div className="stack inset">
      <TextField
        label="Grip at node"
        value={grip === undefined ? '' : `${model.nodeIds[grip]}`}
        placeholder="click the sheet"
        onCommit={(id) =>
          useStore.setState({ grip: nodeIndex(model, parseQuantity(id, 'number')) })
        }
      />
      <NumberField
        label="Reach"
        quantity="length"
        value={reach ?? usualReach(model)}
        check={checkPositive}
        onChange={(reach) => useStore.setState({ reach })}
      />
      {grip !== undefined && (
        <NumberField
          label="Pull out by"
          quantity="length"
          value={0}
          onChange={(distance) => pullBy(grip, distance)}
        />
      )}
    </div>
  );
}

/** For a sheet that has no parameters behind it. */
export function MeshTools({ model }: { model: Model }): ReactNode {
  const units = useUnits();
  const isPulling = useStore((state) => state.tool === 'pull');
  return (
    <>
      <Fact label="Size">{units.size(boundingSize(model.coordinates))}</Fact>
      <div className="segmented">
        <button
          aria-pressed={isPulling}
          title="Drag a part of the sheet softly"
          onClick={() => chooseTool(isPulling ? 'probe' : 'pull')}
        >
          Pull
        </button>
        {TOOLS.map(([tool, label, about]) => (
          <button key={tool} title={about} onClick={() => void runMeshTool(tool)}>
            {label}
          </button>
        ))}
      </div>
      {isPulling && <PullFields model={model} />}
      <NumberField
        label="Scale by"
        quantity="number"
        value={1}
        check={checkPositive}
        onChange={(factor) => editModel((old) => scaledModel(old, factor))}
      />
    </>
  );
}
