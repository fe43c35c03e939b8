// The records of one set's elements.
import type {
  Recording,
  RecordedMeasure,
  ShellFrames,
  ShellRecord,
} from '../../analysis/recording';
import type { RecordName } from '../../elements/element';
import { RADIANS_PER_DEGREE, vectorAt } from '../../linalg/vector';
import { turnedAxes } from '../../model/coordinate-systems';
import type { Geometry } from './geometry';
import { ELEMENT_INDEX, type ElementRecordName } from './layout';
import { LIST_RECORDS, listFromFile } from './lists';
import { FileRecord, type RecordFile } from './records';
import type { NumberArray } from './sparse';

type ElementResults = Pick<
  Recording,
  'shellRecord' | 'shellFrames' | 'isInelastic' | 'isFreeOfShear' | 'list'
>;

export const MEASURE_RECORDS = { S: 'ENS', EPEL: 'EEL' } as const;
export const STRAIN_STRIDE = 7;
const CORNERS = 4;
export const CORNER_ANGLES = 3 * CORNERS;
/** Enough for a thousand layers. */
const LONGEST_RECORD = 1e5;
/** Beside a shell's largest stress, a transverse shear below this share is rounding. */
const ROUNDING = 1e-6;
const THIN_SHELL = 63;
const LAYERED_SHELLS = [181, 281];

/** A membrane has one depth a layer, which stands for both its faces. */
function onBothFaces(values: ArrayLike<number>, depthSize: number): Float64Array {
  return new Float64Array(2 * values.length).map(
    (_, k) => values[depthSize * Math.floor(k / (2 * depthSize)) + (k % depthSize)],
  );
}

/** A shell without a section of layers has its top face before its bottom. */
function bottomFirst(values: NumberArray, depthSize: number): NumberArray {
  const swapped = values.slice();
  swapped.set(values.subarray(depthSize, 2 * depthSize));
  swapped.set(values.subarray(0, depthSize), depthSize);
  return swapped;
}

/** Keeps the last answer, as the corners of an element are read one after another. */
function lastOnly<Value>(read: (element: number) => Value): (element: number) => Value {
  let last: { element: number; value: Value } | undefined;
  return (element) => {
    if (last?.element !== element) last = { element, value: read(element) };
    return last.value;
  };
}

/** `start` points to the index of the set's elements, and is 0 if it has none. */
export function elementResults(
  file: RecordFile,
  { model, origins, elementCount }: Geometry,
  start: number,
  stressStride: number,
): ElementResults {
  let table: FileRecord | undefined;
  const indexOf = lastOnly((element): FileRecord | undefined => {
    if (start === 0) return undefined;
    table ??= file
      .integers(start, 'the index of results', 2 * elementCount)
      .needs(2 * elementCount);
    const offset = table.values[2 * origins.places[element]];
    if (!offset) return undefined;
    const name = `the results of element ${model.elements.ids[element]}`;
    return file.integers(start + offset, name, 4 * ELEMENT_INDEX.size);
  });

  function read(element: number, kind: ElementRecordName): FileRecord | undefined {
    const index = indexOf(element);
    const offset = index?.item(ELEMENT_INDEX.items[kind]);
    if (!index || !offset) return undefined;
    const name = `${kind} of element ${model.elements.ids[element]}`;
    if (offset < -LONGEST_RECORD) index.fail(`claims ${-offset} values for ${kind}`);
    if (offset < 0) return new FileRecord(new Float32Array(-offset), index.pointer, 0, name);
    const isList = kind === 'EMS' || kind === 'EMN';
    return file[isList ? 'anyReals' : 'reals'](index.pointer + offset, name, LONGEST_RECORD);
  }

  const anglesOf = lastOnly((element) => read(element, 'EUL')?.needs(3).values);

  function readShell(element: number, measure: RecordedMeasure): ShellRecord | undefined {
    // Components mean nothing without the axes that they are in.
    const angles = anglesOf(element);
    const record = angles && read(element, MEASURE_RECORDS[measure]);
    if (!record) return undefined;
    const { number, keyOptions } = origins.typeOf(element);
    const stride = measure === 'S' ? stressStride : STRAIN_STRIDE;
    const depthSize = CORNERS * stride;
    const depths = record.values.length / depthSize;
    const isLayered = LAYERED_SHELLS.includes(number);
    const option = isLayered ? (keyOptions[8] ?? 0) : 2 * Number(depths === 3);
    const isMembrane = isLayered && keyOptions[1] === 1 && (option > 0 || depths === 1);
    const storage = isMembrane || option === 1 ? 'layers' : option === 0 ? 'outer' : 'middles';
    const layers = isMembrane ? depths : depths / (storage === 'middles' ? 3 : 2);
    if (!Number.isInteger(layers) || layers < 1 || (storage === 'outer' && layers > 1)) {
      record.fail(`has ${record.values.length} values, which do not suit its type`);
    }
    if (isMembrane) return { storage, values: onBothFaces(record.values, depthSize), stride };
    const hasLayers = angles.length > CORNER_ANGLES || layers > 1;
    const values = hasLayers ? record.values : bottomFirst(record.values, depthSize);
    return { storage, values, stride };
  }

  function shellFrames(element: number): ShellFrames | undefined {
    const values = anglesOf(element);
    if (!values) return undefined;
    const count = values.length < CORNER_ANGLES ? 1 : CORNERS;
    const axes = Array.from({ length: count }, (_, k) => turnedAxes(vectorAt(values, k)));
    return {
      corners: count === 1 ? new Array(CORNERS).fill(axes[0]) : axes,
      layerAngles: [...values.subarray(CORNER_ANGLES)].map((angle) => angle * RADIANS_PER_DEGREE),
    };
  }

  function list(element: number, name: RecordName): number[] {
    const raw = (of: RecordName): ArrayLike<number> =>
      read(element, LIST_RECORDS[of])?.values ?? [];
    return listFromFile(origins.typeOf(element), name, raw, origins.reachOf(element));
  }

  const shells = {
    S: lastOnly((element) => readShell(element, 'S')),
    EPEL: lastOnly((element) => readShell(element, 'EPEL')),
  };
  return {
    shellRecord: (element, measure) => shells[measure](element),
    shellFrames,
    list,
    isInelastic: lastOnly((element) =>
      (['EPL', 'ECR'] as const).some((kind) => read(element, kind)?.values.some(Boolean)),
    ),
    isFreeOfShear: lastOnly((element) => {
      if (origins.typeOf(element).number === THIN_SHELL) return true;
      const items = list(element, 'SMISC');
      const shear = Math.hypot(items[6], items[7]) / items[16];
      const stresses = Array.from(shells.S(element)?.values ?? []);
      return shear === 0 || stresses.some((stress) => shear < ROUNDING * Math.abs(stress));
    }),
  };
}
