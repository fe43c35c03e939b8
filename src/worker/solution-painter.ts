// Draws one view of a solution, and keeps what the next view of it can use again.
import { spanOf } from '../analysis/sheet-checks';
import { sheetParts } from '../analysis/sheet-parts';
import { shellElements } from '../elements/kinds';
import { Memo } from '../linalg/memo';
import { meanTensor, type Tensor } from '../linalg/tensor';
import { boundingDiagonal } from '../linalg/vector';
import { attempt } from '../model/attempt';
import { roundStep } from '../model/number-text';
import type { SheetPoint } from '../model/sheet-point';
import { levelOf } from '../results/contour-field';
import type { Station } from '../results/depths';
import { withLinesOf, type Plot, type PlotLines } from '../results/plot';
import { sheetLines, type SheetLines } from '../results/sheet-drawing';
import { MEASURES } from '../results/sheet-items';
import { sheetPath } from '../results/sheet-path';
import type { Readings } from '../results/sheet-readings';
import { markedElements, strokesOn } from '../results/sheet-strokes';
import { tensorInLayer } from '../results/sheet-values';
import type { Solution } from '../results/solution';
import { solvedField, type SolvedField } from '../results/solved-field';
import { solvedLifts, solvedPlot, type SolvedDrawing } from '../results/solved-plot';
import { solvedReadings } from '../results/solved-profile';
import type { Figures } from '../results/solved-summary';
import { movedSheet, type MovedSheet } from '../results/solved-surface';
import { MOTION_ITEMS, VIEW_ITEMS, type ItemView } from '../results/view-items';
import type { SheetQuestion } from './protocol';

/** As shares of the model's size: a deflection as drawn, the most that is left at true size, and a section. */
const DRAWN = { deflection: 0.06, largestTrue: 0.3, thickness: 0.02 };
/** A thick view reads two fields, and going back to the last item should cost nothing. */
const FIELDS_KEPT = 4;
const NOTHING: Tensor = [0, 0, 0, 0, 0, 0];

function usualMagnification({ model }: Solution, deflection: number, isMode: boolean): number {
  const most = (DRAWN.deflection * boundingDiagonal(model.coordinates)) / deflection;
  // A deflection under load is drawn smaller than it is only where it would hide the shape.
  const isTrueSize = !isMode && most <= 1 && most > DRAWN.deflection / DRAWN.largestTrue;
  return isTrueSize || !(most > 0 && most < 1e12) ? 1 : roundStep(most);
}

function usualExaggeration({ model, sheet }: Solution): number {
  const thickest = (sheet?.laminates ?? []).reduce((most, one) => Math.max(most, one.thickness), 0);
  return roundStep(Math.max(1, (DRAWN.thickness * boundingDiagonal(model.coordinates)) / thickest));
}

/** What counts as large beside an item, so that a field of rounding error is drawn in one colour. */
function magnitudeOf({ item }: ItemView, figures?: Figures): number {
  if (item in MOTION_ITEMS) return figures?.deflection.value ?? 0;
  const { measure } = VIEW_ITEMS[item];
  if (!measure || item === 'LIMIT') return 0;
  return (measure === MEASURES.S ? figures?.equivalent?.value : figures?.strain) ?? 0;
}

function strokesOf(
  drawing: SolvedDrawing,
  question: SheetQuestion,
  { origin }: Plot,
): Plot['strokes'] {
  const { solution, moved, view } = drawing;
  const { measure } = VIEW_ITEMS[view.item];
  const { showsGrain = false } = question;
  const showsArrows = question.showsArrows === true && measure !== undefined;
  const { sheet } = solution;
  if (!sheet || !moved.sheet || !(showsArrows || showsGrain)) return undefined;
  const tensorAt = (element: number, station: Station): Tensor => {
    const atCorner = (k: number): Tensor =>
      tensorInLayer(sheet, 4 * element + k, station, measure ?? MEASURES.S);
    const mean = attempt(() => meanTensor([0, 1, 2, 3].map(atCorner)));
    return mean && !Number.isNaN(mean[0]) ? mean : NOTHING;
  };
  const span = spanOf(solution.model, sheet.elements);
  const stroked = { ...moved.sheet, span, tightestRadius: Infinity, tensorAt };
  const request = { view, origin, showsArrows, showsGrain, lifts: solvedLifts(drawing) };
  return strokesOn(stroked, { ...request, elements: markedElements(stroked) });
}

export class SolutionPainter {
  private readonly shellLines = new Memo<SheetLines>();
  private readonly moved = new Memo<MovedSheet>();
  private readonly fields = new Memo<Map<string, SolvedField>>();
  private readonly path = new Memo<SheetPoint[]>();
  private lines?: PlotLines;

  paint(
    solution: Solution,
    question: SheetQuestion,
    figures?: Figures,
    isMode = false,
  ): { plot: Plot; readings: Readings; lacks: readonly string[] } {
    const { model, isRecorded } = solution;
    const { isThick, cut, exaggeration = usualExaggeration(solution), line } = question;
    const usual = figures ? usualMagnification(solution, figures.deflection.value, isMode) : 0;
    // A factor means nothing for a mode that has been given a size of 1 mm.
    const isFree = !figures || (isMode && !isRecorded && question.magnification !== 0);
    const magnification = isFree ? usual : (question.magnification ?? usual);
    const drawing: SolvedDrawing = {
      ...{ solution, magnification, view: question },
      fieldOf: (view) => this.fieldOf(solution, view),
      lines: this.shellLines.get([model.elements, model.elementTypes], () => {
        const shells = shellElements(model);
        return sheetLines({ model, ...sheetParts(model, shells) });
      }),
      moved: this.moved.get([solution, magnification], () => movedSheet(solution, magnification)),
      thickness: isThick ? { exaggeration, cut } : undefined,
      magnitude: magnitudeOf(question, figures),
    };
    const still = withLinesOf(solvedPlot(drawing), this.lines);
    this.lines = still.lines;
    const sway = isMode && !still.solid && magnification > 0 ? swayOf(still, drawing) : undefined;
    const plot = {
      ...still,
      sway,
      strokes: sway ? undefined : strokesOf(drawing, question, still),
    };

    const field = drawing.fieldOf(question);
    const { probes = [] } = question;
    const path = line && this.path.get([model, JSON.stringify(line)], () => sheetPath(model, line));
    const request = { view: question, lifts: solvedLifts(drawing), probes, path };
    const readings = solvedReadings(solution, field, drawing.moved, request);
    return { plot, readings, lacks: field.lacks };
  }

  private fieldOf(solution: Solution, view: ItemView): SolvedField {
    const known = this.fields.get([solution, view.table], () => new Map());
    const { layer, depth } = levelOf(view);
    const key = JSON.stringify([view.item, layer, depth, view.system, view.isNodal]);
    const field = known.get(key) ?? solvedField(solution, view);
    known.delete(key);
    known.set(key, field);
    if (known.size > FIELDS_KEPT) known.delete([...known.keys()][0]);
    return field;
  }
}

function swayOf({ positions }: Plot, drawing: SolvedDrawing): Plot['sway'] {
  const moved = { model: drawing.solution.model };
  const rest = solvedPlot({ ...drawing, magnification: 0, moved }).positions;
  return { real: positions.map((at, k) => at - rest[k]) };
}
