import { runDeck } from '../src/commands/run-deck';
import type { Model } from '../src/model/model';

const STOCK =
  'ET,1,BEAM4 $ R,1,0.01,1e-4,1e-4,0.3,0.3 $ MP,EX,1,2e11 $ MP,GXY,1,8e10 $ MP,DENS,1,7850';

/** Nodes 3 m apart, each with the commands that `at` gives for its number and its place. */
function gridModel(
  [nx, ny, nz]: number[],
  at: (node: number, i: number, j: number, k: number) => unknown[],
): Model {
  const lines = Array.from({ length: nx * ny * nz }, (_, index) => {
    const [i, j, k] = [index % nx, Math.floor(index / nx) % ny, Math.floor(index / (nx * ny))];
    const commands = at(index + 1, i, j, k).filter(Boolean);
    return [`N,${index + 1},${3 * i},${3 * j},${3 * k}`, ...commands].join(' $ ');
  });
  return runDeck([STOCK, ...lines].join('\n')).model;
}

/** A building with its base fixed, pushed along X at the roof. */
export function lattice(nx: number, ny: number, nz: number): Model {
  return gridModel([nx, ny, nz], (node, i, j, k) => [
    k > 0 && i > 0 && `E,${node - 1},${node}`,
    k > 0 && j > 0 && `E,${node - nx},${node}`,
    k > 0 ? `E,${node - nx * ny},${node}` : `D,${node},ALL`,
    k === nz - 1 && `F,${node},FX,1e4`,
  ]);
}

/** A flat floor of crossing beams, fixed all round and loaded at each node inside. */
export function grillage(side: number): Model {
  return gridModel([side, side, 1], (node, i, j) => [
    i > 0 && `E,${node - 1},${node}`,
    j > 0 && `E,${node - side},${node}`,
    [i, j].some((place) => place === 0 || place === side - 1)
      ? `D,${node},ALL`
      : `F,${node},FZ,-10`,
  ]);
}
