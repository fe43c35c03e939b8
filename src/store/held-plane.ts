// The plane that a frame's own supports keep it in, as those of BEAM3 do.
import type { Vector } from '../linalg/vector';
import type { Model } from '../model/model';

export interface HeldPlane {
  readonly name: string;
  /** Those that would take a node out of it. */
  readonly dofs: readonly number[];
  /** The upright movement within it. */
  readonly upright: number;
  /** The direction from which it is seen square on. */
  readonly viewpoint: Vector;
}

const PLANES: readonly HeldPlane[] = [
  { name: 'X-Y', dofs: [2, 3, 4], upright: 1, viewpoint: [0, 0, 1] },
  { name: 'X-Z', dofs: [1, 3, 5], upright: 2, viewpoint: [0, -1, 0] },
  { name: 'Y-Z', dofs: [0, 4, 5], upright: 2, viewpoint: [1, 0, 0] },
];

/** A frame that is fixed at every node is held in all three, and so is no plane frame. */
export function heldPlane({ elements, nodeIds, supports, nodeAxes }: Model): HeldPlane | undefined {
  if (nodeAxes.size > 0) return undefined;
  const planes = PLANES.filter(({ dofs }) =>
    elements.nodes.items.every((node) =>
      dofs.every((dof) => supports.get(nodeIds[node])?.[dof] === 0),
    ),
  );
  return planes.length === 1 ? planes[0] : undefined;
}
