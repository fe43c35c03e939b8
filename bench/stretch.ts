import { evaluateEens } from '../src/analysis/eens';
import { graphOfGroups, indices } from '../src/linalg/lists';
import { addDense, blockPattern, zeroMatrix } from '../src/linalg/sparse/block-matrix';
import { Ldl } from '../src/linalg/sparse/ldl';
import { planFactor } from '../src/linalg/sparse/panels';
import type { Model } from '../src/model/model';
import { estimateStretch } from '../src/results/sheet-stretch';
import { initialShape, shapeModel } from '../src/shapes/shape';
import { compare } from './measure';

const STOCK = { layers: [{ thickness: 4, material: { EX: 70_000 } }] };
/** The first row of a square's plane-stress stiffness for ν = 0.3, and how the others order it. */
const FIRST_ROW = [0.45, 0.1625, -0.275, -0.0125, -0.225, -0.1625, 0.05, 0.0125];
const ORDERS = '01234567 10765432 27056341 36507214 45670123 54321076 63412705 72143650';

/** Orders, assembles, factorises and solves. Every element has one matrix, which flatters it. */
function planeStressSolve({ nodeIds, elements: { nodes } }: Model): Float64Array[] {
  const square = ORDERS.replaceAll(' ', '')
    .split('')
    .map((k) => FIRST_ROW[Number(k)]);
  const firsts = indices(nodeIds.length + 1).map((node) => 2 * node);
  const pattern = blockPattern(firsts, graphOfGroups(nodeIds.length, nodes));
  const matrix = zeroMatrix(pattern);
  const equations = new Int32Array(8);
  for (let first = 0; first < nodes.items.length; first += 4) {
    for (let k = 0; k < 8; k++) equations[k] = 2 * nodes.items[first + (k >> 1)] + (k & 1);
    addDense(matrix, equations, square);
  }
  addDense(matrix, [0, 1, 3], [1, 0, 0, 0, 1, 0, 0, 0, 1]);
  const solver = new Ldl(pattern, planFactor(pattern).panels());
  return solver.factorise(matrix).solve([new Float64Array(2 * nodeIds.length).fill(1)]);
}

export function benchStretch(): void {
  console.log('The stretch check on 10,000 SHELL181, beside one plane-stress solve');
  for (const kind of ['cone', 'twist', 'patch'] as const) {
    const shape = { ...initialShape(kind, 3000, 'SHELL181'), divisions: [100, 100] as const };
    const model = shapeModel('', shape, STOCK);
    const result = evaluateEens(model);
    const baseline = (): unknown => planeStressSolve(model);
    compare(`Of the ${kind}, with its pattern`, () => estimateStretch(result), {
      baseline,
      target: 5,
      rounds: 9,
    });
  }
}
