// A model in three forms: Camber's, one that MAPDL can hold, and what the two have in common.
import { omittedText } from '../../analysis/solve/solvable';
import { warning, type Diagnostic } from '../../model/diagnostics';
import { DEFAULT_EENS_OPTIONS, type Model, type Table } from '../../model/model';
import { plainTitle } from './commands-between';
import { isSame } from './differences';
import { withMapdlBeams } from './mapdl-beams';
import { withMapdlHolds } from './mapdl-holds';
import { withMapdlLoads } from './mapdl-loads';
import { completed, withMapdlGrain } from './mapdl-sheets';
import { withMapdlSprings, withoutGroundSprings } from './mapdl-springs';

export interface Translation {
  /** It has nothing that Camber's model and `mapdl` lack, so each only adds to it or changes it. */
  readonly shared: Model;
  readonly mapdl: Model;
  /** Where MAPDL's answer will differ from Camber's. */
  readonly diagnostics: readonly Diagnostic[];
}

function mapped<Entry>(table: Table<Entry>, change: (entry: Entry) => Entry): Table<Entry> {
  return new Map([...table].map(([id, entry]) => [id, change(entry)]));
}

function common<Entry>(table: Table<Entry>, other: Table<Entry>): Table<Entry> {
  return new Map([...table].filter(([id, entry]) => isSame(entry, other.get(id))));
}

/** Without what changes no stiffness and no load. */
function withoutLabels(model: Model): Model {
  return {
    ...model,
    title: plainTitle(model.title),
    materials: mapped(model.materials, (old) => ({ ...old, name: undefined, limit: undefined })),
    realSets: mapped(model.realSets, ({ values }) => ({ values })),
    eensOptions: DEFAULT_EENS_OPTIONS,
  };
}

const translations = new WeakMap<Model, Translation>();

export function translate(model: Model): Translation {
  const translation = translations.get(model) ?? translateAfresh(model);
  translations.set(model, translation);
  return translation;
}

function translateAfresh(model: Model): Translation {
  const messages = new Set<string>();
  const warn = (message: string): void => void messages.add(message);
  const bare = withoutLabels(model);
  // The grain stops at creases, which the options define.
  const aligned = withMapdlGrain({ ...bare, eensOptions: model.eensOptions });
  const held = withMapdlHolds(withMapdlSprings(withMapdlLoads(aligned, warn), warn), warn);
  const mapdl = {
    ...withMapdlBeams(held, warn),
    materials: mapped(bare.materials, completed),
    eensOptions: DEFAULT_EENS_OPTIONS,
  };
  if (model.omitted.size > 0) {
    warn(`The file lacks the elements that were left out on reading: ${omittedText(model)}.`);
  }
  const { beamShapes, releases, rolls, grain } = mapdl;
  const shared = {
    ...withoutGroundSprings(bare),
    ...{ beamShapes, releases, rolls, grain },
    realSets: common(bare.realSets, mapdl.realSets),
    pressures: common(bare.pressures, mapdl.pressures),
    shellPressures: common(bare.shellPressures, mapdl.shellPressures),
    // These are in the layers' axes, so they must follow the grain or the systems.
    initialStates: model.grain ? new Map() : bare.initialStates,
  };
  return { shared, mapdl, diagnostics: [...messages].map((message) => warning(message)) };
}
