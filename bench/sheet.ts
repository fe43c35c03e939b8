import { prepareEens } from '../src/analysis/eens';
import { moveNodes } from '../src/model/edits';
import type { Model } from '../src/model/model';
import { gridMesh } from '../src/shapes/grid';
import { sheetModel, type ShellName } from '../src/shapes/sheet';
import { Engine } from '../src/worker/engine';
import type { Question } from '../src/worker/protocol';
import { medianTime, report } from './measure';

/** The baseline: the unit normal of each quad, averaged at the nodes, in plain JavaScript. */
function averagedNormals({ coordinates: xyz, elements }: Model): Float64Array {
  const normals = new Float64Array(xyz.length);
  const nodes = elements.nodes.items;
  for (let at = 0; at < nodes.length; at += 4) {
    const i = 3 * nodes[at];
    const j = 3 * nodes[at + 1];
    const k = 3 * nodes[at + 2];
    const l = 3 * nodes[at + 3];
    const a = [xyz[k] - xyz[i], xyz[k + 1] - xyz[i + 1], xyz[k + 2] - xyz[i + 2]];
    const b = [xyz[l] - xyz[j], xyz[l + 1] - xyz[j + 1], xyz[l + 2] - xyz[j + 2]];
    const x = a[1] * b[2] - a[2] * b[1];
    const y = a[2] * b[0] - a[0] * b[2];
    const z = a[0] * b[1] - a[1] * b[0];
    const size = Math.sqrt(x * x + y * y + z * z);
    for (let corner = at; corner < at + 4; corner++) {
      normals[3 * nodes[corner]] += x / size;
      normals[3 * nodes[corner] + 1] += y / size;
      normals[3 * nodes[corner] + 2] += z / size;
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const size = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2);
    for (let k = at; k < at + 3; k++) normals[k] /= size;
  }
  return normals;
}

function cone(element: ShellName, side: number): Model {
  const mesh = gridMesh({ element, divisions: [side, side] }, (u, v) => [
    1000 * (1 + v) * Math.cos(u),
    1000 * (1 + v) * Math.sin(u),
    1000 * v,
  ]);
  return sheetModel('Cone', mesh, { thickness: 2, material: { EX: 70_000 } });
}

export function benchSheet(element: ShellName, side: number): void {
  const model = cone(element, side);
  const question: Question = { kind: 'sheet', item: 'S,EQV', face: 'TOP', system: 'element' };
  const engine = new Engine();
  engine.answer({ changes: model, question, isDragging: false });
  const { coordinates } = moveNodes(
    model,
    model.coordinates.map((value) => 1.01 * value),
  );
  function dragStep(): void {
    const reply = engine.answer({ changes: { coordinates }, question, isDragging: true });
    if ('failure' in reply) throw new Error(reply.failure.message);
  }

  console.log(`A cone of ${(side * side).toLocaleString('en')} ${element}`);
  const quads = cone('SHELL181', side);
  const baseline = medianTime(21, () => averagedNormals(quads));
  report('Baseline: averaged normals', baseline, baseline);
  report('One step of a drag, from coordinates to a plot', medianTime(11, dragStep), baseline);
  report(
    'Preparing the mesh',
    medianTime(3, () => prepareEens(model)),
    baseline,
  );
}
