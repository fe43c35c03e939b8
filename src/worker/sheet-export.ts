// The files that are made of a sheet. This is loaded when the first is asked for.
import { SHEET_EXPORTS, textFile, type ExportName } from '../formats/sheet-exports';
import { writeSolvedContour, writeSolvedStresses } from '../formats/solved-csv';
import type { Model } from '../model/model';
import type { Units } from '../model/number-text';
import type { OnProgress } from '../model/progress';
import { shapeOf } from '../results/solution';
import { isSolved, type SheetQuestion } from './protocol';
import { evaluateAfresh, ofEens } from './sheet-engine';
import { SolvedEngine } from './solved-engine';

export async function exportedFile(
  name: ExportName,
  model: Model,
  view: SheetQuestion,
  units: Units,
  onProgress?: OnProgress,
): Promise<Blob> {
  if (name === 'contour' && view.item === 'ETAB') {
    return textFile(writeSolvedContour(shapeOf(model), view, units, []));
  }
  if (!isSolved(view) || (name !== 'contour' && name !== 'stresses')) {
    const evaluate = (): ReturnType<typeof evaluateAfresh> =>
      evaluateAfresh(model, view, onProgress);
    return SHEET_EXPORTS[name].write({ model, view: ofEens(view), units, evaluate });
  }
  // An engine of its own leaves the result on screen alone, whichever model that is of.
  const solves = new SolvedEngine(onProgress);
  await solves.load(view);
  const { solution, captions } = solves.solutionFor(model, view);
  if (name === 'stresses') return textFile(writeSolvedStresses(solution));
  return textFile(writeSolvedContour(solution, view, units, captions));
}
