// The shell mesh of an Abaqus or CalculiX input file, with each instance of a part in its place.
import type { PolygonMesh } from '../../geometry/face-mesh';
import {
  add,
  addScaled,
  cross,
  dot,
  length,
  RADIANS_PER_DEGREE,
  scale,
  subtract,
  unit,
  ZERO,
  type Vector,
} from '../../linalg/vector';
import {
  GLOBAL_SYSTEMS,
  positionFrom,
  type CoordinateSystem,
} from '../../model/coordinate-systems';
import { InputError, quoted } from '../../model/diagnostics';
import { checkLimit } from '../../model/limits';
import { numberIn } from '../text';
import { forEachCard, type Card, type RowReader } from './abaqus-cards';
import { MeshBuilder } from './mesh-builder';

/** Shells, membranes, and rigid, surface and plane elements, with the count of their nodes. */
const SURFACE_TYPE = /^(?:S|STRI|DS|M3D|R3D|SFM3D|CPS|CPE)([34689])(?:[A-Z]\w*|5)?$/;
/** These make or move nodes and elements, so the mesh would be wrong without them. */
const GENERATORS = ['NGEN', 'NFILL', 'NCOPY', 'NMAP', 'ELGEN', 'ELCOPY', 'IMPORT'];

interface Part {
  readonly nodes: Map<number, Vector>;
  readonly shells: { readonly nodeIds: number[]; readonly line: number }[];
  /** The type of each element that is not a shell. */
  readonly others: string[];
}

interface Instance {
  readonly parts: readonly Part[];
  /** A translation, then two points on an axis and the degrees about it. */
  readonly rows: number[][];
}

const newPart = (): Part => ({ nodes: new Map(), shells: [], others: [] });

const SYSTEMS: Partial<Record<string, CoordinateSystem>> = {
  R: GLOBAL_SYSTEMS[0],
  C: GLOBAL_SYSTEMS[1],
  S: GLOBAL_SYSTEMS[2],
};

function vectorIn(row: readonly number[], from: number): Vector {
  return [row[from] ?? 0, row[from + 1] ?? 0, row[from + 2] ?? 0];
}

function placed(position: Vector, [shift, turn]: readonly (number[] | undefined)[]): Vector {
  const moved = add(position, shift ? vectorIn(shift, 0) : ZERO);
  if (!turn?.[6]) return moved;
  const origin = vectorIn(turn, 0);
  const axis = unit(subtract(vectorIn(turn, 3), origin));
  const arm = subtract(moved, origin);
  const along = scale(axis, dot(axis, arm));
  const angle = turn[6] * RADIANS_PER_DEGREE;
  const across = addScaled(along, subtract(arm, along), Math.cos(angle));
  return add(origin, addScaled(across, cross(axis, arm), Math.sin(angle)));
}

function nodeReader({ nodes }: Part, { parameters }: Card): RowReader {
  const label = parameters.get('SYSTEM') ?? 'R';
  const system = SYSTEMS[label];
  if (!system) throw new InputError(`${quoted(label)} is not a system of *NODE.`);
  return (fields) => {
    const row = fields.map(numberIn);
    nodes.set(row[0], positionFrom(system, vectorIn(row, 1)));
    checkLimit('nodes', nodes.size);
  };
}

function elementReader(part: Part, { parameters }: Card, pending: number[]): RowReader {
  const type = parameters.get('TYPE') ?? 'untyped';
  const nodeCount = Number(SURFACE_TYPE.exec(type)?.[1] ?? 0);
  let isRestOfOther = false;
  return (fields, line, isContinued) => {
    if (nodeCount === 0) {
      if (!isRestOfOther) part.others.push(type);
      // A row holds 16 numbers, so a comma after fewer is only a habit of the writer.
      isRestOfOther = isContinued && fields.length >= 16;
      return;
    }
    for (const value of fields.map(numberIn)) pending.push(value);
    if (isContinued && pending.length <= nodeCount) return;
    if (pending.length !== nodeCount + 1) {
      throw new InputError(`${type} needs ${nodeCount} nodes, and this has ${pending.length - 1}.`);
    }
    part.shells.push({ nodeIds: pending.splice(0).slice(1), line });
    checkLimit('elements', part.shells.length);
  };
}

function placementReader(rows: number[][]): RowReader {
  return (fields) => {
    const row = fields.map(numberIn);
    const hasAxis = length(subtract(vectorIn(row, 3), vectorIn(row, 0))) > 0;
    if (rows.push(row) === 2 && row[6] && !hasAxis) {
      throw new InputError('The two points of this axis are the same.');
    }
  };
}

function readInstances(text: string): Instance[] {
  const whole = newPart();
  const parts = new Map<string | undefined, Part>();
  const instances: Instance[] = [];
  const opened: Card[] = [];
  const pending: number[] = [];
  let part = whole;
  let lastCard: Card | undefined;

  function checkFinished(): void {
    if (pending.length === 0) return;
    const message = `Element ${pending[0]} has too few nodes. The file may be cut short.`;
    throw new InputError(message, { line: lastCard?.line });
  }

  forEachCard(text, (card) => {
    const { keyword, parameters } = card;
    checkFinished();
    lastCard = card;
    const isElsewhere = parameters.has('INPUT') && ['INCLUDE', 'NODE', 'ELEMENT'].includes(keyword);
    if (isElsewhere || GENERATORS.includes(keyword)) {
      const what = isElsewhere ? `*${keyword} with INPUT` : `*${keyword}`;
      throw new InputError(
        `Camber does not follow ${what}. Write every node and element in one file.`,
      );
    }
    if (['PART', 'ASSEMBLY', 'INSTANCE'].includes(keyword)) opened.push(card);
    if (keyword === `END${opened.at(-1)?.keyword}`) {
      opened.pop();
      part = whole;
    }
    if (keyword === 'NODE') return nodeReader(part, card);
    if (keyword === 'ELEMENT') return elementReader(part, card, pending);
    if (keyword === 'SYSTEM') {
      return () => {
        throw new InputError('Camber does not follow *SYSTEM. Give the nodes in global axes.');
      };
    }
    if (keyword === 'PART') parts.set(parameters.get('NAME'), (part = newPart()));
    if (keyword !== 'INSTANCE') return undefined;
    const original = parts.get(parameters.get('PART'));
    if (!original) throw new InputError('This is an instance of a part that the file lacks.');
    part = newPart();
    const instance = { parts: [original, part], rows: [] };
    instances.push(instance);
    return placementReader(instance.rows);
  });
  checkFinished();
  const unclosed = opened.at(-1);
  if (unclosed) {
    const message = `This *${unclosed.keyword} has no *END, so the file may be cut short.`;
    throw new InputError(message, { line: unclosed.line });
  }
  const unplaced = instances.length > 0 ? [whole] : [...parts.values(), whole];
  return [...instances, ...unplaced.map((each) => ({ parts: [each], rows: [] }))];
}

export function looksLikeAbaqus(text: string): boolean {
  return /^[^\S\n]*\*(heading|node|element|part|include)[^\S\n]*(,|$)/im.test(text);
}

export function readAbaqus(text: string): PolygonMesh {
  const instances = readInstances(text);
  const everyPart = instances.flatMap(({ parts }) => parts);
  checkLimit(
    'nodes',
    everyPart.reduce((sum, { nodes }) => sum + nodes.size, 0),
  );
  checkLimit(
    'elements',
    everyPart.reduce((sum, part) => sum + part.shells.length + part.others.length, 0),
  );
  const mesh = new MeshBuilder();
  let highestId = 0;
  for (const { parts, rows } of instances) {
    // Every instance numbers its own nodes, so later ones go on from the highest so far.
    const offset = highestId;
    const indices = new Map<number, number>();
    for (const [id, position] of parts.flatMap(({ nodes }) => [...nodes])) {
      indices.set(id, mesh.addNode(placed(position, rows), offset + id));
      highestId = Math.max(highestId, offset + id);
    }
    for (const { nodeIds, line } of parts.flatMap(({ shells }) => shells)) {
      const absent = nodeIds.find((id) => !indices.has(id));
      if (absent !== undefined) throw new InputError(`Node ${absent} does not exist.`, { line });
      mesh.addShell(nodeIds.map((id) => indices.get(id) ?? 0));
    }
    for (const type of parts.flatMap(({ others }) => others)) mesh.leaveOut(type);
  }
  return mesh.finish();
}
