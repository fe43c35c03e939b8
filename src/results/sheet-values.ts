import type { Matrix } from 'ml-matrix';
import type { EensResult } from '../analysis/result';
import type { TensorMap } from '../elements/shell/corner-field';
import { cornerAxes, nodeAtCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { meanTensor, turnInPlane, turnTensor, type Tensor } from '../linalg/tensor';
import { dot, vectorAt, type Vector } from '../linalg/vector';
import { axesAt } from '../model/coordinate-systems';
import { stationAt, tensorMap, type Level, type Station } from './depths';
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
export interface ElasticStrain {
  readonly inPlane: Matrix;
  readonly shearStresses: readonly number[];
  readonly shearModuli: readonly number[];
}

/** What stress is read from: the curvatures of EENS, or the strains of a solve. */
export interface SheetState extends Pick<
  EensResult,
  'model' | 'elements' | 'partIndices' | 'laminates' | 'corners' | 'loaded'
> {
  readonly elasticStrainAt?: (corner: number, station: Station) => ElasticStrain;
}

/** A station that is read often brings its map along. */
export function tensorInLayer(
  state: SheetState,
  corner: number,
  station: Station & { map?: TensorMap },
  measure: Measure,
): Tensor {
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
  const [xx, yy, zz, xy] = measure.fromStrain(station.ply).mmul(inPlane).to1DArray();
  const [xz, yz] = shearStresses.map((stress, k) => measure.fromShear(stress, shearModuli[k]));
  return [xx, yy, zz, xy, yz, xz];
}

export function mapped(map: TensorMap, curvature: Vector): Tensor {
  const [xx, yy, zz, xy] = map;
  return [dot(xx, curvature), dot(yy, curvature), dot(zz, curvature), dot(xy, curvature), 0, 0];
}

/** Reads one view of a result, corner by corner. */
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
    return this.valueOf(meanTensor(corners.map((corner) => this.inAxes(corner))), corners[0]);
  }

  private valueOf(tensor: Tensor, corner: number): number {
    return this.item.factor(this.levelOf(faceOf(corner)).ply) * this.item.of(tensor);
  }

  private inLayer(corner: number): Tensor {
    return tensorInLayer(this.result, corner, this.levelOf(faceOf(corner)), this.item.measure);
  }

  private inAxes(corner: number): Tensor {
    const { model, corners } = this.result;
    const { system } = this.axes;
    if (!system) return this.inLayer(corner);
    const inElement = turnInPlane(this.inLayer(corner), -this.levelOf(faceOf(corner)).ply.angle);
    const position = vectorAt(model.coordinates, nodeAtCorner(model, corner));
    return turnTensor(inElement, cornerAxes(corners, corner), axesAt(system, position));
  }
}
