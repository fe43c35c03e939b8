// The records of one set's elements: stresses, strains, axes and numbered lists.
import type { Result } from '../../analysis/result';
import { RECORD_NAMES } from '../../elements/element';
import { kindOf } from '../../elements/kinds';
import type { TensorMap } from '../../elements/shell/corner-field';
import { cornerAxes } from '../../elements/shell/corner-states';
import type { Laminate } from '../../elements/shell/laminate';
import { vonMises } from '../../linalg/tensor';
import { RADIANS_PER_DEGREE } from '../../linalg/vector';
import { typeOf } from '../../model/lookup';
import type { ElementType } from '../../model/model';
import { plyFaces, tensorMap, type Station } from '../../results/depths';
import { recordReader, recordsOf } from '../../results/members';
import { MEASURES, SHEET_ITEMS } from '../../results/sheet-items';
import { tensorInLayer, type SheetState } from '../../results/sheet-values';
import { shellRecords } from '../../results/shell-records';
import { sheetStateOf, solvedSheet, type SolvedSheet } from '../../results/solved-sheet';
import { mapStation } from '../../results/station-inputs';
import { CORNER_ANGLES, MEASURE_RECORDS, STRAIN_STRIDE } from './element-results';
import { eulerAngles } from '../euler-angles';
import { ELEMENT_INDEX, type ElementRecordName } from './layout';
import { LIST_RECORDS } from './lists';
import { RecordWriter } from './record-writer';

const STRIDES = { S: 6, EPEL: STRAIN_STRIDE } as const;

/** What all the shells of one part and one type have in common. */
interface Plan {
  readonly measures: readonly {
    readonly name: keyof typeof STRIDES;
    readonly stations: readonly (Station & { readonly map: TensorMap })[];
    readonly values: Float32Array;
  }[];
  /** Those of the corners, to be filled in, and then those of the layers. */
  readonly angles: Float32Array;
}

/** The depths that a type's KEYOPTs choose, in the order of a shell with a section of layers. */
function depthsOf(laminate: Laminate, { keyOptions }: ElementType): Station[] {
  const faces = plyFaces(laminate);
  if (!keyOptions[8]) return [faces[0], faces[faces.length - 1]];
  const isMembrane = keyOptions[1] === 1;
  const shares = isMembrane ? [0] : keyOptions[8] === 1 ? [0, 1] : [0, 1, 0.5];
  return laminate.plies.flatMap((ply) =>
    shares.map((share) => ({ ply, height: (1 - share) * ply.bottom + share * ply.top })),
  );
}

function planOf(sheet: SheetState, element: number): Plan {
  const { model, laminates, partIndices } = sheet;
  const laminate = laminates[partIndices[element]];
  const type = typeOf(model, element);
  const depths = depthsOf(laminate, type);
  const hasLayers =
    Boolean(model.sections.get(model.elements.sections[element])?.layers.length) ||
    laminate.plies.some(({ angle }, k) => k > 0 || angle !== 0);
  const outerPlies = [depths[0].ply, depths[depths.length - 1].ply];
  const plies = !hasLayers ? [] : type.keyOptions[8] ? laminate.plies : outerPlies;
  // Without layers, MAPDL has the top face first.
  if (!hasLayers) depths.unshift(...depths.splice(1, 1));
  const measures = (['S', 'EPEL'] as const).map((name) => ({
    name,
    stations: depths.map((station) => ({
      ...station,
      map: tensorMap(laminate, mapStation(sheet, station), MEASURES[name]),
    })),
    values: new Float32Array(4 * STRIDES[name] * depths.length),
  }));
  const angles = new Float32Array(CORNER_ANGLES + plies.length);
  plies.forEach(({ angle }, k) => (angles[CORNER_ANGLES + k] = angle / RADIANS_PER_DEGREE));
  return { measures, angles };
}

type Put = (name: ElementRecordName, values: ArrayLike<number>) => void;

function writeShell(sheet: SheetState, element: number, plan: Plan, put: Put): void {
  for (const { name, stations, values } of plan.measures) {
    const measure = MEASURES[name];
    if (sheet.recorded && !sheet.recorded.has(element, measure)) continue;
    let at = 0;
    for (const station of stations) {
      const factor =
        sheet.recorded?.factorOf(SHEET_ITEMS[`${name},EQV`], element, station.ply) ??
        measure.equivalentFactor(station.ply);
      for (let corner = 4 * element; corner < 4 * element + 4; corner++) {
        const tensor = tensorInLayer(sheet, corner, station, measure);
        for (let k = 0; k < 6; k++) values[at++] = tensor[k] * (k < 3 ? 1 : measure.shearFactor);
        if (name === 'EPEL') values[at++] = factor * vonMises(tensor);
      }
    }
    put(MEASURE_RECORDS[name], values);
  }
  for (let k = 0; k < 4; k++) {
    const [first, second, third] = eulerAngles(cornerAxes(sheet.corners, 4 * element + k));
    plan.angles[3 * k] = first;
    plan.angles[3 * k + 1] = second;
    plan.angles[3 * k + 2] = third;
  }
  put('EUL', plan.angles);
}

function isSolved(sheet: SheetState): sheet is SolvedSheet {
  return 'recordsAt' in sheet;
}

function shellList(result: Result, sheet: SheetState, element: number): ArrayLike<number> {
  if (result.kind === 'eens') return shellRecords(result, element);
  return isSolved(sheet) ? sheet.recordsAt(element) : recordsOf(result, element, 'SMISC');
}

/** Its pointers count from its own start, so it can stand anywhere in a file. */
export function elementRecords(result: Result): RecordWriter {
  const { model } = result;
  // The strains of every mode would be kept for as long as the modes are.
  const sheet =
    result.kind === 'mode' && !result.recorded ? solvedSheet(result) : sheetStateOf(result);
  const writer = new RecordWriter();
  const table = writer.blank(2 * model.elements.ids.length);
  const plans = new Map<string, Plan>();
  for (let element = 0; element < model.elements.ids.length; element++) {
    const start = writer.pointer;
    table[2 * element] = start;
    const index = writer.blank(ELEMENT_INDEX.size);
    const put: Put = (name, values) => {
      index[ELEMENT_INDEX.items[name] - 1] = writer.pointer - start;
      writer.singles(values);
    };
    const part = sheet?.partIndices[element] ?? -1;
    if (sheet && part >= 0) {
      const key = `${part} ${model.elements.types[element]}`;
      const plan = plans.get(key) ?? planOf(sheet, element);
      plans.set(key, plan);
      const list = shellList(result, sheet, element);
      if (list.length > 0) put('EMS', list);
      writeShell(sheet, element, plan, put);
    } else if (!kindOf(model, element).bending && result.kind !== 'eens') {
      const read = recordReader(result, element);
      for (const name of RECORD_NAMES) {
        const list = read(name);
        if (list.some((value) => value !== 0)) put(LIST_RECORDS[name], list);
        else index[ELEMENT_INDEX.items[LIST_RECORDS[name]] - 1] = -list.length;
      }
    }
  }
  return writer;
}
