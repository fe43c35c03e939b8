import { Solver } from '../analysis/solve/solver';
import { totalMassOf } from '../analysis/solve/total-mass';
import type { FrameResult } from '../analysis/result';
import { scaled } from '../linalg/dense';
import { Memo } from '../linalg/memo';
import { elementsNamed } from '../model/components';
import { InputError, type Diagnostic } from '../model/diagnostics';
import type { Model } from '../model/model';
import type { OnProgress } from '../model/progress';
import { reactionsOf, type Supported } from '../results/frame-summary';
import { narrowed, shapeOf, solutionOf, type Solution } from '../results/solution';
import { listSolution, listSolvedCorners } from '../results/solved-listings';
import { solvedProfile } from '../results/solved-profile';
import {
  deflectionOf,
  figuresOf,
  stateCaptions,
  type SolveSummary,
} from '../results/solved-summary';
import type { Picture, ResultFile, SheetQuestion } from './protocol';
import { SolutionPainter } from './solution-painter';
import { refused, solveSheet, type Solved } from './solved-study';

/** Gives the sets of a result file, for the model that was made of it. */
type FileReader = (bytes: Uint8Array, model: Model, units: ResultFile['units']) => Solved;

/** A mode has no size of its own, so it is shown with a largest deflection of 1 mm. */
function shownSolution(result: FrameResult): Solution {
  if (result.kind === 'static' || result.recorded) return solutionOf(result);
  const size = deflectionOf(shapeOf(result.model, result.displacements)).value;
  return solutionOf({ ...result, displacements: scaled(result.displacements, 1 / (size || 1)) });
}

/** The half of the engine for shells that are solved, or whose results come from a file. */
export class SolvedEngine {
  private readFile?: FileReader;
  private readonly solver: Solver;
  private readonly solved = new Memo<Solved>();
  private readonly solution = new Memo<Solution>();
  private readonly shape = new Memo<Solution>();
  private readonly figures = new Memo<ReturnType<typeof figuresOf>>();
  private readonly supported = new Memo<Supported | undefined>();
  private readonly painter = new SolutionPainter();

  constructor(private readonly onProgress?: OnProgress) {
    this.solver = new Solver(onProgress);
  }

  /** The code that reads a result file is fetched when one is first asked about. */
  async load({ file }: SheetQuestion): Promise<void> {
    if (file) this.readFile ??= (await import('./recorded-sets')).recordedSets;
  }

  picture(model: Model, question: SheetQuestion): Picture {
    const { modes, sets, fault, diagnostics } = this.solve(model, question);
    const shown = this.shown(model, question);
    if (!shown) return this.unsolved(model, question, fault);
    const { result, solution, chosen } = shown;
    const figures = this.figures.get([solution], () => {
      this.onProgress?.('Finding the stresses', 0);
      return figuresOf(solution);
    });
    const isMode = result.kind === 'mode';
    const { lacks, ...painted } = this.painter.paint(solution, question, figures, isMode);
    const peak = figures.equivalent;
    const summary: SolveSummary = {
      ...{ kind: 'solve', ...figures, chosen, modes, sets, isMode, lacks },
      supported: this.supported.get([result], () => this.supportsOf(result)),
      profile: peak && solvedProfile(solution, peak.point, { ...question, isNodal: false }),
    };
    return {
      ...painted,
      summary,
      cornerListing: question.lists ? listSolvedCorners(solution, question) : undefined,
      frameListing: question.listsMembers ? listSolution(solution) : undefined,
      diagnostics:
        sets && 'diagnostics' in result ? [...diagnostics, ...result.diagnostics] : diagnostics,
    };
  }

  /** There is no fault in a model that merely has no elements yet. */
  unsolved(model: Model, question: SheetQuestion, fault?: Diagnostic): Picture {
    const diagnostics = fault ? [fault] : [];
    return { ...this.atRest(model, question), summary: { kind: 'unsolved', fault }, diagnostics };
  }

  /** The model as it stands. The only values that it can have are those of a deck's table. */
  atRest(model: Model, question: SheetQuestion): Pick<Picture, 'plot' | 'readings'> {
    const shape = this.shape.get([model], () => shapeOf(model));
    const { plot, readings } = this.painter.paint(shape, question);
    return { plot, readings };
  }

  /** What an export is made of. */
  solutionFor(model: Model, question: SheetQuestion): { solution: Solution; captions: string[] } {
    const { fault, sets, modes } = this.solve(model, question);
    const shown = this.shown(model, question);
    if (!shown) {
      throw new InputError(`There are no values to export. ${fault?.message ?? ''}`.trim());
    }
    const { solution, chosen } = shown;
    return { solution, captions: stateCaptions({ sets, modes, chosen }) };
  }

  private solve(model: Model, { analysis = 'static', study = {}, file }: SheetQuestion): Solved {
    const inputs = [model, analysis, JSON.stringify(study), file?.bytes, file?.units];
    return this.solved.get(inputs, () => {
      if (!file) return solveSheet(model, analysis, study, this.solver);
      if (!this.readFile || !file.bytes) throw new Error('The result file has not been loaded.');
      try {
        return this.readFile(file.bytes, model, file.units);
      } catch (error) {
        return refused(error);
      }
    });
  }

  private shown(
    model: Model,
    question: SheetQuestion,
  ): { result: FrameResult; solution: Solution; chosen: number } | undefined {
    const { results } = this.solve(model, question);
    if (results.length === 0) return undefined;
    const { scope, mode = 0 } = question;
    const chosen = Math.min(mode, results.length - 1);
    const result = results[chosen];
    const solution = this.solution.get([result, scope], () => {
      const whole = shownSolution(result);
      return scope === undefined ? whole : narrowed(whole, elementsNamed(model, scope));
    });
    return { result, solution, chosen };
  }

  private supportsOf(result: FrameResult): Supported | undefined {
    if (result.kind !== 'static') return undefined;
    const { loads, reactions } = result.equilibrium;
    const own = { reactions: reactionsOf(result), totalReaction: reactions.force };
    if (result.recorded) return own;
    const totalMass = totalMassOf(this.solver.structureOf(result.model));
    return { ...own, totalLoad: loads.force, totalMass };
  }
}
