// From the sets of a file to results. A set's large records are read when they are first asked for.
import { equilibriumOf, type Equilibrium } from '../../analysis/solve/equilibrium';
import { inGlobalAxes } from '../../analysis/solve/nodal-vectors';
import type { Recording } from '../../analysis/recording';
import type { FrameResult } from '../../analysis/result';
import { translationOf } from '../../elements/mapped/native-model';
import { withPlaneSupports } from '../../elements/mapped/plane-beams';
import { scaled } from '../../linalg/dense';
import { vectorAt } from '../../linalg/vector';
import { warning } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { elementResults } from './element-results';
import type { Geometry } from './geometry';
import { ANALYSIS_CODES, FILE_HEADER, SET_HEADER, SET_VALUES, TINY } from './layout';
import { pointerIn, readBoundary, readMotion, readReactions } from './nodal-results';
import type { FileRecord, RecordFile } from './records';
import { readSetSupplement, withModelSupplement } from './supplement';

const FILE = FILE_HEADER.items;
const SET = SET_HEADER.items;
/** In the item of what is suppressed: that stresses come without their five principal values. */
export const NO_PRINCIPALS = 1 << 26;

export interface OpenFile {
  readonly file: RecordFile;
  readonly header: FileRecord;
  /** Whether Camber wrote it, so that it has supplements. */
  readonly isOwn: boolean;
  /** The sets that share a supplement share their model. */
  readonly models: Map<number, Model>;
}

export interface FileSet {
  readonly header: FileRecord;
  readonly geometry: Geometry;
  readonly time: number;
}

function once<Value>(make: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: make() }).value;
}

/** Gives an object further fields, each of which is worked out when it is read. */
function withLazy<Known extends object, Lazy>(
  known: Known,
  getters: { [Name in keyof Lazy]: () => Lazy[Name] },
): Known & Lazy {
  for (const [name, get] of Object.entries<() => unknown>(getters)) {
    Object.defineProperty(known, name, { get, enumerable: true });
  }
  return known as Known & Lazy;
}

export function isImaginary({ header }: FileSet): boolean {
  return header.item(SET.isImaginary) === 1;
}

export function analysisOf(header: FileRecord): Recording['analysis'] {
  const names = Object.keys(ANALYSIS_CODES) as (keyof typeof ANALYSIS_CODES)[];
  return names.find((name) => ANALYSIS_CODES[name] === header.item(FILE.analysis)) ?? 'other';
}

function modelOf({ file, isOwn, models }: OpenFile, { header, geometry }: FileSet): Model {
  const supplement = isOwn ? header.item(SET.modelSupplement) : 0;
  const known = models.get(supplement);
  if (known) return known;
  const held = { ...geometry.model, ...readBoundary(file, header, geometry) };
  const model = withPlaneSupports(held, translationOf(geometry.model).typed);
  if (supplement !== 0) {
    const whole = withModelSupplement(file, supplement, model);
    models.set(supplement, whole);
    return whole;
  }
  const { items, size } = SET_VALUES;
  const record = file.anyReals(header.next, 'the loads of a set', 2 * size);
  const value = (item: number): number =>
    Number.isFinite(record.item(item)) ? record.item(item) : 0;
  const uniform = value(items.uniformTemperature);
  const environment = {
    ...model.environment,
    acceleration: vectorAt(
      [0, 1, 2].map((axis) => value(items.acceleration + axis)),
      0,
    ),
    referenceTemperature: value(items.referenceTemperature),
    uniformTemperature: uniform === TINY ? null : uniform,
  };
  return { ...model, environment };
}

const HARMONIC_CODES = [3, 6];

function labelOf(header: FileRecord, set: FileSet, analysis: Recording['analysis']): string {
  const [step, substep] = [SET.loadStep, SET.substep].map((item) => set.header.item(item));
  const value = Number(set.time.toPrecision(6));
  if (analysis === 'eens') return 'Bending by EENS';
  if (analysis === 'vibration') return `Mode ${substep}, ${value} Hz`;
  if (analysis === 'buckling') return `Mode ${substep}, load factor ${value}`;
  const when = HARMONIC_CODES.includes(header.item(FILE.analysis))
    ? `${value} Hz`
    : `time ${value}`;
  const part = isImaginary(set) ? ', imaginary part' : ', real part';
  return `Load step ${step}, substep ${substep}, ${when}${header.item(FILE.isComplex) ? part : ''}`;
}

/** The file has no load vector, so the loads are whatever the reactions balance. */
function balanced(model: Model, reactions: Float64Array): Equilibrium {
  const global = inGlobalAxes(model, reactions);
  return equilibriumOf(model, scaled(global, -1), global, new Float64Array(0));
}

/** A complex mode takes two sets, and the second has its frequency. */
export function resultOf(open: OpenFile, real: FileSet, imaginary?: FileSet): FrameResult {
  const { file, header, isOwn } = open;
  const { header: set, geometry } = real;
  const notes = isOwn ? set.item(SET.setSupplement) : 0;
  const supplement = notes === 0 ? undefined : readSetSupplement(file, notes);
  const analysis = supplement?.analysis ?? analysisOf(header);
  const time = imaginary ? Math.abs(imaginary.time) : real.time;
  const principals = set.item(SET.principals);
  const hasPrincipals = principals
    ? principals > 0
    : !(header.item(FILE.suppressed) & NO_PRINCIPALS);
  const recorded: Recording = {
    analysis,
    loadStep: set.item(SET.loadStep),
    substep: set.item(SET.substep),
    time,
    label: supplement?.label ?? labelOf(header, { ...real, time }, analysis),
    hasAllLoads: supplement?.hasAllLoads ?? false,
    ...elementResults(file, geometry, pointerIn(set, SET.elements), hasPrincipals ? 11 : 6),
  };
  const motion = once(() => readMotion(file, set, geometry));
  const shape = {
    model: once(() => modelOf(open, real)),
    isUsed: () => motion().isUsed,
    displacements: () => motion().displacements,
  };

  if (analysis === 'vibration' || analysis === 'buckling') {
    const { participations, direction } = supplement ?? {};
    return withLazy(
      { kind: 'mode' as const, value: time, participations, direction, recorded },
      {
        ...shape,
        imaginary: once(
          () => imaginary && readMotion(file, imaginary.header, geometry).displacements,
        ),
      },
    );
  }
  const reactions = once(() => readReactions(file, set, geometry));
  const equilibrium = once(() => supplement?.equilibrium ?? balanced(shape.model(), reactions()));
  const lacksReactions = !supplement?.hasAllLoads && set.item(SET.reactionCount) === 0;
  const diagnostics = lacksReactions
    ? [warning('This set has no reactions, so they read as 0.')]
    : [];
  return withLazy(
    { kind: 'static' as const, diagnostics, recorded },
    { ...shape, reactions, equilibrium },
  );
}
