import type { EensResult } from '../analysis/result';
import type { TensorMap } from '../elements/shell/corner-field';
import type { Ply } from '../elements/shell/laminate';
import { cornerAxes, nodeAtCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { meanTensor, turnTensor, type Tensor } from '../linalg/tensor';
import { addScaled, dot, scale, vectorAt, type Axes, type Vector } from '../linalg/vector';
import { axesAt } from '../model/coordinate-systems';
import { InputError } from '../model/diagnostics';
import { stationAt, tensorMap, type Level, type Station } from './depths';
import type { RecordedTensors } from './recorded-tensors';
import { SHEET_ITEMS, type Measure, type SheetItem, type SheetItemName } from './sheet-items';
import { inputAt, mapStation } from './station-inputs';
import { resultSystem, type ResultSystem, type SystemName } from './systems';

export interface SheetView extends Level {
  readonly item: SheetItemName;
  readonly system: SystemName | ResultSystem;
  /** Whether elements that meet at a node show their mean there, as in PLNSOL. */
  readonly isNodal?: boolean;
}

/** In a ply's axes: the strains ε11, ε22, γ12, and τ13 and τ23 with their moduli. */
interface ElasticStrain {
  readonly inPlane: Vector;
  readonly shearStresses: readonly number[];
  readonly shearModuli: readonly number[];
}

/** What stress is read from: the curvatures of EENS, the strains of a solve, or a file. */
export interface SheetState extends Pick<
  EensResult,
  'model' | 'elements' | 'partIndices' | 'laminates' | 'corners' | 'loaded'
> {
  readonly elasticStrainAt?: (corner: number, station: Station) => ElasticStrain;
  readonly recorded?: RecordedTensors;
}

const strainMaps = new WeakMap<Ply, Map<Measure, TensorMap>>();

/** From the strains in a ply's axes to a measure. A whole sheet asks for it at every corner. */
function strainMap(ply: Ply, measure: Measure): TensorMap {
  const known = strainMaps.get(ply) ?? new Map<Measure, TensorMap>();
  const cached = known.get(measure);
  if (cached) return cached;
  const entries = measure.fromStrain(ply).to1DArray();
  const row = (k: number): Vector => vectorAt(entries, k);
  const map: TensorMap = [row(0), row(1), row(2), row(3)];
  strainMaps.set(ply, known.set(measure, map));
  return map;
}

/** A station that is read often brings its map along. */
export function tensorInLayer(
  state: SheetState,
  corner: number,
  station: Station & { map?: TensorMap },
  measure: Measure,
): Tensor {
  if (state.recorded) return state.recorded.at(corner, station, measure);
  if (!state.elasticStrainAt) {
    const map =
      station.map ??
      tensorMap(
        state.laminates[state.partIndices[faceOf(corner)]],
        mapStation(state, station),
        measure,
      );
    return mapped(map, inputAt(state, corner, station));
  }
  const { inPlane, shearStresses, shearModuli } = state.elasticStrainAt(corner, station);
  const map = strainMap(station.ply, measure);
  return [
    dot(map[0], inPlane),
    dot(map[1], inPlane),
    dot(map[2], inPlane),
    dot(map[3], inPlane),
    measure.fromShear(shearStresses[1], shearModuli[1]),
    measure.fromShear(shearStresses[0], shearModuli[0]),
  ];
}

export function mapped(map: TensorMap, curvature: Vector): Tensor {
  const [xx, yy, zz, xy] = map;
  return [dot(xx, curvature), dot(yy, curvature), dot(zz, curvature), dot(xy, curvature), 0, 0];
}

/** The axes of a ply at a corner, in which `tensorInLayer` gives its components. */
function layerAxes({ corners }: SheetState, corner: number, { angle }: Ply): Axes {
  const axes = cornerAxes(corners, corner);
  if (angle === 0) return axes;
  const [x, y, z] = axes;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [addScaled(scale(x, cos), y, sin), addScaled(scale(y, cos), x, -sin), z];
}

/** A file's axes are in single precision. */
const NEGLIGIBLE_SHARE = 1e-6;

/** Of a tensor whose transverse shear is unknown, just the entries that depend on it are unknown. */
function turnKnownPart([xx, yy, zz, xy]: Tensor, from: Axes, to: Axes): Tensor {
  const known = turnTensor([xx, yy, zz, xy, 0, 0], from, to);
  const fromYZ = turnTensor([0, 0, 0, 0, 1, 0], from, to);
  const fromXZ = turnTensor([0, 0, 0, 0, 0, 1], from, to);
  const entry = (k: number): number =>
    Math.hypot(fromYZ[k], fromXZ[k]) > NEGLIGIBLE_SHARE ? NaN : known[k];
  return [entry(0), entry(1), entry(2), entry(3), entry(4), entry(5)];
}

/** Reads one view of a result, corner by corner. An element that a file passes over reads NaN. */
export class SheetReader {
  private readonly item: SheetItem;
  private readonly axes: ResultSystem;
  private readonly levels: (Station & { map: TensorMap })[] = [];

  constructor(
    private readonly result: SheetState,
    private readonly view: SheetView,
  ) {
    this.item = SHEET_ITEMS[view.item];
    // Layer axes differ from corner to corner, so an invariant is averaged in global ones.
    this.axes = resultSystem(this.item.isInvariant ? 'global' : view.system);
  }

  /** Found when it is first needed: a part that is not read may lack the layer. */
  levelOf(element: number): Station & { map: TensorMap } {
    const part = this.result.partIndices[element];
    if (this.levels[part]) return this.levels[part];
    const laminate = this.result.laminates[part];
    this.result.recorded?.checkLevel(part, this.view, this.item.measure);
    const station = stationAt(laminate, this.view);
    this.levels[part] = {
      ...station,
      map: tensorMap(laminate, mapStation(this.result, station), this.item.measure),
    };
    return this.levels[part];
  }

  /** The element's own value. */
  at(corner: number): number {
    return this.valueOf(this.item.isInvariant ? this.inLayer(corner) : this.inAxes(corner), corner);
  }

  /** Components are averaged over some corners, and principal values follow from those. */
  meanOver(corners: readonly number[]): number {
    const { recorded } = this.result;
    const held = recorded
      ? corners.filter((at) => recorded.has(faceOf(at), this.item.measure))
      : corners;
    if (held.length === 0) return NaN;
    return this.valueOf(meanTensor(held.map((corner) => this.inAxes(corner))), held[0]);
  }

  private valueOf(tensor: Tensor, corner: number): number {
    const { item } = this;
    const { recorded } = this.result;
    const { ply } = this.levelOf(faceOf(corner));
    if (!recorded) return item.factor(ply) * item.of(tensor);
    const value = recorded.factorOf(item, faceOf(corner), ply) * item.of(tensor);
    if (!Number.isNaN(value) || !recorded.has(faceOf(corner), item.measure)) return value;
    throw new InputError(
      'The result file has transverse shear on the faces alone, and this item needs it between ' +
        'them. Choose X, Y or XY in layer axes, or write the file with KEYOPT(8) = 2.',
    );
  }

  private inLayer(corner: number): Tensor {
    return tensorInLayer(this.result, corner, this.levelOf(faceOf(corner)), this.item.measure);
  }

  private inAxes(corner: number): Tensor {
    const { model } = this.result;
    const { system } = this.axes;
    if (!system) return this.inLayer(corner);
    const tensor = this.inLayer(corner);
    const from = layerAxes(this.result, corner, this.levelOf(faceOf(corner)).ply);
    const position = vectorAt(model.coordinates, nodeAtCorner(model, corner));
    const turn = Number.isNaN(tensor[4]) ? turnKnownPart : turnTensor;
    return turn(tensor, from, axesAt(system, position));
  }
}
