import { motionAt, type LoadedBeam } from '../elements/beam4/response';
import {
  add,
  addScaled,
  cross,
  length,
  scale,
  subtract,
  toGlobal,
  unit,
  type Vector,
} from '../linalg/vector';
import { FRAME_ITEMS, stationOf, type FrameItem, type FrameItemName } from './frame-items';
import { SEGMENTS, type FrameSummary } from './frame-summary';
import type { Marker, Plot } from './plot';

/** Differences below this share of the peak are rounding error. */
const RESOLUTION = 1e-6;

const SECTION_CORNERS = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];

/** The four corners of the section at ξ, as they are drawn. */
function ringAt(beam: LoadedBeam, xi: number, item: FrameItem, exaggeration: number): Marker[] {
  const { translation, rotation } = motionAt(beam, xi);
  const station = stationOf(beam, xi);
  const centre = addScaled([xi * beam.length, 0, 0], translation, exaggeration);
  return SECTION_CORNERS.map(([acrossY, acrossZ]) => {
    const arm: Vector = [0, acrossY * beam.constants.TKY, acrossZ * beam.constants.TKZ];
    // An exaggerated small rotation would also swell the section.
    const turned = scale(unit(addScaled(arm, cross(rotation, arm), exaggeration)), length(arm));
    const position = add(beam.start, toGlobal(beam.axes, add(centre, turned)));
    return { position, value: item.of(station, arm[1], arm[2]) };
  });
}

/** Each member as a solid bar of TKY × TKZ along its true deflected curve. */
export function framePlot(
  members: readonly LoadedBeam[],
  summary: FrameSummary,
  itemName: FrameItemName,
): Plot {
  const item = FRAME_ITEMS[itemName];
  const vertices: Marker[] = [];
  const outline: number[] = [];
  function addPatch(corners: Marker[], outlinedSides: number[]): void {
    const first = vertices.length;
    vertices.push(...corners);
    for (const side of outlinedSides) outline.push(first + side, first + ((side + 1) % 4));
  }
  for (const beam of members) {
    let ring = ringAt(beam, 0, item, summary.exaggeration);
    addPatch(ring, [0, 1, 2, 3]);
    for (let step = 1; step <= SEGMENTS; step++) {
      const next = ringAt(beam, step / SEGMENTS, item, summary.exaggeration);
      for (let k = 0; k < 4; k++)
        addPatch([ring[k], next[k], next[(k + 1) % 4], ring[(k + 1) % 4]], [0]);
      ring = next;
    }
    addPatch(ring, [0, 1, 2, 3]);
  }

  const origin = members[0].start;
  const min = vertices.reduce((a, b) => (b.value < a.value ? b : a));
  const max = vertices.reduce((a, b) => (b.value > a.value ? b : a));
  const peakStress = Math.max(summary.tension.value, -summary.compression.value);
  const magnitude = item.quantity === 'stress' ? peakStress : summary.deflection.value;
  return {
    origin,
    positions: Float32Array.from(vertices.flatMap(({ position }) => subtract(position, origin))),
    values: Float32Array.from(vertices, ({ value }) => value),
    lines: { mesh: new Uint32Array(0), outline: Uint32Array.from(outline) },
    min,
    max,
    magnitude,
    isUniform: max.value - min.value <= RESOLUTION * magnitude,
  };
}
