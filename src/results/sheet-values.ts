import type { EensResult } from '../analysis/result';
import type { TensorMap } from '../elements/shell/corner-field';
import { atCorner, cornerAxes, nodeAtCorner } from '../elements/shell/corner-states';
import { faceOf } from '../geometry/face-mesh';
import { meanTensor, turnInPlane, turnTensor, type Tensor } from '../linalg/tensor';
import { dot, vectorAt, type Vector } from '../linalg/vector';
import { axesAt } from '../model/coordinate-systems';
import { stationAt, tensorMap, type Level, type Station } from './depths';
import { SHEET_ITEMS, type SheetItem, type SheetItemName } from './sheet-items';
import { resultSystem, type ResultSystem, type SystemName } from './systems';

export interface SheetView extends Level {
  readonly item: SheetItemName;
  readonly system: SystemName | ResultSystem;
  /** Whether elements that meet at a node show their mean there, as in PLNSOL. */
  readonly isNodal?: boolean;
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
    private readonly result: EensResult,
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
    this.levels[part] = { ...station, map: tensorMap(laminate, station, this.item.measure) };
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
    return mapped(
      this.levelOf(faceOf(corner)).map,
      atCorner(this.result.corners.curvatures, corner),
    );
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
