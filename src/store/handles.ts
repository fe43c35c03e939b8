import { axesAbout, vectorAt, type Vector } from '../linalg/vector';
import type { Handle } from '../shapes/kinds/shape-kind';
import { normalNear } from '../shapes/mesh-tools/pull';
import { shapeKindOf } from '../shapes/shape';
import type { Design } from './design';
import { usualReach, withPull } from './mesh-edits';
import { withShape } from './shape-edits';
import { useStore } from './store';

/** A shape's handles; on a mesh, the node that has been gripped. */
export function handlesOf({ shape, model }: Design, grip: number | undefined): Handle[] {
  if (shape) return shapeKindOf(shape).handles(shape);
  if (grip === undefined) return [];
  const [x, y, normal] = axesAbout(normalNear(model, grip));
  return [
    {
      label: 'Pull handle',
      position: vectorAt(model.coordinates, grip),
      directions: [normal, x, y],
    },
  ];
}

export function withHandle(design: Design, handle: number, to: Vector): Design {
  const { shape, model } = design;
  if (shape) return withShape(design, shapeKindOf(shape).handles(shape)[handle].moved(to));
  const { grip, reach = usualReach(model) } = useStore.getState();
  return grip === undefined ? design : withPull(design, grip, reach, to);
}
