// Example frames, in mm and N.
import type { Vector } from '../linalg/vector';
import { rectangle, RECTANGLE_SHEAR, withBeamConstants } from '../model/beam-section';
import {
  addElements,
  FIRST_ATTRIBUTES,
  setEntries,
  setEntry,
  setNodes,
  setTitle,
} from '../model/edits';
import { MATERIAL_LIBRARY } from '../model/material-library';
import { EMPTY_MODEL, type Model, type RealSet } from '../model/model';

import { SUPPORT_KINDS } from '../model/supports';

interface MemberGroup {
  readonly section: RealSet;
  /** Nodes I and J of each member, and the third node where one orients it. */
  readonly members: readonly (readonly number[])[];
}

interface Frame {
  readonly title: string;
  /** Numbered from 1. */
  readonly nodes: readonly Vector[];
  readonly groups: readonly MemberGroup[];
  readonly fixedNodes: readonly number[];
  readonly forces: readonly [node: number, force: Vector][];
}

function bar(name: string, width: number, depth: number, roll = 0): RealSet {
  const shear = { SHEARZ: RECTANGLE_SHEAR, SHEARY: RECTANGLE_SHEAR };
  return withBeamConstants(
    { name, values: [] },
    { ...rectangle(width, depth), ...shear, THETA: roll },
  );
}

function frameModel({ title, nodes, groups, fixedNodes, forces }: Frame): Model {
  const elements = groups
    .flatMap(({ members }, group) => {
      const attributes = { ...FIRST_ATTRIBUTES, realSet: group + 1 };
      return members.map((nodeIds) => ({ nodeIds, attributes }));
    })
    .map((element, index) => ({ ...element, id: index + 1 }));
  const sections = groups.map(({ section }, group) => [group + 1, section] as const);
  const supports = fixedNodes.map((node) => [node, SUPPORT_KINDS.fixed.values] as const);
  const loads = forces.map(([node, force]) => [node, [...force, null, null, null]] as const);

  let model = setTitle(EMPTY_MODEL, title);
  model = setEntry(model, 'elementTypes', 1, { name: 'BEAM4', keyOptions: {} });
  model = setEntry(model, 'materials', 1, MATERIAL_LIBRARY.steel);
  model = setEntries(model, 'realSets', sections);
  model = setNodes(model, { ids: nodes.map((_, node) => node + 1), coordinates: nodes.flat() });
  model = addElements(model, elements);
  model = setEntries(model, 'supports', supports);
  return setEntries(model, 'forces', loads);
}

export function cantilever(): Model {
  return frameModel({
    title: 'Cantilever',
    nodes: [
      [0, 0, 0],
      [2000, 0, 0],
    ],
    groups: [{ section: bar('Beam', 100, 200), members: [[1, 2]] }],
    fixedNodes: [1],
    forces: [[2, [0, 0, -20_000]]],
  });
}

/** A round steel shaft that overhangs its bearing, at 30,000 revolutions a minute. */
export function shaft(): Model {
  const section = withBeamConstants({ name: 'Shaft', values: [] }, { SPIN: 1000 * Math.PI });
  const model = frameModel({
    title: 'Spinning shaft',
    nodes: [
      [0, 0, 0],
      [800, 0, 0],
    ],
    groups: [{ section, members: [[1, 2]] }],
    fixedNodes: [1],
    forces: [[2, [0, 0, -2000]]],
  });
  const spinning = setEntry(model, 'elementTypes', 1, { name: 'BEAM4', keyOptions: { 7: 1 } });
  return setEntry(spinning, 'beamShapes', 1, { shape: 'CSOLID', dimensions: [30] });
}

/** Four columns turned by THETA, under a roof whose rafters point at a third node, and a hoist. */
export function pavilion(): Model {
  const storey = (z: number): Vector[] => [
    [0, 0, z],
    [4000, 0, z],
    [4000, 2600, z],
    [0, 2600, z],
  ];
  const feet = [1, 2, 3, 4];
  const [a, b, c, d] = [5, 6, 7, 8];
  const [apex, hoist, aboveApex] = [9, 10, 11];
  const eaves = [a, hoist, b, c, d];
  return frameModel({
    title: 'Pavilion',
    nodes: [...storey(0), ...storey(2200), [2000, 1300, 3600], [2000, 0, 2200], [2000, 1300, 4600]],
    groups: [
      { section: bar('Columns', 140, 100, 90), members: feet.map((foot) => [foot, foot + 4]) },
      {
        section: bar('Eaves', 80, 130),
        members: eaves.map((node, k) => [node, eaves[k + 1] ?? a]),
      },
      {
        section: bar('Rafters', 60, 100),
        members: [a, b, c, d].map((node) => [node, apex, aboveApex]),
      },
    ],
    fixedNodes: feet,
    forces: [
      [hoist, [0, 0, -25_000]],
      [apex, [50_000, 0, 0]],
    ],
  });
}
