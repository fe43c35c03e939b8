// Surfaces whose curvature is known in closed form, and ways to mesh them.
import { atCorner } from '../elements/shell/corner-states';
import { mohrRadius } from '../linalg/tensor';
import { vectorAt } from '../linalg/vector';
import { gridMesh } from '../shapes/grid';
import { sheetModel } from '../shapes/sheet';

export const STOCK = { thickness: 4, material: { EX: 70_000, PRXY: 0.25 } };
export const R = 1000;
const QUARTER = Math.PI / 2;
const { sin, cos, hypot, sqrt } = Math;

/** `at` places the surface; `exact` gives its principal curvatures at a position. */
export const SURFACES = {
  cylinder: {
    at: (u, v) => [R * cos(u * QUARTER), R * sin(u * QUARTER), v * R * QUARTER],
    exact: () => [1 / R, 0],
  },
  cone: {
    at: (u, v) => {
      const radius = R * (1 + 0.6 * v);
      return [radius * cos(u * QUARTER), radius * sin(u * QUARTER), 1.5 * R * v];
    },
    exact: ([x, y]) => [1.5 / hypot(1.5, 0.6) / hypot(x, y), 0],
  },
  sphere: {
    at: (u, v) => {
      const latitude = (v - 0.5) * QUARTER;
      const radius = R * cos(latitude);
      return [radius * cos(u * QUARTER), radius * sin(u * QUARTER), R * sin(latitude)];
    },
    exact: () => [1 / R, 1 / R],
  },
  torus: {
    at: (u, v) => {
      const radius = R * (2 + cos(v * QUARTER));
      return [radius * cos(0.6 * u), radius * sin(0.6 * u), R * sin(v * QUARTER)];
    },
    exact: ([x, y]) => [1 / R, (hypot(x, y) - 2 * R) / R / hypot(x, y)],
  },
  saddle: {
    at: (u, v) => [R * (u - 0.5), R * (v - 0.5), R * (u - 0.5) * (v - 0.5)],
    exact: ([x, y]) => {
      const g = 1 + (x * x + y * y) / R ** 2;
      const mean = (x * y) / R ** 3 / g ** 1.5;
      const spread = sqrt(mean ** 2 + 1 / (R * g) ** 2);
      return [mean + spread, mean - spread];
    },
  },
};

/** A repeatable number between −0.5 and 0.5. */
export function scatter(a, b) {
  const wave = 43758.5453 * sin(12.9898 * a + 78.233 * b + 1);
  return wave - Math.floor(wave) - 0.5;
}

export function quads(at, along, across = along, element = 'SHELL181') {
  return gridMesh({ element, divisions: [along, across] }, at);
}

/** Inner nodes are moved by up to a quarter of an element, and the diagonals run either way. */
export function irregularTriangles(at, along, across = along) {
  const shift = (t, count, amount) => (t > 0 && t < 1 ? t + (0.5 * amount) / count : t);
  const moved = (u, v) => at(shift(u, along, scatter(u, v)), shift(v, across, scatter(v + 2, u)));
  const mesh = quads(moved, along, across);
  const faces = mesh.faces.flatMap((face, k) => {
    const [a, b, c, d] = scatter(k, 5) > 0 ? face : [...face.slice(1), face[0]];
    return [
      [a, b, c, c],
      [a, c, d, d],
    ];
  });
  return { ...mesh, faces };
}

/** Two to a cell of a regular grid, with every node on the surface. */
export function quadraticTriangles(at, count) {
  const { nodes } = quads(at, 2 * count);
  const idOf = ([i, j]) => 1 + i + j * (2 * count + 1);
  const triangle = (a, b, c) => {
    const middle = (p, q) => [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
    return [a, b, c, c, middle(a, b), middle(b, c), c, middle(c, a)].map(idOf);
  };
  const faces = Array.from({ length: count * count }, (_, k) => {
    const [i, j] = [2 * (k % count), 2 * Math.floor(k / count)];
    return [
      triangle([i, j], [i + 2, j], [i + 2, j + 2]),
      triangle([i, j], [i + 2, j + 2], [i, j + 2]),
    ];
  });
  return { element: 'SHELL281', nodes, faces: faces.flat() };
}

export function sheet(mesh, stock = STOCK) {
  return sheetModel('Test', mesh, 'layers' in stock ? stock : { layers: [stock] });
}

/** For every corner: its position and its principal curvatures, the larger first. */
export function principalCurvatures({ model, corners }) {
  const { starts, items } = model.elements.nodes;
  return Array.from({ length: 4 * model.elements.ids.length }, (_, corner) => {
    const [k11, k22, k12] = atCorner(corners.curvatures, corner);
    const radius = mohrRadius(k11, k22, k12 / 2);
    const position = vectorAt(model.coordinates, items[starts[corner >> 2] + (corner % 4)]);
    return { position, values: [(k11 + k22) / 2 + radius, (k11 + k22) / 2 - radius] };
  });
}

/** The worst error in a principal curvature, edges included, as a share of the largest one. */
export function worstError(result, exact) {
  let error = 0;
  let largest = 0;
  for (const { position, values } of principalCurvatures(result)) {
    exact(position).forEach((value, k) => {
      error = Math.max(error, Math.abs(values[k] - value));
      largest = Math.max(largest, Math.abs(value));
    });
  }
  return error / largest;
}

export function messages({ diagnostics }) {
  return diagnostics.map(({ message }) => message).join('\n');
}
