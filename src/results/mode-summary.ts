import type { Campbell } from '../analysis/solve/campbell';
import type { ModeSet, WhirlDirection } from '../analysis/result';

export interface ModeRow {
  readonly value: number;
  readonly direction?: WhirlDirection;
  /** The effective mass along X, Y and Z, as a share of the total. */
  readonly massShares?: readonly number[];
}

export interface ModeSummary {
  readonly kind: 'modes';
  readonly analysis: ModeSet['analysis'];
  readonly rows: readonly ModeRow[];
  readonly totalMass?: number;
  /** Whether the frame was braced, and so has only the modes in its plane. */
  readonly isPlane?: boolean;
  /** From rest up to the model's own speed. */
  readonly campbell?: Pick<Campbell, 'speeds' | 'branches'>;
}

export function summariseModes(
  { analysis, modes, totalMass }: ModeSet,
  campbell?: Campbell,
): ModeSummary {
  const rows = modes.map(({ value, direction, participations }) => ({
    value,
    direction,
    massShares: participations?.slice(0, 3).map((factor) => (factor * factor) / (totalMass ?? 1)),
  }));
  return { kind: 'modes', analysis, rows, totalMass, campbell };
}
