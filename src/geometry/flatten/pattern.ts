import { faceOf, nextCorner } from '../face-mesh';
import type { Flattening } from './flatten';

export type FlatPoint = readonly [x: number, y: number];

export interface PatternPiece {
  /** Closed. The outer edge runs anticlockwise, and holes clockwise. */
  readonly loops: readonly (readonly FlatPoint[])[];
  readonly left: number;
  readonly width: number;
  readonly height: number;
  /** A place on the piece near its middle, for the mark of the grain. */
  readonly middle: FlatPoint;
}

/** The blank, seen from its top face, with the grain along x. Its pieces stand in a row from 0, 0. */
export interface CuttingPattern {
  readonly pieces: readonly PatternPiece[];
  readonly width: number;
  readonly height: number;
  readonly area: number;
}

/** Between pieces, as a share of √area. */
const GAP = 0.04;

/** The points round each border, by piece. */
function loopsOf({ borders, cornerPoints, pieces, pieceCount }: Flattening): number[][][] {
  const leaving = new Map(borders.map((corner) => [cornerPoints[corner], corner]));
  const loops = Array.from({ length: pieceCount }, (): number[][] => []);
  for (const [, first] of leaving) {
    const loop: number[] = [];
    for (let corner: number | undefined = first; corner !== undefined;) {
      loop.push(cornerPoints[corner]);
      leaving.delete(cornerPoints[corner]);
      corner = leaving.get(cornerPoints[nextCorner(corner)]);
    }
    loops[pieces[faceOf(first)]].push(loop);
  }
  return loops;
}

function rangeOf(points: readonly FlatPoint[], axis: number): [low: number, high: number] {
  return [
    points.reduce((low, point) => Math.min(low, point[axis]), Infinity),
    points.reduce((high, point) => Math.max(high, point[axis]), -Infinity),
  ];
}

/** `faces` are those of one piece. A direction is the same after π, so its double is averaged. */
function pieceOf(
  flat: Flattening,
  faces: readonly number[],
  loops: readonly number[][],
  left: number,
): PatternPiece {
  const { layout, cornerPoints, areas, angles } = flat;
  const total = (of: (angle: number) => number): number =>
    faces.reduce((sum, face) => sum + areas[face] * of(2 * angles[face]), 0);
  const grain = Math.atan2(total(Math.sin), total(Math.cos)) / 2;
  const [cos, sin] = [Math.cos(grain), Math.sin(grain)];
  const turned = (point: number): FlatPoint => [
    cos * layout[2 * point] + sin * layout[2 * point + 1],
    cos * layout[2 * point + 1] - sin * layout[2 * point],
  ];
  const outline = loops.flat().map(turned);
  const [[fromX, toX], [fromY, toY]] = [rangeOf(outline, 0), rangeOf(outline, 1)];
  const placed = ([x, y]: FlatPoint): FlatPoint => [left + x - fromX, y - fromY];
  const offCentre = ([x, y]: FlatPoint): number =>
    (2 * x - fromX - toX) ** 2 + (2 * y - fromY - toY) ** 2;
  const middle = faces
    .map((face) => turned(cornerPoints[4 * face]))
    .reduce((best, point) => (offCentre(point) < offCentre(best) ? point : best));
  return {
    loops: loops.map((loop) => loop.map((point) => placed(turned(point)))),
    left,
    width: toX - fromX,
    height: toY - fromY,
    middle: placed(middle),
  };
}

/** A piece that is closed all round has no outline, and is left out. */
export function cuttingPattern(flat: Flattening): CuttingPattern {
  const area = flat.areas.reduce((sum, part) => sum + part, 0);
  const faces = Array.from({ length: flat.pieceCount }, (): number[] => []);
  flat.pieces.forEach((piece, face) => faces[piece].push(face));
  const pieces: PatternPiece[] = [];
  let width = 0;
  let height = 0;
  loopsOf(flat).forEach((loops, index) => {
    if (loops.length === 0) return;
    const left = pieces.length === 0 ? 0 : width + GAP * Math.sqrt(area);
    const piece = pieceOf(flat, faces[index], loops, left);
    pieces.push(piece);
    width = left + piece.width;
    height = Math.max(height, piece.height);
  });
  return { pieces, width, height, area };
}
