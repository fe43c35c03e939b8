import type { Campbell } from '../analysis/frame/campbell';
import type { ModeSet, WhirlDirection } from '../analysis/result';

export interface ModeRow {
  readonly value: number;
  readonly direction?: WhirlDirection;
  /** The effective mass along X, Y and Z, as a share of the total. */
  readonly massShares?: readonly number[];
}

export interface ModeSummary {
  readonly analysis: ModeSet['analysis'];
  readonly rows: readonly ModeRow[];
  readonly totalMass?: number;
  /** Those that are passed on the way up to the model's own speed, rising. */
  readonly criticalSpeeds: readonly {
    readonly speed: number;
    readonly direction: WhirlDirection;
  }[];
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
  const criticalSpeeds = (campbell?.branches ?? [])
    .flatMap(({ criticalSpeed: speed, direction }) => (speed ? { speed, direction } : []))
    .sort((a, b) => a.speed - b.speed);
  return { analysis, rows, totalMass, criticalSpeeds };
}
