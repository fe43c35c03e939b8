import { formatNumber } from '../model/number-text';
import { inShownUnit, QUANTITIES } from '../model/units';
import { FRAME_ITEMS } from '../results/frame-items';
import { SHEET_ITEMS } from '../results/sheet-items';
import type { Shown } from '../store/store';

export interface ShownItem {
  readonly unit: string;
  /** A value of the field, with as many decimals as tell the bands apart. */
  readonly format: (value: number) => string;
}

export function shownItem({ question, plot, summary }: Shown): ShownItem {
  const { quantity } =
    question.kind === 'sheet' ? SHEET_ITEMS[question.item] : FRAME_ITEMS[question.item];
  const { min, max, magnitude, isUniform } = plot;
  const largest = Math.max(Math.abs(min.value), Math.abs(max.value));
  const reference = inShownUnit(isUniform ? magnitude : largest, quantity);
  const sharedDigits = isUniform ? 0 : Math.floor(Math.log10(largest / (max.value - min.value)));
  const digits = 3 + Math.max(0, sharedDigits);
  return {
    unit: summary.kind === 'frame' && summary.modes ? '' : QUANTITIES[quantity].unit,
    format: (value) => formatNumber(inShownUnit(value, quantity), digits, reference),
  };
}
