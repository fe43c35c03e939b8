// The stresses and strains that a result file holds, at a station of a shell.
import type { RecordedMeasure, Recording, ShellRecord } from '../analysis/recording';
import type { Laminate, Ply } from '../elements/shell/laminate';
import { faceOf } from '../geometry/face-mesh';
import { vonMises, type Tensor } from '../linalg/tensor';
import { InputError } from '../model/diagnostics';
import { elementError } from '../model/lookup';
import type { Model } from '../model/model';
import type { Level, Station } from './depths';
import { MEASURES, type Measure, type SheetItem } from './sheet-items';

const UNKNOWN: Tensor = [NaN, NaN, NaN, NaN, NaN, NaN];
/** Of a layer's thickness. */
const SAME_DEPTH = 1e-9;
const EQUIVALENT_PLACE = 6;

/** Which of a record's depths are a layer's bottom, top and middle. */
type Depths = readonly [bottom?: number, top?: number, middle?: number];

interface RecordedParts {
  readonly model: Model;
  readonly elements: Int32Array;
  readonly partIndices: Int32Array;
  readonly laminates: readonly Laminate[];
  /** For each part: false where the file lacks the section, and its layers are stand-ins. */
  readonly hasSection: readonly boolean[];
}

function nameOf(measure: Measure): RecordedMeasure {
  return measure === MEASURES.S ? 'S' : 'EPEL';
}

/** How many layers a record has values for. */
export function layerCountOf({ storage, values, stride }: ShellRecord): number {
  return values.length / (4 * stride * (storage === 'middles' ? 3 : 2));
}

function depthsOf({ storage }: ShellRecord, layer: number, layerCount: number): Depths {
  if (storage === 'middles') return [3 * layer, 3 * layer + 1, 3 * layer + 2];
  if (storage === 'layers') return [2 * layer, 2 * layer + 1];
  return [layer === 0 ? 0 : undefined, layer === layerCount - 1 ? 1 : undefined];
}

/** The weights on those depths for a share of the way up: a line, or with a middle a parabola. */
function weightsAt(share: number, hasMiddle: boolean): number[] {
  if (!hasMiddle) return [1 - share, share];
  return [(1 - share) * (1 - 2 * share), share * (2 * share - 1), 4 * share * (1 - share)];
}

function tensorAt({ values, stride }: ShellRecord, place: number, measure: Measure): Tensor {
  const at = stride * place;
  const shear = (k: number): number => values[at + k] / measure.shearFactor;
  return [values[at], values[at + 1], values[at + 2], shear(3), shear(4), shear(5)];
}

export class RecordedTensors {
  private readonly heldMeasures = new Map<Measure, boolean>();

  constructor(
    private readonly recording: Recording,
    private readonly sheet: RecordedParts,
  ) {}

  /** Whether any element has this measure. */
  holds(measure: Measure): boolean {
    const isHeld =
      this.heldMeasures.get(measure) ??
      this.sheet.elements.some((element) => this.recordOf(element, measure));
    this.heldMeasures.set(measure, isHeld);
    return isHeld;
  }

  has(element: number, measure: Measure): boolean {
    return this.recordOf(element, measure) !== undefined;
  }

  /** The depths that were written for an element. */
  storageOf(element: number): ShellRecord['storage'] | undefined {
    return (this.recordOf(element, MEASURES.S) ?? this.recordOf(element, MEASURES.EPEL))?.storage;
  }

  /** Refuses what no element of a part could show. */
  checkLevel(part: number, { layer, depth }: Level, measure: Measure): void {
    if (!this.holds(measure)) {
      throw new InputError(
        `This set of the result file has no shell ${measure.noun}. ` +
          'OUTRES, or Elcalc of MXPAND for modes, chooses what is written.',
      );
    }
    const { hasSection, laminates } = this.sheet;
    const isFace = depth === 'TOP' || depth === 'BOT';
    const isShare = typeof depth === 'string' || 'share' in depth;
    const isInOneLayer = layer > 0 || laminates[part].plies.length === 1;
    if (hasSection[part] || isFace || (isShare && isInOneLayer)) return;
    throw new InputError(
      `The result file lacks the layers of ${laminates[part].name}, so that depth cannot be ` +
        'found. Choose a face of the section or of one layer.',
    );
  }

  /** Transverse shear is NaN at a depth where it does not follow from what the file holds. */
  at(corner: number, { ply, height }: Station, measure: Measure): Tensor {
    const element = faceOf(corner);
    const record = this.recordOf(element, measure);
    if (!record) return UNKNOWN;
    const depths = this.depthsIn(element, ply, record);
    const read = (depth: number): Tensor => tensorAt(record, 4 * depth + (corner & 3), measure);
    const share = (height - ply.bottom) / (ply.top - ply.bottom);
    const own = depths[[0, 1, 0.5].findIndex((held) => Math.abs(share - held) < SAME_DEPTH)];
    if (own !== undefined) return read(own);

    const [bottom, top, middle] = depths;
    if (bottom === undefined || top === undefined) {
      const words =
        'has results on its two outer faces alone. KEYOPT(8) = 1 or 2 writes its layers.';
      throw elementError(this.sheet.model, element, words);
    }
    if (this.recording.isInelastic(element)) {
      const words = 'has yielded or crept, so it has results only at the depths that were written.';
      throw elementError(this.sheet.model, element, words);
    }
    const tensors = (middle === undefined ? [bottom, top] : [bottom, top, middle]).map(read);
    const weights = weightsAt(share, middle !== undefined);
    const entry = (k: number): number =>
      tensors.reduce((sum, tensor, place) => sum + weights[place] * tensor[k], 0);
    const knowsShear = middle !== undefined || this.recording.isFreeOfShear(element);
    const shear = (k: number): number => (knowsShear ? entry(k) : NaN);
    return [entry(0), entry(1), entry(2), entry(3), shear(4), shear(5)];
  }

  /** For equivalent strain, 1 / (1 + ν) is the one that the file's own EQV was found with. */
  factorOf(item: SheetItem, element: number, ply: Ply): number {
    const isEquivalentStrain = item.source === 'equivalent' && item.measure === MEASURES.EPEL;
    const record = isEquivalentStrain && this.recordOf(element, item.measure);
    if (!record) return item.factor(ply);
    const best = { size: 0, factor: item.factor(ply) };
    for (const depth of this.depthsIn(element, ply, record)) {
      if (depth === undefined) continue;
      for (let place = 4 * depth; place < 4 * depth + 4; place++) {
        const size = vonMises(tensorAt(record, place, item.measure));
        if (size <= best.size) continue;
        best.size = size;
        best.factor = record.values[record.stride * place + EQUIVALENT_PLACE] / size;
      }
    }
    return best.factor;
  }

  private recordOf(element: number, measure: Measure): ShellRecord | undefined {
    return this.recording.shellRecord(element, nameOf(measure));
  }

  private depthsIn(element: number, ply: Ply, record: ShellRecord): Depths {
    const { model, laminates, partIndices } = this.sheet;
    const { plies, name } = laminates[partIndices[element]];
    if (record.storage !== 'outer' && layerCountOf(record) !== plies.length) {
      throw elementError(model, element, `has results for other layers than those of ${name}.`);
    }
    return depthsOf(record, plies.indexOf(ply), plies.length);
  }
}
