// The shape of one shell element. SHELL181 is flat, and rigid links join it to nodes off its plane.
import { listAt } from '../../../linalg/lists';
import {
  addScaled,
  axesAbout,
  cross,
  dot,
  length,
  subtract,
  unit,
  vectorAt,
  weightedSum,
  ZERO,
  type Axes,
  type Vector,
} from '../../../linalg/vector';
import { elementError } from '../../../model/lookup';
import type { Model } from '../../../model/model';
import { systemGuide } from '../element-axes';
import { grainTurnOf } from '../shell-group';
import { layoutFor, type Layout, type Sample } from './layouts';

export interface SurfacePoint {
  /** The tangents along r and s. */
  readonly alongR: Vector;
  readonly alongS: Vector;
  readonly normal: Vector;
  /** The area for a unit of r by a unit of s. */
  readonly area: number;
}

export class ShellSurface {
  readonly layout: Layout;
  /** For each shape function. Positions are from the first node, and a bubble's is zero. */
  readonly positions: readonly Vector[];
  readonly normals: readonly Vector[];
  /** Those of the nodes alone. A bubble moves the element, but is no part of its shape. */
  readonly shapeNormals: readonly Vector[];
  /** How far each node lies above the element. */
  readonly heights: readonly number[];
  readonly centre: SurfacePoint;
  private readonly origin: Vector;
  private readonly flatAxes?: Axes;
  /** The steps of the work at one place each ask for it. */
  private last?: { sample: Sample; point: SurfacePoint };

  constructor(
    readonly model: Model,
    readonly element: number,
  ) {
    const layout = layoutFor(model, element);
    const nodes = listAt(model.elements.nodes, element);
    const origin = vectorAt(model.coordinates, nodes[0]);
    this.layout = layout;
    this.origin = origin;
    this.positions = layout.nodes.map((_, k) =>
      k < layout.slots.length
        ? subtract(vectorAt(model.coordinates, nodes[layout.slots[k]]), origin)
        : ZERO,
    );
    this.centre = this.at(layout.centre);
    const { normal } = this.centre;
    const middle = weightedSum(this.positions, layout.centre.N);
    this.heights = this.positions.map((at) =>
      layout.isFlat ? dot(subtract(at, middle), normal) : 0,
    );
    this.positions = this.positions.map((at, k) => addScaled(at, normal, -this.heights[k]));
    this.normals = layout.nodes.map((node) => (layout.isFlat ? normal : this.at(node).normal));
    this.shapeNormals = this.normals.slice(0, layout.slots.length);
    const isSound = (sample: Sample): boolean => dot(this.at(sample).normal, normal) > 0;
    if (!layout.quadrature.every(isSound) || !this.normals.every((at) => dot(at, normal) > 0)) {
      throw elementError(
        model,
        element,
        'has no area, or folds over itself. Check its nodes and their order.',
      );
    }
    if (layout.isFlat) this.flatAxes = this.axesAt(layout.centre);
  }

  at(sample: Sample): SurfacePoint {
    if (this.last?.sample === sample) return this.last.point;
    const alongR = weightedSum(this.positions, sample.dr);
    const alongS = weightedSum(this.positions, sample.ds);
    const product = cross(alongR, alongS);
    const point = { alongR, alongS, normal: unit(product), area: length(product) };
    this.last = { sample, point };
    return point;
  }

  /** The element's axes: by its `ESYS`, by the grain, or along r. */
  axesAt(sample: Sample): Axes {
    if (this.flatAxes) return this.flatAxes;
    const { model, element } = this;
    const { alongR, normal } = this.at(sample);
    if (model.elements.systems[element] !== 0) {
      const position = addScaled(this.origin, weightedSum(this.positions, sample.N), 1);
      return axesAbout(normal, systemGuide(model, element, this.centre.normal)(position));
    }
    const own = axesAbout(normal, alongR);
    const turn = grainTurnOf(model, element);
    return turn === 0
      ? own
      : axesAbout(normal, weightedSum(own, [Math.cos(turn), Math.sin(turn), 0]));
  }
}

/** ∂r/∂x, ∂s/∂x, ∂r/∂y and ∂s/∂y. */
export type Slopes = readonly [number, number, number, number];

export function slopesOf({ alongR, alongS, area }: SurfacePoint, [x, y]: Axes): Slopes {
  return [
    dot(alongS, y) / area,
    -dot(alongR, y) / area,
    -dot(alongS, x) / area,
    dot(alongR, x) / area,
  ];
}
