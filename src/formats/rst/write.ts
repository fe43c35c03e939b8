import type { Recording } from '../../analysis/recording';
import type { Result } from '../../analysis/result';
import { areEqual } from '../../linalg/equality';
import { InputError } from '../../model/diagnostics';
import { LIMITS } from '../../model/limits';
import { highest } from '../../model/lookup';
import type { Model } from '../../model/model';
import {
  ANALYSIS_CODES,
  FILE_HEADER,
  OWN_PRODUCT,
  RESULT_FILE_UNIT,
  STANDARD_HEADER,
  UNIT_LABELS,
} from './layout';
import { RecordWriter, setItems, setText } from './record-writer';
import { NO_PRINCIPALS } from './sets';
import { writeModelSupplement, writeSetSupplement } from './supplement';
import { elementRecords } from './write-elements';
import { writeGeometry, type WrittenGeometry } from './write-geometry';
import { DOF_NUMBERS, writeSet, type SetToWrite } from './write-sets';

export interface RstOptions {
  /** The label of /UNITS. */
  readonly units?: string;
  /** False leaves the stresses and forces of modes out, as MAPDL does without Elcalc of MXPAND. */
  readonly expandsModes?: boolean;
}

/** The release whose layout this is. */
const RELEASE = '21.1';
const LEAST_SETS = 10;
const BLOCK_WORDS = 16384;
const END_MARK = 654321;
const TRANSIENT_CODE = 4;

function analysisOf(result: Result): Recording['analysis'] {
  if (result.kind === 'eens') return 'eens';
  if (result.recorded) return result.recorded.analysis;
  if (result.kind === 'static') return 'static';
  return result.participations || result.imaginary ? 'vibration' : 'buckling';
}

/** Modes are the substeps of one load step. A complex one has a second set, with its frequency. */
function setsOf(results: readonly Result[]): SetToWrite[] {
  return results.flatMap((result, k): SetToWrite[] => {
    const isMode = result.kind === 'mode';
    const recorded = result.kind === 'eens' ? undefined : result.recorded;
    const set = {
      result,
      loadStep: recorded?.loadStep ?? (isMode ? 1 : k + 1),
      substep: recorded?.substep ?? (isMode ? k + 1 : 1),
      iteration: k + 1,
      time: isMode ? result.value : (recorded?.time ?? k + 1),
      isImaginary: false,
    };
    if (!isMode || !result.imaginary) return [set];
    return [
      { ...set, time: 0 },
      { ...set, isImaginary: true },
    ];
  });
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (a instanceof Map && b instanceof Map) return isSame([...a], [...b]);
  if ((a instanceof Int32Array || a instanceof Float64Array) && ArrayBuffer.isView(b)) {
    return areEqual(a, b as typeof a);
  }
  const [own, others] = [Object.entries(a), new Map(Object.entries(b))];
  return own.length === others.size && own.every(([key, value]) => isSame(value, others.get(key)));
}

const GEOMETRY_PARTS = [
  ...(['nodeIds', 'coordinates', 'nodeAxes', 'elements', 'elementTypes', 'components'] as const),
  ...(['realSets', 'materials', 'sections', 'beamShapes', 'linkAreas', 'systems'] as const),
];

function hasSameGeometry(a: Model, b: Model): boolean {
  return GEOMETRY_PARTS.every((part) => isSame(a[part], b[part]));
}

// Each run of the console writes its file anew, with all the earlier load steps.
const earlierSteps = new WeakMap<Result, RecordWriter>();

function recordsFor(result: Result, isOneOfMany: boolean): RecordWriter {
  const records = earlierSteps.get(result) ?? elementRecords(result);
  if (isOneOfMany && result.kind === 'static') earlierSteps.set(result, records);
  return records;
}

function writeNotes(writer: RecordWriter, result: Result): void {
  const recorded = result.kind === 'eens' ? undefined : result.recorded;
  writeSetSupplement(writer, {
    analysis: analysisOf(result),
    hasAllLoads: recorded?.hasAllLoads ?? true,
    label: recorded?.label,
    ...(result.kind === 'static' && { equilibrium: result.equilibrium }),
    ...(result.kind === 'mode' && {
      participations: result.participations,
      direction: result.direction,
    }),
  });
}

/** Load steps, or modes, in MAPDL's binary layout. Element results are in single precision. */
export function writeRst(results: readonly Result[], options: RstOptions = {}): Uint8Array {
  if (results.length === 0) throw new InputError('There is no result to write.');
  const sets = setsOf(results);
  const mostSets = Math.max(LEAST_SETS, sets.length);
  const writer = new RecordWriter();
  const standard = writer.blank(STANDARD_HEADER.size);
  const header = writer.blank(FILE_HEADER.size);
  writer.integers(DOF_NUMBERS);
  const setIndex = writer.pointer;
  const pointers = writer.blank(2 * mostSets);
  const times = writer.pointer;
  writer.doubles(Array.from({ length: mostSets }, (_, k) => sets.at(k)?.time ?? 0));
  const steps = writer.pointer;
  writer.blank(3 * mostSets).set(sets.flatMap((set) => [set.loadStep, set.substep, set.iteration]));

  const { model: firstModel } = results[0];
  const first = writeGeometry(writer, firstModel);
  let last: { model?: Model; geometry: WrittenGeometry; supplement: number } = {
    geometry: first,
    supplement: 0,
  };
  let expandsModes = options.expandsModes ?? true;
  let available = 0;
  sets.forEach((set, k) => {
    const { result } = set;
    const { model } = result;
    if (model !== last.model) {
      const isKept = hasSameGeometry(model, last.model ?? firstModel);
      const geometry = isKept ? last.geometry : writeGeometry(writer, model);
      last = { model, geometry, supplement: writer.pointer };
      writeModelSupplement(writer, model);
    }
    const setSupplement = writer.pointer;
    writeNotes(writer, result);
    const isExpanded = !set.isImaginary && (result.kind !== 'mode' || expandsModes);
    let records = isExpanded ? recordsFor(result, sets.length > 1) : undefined;
    if (records && result.kind === 'mode') {
      // A file past the limit would not open again, and the shapes matter more than their stresses.
      const shapes = 12 * model.nodeIds.length * (sets.length - k);
      expandsModes = 4 * (writer.pointer + records.pointer + shapes) < 0.99 * LIMITS.fileBytes.most;
      if (!expandsModes) records = undefined;
    }
    pointers[k] = writer.pointer;
    const shared = {
      geometry: last.geometry.geometry,
      modelSupplement: last.supplement,
      setSupplement,
    };
    available |= writeSet(writer, set, shared, records);
  });

  const end = writer.pointer;
  const label = options.units?.toUpperCase();
  const units = UNIT_LABELS.findIndex((known) => known === label) + 1 || -1;
  const { nodeIds, elements, title } = firstModel;
  const codes = { ...ANALYSIS_CODES, eens: ANALYSIS_CODES.static, other: TRANSIENT_CODE };
  setItems(standard, STANDARD_HEADER.items, {
    ...{ unit: RESULT_FILE_UNIT, format: -1, units, blockWords: BLOCK_WORDS },
    ...{ length: end, end, mark: END_MARK },
  });
  const texts = { release: RELEASE, job: 'file', product: OWN_PRODUCT, title };
  for (const name of ['release', 'job', 'product', 'title'] as const) {
    setText(standard, STANDARD_HEADER.texts[name], texts[name]);
  }
  setItems(header, FILE_HEADER.items, {
    ...first,
    ...{ unit: RESULT_FILE_UNIT, units, end, shortEnd: end, setIndex, times, steps, available },
    ...{ nodeCount: nodeIds.length, allNodeCount: nodeIds.length, highestNode: highest(nodeIds) },
    ...{ elementCount: elements.ids.length, highestElement: highest(elements.ids) },
    ...{ mostSets, setCount: sets.length, dofCount: DOF_NUMBERS.length, sectors: 1 },
    ...{ precision: 1, suppressed: NO_PRINCIPALS, analysis: codes[analysisOf(results[0])] },
    isComplex: Number(sets.some(({ isImaginary }) => isImaginary)),
  });
  return writer.bytes();
}
