import type { LoadedBeam, Resultants } from '../elements/beam4/response';
import {
  equivalentStress,
  extremeStress,
  peakStress,
  torsionalStress,
  type SpanPeak,
} from '../elements/beam4/stresses';

type Finder = (beam: LoadedBeam) => SpanPeak;

function greatest(of: (beam: LoadedBeam, forces: Resultants) => number): Finder {
  return (beam) => peakStress(beam, (forces) => of(beam, forces));
}

/**
 * The extremes along a beam, wherever between its ends they lie. NaN where a section cannot give
 * one.
 */
export const SPAN_PEAKS = {
  SMAX: greatest((beam, forces) => extremeStress(beam, forces, 1)),
  SMIN(beam) {
    const { value, xi } = peakStress(beam, (forces) => -extremeStress(beam, forces, -1));
    return { value: -value, xi };
  },
  TAU: greatest(torsionalStress),
  SEQV: greatest(equivalentStress),
  MY: greatest((_, forces) => Math.abs(forces[4])),
  MZ: greatest((_, forces) => Math.abs(forces[5])),
} as const satisfies Record<string, Finder>;

export type SpanPeakName = keyof typeof SPAN_PEAKS;
