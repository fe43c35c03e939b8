// What each kind of limit bounds.
import { largestMagnitude, principalValues, vonMises, type Tensor } from '../linalg/tensor';
import { InputError } from '../model/diagnostics';
import type { Limit, Model } from '../model/model';
import type { MeasuredMap } from './governing-maps';
import { MEASURES, type Measure } from './sheet-items';
import type { SheetState } from './sheet-values';

export const MEASURE_OF: Record<MeasuredMap['measured'], (tensor: Tensor) => number> = {
  first: (tensor) => principalValues(tensor)[0],
  equivalent: vonMises,
  largest: ([xx, yy, , xy]) => largestMagnitude(xx, yy, xy),
};

export interface LimitRule {
  readonly name: string;
  readonly measure: Measure;
  readonly measured: MeasuredMap['measured'];
  /** The one entry of the tensor, in the layer's axes, whose magnitude is bounded. */
  readonly entry?: number;
  readonly allowed: number;
}

const { S, EPEL } = MEASURES;
const XY = 3;

const ON_WHOLE_TENSOR = {
  tension: { name: 'Tension', measure: S, measured: 'first' },
  equivalent: { name: 'Equivalent stress', measure: S, measured: 'equivalent' },
  strain: { name: 'Strain', measure: EPEL, measured: 'largest' },
} as const;

function rulesOf(limit: Limit): LimitRule[] {
  if (limit.rule !== 'grain') return [{ ...ON_WHOLE_TENSOR[limit.rule], allowed: limit.value }];
  const { strain } = ON_WHOLE_TENSOR;
  return [
    { ...strain, name: 'Strain along grain', entry: 0, allowed: limit.value },
    { ...strain, name: 'Strain across grain', entry: 1, allowed: limit.across },
    { ...strain, name: 'Shear strain', entry: XY, allowed: limit.shear },
  ];
}

/** They all have the same measure. */
export function limitRules({ materials }: Model, material: number): LimitRule[] {
  const limit = materials.get(material)?.limit;
  if (!limit) throw new InputError(`Material ${material} has no limit. Give it one.`);
  return rulesOf(limit);
}

/** From a rule's tensor to its share of the limit. Shear is bounded as it is reported. */
export function shareFactor({ entry, measure, allowed }: LimitRule): number {
  return (entry === XY ? measure.shearFactor : 1) / allowed;
}

export function shareUnder(rule: LimitRule, tensor: Tensor): number {
  const { entry, measured } = rule;
  const size = entry === undefined ? MEASURE_OF[measured](tensor) : Math.abs(tensor[entry]);
  return shareFactor(rule) * size;
}

export function hasLimits({ model, laminates }: Pick<SheetState, 'model' | 'laminates'>): boolean {
  return laminates.every(({ plies }) =>
    plies.every((ply) => model.materials.get(ply.material)?.limit),
  );
}
