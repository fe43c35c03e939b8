import type { LoadedBeam } from '../elements/beam4/response';
import {
  add,
  addScaled,
  cross,
  length,
  scale,
  setVector,
  subtract,
  toGlobal,
  unit,
  vectorAt,
  type Vector,
} from '../linalg/vector';
import type { Fibre, Outline } from '../model/section-shapes';
import { FRAME_ITEMS, stationOf, type FrameItem, type FrameItemName } from './frame-items';
import type { FrameSummary } from './frame-summary';
import type { Member } from './members';
import type { Marker, Plot } from './plot';

/** Differences below this share of the peak are rounding error. */
const RESOLUTION = 1e-6;
const ROUND_SIDES = 16;
/** A few members are drawn as smooth curves. Among many, each is small, and fewer segments serve. */
const SEGMENTS = { most: 24, fewest: 3, inAll: 1500 };

/** The corners of a section as it is drawn: round, or as the rectangle around it. */
function rimOf({ fibres, radius }: Outline): Fibre[] {
  if (radius !== undefined) {
    const angles = Array.from({ length: ROUND_SIDES }, (_, k) => (2 * Math.PI * k) / ROUND_SIDES);
    return angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
  }
  const [ys, zs] = [0, 1].map((axis) => fibres.map((fibre) => fibre[axis]));
  const [left, right, bottom, top] = [
    Math.min(...ys),
    Math.max(...ys),
    Math.min(...zs),
    Math.max(...zs),
  ];
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** The corners of the section at ξ, as they are drawn. */
function ringAt(
  beam: LoadedBeam,
  rim: Fibre[],
  xi: number,
  item: FrameItem,
  exaggeration: number,
): Marker[] {
  const station = stationOf(beam, xi);
  const atRest = addScaled(beam.start, beam.axes[0], xi * beam.length);
  const centre = addScaled(atRest, station.displacement, exaggeration);
  return rim.map((fibre) => {
    const arm = toGlobal(beam.axes, [0, fibre[0], fibre[1]]);
    // An exaggerated small rotation would also swell the section.
    const turned = scale(
      unit(addScaled(arm, cross(station.rotation, arm), exaggeration)),
      length(arm),
    );
    return { position: add(centre, turned), value: item.of(station, fibre[0], fibre[1]) };
  });
}

/** Gathers the patches of a plot. */
class Patches {
  readonly positions: Float32Array;
  readonly values: Float32Array;
  readonly outline: number[] = [];
  private count = 0;

  constructor(
    patchCount: number,
    private readonly origin: Vector,
  ) {
    this.positions = new Float32Array(12 * patchCount);
    this.values = new Float32Array(4 * patchCount);
  }

  /** Bit k of `outlined` draws the side that leaves corner k. */
  add(corners: readonly Marker[], outlined: number): void {
    for (let k = 0; k < 4; k++) {
      setVector(this.positions, this.count + k, subtract(corners[k].position, this.origin));
      this.values[this.count + k] = corners[k].value;
      if ((outlined >> k) & 1) this.outline.push(this.count + k, this.count + ((k + 1) & 3));
    }
    this.count += 4;
  }

  /** Closes a ring with quads side by side. */
  addCap(ring: readonly Marker[]): void {
    const last = ring.length - 1;
    for (let k = 0; 2 * k + 2 < ring.length; k++) {
      this.add(
        [ring[k], ring[k + 1], ring[last - k - 1], ring[last - k]],
        ring.length === 4 ? 0b1111 : 0,
      );
    }
  }
}

/** Each beam as a solid bar along its true deflected curve. */
export function framePlot(
  members: readonly Member[],
  summary: FrameSummary,
  itemName: FrameItemName,
): Plot {
  const item = FRAME_ITEMS[itemName];
  const segments = Math.max(
    SEGMENTS.fewest,
    Math.min(SEGMENTS.most, Math.floor(SEGMENTS.inAll / members.length)),
  );
  const outlines = new Set(members.map(({ beam }) => beam.stock.outline));
  const rims = new Map([...outlines].map((outline) => [outline, rimOf(outline)]));
  const rimIn = ({ stock }: LoadedBeam): Fibre[] => rims.get(stock.outline) ?? [];
  const origin = vectorAt(summary.drawnNodes, 0);
  const patches = new Patches(
    members.reduce((sum, { beam }) => sum + (segments + 1) * rimIn(beam).length - 2, 0),
    origin,
  );
  let min: Marker = { value: Infinity, position: origin };
  let max: Marker = { value: -Infinity, position: origin };
  for (const { beam } of members) {
    let before: Marker[] = [];
    for (let step = 0; step <= segments; step++) {
      const ring = ringAt(beam, rimIn(beam), step / segments, item, summary.exaggeration);
      ring.forEach((corner, k) => {
        const next = (k + 1) % ring.length;
        if (step > 0) {
          patches.add([before[k], corner, ring[next], before[next]], ring.length === 4 ? 1 : 0);
        }
        if (corner.value < min.value) min = corner;
        if (corner.value > max.value) max = corner;
      });
      if (step === 0 || step === segments) patches.addCap(ring);
      before = ring;
    }
  }

  const peakStress = Math.max(summary.tension.value, -summary.compression.value);
  const magnitude = item.quantity === 'stress' ? peakStress : summary.deflection.value;
  return {
    origin,
    positions: patches.positions,
    values: patches.values,
    lines: { mesh: new Uint32Array(0), outline: Uint32Array.from(patches.outline) },
    min,
    max,
    magnitude,
    isUniform: max.value - min.value <= RESOLUTION * magnitude,
  };
}
