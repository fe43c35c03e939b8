import type { PlacedSupport } from '../analysis/holding';
import type { StaticResult } from '../analysis/result';
import { activeNodesOf, partOf, valuesAtEnds } from '../elements/kinds';
import { multiplyDense } from '../linalg/dense';
import {
  add,
  cross,
  meanVector,
  setVector,
  subtract,
  vectorAt,
  ZERO,
  type Vector,
} from '../linalg/vector';

/** What the sheet puts on a support, with the moment about the middle of its bearings. */
export interface Load {
  readonly force: Vector;
  readonly moment: Vector;
}

/** The force that a support's own beam takes from the ground at each of its bearings. */
function beamShares(
  { model, displacements }: StaticResult,
  { bearings, beams }: PlacedSupport,
): Vector[] {
  const shares = bearings.map(() => ZERO);
  for (const beam of beams) {
    activeNodesOf(model, beam).forEach((node, end) => {
      const bearing = bearings.indexOf(node);
      if (bearing < 0) return;
      const forces = multiplyDense(
        partOf(model, beam).stiffness(),
        valuesAtEnds(model, beam, displacements),
      );
      shares[bearing] = add(shares[bearing], vectorAt(forces, 2 * end));
    });
  }
  return shares;
}

/** At a node that supports share, a beam has what it brings there, and the first has the rest. */
export function supportLoads(solved: StaticResult, supports: readonly PlacedSupport[]): Load[] {
  const left = solved.reactions.slice();
  const shares = supports.map((support) => beamShares(solved, support));
  supports.forEach(({ bearings }, support) =>
    bearings.forEach((node, k) =>
      setVector(left, 2 * node, subtract(vectorAt(left, 2 * node), shares[support][k])),
    ),
  );
  return supports.map(({ bearings }, support) => {
    const places = bearings.map((node) => vectorAt(solved.model.coordinates, node));
    const middle = meanVector(places);
    let force = ZERO;
    let moment = ZERO;
    bearings.forEach((node, k) => {
      const own = add(shares[support][k], vectorAt(left, 2 * node));
      force = subtract(force, own);
      moment = subtract(
        moment,
        add(vectorAt(left, 2 * node + 1), cross(subtract(places[k], middle), own)),
      );
      left.fill(0, 6 * node, 6 * node + 6);
    });
    return { force, moment };
  });
}
