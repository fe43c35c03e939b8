// Mapped meshes of areas with three or four sides.
import type { Vector } from '../../linalg/vector';
import { InputError } from '../../model/diagnostics';
import { checkLimit } from '../../model/limits';
import type { DeckState } from '../deck-state';
import { addElement } from '../mesh/elements';
import { definedType } from '../properties';
import { divisionShares } from './curves';
import { attributesFor, freeDivisions, meshedDivisions, newNode, nodesAlong } from './line-mesh';
import { areaSurface, runsForward, type Side, type Surface } from './surface';

/** The node at a column and a row of a block. Those of middle nodes lie between the corners'. */
type Block = {
  readonly columns: number;
  readonly rows: number;
  readonly at: (column: number, row: number) => number;
};

function isQuadraticFor(deck: DeckState, id: number): boolean {
  return definedType(deck, attributesFor(deck, 'AREA', id).type).name === 'SHELL281';
}

/** Opposite sides need the same divisions, and a triangle's the same even number. That runs on through the areas. */
export function agreedDivisions(deck: DeckState, ids: readonly number[]): Map<number, number> {
  const { geometry } = deck;
  const groups = new Map<number, { lines: number[]; least: number; isEven: boolean }>();
  for (const id of ids) {
    const { lines, size } = geometry.get('AREA', id);
    const isQuadratic = isQuadraticFor(deck, id);
    for (const tied of lines.length === 3
      ? [lines]
      : [
          [lines[0], lines[2]],
          [lines[1], lines[3]],
        ]) {
      const known = [...new Set(tied.flatMap((line) => groups.get(line) ?? []))];
      const own = tied.map((line) =>
        freeDivisions(deck, geometry.get('LINE', line), isQuadratic, size),
      );
      const group = {
        lines: [...new Set([...known.flatMap((other) => other.lines), ...tied])],
        least: Math.max(...own, ...known.map(({ least }) => least)),
        isEven: lines.length === 3 || known.some(({ isEven }) => isEven),
      };
      for (const line of group.lines) groups.set(line, group);
    }
  }
  const divisions = new Map<number, number>();
  for (const { lines, least, isEven } of new Set(groups.values())) {
    const fixedOf = (id: number): number | undefined =>
      meshedDivisions(geometry.get('LINE', id)) ?? geometry.get('LINE', id).divisions;
    const [first, ...others] = lines.filter((id) => fixedOf(id) !== undefined);
    const count =
      first === undefined ? least + (isEven ? least % 2 : 0) : (fixedOf(first) ?? least);
    const clash = others.find((id) => fixedOf(id) !== count);
    if (clash) {
      throw new InputError(
        `Lines ${first} and ${clash} have ${count} and ${fixedOf(clash)} divisions. Camber’s meshes are mapped, so they need the same.`,
      );
    }
    if (isEven && count % 2 === 1) {
      throw new InputError(
        `Line ${first} has ${count} divisions, and the sides of a three-sided area need an even number.`,
      );
    }
    for (const id of lines) divisions.set(id, count);
  }
  return divisions;
}

/** Each side by its place among its divisions, so that their spacing is carried inside. */
function spacedSides({ geometry }: DeckState, id: number, counts: readonly number[]): Side[] {
  const area = geometry.get('AREA', id);
  return area.lines.map((line, side) => {
    const { curve, ratio } = geometry.get('LINE', line);
    const shares = divisionShares(counts[side], ratio);
    const isForward = runsForward(geometry, area, side);
    return (share) => {
      const place = (isForward ? share : 1 - share) * counts[side];
      const before = Math.max(0, Math.min(Math.floor(place), counts[side] - 1));
      return curve.at(shares[before] + (place - before) * (shares[before + 1] - shares[before]));
    };
  });
}

type Inner = (key: string, position: () => Vector) => number;

function quadBlock(sides: readonly number[][], surface: Surface, inner: Inner): Block {
  const [columns, rows] = [sides[0].length - 1, sides[1].length - 1];
  function at(i: number, j: number): number {
    if (j === 0 || j === rows) return j === 0 ? sides[0][i] : sides[2][columns - i];
    if (i === 0 || i === columns) return i === 0 ? sides[3][rows - j] : sides[1][j];
    return inner(`${i} ${j}`, () => surface.quad(i / columns, j / rows));
  }
  return { columns, rows, at };
}

/** One block at each corner, out to the middles of its sides and the centre. */
function triangleBlocks(sides: readonly number[][], surface: Surface, inner: Inner): Block[] {
  const half = (sides[0].length - 1) / 2;
  return sides.map((side, corner) => {
    function at(i: number, j: number): number {
      if (j === 0) return side[i];
      if (i === 0) return sides[(corner + 2) % 3][2 * half - j];
      // In whole numbers, so that the blocks agree on the nodes that they share.
      const [next, last] = [3 * i * half - i * j, 3 * j * half - i * j];
      const whole = 6 * half * half;
      const own = [whole - next - last, next, last];
      const weights = [0, 1, 2].map((k) => own[(k + 3 - corner) % 3]);
      return inner(weights.join(), () => surface.triangle(weights.map((weight) => weight / whole)));
    }
    return { columns: half, rows: half, at };
  });
}

/** As the places of their nodes, in steps of half an element. */
const QUAD = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
  [1, 0],
  [2, 1],
  [1, 2],
  [0, 1],
];
const TRIANGLES = [
  [
    [0, 0],
    [2, 0],
    [2, 2],
    [2, 2],
    [1, 0],
    [2, 1],
    [2, 2],
    [1, 1],
  ],
  [
    [0, 0],
    [2, 2],
    [0, 2],
    [0, 2],
    [1, 1],
    [1, 2],
    [0, 2],
    [0, 1],
  ],
];

export function meshArea(
  deck: DeckState,
  id: number,
  divisions = agreedDivisions(deck, [id]),
): void {
  const { geometry } = deck;
  const area = geometry.get('AREA', id);
  const attributes = attributesFor(deck, 'AREA', id);
  const isQuadratic = isQuadraticFor(deck, id);
  const counts = area.lines.map((line) => divisions.get(line) ?? 1);
  checkLimit('elements', counts[0] * counts[1]);
  const sides = area.lines.map((line, side) => {
    const nodes = nodesAlong(deck, line, counts[side], isQuadratic);
    return runsForward(geometry, area, side) ? nodes : nodes.toReversed();
  });
  const made = new Map<string, number>();
  const inner: Inner = (key, position) => {
    const node = made.get(key) ?? newNode(deck, position());
    made.set(key, node);
    return node;
  };
  const surface = areaSurface(geometry, id, spacedSides(deck, id, counts));
  const blocks =
    sides.length === 4 ? [quadBlock(sides, surface, inner)] : triangleBlocks(sides, surface, inner);
  const { hasTriangles } = geometry.meshing;
  const step = isQuadratic ? 2 : 1;
  const elementIds: number[] = [];
  for (const { columns, rows, at } of blocks) {
    for (let i = 1; i < columns; i++) {
      for (let j = 1; j < rows; j++) if (hasTriangles || i % step === 0 || j % step === 0) at(i, j);
    }
    for (let j = 0; j < rows; j += step) {
      for (let i = 0; i < columns; i += step) {
        for (const places of hasTriangles ? TRIANGLES : [QUAD]) {
          const nodes = places
            .slice(0, 4 * step)
            .map(([u, v]) => at(i + (u * step) / 2, j + (v * step) / 2));
          elementIds.push(addElement(deck, nodes, attributes));
        }
      }
    }
  }
  geometry.change('AREA', id, { nodeIds: [...made.values()], elementIds });
}
