import { faceOf, hasNoArea, type FaceMesh } from '../../geometry/face-mesh';
import { carriedGrain } from '../../geometry/grain';
import { smoothSurface, type SmoothSurface } from '../../geometry/smooth-surface';
import { filtered, indices, listAt } from '../../linalg/lists';
import { RADIANS_PER_DEGREE } from '../../linalg/vector';
import { counted, meshWarning, type Diagnostic } from '../../model/diagnostics';
import { elementError } from '../../model/lookup';
import type { Grain, Model } from '../../model/model';
import type { BendingRequest } from '../element';

/** All the sound shells of one kind as one surface, and those of them that are to be evaluated. */
export interface ShellGroup {
  readonly surface: SmoothSurface;
  /** The element of each face of the surface. */
  readonly elements: Int32Array;
  readonly chosenFaces: Int32Array;
  /** Radians from each face's own x to the grain. */
  readonly turns: Float64Array;
  readonly diagnostics: readonly Diagnostic[];
}

/** The corners of some shell elements, as faces in the same order. */
export function facesOf(model: Model, elements: Int32Array): FaceMesh {
  const { starts, items } = model.elements.nodes;
  const cornerNodes = new Int32Array(4 * elements.length);
  for (let corner = 0; corner < cornerNodes.length; corner++) {
    cornerNodes[corner] = items[starts[elements[faceOf(corner)]] + (corner & 3)];
  }
  return { coordinates: model.coordinates, cornerNodes };
}

export function faultOf(mesh: FaceMesh, face: number): string | undefined {
  if (hasNoArea(mesh, face)) return 'has no area. Check its nodes and their order.';
  const nodes = mesh.cornerNodes;
  // With I on K, or J on L, it has no area either.
  for (let k = 0; k < 4; k++) {
    if (k === 2 || nodes[4 * face + k] !== nodes[4 * face + ((k + 1) & 3)]) continue;
    return 'repeats a node. In a triangle, only L may repeat K.';
  }
  return undefined;
}

/** A warning about some nodes that names the first; none when there are no nodes. */
export function warnAtNodes(
  model: Model,
  nodes: readonly number[],
  message: (place: string) => string,
): Diagnostic[] {
  if (nodes.length === 0) return [];
  const node = model.nodeIds[nodes[0]];
  return [meshWarning(message(`${nodes.length > 1 ? 'first ' : ''}at node ${node}`), { node })];
}

function seamWarnings(model: Model, surface: SmoothSurface, faces: Int32Array): Diagnostic[] {
  const { cornerNodes, seams } = surface;
  const isTouched = new Uint8Array(model.nodeIds.length);
  for (let place = 0; place < faces.length; place++) {
    const face = faces[place];
    for (let k = 0; k < 4; k++) isTouched[cornerNodes[4 * face + k]] = 1;
  }
  function warn(corners: readonly number[], finding: string, advice: string): Diagnostic[] {
    const nodes = corners.map((corner) => cornerNodes[corner]).filter((node) => isTouched[node]);
    const edges = counted(nodes.length, 'edge');
    return warnAtNodes(model, nodes, (place) => `${finding} along ${edges}, ${place}. ${advice}`);
  }
  const closed =
    'The mesh is closed all round, like the skin of a solid, and no sheet bends to that. If it ' +
    'is a sheet with its thickness, export just its middle surface or one face.';
  return [
    ...(surface.isClosed ? [meshWarning(closed)] : []),
    ...warn(
      seams.creases,
      `The sheet has a crease of over ${model.eensOptions.creaseAngle}°`,
      'Each side is evaluated alone, so the stress of the fold itself is missing. Model its radius.',
    ),
    ...warn(
      seams.junctions,
      'Three or more elements meet in a T-joint',
      'One sheet cannot be bent to that, so each branch is evaluated alone.',
    ),
    ...warn(
      seams.reversals,
      'Top and bottom change places',
      'Either an element has the opposite orientation or the surface is one-sided.',
    ),
  ];
}

export function shellsWithNodes({ elements }: Model, nodeCount: number): Int32Array {
  const all = indices(elements.ids.length);
  return filtered(all, (element) => listAt(elements.nodes, element).length === nodeCount);
}

export function startsByFace(
  model: Model,
  grain: Grain,
  elements: Int32Array,
): Map<number, number> {
  const starts = new Map<number, number>();
  elements.forEach((element, face) => {
    const degrees = grain.starts.get(model.elements.ids[element]);
    if (degrees !== undefined) starts.set(face, degrees);
  });
  return starts;
}

function turnsOf(model: Model, elements: Int32Array, surface: SmoothSurface): Float64Array {
  const { grain } = model;
  if (!grain) return new Float64Array(elements.length);
  const turns = carriedGrain(surface, surface.twins, startsByFace(model, grain, elements)).angles;
  const more = grain.angle * RADIANS_PER_DEGREE;
  for (let face = 0; face < turns.length; face++) turns[face] += surface.sides[face] * more;
  return turns;
}

const grainTurns = new WeakMap<Model, Float64Array>();

/** Radians from a shell's own x to the grain, without preparing its curvature. */
export function grainTurnOf(model: Model, element: number): number {
  if (!model.grain) return 0;
  const known = grainTurns.get(model);
  if (known) return known[element];
  const byElement = new Float64Array(model.elements.ids.length);
  for (const nodeCount of [4, 8]) {
    const shells = shellsWithNodes(model, nodeCount);
    const surface = smoothSurface(facesOf(model, shells), model.eensOptions.creaseAngle);
    turnsOf(model, shells, surface).forEach((turn, face) => (byElement[shells[face]] = turn));
  }
  grainTurns.set(model, byElement);
  return byElement[element];
}

/** A faulty element is an error if it was chosen. Otherwise it is left out of the surface. */
export function shellGroup({ model, members, isChosen }: BendingRequest): ShellGroup {
  const all = facesOf(model, members);
  const elements = filtered(members, (element, face) => {
    const fault = faultOf(all, face);
    if (fault && isChosen[element]) throw elementError(model, element, fault);
    return !fault;
  });
  const faces = elements.length < members.length ? facesOf(model, elements) : all;
  const surface = smoothSurface(faces, model.eensOptions.creaseAngle);
  const chosenFaces = filtered(indices(elements.length), (face) => isChosen[elements[face]]);
  const diagnostics = seamWarnings(model, surface, chosenFaces);
  return { surface, elements, chosenFaces, turns: turnsOf(model, elements, surface), diagnostics };
}
