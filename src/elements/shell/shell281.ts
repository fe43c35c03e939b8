import type { Heap } from '../../linalg/heap';
import { listAt } from '../../linalg/lists';
import { ALL_DOFS, type Bending, type BendingRequest, type ElementKind } from '../element';
import { continuityWarnings } from './continuity';
import { patchFor, QUAD_PATCH, TRIANGLE_PATCH, type QuadraticPatch } from './quadratic-patch';
import { shellGroup } from './shell-group';
import kernelBytes from './shell281.as.ts?kernel';
import { shellPart } from './solve/shell-part';

/**
 * The kernel's record of an element: the addresses of its eight nodes, its index, the cosine and
 * sine of its turn to the grain, and the address of its patch's table.
 */
const RECORD_WORDS = 12;
const SCRATCH_FLOATS = 16 * 132;
const LANES = [0, 1, 2, 3];

/**
 * With one lane a place: the weights on the nodes J to P of r_s and r_t at the corners, those of
 * all five derivatives at the in-plane points, and those that extrapolate from these to the corners.
 */
function tableOf(heap: Heap, { derivatives, extrapolation }: QuadraticPatch): number {
  // A triangle has three in-plane points, and the last also fills the fourth lane.
  const at = (place: number): readonly (readonly number[])[] =>
    derivatives[Math.min(place, derivatives.length - 1)];
  const row = (firstPlace: number, derivative: number): number[] =>
    [1, 2, 3, 4, 5, 6, 7].flatMap((node) => LANES.map((k) => at(firstPlace + k)[derivative][node]));
  const values = [
    ...[0, 1].flatMap((derivative) => row(0, derivative)),
    ...[0, 1, 2, 3, 4].flatMap((derivative) => row(4, derivative)),
    ...LANES.flatMap((point) => LANES.map((corner) => extrapolation[corner][point] ?? 0)),
  ];
  return heap.copy(Float32Array, values).address;
}

function ownBending(request: BendingRequest): Bending {
  const { model, states } = request;
  const { heap, coordinates, xAxes, normals, curvatures } = states;
  const group = shellGroup(request);
  const { elements, chosenFaces, turns } = group;
  const [quadTable, triangleTable] = [QUAD_PATCH, TRIANGLE_PATCH].map((of) => tableOf(heap, of));
  const scratch = heap.reserve(Float32Array, SCRATCH_FLOATS).address;
  const records = heap.reserve(Int32Array, RECORD_WORDS * chosenFaces.length);
  const words = records.array;
  const floats = new Float32Array(words.buffer, records.address, records.length);
  chosenFaces.forEach((face, place) => {
    const at = RECORD_WORDS * place;
    const nodes = listAt(model.elements.nodes, elements[face]);
    for (let k = 0; k < 8; k++) words[at + k] = coordinates.addressOf(3 * nodes[k]);
    words[at + 8] = elements[face];
    floats[at + 9] = Math.cos(turns[face]);
    floats[at + 10] = Math.sin(turns[face]);
    words[at + 11] = patchFor(nodes) === QUAD_PATCH ? quadTable : triangleTable;
  });
  const { writeCorners } = heap.load<'writeCorners'>(kernelBytes);
  const end = records.addressOf(records.length);
  function evaluate(): void {
    writeCorners(records.address, end, scratch, xAxes.address, normals.address, curvatures.address);
  }
  evaluate();
  const diagnostics = [...group.diagnostics, ...continuityWarnings(model, group, states)];
  return { diagnostics, evaluate };
}

export const shell281: ElementKind = {
  number: 281,
  nodeCounts: [8],
  activeNodes: 8,
  keyOptions: { 1: [1], 8: [1, 2] },
  dofs: () => ALL_DOFS,
  part: shellPart,
  bending: ownBending,
};
