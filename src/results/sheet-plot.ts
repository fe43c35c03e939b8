import type { EensResult } from '../analysis/result';
import { facesOf } from '../elements/shell/faces';
import { patchFor } from '../elements/shell/quadratic-patch';
import { COLLAPSED, matchEdges } from '../geometry/edges';
import { listAt } from '../linalg/lists';
import { setVector, subtract, vectorAt, weightedSum, type Vector } from '../linalg/vector';
import type { Model } from '../model/model';
import type { Marker, Plot, PlotLines } from './plot';
import { SHEET_ITEMS, type Measure } from './sheet-items';
import {
  cornerValues,
  extremesOf,
  nodeAtCorner,
  outerExtremes,
  type Extreme,
  type SheetView,
} from './sheet-values';

/** Differences below this share of the peak are within the error of the curvature. */
const RESOLUTION = 0.005;

function isQuadratic({ elements: { nodes } }: Model, element: number): boolean {
  return nodes.starts[element + 1] - nodes.starts[element] === 8;
}

/**
 * A quadratic element is drawn as one patch at each corner: the corner, the next midside node,
 * the centre (8) and the previous midside node. A triangle's fourth patch has no area.
 */
const QUAD_PATCHES = [0, 4, 8, 7, 1, 5, 8, 4, 2, 6, 8, 5, 3, 7, 8, 6];
const TRIANGLE_PATCHES = [0, 4, 8, 7, 1, 5, 8, 4, 2, 7, 8, 5, 3, 7, 7, 7];

function vertexCountOf(model: Model, element: number): number {
  return isQuadratic(model, element) ? 16 : 4;
}

export function sheetLines({ model, elements }: EensResult): PlotLines {
  const { twins } = matchEdges(facesOf(model, elements).cornerNodes, model.nodeIds.length);
  const mesh: number[] = [];
  const outline: number[] = [];
  let first = 0;
  elements.forEach((element, face) => {
    for (let k = 0; k < 4; k++) {
      const twin = twins[4 * face + k];
      if (twin === COLLAPSED || twin > 4 * face + k) continue;
      const next = (k + 1) % 4;
      const ends = isQuadratic(model, element)
        ? [4 * k, 4 * k + 1, 4 * k + 1, 4 * next]
        : [k, next];
      for (const vertex of ends) (twin < 0 ? outline : mesh).push(first + vertex);
    }
    first += vertexCountOf(model, element);
  });
  return { mesh: Uint32Array.from(mesh), outline: Uint32Array.from(outline) };
}

function quadraticVertices(model: Model, element: number, values: Float64Array): Marker[] {
  const nodes = listAt(model.elements.nodes, element);
  const positions = Array.from(nodes, (node) => vectorAt(model.coordinates, node));
  positions.push(weightedSum(positions, patchFor(nodes).centre));
  const [i, j, k, l] = values.subarray(4 * element, 4 * element + 4);
  const isTriangle = nodes[2] === nodes[3];
  const centre = isTriangle ? (i + j + k) / 3 : (i + j + k + l) / 4;
  const atPlaces = [i, j, k, l, (i + j) / 2, (j + k) / 2, (k + l) / 2, (l + i) / 2, centre];
  return (isTriangle ? TRIANGLE_PATCHES : QUAD_PATCHES).map((place) => ({
    position: positions[place],
    value: atPlaces[place],
  }));
}

function cornerMarker({ model }: EensResult, { value, corner }: Extreme): Marker {
  return { value, position: vectorAt(model.coordinates, nodeAtCorner(model, corner)) };
}

/** The peak of a measure; for a flat sheet, whose values are all rounding, that of 0.01 % strain. */
function magnitudeOf(result: EensResult, measure: Measure): number {
  if (result.checks.tightestRadius === Infinity) {
    return measure.tensor([1e-4, 0, 0], result.plates[result.elements[0]])[0];
  }
  return outerExtremes(result, measure).max.value;
}

export function sheetPlot(result: EensResult, view: SheetView, lines = sheetLines(result)): Plot {
  const { model, elements } = result;
  const field = cornerValues(result, view);
  const count = elements.reduce((sum, element) => sum + vertexCountOf(model, element), 0);
  const origin = vectorAt(model.coordinates, nodeAtCorner(model, 4 * elements[0]));
  const positions = new Float32Array(3 * count);
  const values = new Float32Array(count);
  let vertex = 0;
  function addVertex(position: Vector, value: number): void {
    setVector(positions, vertex, subtract(position, origin));
    values[vertex++] = value;
  }
  for (const element of elements) {
    if (isQuadratic(model, element)) {
      for (const { position, value } of quadraticVertices(model, element, field)) {
        addVertex(position, value);
      }
      continue;
    }
    for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
      addVertex(vectorAt(model.coordinates, nodeAtCorner(model, corner)), field[corner]);
    }
  }
  const { min, max } = extremesOf(result, field);
  const magnitude = magnitudeOf(result, SHEET_ITEMS[view.item].measure);
  return {
    origin,
    positions,
    values,
    lines,
    min: cornerMarker(result, min),
    max: cornerMarker(result, max),
    magnitude,
    isUniform: max.value - min.value <= RESOLUTION * magnitude,
  };
}
