import { prepareEens } from '../src/analysis/eens';
import type { Model } from '../src/model/model';
import type { PlotBuffers } from '../src/results/plot';
import type { SheetView } from '../src/results/sheet-values';
import { gridMesh } from '../src/shapes/grid';
import { sheetModel, type ShellName } from '../src/shapes/sheet';
import { Engine } from '../src/worker/engine';
import type { Question } from '../src/worker/protocol';
import { averagedCurvatures, nodalNormals } from './averaged-normals';
import { medianTime, report } from './measure';

const STOCK = { layers: [{ thickness: 2, material: { EX: 70_000 } }] };
/** Elements along each side, for a hundred thousand and for ten times as many. */
const SIDES = { usual: 316, large: 1000 };

function cone(element: ShellName, side: number): Model {
  const mesh = gridMesh({ element, divisions: [side, side] }, (u, v) => [
    1000 * (1 + v) * Math.cos(u),
    1000 * (1 + v) * Math.sin(u),
    1000 * v,
  ]);
  console.log(`A cone of ${(side * side).toLocaleString('en')} ${element}`);
  return sheetModel('Cone', mesh, STOCK);
}

/** All that the worker does for one move of a drag: new coordinates in; plot, checks and peak out. */
function dragTime(model: Model, changes: Partial<SheetView> = {}): number {
  const view: SheetView = { item: 'S,EQV', layer: 0, depth: 'TOP', system: 'layer', ...changes };
  const question: Question = { kind: 'sheet', ...view };
  const engine = new Engine();
  engine.answer({ changes: model, question, isDragging: false });
  const shapes = [1.01, 1.02].map((size) => model.coordinates.map((value) => size * value));
  let spare: PlotBuffers | undefined;
  return medianTime(21, () => {
    const coordinates = shapes.reverse()[0];
    const reply = engine.answer({ changes: { coordinates }, question, isDragging: true, spare });
    if ('failure' in reply) throw new Error(reply.failure.message);
    spare = reply.value.plot;
  });
}

function preparationTime(model: Model, runs: number): number {
  return medianTime(runs, () => {
    prepareEens(model);
  });
}

/** A shared machine changes speed, so the baseline is the faster of two runs around the work. */
function beside(
  baseline: () => unknown,
  what: string,
  measure: () => number,
  target?: number,
): number {
  const before = medianTime(21, baseline);
  const time = measure();
  report(what, time, Math.min(before, medianTime(21, baseline)), target);
  return time;
}

export function benchSheets(): void {
  const usual = cone('SHELL181', SIDES.usual);
  const averaged = (): unknown => averagedCurvatures(usual);
  const dragOf = (view: Partial<SheetView>) => () => dragTime(usual, view);
  beside(averaged, 'Baseline: curvature by averaged normals', () => medianTime(21, averaged));
  beside(averaged, '  its nodal normals alone', () => medianTime(21, () => nodalNormals(usual)));
  const drag = beside(averaged, 'A move of a drag, from coordinates to a plot', dragOf({}), 2);
  beside(averaged, '  of S,X in global axes', dragOf({ item: 'S,X', system: 'global' }), 2);
  beside(averaged, '  of S,X in cylindrical axes', dragOf({ item: 'S,X', system: 'aboutZ' }), 2);
  beside(averaged, '  of nodal values', dragOf({ isNodal: true }));
  const preparation = beside(averaged, 'Preparing the mesh', () => preparationTime(usual, 7), 100);

  const quadratic = cone('SHELL281', SIDES.usual);
  beside(averaged, 'A move of a drag, with three times the nodes', () => dragTime(quadratic));
  beside(averaged, 'Preparing the mesh', () => preparationTime(quadratic, 3), 100);

  const large = cone('SHELL181', SIDES.large);
  report('A move of a drag, beside a tenth of the size', dragTime(large), drag, 12);
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1000);
  report('Preparing the mesh, likewise', preparationTime(large, 3), preparation, 12);
  console.log(`  Most memory in use up to the end of that drag: ${megabytes} MB, target 2000`);
}
