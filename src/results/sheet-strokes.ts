// Marks on the surface: arrows along the principal directions, and strokes along the grain.
import type { EensResult } from '../analysis/result';
import { CURVATURE } from '../analysis/sheet-checks';
import { atCorner, cornerAxes, largestCornerCurvature } from '../elements/shell/corner-states';
import { planePrincipals, principalAngle, type Tensor } from '../linalg/tensor';
import { addScaled, dot, subtract, weightedSum, type Vector } from '../linalg/vector';
import { centrePoint, positionOf } from '../model/sheet-point';
import { drawnStation, levelOf, type ContourView } from './contour-field';
import { CONTOUR_ITEMS } from './contour-items';
import { tensorMap, type Station } from './depths';
import { drawnPosition } from './sheet-solid';
import { mapped, type SheetState } from './sheet-values';
import { inputWithin, mapStation } from './station-inputs';
import { VIEW_ITEMS, type ItemView } from './view-items';

interface StrokeRequest<View = ContourView> {
  readonly view: View;
  readonly elements: readonly number[];
  readonly lifts: readonly number[];
  /** Of the plot. */
  readonly origin: Vector;
  readonly showsArrows: boolean;
  readonly showsGrain: boolean;
}

interface StrokedSheet extends SheetState {
  readonly span: number;
  readonly tightestRadius: number;
  /** At an element's centre, in a ply's axes; or with no depth, in the element's. */
  readonly tensorAt: (element: number, station: Station) => Tensor;
}

const MARKS_ACROSS = 12;
const MOST_CANDIDATES = 4000;
/** An arrow of less than this share of the longest is left out. */
const LEAST_ARROW = 0.04;

/** Elements that are about evenly spread over the sheet, however its mesh is graded. */
export function markedElements({
  model,
  elements,
  corners,
  span,
}: SheetState & { span: number }): number[] {
  const spacing = span / MARKS_ACROSS;
  const stride = Math.ceil(elements.length / MOST_CANDIDATES);
  const marks: { element: number; centre: Vector; normal: Vector }[] = [];
  for (let place = 0; place < elements.length; place += stride) {
    const element = elements[place];
    const centre = positionOf(model, centrePoint(element));
    const normal = atCorner(corners.normals, 4 * element);
    const isCrowded = marks.findLast((mark) => {
      const gap = subtract(mark.centre, centre);
      // The two legs of a fold are near in space, but face apart.
      return dot(gap, gap) < spacing * spacing && dot(mark.normal, normal) > 0.5;
    });
    if (!isCrowded) marks.push({ element, centre, normal });
  }
  return marks.map(({ element }) => element);
}

/** Points in the plane of a mark, in pairs. The heads point out for tension and in for compression. */
function arrow(half: number, head: number, sign: number): number[][] {
  const heads = [half, -half].flatMap((end) => {
    const way = Math.sign(end);
    const [tip, barb] = sign > 0 ? [end, end - way * head] : [end - way * head, end];
    return [
      [tip, 0],
      [barb, head / 2],
      [tip, 0],
      [barb, -head / 2],
    ];
  });
  return [[-half, 0], [half, 0], ...heads];
}

/** Three strokes side by side, like the figure of wood. */
function grainMark(half: number): number[][] {
  return [-1, 0, 1].flatMap((row) => {
    const reach = row === 0 ? half : half / 2;
    return [
      [-reach, (row * half) / 5],
      [reach, (row * half) / 5],
    ];
  });
}

export function sheetStrokes(result: EensResult, request: StrokeRequest): Float32Array {
  const { laminates, partIndices, corners, checks } = result;
  const { measure } = CONTOUR_ITEMS[request.view.item];
  const { tightestRadius } = checks;
  function tensorAt(element: number, station: Station): Tensor {
    const laminate = laminates[partIndices[element]];
    const map = measure ? tensorMap(laminate, mapStation(result, station), measure) : CURVATURE;
    const centre = [0.25, 0.25, 0.25, 0.25];
    return mapped(map, inputWithin(measure ? result : { corners }, element, centre, station));
  }
  const showsArrows = request.showsArrows && tightestRadius < Infinity;
  return strokesOn({ ...result, tightestRadius, tensorAt }, { ...request, showsArrows });
}

export function strokesOn(sheet: StrokedSheet, request: StrokeRequest<ItemView>): Float32Array {
  const { view, elements, lifts, origin, showsArrows, showsGrain } = request;
  const { laminates, partIndices, corners, span } = sheet;
  const { measure } = VIEW_ITEMS[view.item];
  // A longer mark would stand off the bend.
  const halfOn = (radius: number): number => 0.4 * Math.min(span / MARKS_ACROSS, radius);
  const half = halfOn(sheet.tightestRadius);
  const marks = elements
    .filter((element) => levelOf(view).layer <= laminates[partIndices[element]].plies.length)
    .map((element) => {
      const station = drawnStation(laminates[partIndices[element]], view);
      const tensor = sheet.tensorAt(element, station);
      const grain = station.ply.angle;
      const angle = principalAngle(tensor) + (measure ? grain : 0);
      return { element, grain, angle, values: planePrincipals(tensor) };
    });
  const largest = Math.max(...marks.flatMap(({ values }) => values.map(Math.abs)));
  const hasArrows = showsArrows && largest > 0;

  const points: number[] = [];
  for (const { element, grain, angle, values } of marks) {
    const centre = subtract(drawnPosition(sheet, lifts, centrePoint(element)), origin);
    const [first, opposite] = [0, 2].map((k) => cornerAxes(corners, 4 * element + k));
    const [x, y] = [0, 1].map((axis) => weightedSum([first[axis], opposite[axis]], [0.5, 0.5]));
    const draw = (turn: number, figure: readonly number[][]): void => {
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      for (const [a, b] of figure) {
        points.push(...addScaled(addScaled(centre, x, cos * a - sin * b), y, sin * a + cos * b));
      }
    };
    if (showsGrain) {
      draw(grain, grainMark(halfOn(1 / largestCornerCurvature(corners, 4 * element))));
    }
    values.forEach((value, rank) => {
      const share = Math.abs(value) / largest;
      if (!hasArrows || share < LEAST_ARROW) return;
      draw(
        angle + (rank * Math.PI) / 2,
        arrow(share * half, Math.min(0.3, 0.7 * share) * half, value),
      );
    });
  }
  return Float32Array.from(points);
}
