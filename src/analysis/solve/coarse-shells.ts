// Whether a mesh of shells is fine enough for the waves of a mode.
import { isShell } from '../../elements/kinds';
import { listAt } from '../../linalg/lists';
import { dot, subtract, vectorAt } from '../../linalg/vector';
import { warning, type Diagnostic } from '../../model/diagnostics';
import type { Mode } from '../result';

/** By an element's count of nodes: the (k h)² at which a plate's frequency is 3 % too high. */
const MOST_WAVINESS: Readonly<Record<number, number>> = { 4: 0.45, 8: 4.5 };

/** For a wave of number k on elements of size h, Σ |Δu|² over their edges is 2 (k h)² Σ |u|². */
function waviness({ model, displacements }: Mode): number {
  let [change, size] = [0, 0];
  for (const element of model.elements.ids.keys()) {
    if (!isShell(model, element)) continue;
    const nodes = listAt(model.elements.nodes, element);
    for (let corner = 0; corner < 4; corner++) {
      const [own, next] = [corner, (corner + 1) % 4].map((k) =>
        vectorAt(displacements, 2 * nodes[k]),
      );
      const step = subtract(next, own);
      change += dot(step, step) / 2 / MOST_WAVINESS[nodes.length];
    }
    // The middle nodes may be all that moves.
    for (const node of nodes) {
      const motion = vectorAt(displacements, 2 * node);
      size += dot(motion, motion) / nodes.length;
    }
  }
  return size > 0 ? change / size : 0;
}

export function coarseShellWarnings(modes: readonly Mode[]): Diagnostic[] {
  const first = modes.findIndex((mode) => mode.value !== 0 && waviness(mode) > 1);
  if (first < 0) return [];
  return [
    warning(
      `From mode ${first + 1} on, the shells are too large for the waves, so values may be over 3 % too high. Use a finer mesh.`,
    ),
  ];
}
