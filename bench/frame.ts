import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { solveModal } from '../src/analysis/solve/modal';
import { byDof, forcesByEquation } from '../src/analysis/solve/nodal-vectors';
import { Solver } from '../src/analysis/solve/solver';
import { solveStatic } from '../src/analysis/solve/static';
import { innerProduct } from '../src/linalg/dense';
import { Ldl } from '../src/linalg/sparse/ldl';
import { planFactor } from '../src/linalg/sparse/panels';
import { moveNodes } from '../src/model/edits';
import type { Model } from '../src/model/model';
import { Engine } from '../src/worker/engine';
import type { Question } from '../src/worker/protocol';
import { buildCholmod, type Cholmod } from './cholmod';
import { grillage, lattice } from './frame-models';
import { compare, meanTime, report, type Work } from './measure';

const SCREEN_FRAME_MS = 16;

function benchSolver(name: string, model: Model, cholmod: Cholmod | undefined): void {
  const solver = new Solver();
  const frame = solver.structureOf(model);
  const { matrix } = solver.stiffnessOf(frame);
  const { count, factor } = frame.equations;
  const { entryCount, factorBytes } = factor.panels;
  const load = forcesByEquation(model, frame.equations, byDof(model, model.forces));
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1000);
  console.log(`${name}: ${count.toLocaleString('en')} equations`);
  console.log(
    `  A factor of ${Math.round(factorBytes / 1e6)} MB; ${megabytes} MB in all so far, target 1000`,
  );
  if (!cholmod) return;

  const solve = (): Float64Array =>
    new Ldl(matrix.pattern, planFactor(matrix.pattern).panels()).factorise(matrix).solve([load])[0];
  const runCholmod = cholmod(matrix, load);
  const reference = runCholmod();
  if (Math.abs(innerProduct(load, solve()) / reference.work - 1) > 1e-6) {
    throw new Error('CHOLMOD has another answer.');
  }
  const pairs = Array.from({ length: 5 }, () => [runCholmod().milliseconds, meanTime(solve)]);
  report('Ordering, factorising and solving, beside CHOLMOD', pairs, 1.5);
  console.log(
    `  Entries of L beside CHOLMOD's: ${(entryCount / reference.entryCount).toFixed(2)}×, target 1.2×`,
  );
}

/** Every node moves, so all but the symbolic step is done again. */
async function benchEdits(model: Model): Promise<void> {
  let edits = 0;
  const edited = (): Model => {
    edits++;
    return moveNodes(
      model,
      model.coordinates.map((value) => value * (1 + 1e-3 * (edits % 7))),
    );
  };
  const solver = new Solver();
  const engine = new Engine();
  const question: Question = {
    kind: 'frame',
    analysis: 'static',
    study: {},
    mode: 0,
    item: 'S,X',
    isDeflected: true,
  };
  await engine.load(question);
  const answer = (): void => {
    const reply = engine.answer({ changes: edited(), question, isDragging: true });
    if ('failure' in reply) throw new Error(reply.failure.message);
  };
  const pairsOf = (work: Work): number[][] =>
    Array.from({ length: 101 }, () => [SCREEN_FRAME_MS, meanTime(work)]);
  console.log(`A frame of ${model.elements.ids.length} members, beside ${SCREEN_FRAME_MS} ms`);
  report(
    'Solving again after an edit',
    pairsOf(() => solveStatic(edited(), solver)),
    1,
  );
  report('  with its peaks and its plot', pairsOf(answer), 1);
}

export async function benchFrames(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'camber-'));
  const models = {
    'A 20 × 20 × 20 lattice': lattice(20, 20, 20),
    'A 130 × 130 grillage': grillage(130),
  };
  try {
    const cholmod = buildCholmod(folder);
    for (const [name, model] of Object.entries(models)) benchSolver(name, model, cholmod);
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log('Twenty modes beside a static solve, both from the model');
  for (const [name, model] of Object.entries(models)) {
    const baseline = (): unknown => solveStatic(model);
    compare(name, () => solveModal(model, { count: 20 }), {
      baseline,
      target: 4,
      rounds: 3,
      repeats: 1,
    });
  }
  await benchEdits(lattice(5, 6, 8));
}
