// Pressure and weight, as forces on the DOFs of the strain operator.
import {
  addScaled,
  cross,
  length,
  scale,
  weightedSum,
  ZERO,
  type Vector,
} from '../../../linalg/vector';
import type { ShellPressure } from '../../../model/model';
import type { Sample } from './layouts';
import type { SolveSection } from './section';
import type { ShellSurface } from './surface';
import { GAUSS_3 } from './tying';

/** A force at a place, with its first moment along the normal. */
function addForce(
  loads: Float64Array,
  { normals, heights }: ShellSurface,
  shares: readonly number[],
  force: Vector,
  moment = ZERO,
): void {
  shares.forEach((share, node) => {
    const turning = cross(normals[node], addScaled(moment, force, -heights[node]));
    for (let k = 0; k < 3; k++) {
      loads[6 * node + k] += share * force[k];
      loads[6 * node + 3 + k] += share * turning[k];
    }
  });
}

/** Faces 3 to 6 run from J to I, K to J, L to K and I to L, and a force per length pushes in. */
function addEdgeLoad(
  loads: Float64Array,
  surface: ShellSurface,
  { face, values }: ShellPressure,
): void {
  const { nodes, cornerCount, isFlat } = surface.layout;
  if (cornerCount === 3 && face === 5) return;
  const from = Math.min(face - 3, cornerCount - 1);
  const onEdge = [from, (from + 1) % cornerCount, ...(isFlat ? [] : [cornerCount + from])];
  const positions = onEdge.map((node) => surface.positions[node]);
  for (const t of GAUSS_3) {
    const shapes = isFlat
      ? [(1 - t) / 2, (1 + t) / 2]
      : [(t * (t - 1)) / 2, (t * (t + 1)) / 2, 1 - t * t];
    const tangent = weightedSum(positions, isFlat ? [-0.5, 0.5] : [t - 0.5, t + 0.5, -2 * t]);
    const normal = weightedSum(
      onEdge.map((node) => surface.normals[node]),
      shapes,
    );
    const size = (((t === 0 ? 8 : 5) / 9) * ((1 + t) * values[0] + (1 - t) * values[1])) / 2;
    const shares = nodes.map((_: Sample, node) => shapes[onEdge.indexOf(node)] ?? 0);
    addForce(loads, surface, shares, scale(cross(normal, tangent), size));
  }
}

export function addAppliedLoads(
  loads: Float64Array,
  surface: ShellSurface,
  { inertia }: SolveSection,
): void {
  const { model, element, layout } = surface;
  const pressures = model.shellPressures.get(model.elements.ids[element]) ?? [];
  const { acceleration } = model.environment;
  if (pressures.length === 0 && length(acceleration) === 0) return;
  const onFaces = pressures.filter(({ face }) => face <= 2);
  for (const sample of layout.quadrature) {
    const { normal, area } = surface.at(sample);
    const size = area * sample.weight;
    let push = 0;
    for (const { face, values } of onFaces) {
      sample.fromCorners.forEach((share, k) => (push += (face === 1 ? share : -share) * values[k]));
    }
    const force = addScaled(scale(normal, size * push), acceleration, -size * inertia[0]);
    addForce(loads, surface, sample.N, force, scale(acceleration, -size * inertia[1]));
  }
  for (const pressure of pressures) if (pressure.face > 2) addEdgeLoad(loads, surface, pressure);
}
