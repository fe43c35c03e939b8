// From loads on the geometry to loads on nodes and elements.
import { length, subtract, type Vector } from '../../linalg/vector';
import { attempt } from '../../model/attempt';
import { InputError } from '../../model/diagnostics';
import { DOFS, FORCES } from '../../model/model';
import type { DeckState } from '../deck-state';
import { setNodalValue, symmetryDofs } from '../loads';
import { edgesOf, setShellPressure } from '../shell-loads';
import { hasLoads, NOUNS, type Area, type Solid, type SolidLoads } from './geometry';
import { areaSurface } from './surface';

function areasOn({ geometry }: DeckState, line: number): [number, Area][] {
  return [...geometry.tables.AREA].filter(
    ([, { lines, elementIds }]) => elementIds && lines.includes(line),
  );
}

/** The global axis that is normal to the line, and along which its area leaves it. */
function mirrorAxis(deck: DeckState, line: number): number {
  const { geometry } = deck;
  const { curve } = geometry.get('LINE', line);
  const [id, area] = areasOn(deck, line).at(0) ?? [];
  if (id !== undefined && area) {
    const surface = areaSurface(geometry, id);
    const side = area.lines.indexOf(line);
    const pointAt = (depth: number): Vector =>
      area.lines.length === 3
        ? surface.triangle([0, 1, 2].map((k) => (k === (side + 2) % 3 ? depth : (1 - depth) / 2)))
        : surface.quad([0.5, 1 - depth, 0.5, depth][side], [depth, 0.5, 1 - depth, 0.5][side]);
    const inward = subtract(pointAt(1e-4), pointAt(0));
    const isLevel = (axis: number): boolean =>
      [0.3, 0.6, 1].every(
        (share) => Math.abs(curve.at(share)[axis] - curve.at(0)[axis]) < 1e-6 * curve.length,
      );
    const leaving = [0, 1, 2].filter(
      (axis) => isLevel(axis) && Math.abs(inward[axis]) > 0.02 * length(inward),
    );
    const isTurned = geometry
      .nodesOn('LINE', line)
      .some((node) => deck.draft.entry('nodeAxes', node));
    if (leaving.length === 1 && !isTurned) return leaving[0];
  }
  throw new InputError(
    `Line ${line} is no edge of a meshed area in a plane normal to X, Y or Z. For its symmetry, use NROTAT and D.`,
  );
}

/** The share of the way along a line at which each of its nodes is. */
function sharesAlong(deck: DeckState, line: number): Map<number, number> {
  const nodes = deck.geometry.nodesOn('LINE', line);
  const positions = nodes.map((node) => deck.draft.positionOf(node));
  const reached = [0];
  positions
    .slice(1)
    .forEach((position, k) => reached.push(reached[k] + length(subtract(position, positions[k]))));
  return new Map(nodes.map((node, k) => [node, reached[k] / reached[nodes.length - 1]]));
}

function pressEdges(deck: DeckState, line: number, values: readonly number[] | undefined): void {
  const shares = sharesAlong(deck, line);
  const elements = areasOn(deck, line).flatMap(([, { elementIds = [] }]) =>
    elementIds.filter((id) => deck.draft.hasElement(id)),
  );
  if (elements.length === 0) {
    throw new InputError(
      `Line ${line} has a pressure from SFL, but bounds no shells. Load beams with SFBEAM.`,
    );
  }
  for (const id of elements) {
    for (const { face, ends } of edgesOf(deck, id).filter((edge) =>
      edge.ends.every((node) => shares.has(node)),
    )) {
      const own =
        values && ends.map((node) => values[0] + (shares.get(node) ?? 0) * (values[1] - values[0]));
      setShellPressure(deck, id, face, own && [...own, ...own]);
    }
  }
}

function pass(
  deck: DeckState,
  entity: Solid,
  id: number,
  label: string,
  values: readonly number[] | undefined,
): void {
  const { draft, geometry } = deck;
  if (label === 'PRES') return pressEdges(deck, id, values);
  if (label.startsWith('PRES')) {
    const elements = geometry
      .get(entity, id)
      .elementIds?.filter((element) => draft.hasElement(element));
    return elements?.forEach((element) =>
      setShellPressure(deck, element, Number(label[4]), values && Array<number>(4).fill(values[0])),
    );
  }
  const isSymmetry = label === 'SYMM' || label === 'ASYM';
  const table = FORCES.some((force) => force === label) ? 'forces' : 'supports';
  const labels: readonly string[] = table === 'forces' ? FORCES : DOFS;
  const dofs = isSymmetry ? symmetryDofs(label, mirrorAxis(deck, id)) : [labels.indexOf(label)];
  for (const node of geometry.nodesOn(entity, id).filter((node) => draft.hasNode(node))) {
    for (const dof of dofs) setNodalValue(deck, table, node, dof, values ? (values[0] ?? 0) : null);
  }
}

/**
 * A line between two keypoints that are held with KEXPND is held too, and an area among such lines.
 * Given a keypoint whose supports are taken back, it lets go of what those held instead.
 */
function expandSupports(deck: DeckState, takenBack?: { id: number; loads: SolidLoads }): void {
  const { geometry } = deck;
  const expanded = (points: readonly number[], label: string): number[] | undefined => {
    if (takenBack && !(takenBack.loads[label] && points.includes(takenBack.id))) return undefined;
    const loads = points.map((point) => geometry.get('KP', point).loads?.[label]);
    return loads.every((values) => values?.[1])
      ? loads.map((values) => values?.[0] ?? 0)
      : undefined;
  };
  DOFS.forEach((label, dof) => {
    for (const [id, { ends, nodeIds }] of geometry.tables.LINE) {
      const values = nodeIds && expanded(ends, label);
      if (!values) continue;
      for (const [node, share] of sharesAlong(deck, id)) {
        const value = values[0] + share * (values[1] - values[0]);
        setNodalValue(deck, 'supports', node, dof, takenBack ? null : value);
      }
    }
    for (const [id, { corners, nodeIds }] of geometry.tables.AREA) {
      const values = nodeIds && expanded(corners, label);
      if (!values) continue;
      if (!takenBack && values.some((value) => value !== values[0])) {
        throw new InputError(`KEXPND cannot spread unequal values over area ${id}.`);
      }
      pass(deck, 'AREA', id, label, takenBack ? undefined : values);
    }
  });
}

/** Takes some of a part's loads off the mesh. The part must still have them. */
export function takeBack(deck: DeckState, entity: Solid, id: number, loads: SolidLoads): void {
  if (!deck.geometry.get(entity, id).nodeIds) return;
  const isExpanded = entity === 'KP' && Object.values(loads).some((values) => values?.[1]);
  if (isExpanded) expandSupports(deck, { id, loads });
  // A load that the mesh refuses is not on it.
  for (const label of Object.keys(loads)) attempt(() => pass(deck, entity, id, label, undefined));
}

/** They take the place of what the mesh has. Keypoints come last, and so overrule lines and areas. */
export function transferLoads(deck: DeckState): void {
  for (const entity of ['AREA', 'LINE', 'KP'] as const) {
    if (entity === 'KP') expandSupports(deck);
    for (const [id, { loads = {}, nodeIds }] of deck.geometry.tables[entity]) {
      if (nodeIds) {
        for (const [label, values] of Object.entries(loads)) pass(deck, entity, id, label, values);
      }
    }
  }
}

export function warnOfUnmeshedLoads(deck: DeckState): void {
  for (const entity of ['AREA', 'LINE', 'KP'] as const) {
    const [id] =
      [...deck.geometry.tables[entity]].find(([, part]) => !part.nodeIds && hasLoads(part)) ?? [];
    if (id) {
      deck.warn(
        `The load or support on ${NOUNS[entity]} ${id} has no effect, since that has no mesh.`,
      );
    }
  }
}
