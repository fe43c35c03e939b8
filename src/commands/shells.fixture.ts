import { scatter } from '../analysis/sheets.fixture';
import { meshCommands } from './decks.fixture';

const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

export const SHAPES = {
  quads: { element: 181, cells: () => [[0, 1, 2, 3]] },
  triangles: {
    element: 181,
    cells: (flips) =>
      flips
        ? [
            [0, 1, 3, 3],
            [1, 2, 3, 3],
          ]
        : [
            [0, 1, 2, 2],
            [0, 2, 3, 3],
          ],
  },
  'quadratic quads': { element: 281, cells: () => SHAPES.quads.cells() },
  'quadratic triangles': { element: 281, cells: (flips) => SHAPES.triangles.cells(flips) },
};

/** A surface in one of those shapes. `shake` moves inner corners by up to half that share of a cell. */
export function shellMesh(shape, at, along, across = along, shake = 0) {
  const { element, cells } = SHAPES[shape];
  const places = [];
  const ids = new Map();
  function idOf([u, v]) {
    const key = `${u.toFixed(9)} ${v.toFixed(9)}`;
    if (!ids.has(key)) ids.set(key, places.push([u, v]));
    return ids.get(key);
  }
  const shaken = (k, count, amount) => (k + (k % count === 0 ? 0 : shake * amount)) / count;
  const faces = Array.from({ length: along * across }, (_, k) => [
    k % along,
    Math.floor(k / along),
  ]).flatMap(([i, j]) => {
    const corners = CORNERS.map(([a, b]) => [
      shaken(i + a, along, scatter(i + a, j + b)),
      shaken(j + b, across, scatter(j + b + 7, i + a)),
    ]);
    return cells((i + j) % 2).map((cell) => {
      const own = cell.map((k) => corners[k]);
      const middles = own.map((from, k) =>
        from.map((start, axis) => (start + own[(k + 1) % 4][axis]) / 2),
      );
      return [...own, ...(element === 281 ? middles : [])].map(idOf);
    });
  });
  const positions = places.map(([u, v]) => at(u, v));
  const nodes = { ids: places.map((_, k) => k + 1), coordinates: positions.flat() };
  return {
    commands: `ET,1,${element}\n${element === 181 ? 'KEYOPT,1,3,2 $ KEYOPT,1,5,1' : ''}\n${meshCommands({ nodes, faces })}`,
    faces,
    places,
    nodeAt: (u, v) => ids.get(`${u.toFixed(9)} ${v.toFixed(9)}`),
    /** The commands that a function gives for each node's number, place and position. */
    forNodes: (write) =>
      places.map(([u, v], k) => write(k + 1, u, v, positions[k]) || '').join('\n'),
  };
}
