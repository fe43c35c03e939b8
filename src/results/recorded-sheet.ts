// The shells of a result file, in the form that stresses are read from.
import type { Recording, ShellFrames } from '../analysis/recording';
import { sheetParts } from '../analysis/sheet-parts';
import { shellElements } from '../elements/kinds';
import type { Run } from '../elements/shell/corner-field';
import { cornerStates, nodeAtCorner, setAtCorner } from '../elements/shell/corner-states';
import { laminateOf, sectionLaminate, type Laminate } from '../elements/shell/laminate';
import { filtered } from '../linalg/lists';
import {
  add,
  axesAbout,
  boundingDiagonal,
  cross,
  RADIANS_PER_DEGREE,
  subtract,
  unit,
  vectorAt,
  type Axes,
} from '../linalg/vector';
import { attempt } from '../model/attempt';
import { materialsInUse } from '../model/lookup';
import type { Model } from '../model/model';
import { layerCountOf, RecordedTensors } from './recorded-tensors';
import type { SheetState } from './sheet-values';

/** Of the model's size: how thick a shell is drawn when the file does not say. */
const NOMINAL_THICKNESS = 1e-3;
const THICKNESS_ITEM = 17;

const withStandIns = new WeakMap<Model, Model>();

/** Recorded values need no material, but the shapes that they are read through ask for one. */
export function withStandInMaterials(model: Model): Model {
  const known = withStandIns.get(model) ?? {
    ...model,
    materials: new Map(materialsInUse(model).map((id) => [id, { EX: 1 }])),
  };
  withStandIns.set(model, known);
  return known;
}

/** As many layers as the element has results for, of equal thickness. */
function standInLaminate(model: Model, recording: Recording, element: number): Laminate {
  const record = recording.shellRecord(element, 'S') ?? recording.shellRecord(element, 'EPEL');
  const angles = recording.shellFrames(element)?.layerAngles ?? [];
  const count = record && record.storage !== 'outer' ? layerCountOf(record) : angles.length || 1;
  const recorded = recording.list(element, 'SMISC')[THICKNESS_ITEM - 1];
  const thickness =
    recorded > 0 ? recorded : NOMINAL_THICKNESS * (boundingDiagonal(model.coordinates) || 1);
  const layers = Array.from({ length: count }, (_, k) => ({
    thickness: thickness / count,
    angle: (angles[k] ?? 0) / RADIANS_PER_DEGREE,
  }));
  const section = { name: `section ${model.elements.sections[element]}`, layers };
  return sectionLaminate(withStandInMaterials(model), section, model.elements.materials[element]);
}

/** The values are in the axes that the file gives, however the section shares the turn with them. */
function withRecordedAngles(laminate: Laminate, frames: ShellFrames | undefined): Laminate {
  if (!frames) return laminate;
  const { layerAngles: angles } = frames;
  const last = laminate.plies.length - 1;
  const plies = laminate.plies.map((ply, k) => {
    const ofOuterLayer = k === 0 ? (angles[0] ?? 0) : k === last ? angles[1] : undefined;
    return { ...ply, angle: (angles.length > last ? angles[k] : ofOuterLayer) ?? ply.angle };
  });
  return { ...laminate, plies };
}

function firstWritten(recording: Recording, runs: readonly Run[]): number | undefined {
  for (const { from, to } of runs) {
    for (let element = from; element < to; element++) {
      if (recording.shellFrames(element)) return element;
    }
  }
  return undefined;
}

/** For an element that has no results, and so no axes on file. */
function ownAxes(model: Model, element: number): Axes {
  const [i, j, k, l] = [0, 1, 2, 3].map((corner) =>
    vectorAt(model.coordinates, nodeAtCorner(model, 4 * element + corner)),
  );
  const normal = unit(cross(subtract(k, i), subtract(l, j)));
  return axesAbout(normal, add(subtract(j, i), subtract(k, l)));
}

export function recordedSheet(model: Model, recording: Recording): SheetState | undefined {
  // EENS leaves out what was not selected. A solve's shells all move, with or without stresses.
  const isShown = (element: number): boolean =>
    recording.analysis !== 'eens' || recording.shellRecord(element, 'S') !== undefined;
  const elements = filtered(shellElements(model), isShown);
  if (elements.length === 0) return undefined;
  const { parts, partIndices } = sheetParts(model, elements);
  const given = parts.map(
    ([{ from }]) =>
      attempt(() => laminateOf(model, from)) ??
      attempt(() => laminateOf(withStandInMaterials(model), from)),
  );
  const laminates = given.map((laminate, part) => {
    const written = firstWritten(recording, parts[part]);
    if (!laminate) return standInLaminate(model, recording, written ?? parts[part][0].from);
    return withRecordedAngles(laminate, recording.shellFrames(written ?? parts[part][0].from));
  });
  const corners = cornerStates(model);
  for (const element of elements) {
    const axes = recording.shellFrames(element)?.corners ?? [ownAxes(model, element)];
    for (let k = 0; k < 4; k++) {
      const [x, , normal] = axes[k] ?? axes[0];
      setAtCorner(corners.xAxes, 4 * element + k, x);
      setAtCorner(corners.normals, 4 * element + k, normal);
    }
  }
  const sheet = { model, elements, partIndices, laminates };
  const hasSection = given.map((laminate) => laminate !== undefined);
  return { ...sheet, corners, recorded: new RecordedTensors(recording, { ...sheet, hasSection }) };
}
