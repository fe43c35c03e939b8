import { withBeamConstants } from '../../model/beam-section';
import { addElements, FIRST_ATTRIBUTES, setEntries, setEntry, setNodes } from '../../model/edits';
import { EMPTY_MODEL } from '../../model/model';

export const E = 200_000;
export const G = 80_000;
export const DENS = 8e-9;
/** No two constants are alike, so that a mix-up between them shows. */
export const SECTION = {
  AREA: 3000,
  IZZ: 2e6,
  IYY: 9e6,
  TKZ: 180,
  TKY: 90,
  IXX: 4e6,
  SHEARZ: 1.2,
  SHEARY: 2.5,
};
export const FIXED = [0, 0, 0, 0, 0, 0];
export const PINNED = [0, 0, 0, null, null, null];

/** Nodes are numbered from 1, and are joined in a chain unless `members` says otherwise. */
export function frame({ nodes, members = undefined, supports, forces = {}, section = {} }) {
  const joined = members ?? nodes.slice(1).map((_, k) => [k + 1, k + 2]);
  const byId = (table) => Object.entries(table).map(([id, row]) => [Number(id), row]);
  const constants = withBeamConstants({ values: [] }, { ...SECTION, ...section });
  let model = setEntry(EMPTY_MODEL, 'elementTypes', 1, { name: 'BEAM4', keyOptions: {} });
  model = setEntry(model, 'materials', 1, { EX: E, GXY: G, DENS });
  model = setEntry(model, 'realSets', 1, constants);
  model = setNodes(model, { ids: nodes.map((_, k) => k + 1), coordinates: nodes.flat() });
  model = addElements(
    model,
    joined.map((nodeIds, k) => ({ id: k + 1, nodeIds, attributes: FIRST_ATTRIBUTES })),
  );
  return setEntries(setEntries(model, 'supports', byId(supports)), 'forces', byId(forces));
}

/** Evenly spaced nodes from the origin to `end`. */
export function line(end, count) {
  return Array.from({ length: count + 1 }, (_, k) => end.map((value) => (value * k) / count));
}
