import { prepareEens } from '../src/analysis/eens';
import type { Model } from '../src/model/model';
import { largeBuffers, type PlotBuffers } from '../src/results/plot';
import type { SheetView } from '../src/results/sheet-values';
import { gridMesh } from '../src/shapes/grid';
import { sheetModel, type ShellName } from '../src/shapes/sheet';
import { Engine } from '../src/worker/engine';
import type { Question } from '../src/worker/protocol';
import { averagedCurvatures, nodalNormals } from './averaged-normals';
import { compare, type Work } from './measure';

const STOCK = { layers: [{ thickness: 2, material: { EX: 70_000 } }] };
/** Elements along each side, for a hundred thousand and for ten times as many. */
const SIDES = { usual: 316, large: 1000 };

export function cone(element: ShellName, side: number): Model {
  const mesh = gridMesh({ element, divisions: [side, side] }, (u, v) => [
    1000 * (1 + v) * Math.cos(u),
    1000 * (1 + v) * Math.sin(u),
    1000 * v,
  ]);
  return sheetModel('Cone', mesh, STOCK);
}

/** All that the worker does for one move of a drag: new coordinates in; plot, checks and peak out. */
function dragMove(model: Model, changes: Partial<SheetView> = {}): Work {
  const view: SheetView = { item: 'S,EQV', layer: 0, depth: 'TOP', system: 'layer', ...changes };
  const question: Question = { kind: 'sheet', ...view };
  const engine = new Engine();
  engine.answer({ changes: model, question, isDragging: false });
  const shapes = [1.01, 1.02].map((size) => model.coordinates.map((value) => size * value));
  let spare: PlotBuffers[] | undefined;
  return () => {
    const coordinates = shapes.reverse()[0];
    const reply = engine.answer({ changes: { coordinates }, question, isDragging: true, spare });
    if ('failure' in reply) throw new Error(reply.failure.message);
    spare = largeBuffers(reply.value.plot);
  };
}

function announcedCone(element: ShellName, side: number): Model {
  console.log(`A cone of ${(side * side).toLocaleString('en')} ${element}`);
  return cone(element, side);
}

export function benchSheets(): void {
  const usual = announcedCone('SHELL181', SIDES.usual);
  const baseline = (): unknown => averagedCurvatures(usual);
  const forDrag = { baseline, target: 2 };
  const forPreparing = { baseline, target: 100, rounds: 7, repeats: 20 };
  compare('Baseline: curvature by averaged normals', baseline, { baseline });
  compare('  its nodal normals alone', () => nodalNormals(usual), { baseline });
  compare('A move of a drag, from coordinates to a plot', dragMove(usual), forDrag);
  compare('  of S,X in global axes', dragMove(usual, { item: 'S,X', system: 'global' }), forDrag);
  compare('  in cylindrical axes', dragMove(usual, { item: 'S,X', system: 'aboutZ' }), forDrag);
  compare(
    '  of S,X averaged at the nodes',
    dragMove(usual, { item: 'S,X', isNodal: true }),
    forDrag,
  );
  compare('  of S,EQV averaged at the nodes', dragMove(usual, { isNodal: true }), forDrag);
  compare('Preparing the mesh', () => prepareEens(usual), forPreparing);

  const quadratic = announcedCone('SHELL281', SIDES.usual);
  compare('A move of a drag, with three times the nodes', dragMove(quadratic), forDrag);
  compare('Preparing the mesh', () => prepareEens(quadratic), forPreparing);

  const large = announcedCone('SHELL181', SIDES.large);
  const tenth = { target: 12, repeats: 10 };
  compare('A move of a drag, beside a tenth of the size', dragMove(large), {
    ...tenth,
    baseline: dragMove(usual),
    rounds: 15,
  });
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1000);
  compare('Preparing the mesh, likewise', () => prepareEens(large), {
    ...tenth,
    baseline: () => prepareEens(usual),
    rounds: 3,
  });
  console.log(`  Most memory in use up to the end of that drag: ${megabytes} MB, target 2000`);
}
