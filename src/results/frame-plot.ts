import type { BeamStock } from '../elements/beam4/beam';
import {
  addScaled,
  boundingDiagonal,
  length,
  setVector,
  subtract,
  ZERO,
  type Vector,
} from '../linalg/vector';
import type { SectionDrawing } from '../model/section-drawing';
import { FRAME_ITEMS, type FrameItemName } from './frame-items';
import {
  beamRings,
  drawnSection,
  FEWEST_SEGMENTS,
  ROD_SECTION,
  rodRings,
  type DrawnSection,
  type Paint,
  type Rings,
} from './line-rings';
import type { Member } from './members';
import { Patches } from './patches';
import { NO_VALUE, type Plot } from './plot';
import type { Rod } from './rods';

export interface FrameDrawing extends Omit<Paint, 'item'> {
  /** Absent for members with no result. */
  readonly item?: FrameItemName;
  /** What counts as large. At 0, the largest of the values themselves. */
  readonly magnitude: number;
  readonly rods?: readonly Rod[];
  /** Of a plot that these patches are to join. */
  readonly origin?: Vector;
  readonly size?: number;
}

/** Differences below this share of the peak are rounding error. */
const RESOLUTION = 1e-6;
/** A few members are drawn as smooth curves. Among many, each is small, and fewer segments serve. */
const SEGMENTS = { most: 24, inAll: 1500 };
/** The most that it may be of the structure's size, and of the elements' mean length. */
const ROD_WIDTH = { size: 0.012, length: 0.15 };

function addTube(
  patches: Patches,
  { id, hasStart = true, hasEnd = true }: Omit<Member, 'beam'>,
  { sides, tiles, isRound }: SectionDrawing,
  { shares, rings }: Rings,
): void {
  const segments = shares.length - 1;
  for (let step = 1; step <= segments; step++) {
    const before = rings[step - 1];
    const after = rings[step];
    for (const side of sides) {
      patches.addCorner(id, before[side[0]], shares[step - 1], !isRound);
      patches.addCorner(id, after[side[0]], shares[step], step === segments && hasEnd);
      patches.addCorner(id, after[side[1]], shares[step], !isRound);
      patches.addCorner(id, before[side[1]], shares[step - 1], step === 1 && hasStart);
    }
  }
  for (const end of [0, 1]) {
    const ring = rings[end * segments];
    for (const tile of tiles) {
      for (const point of tile) patches.addCorner(id, ring[point], end, false);
    }
  }
}

function sizeOf(members: readonly Member[], rods: readonly Rod[]): number {
  const ends = rods.flatMap((rod) => rod.ends);
  for (const { beam } of members) {
    ends.push(beam.start, addScaled(beam.start, beam.axes[0], beam.length));
  }
  const packed = new Float64Array(3 * ends.length);
  ends.forEach((end, k) => setVector(packed, k, end));
  return boundingDiagonal(packed);
}

function rodWidth(members: readonly Member[], rods: readonly Rod[], size: number): number {
  const lengths = rods.map(({ ends }) => length(subtract(ends[1], ends[0]))).filter(Boolean);
  for (const { beam } of members) lengths.push(beam.length);
  const mean = lengths.reduce((sum, own) => sum + own, 0) / lengths.length;
  return Math.min(ROD_WIDTH.size * size, ROD_WIDTH.length * mean || Infinity);
}

/** Each beam as a solid of its own section, along its true deflected curve; and then the rods. */
export function framePlot(members: readonly Member[], drawing: FrameDrawing): Plot {
  const { item, rods = [], size = sizeOf(members, rods) } = drawing;
  const paint = { ...drawing, item: item && FRAME_ITEMS[item] };
  const width = rodWidth(members, rods, size);
  const segments = Math.max(
    FEWEST_SEGMENTS,
    Math.min(SEGMENTS.most, Math.floor(SEGMENTS.inAll / members.length)),
  );
  const byStock = new Map<BeamStock, DrawnSection>();
  const sections = members.map(({ beam: { stock } }) => {
    const section = byStock.get(stock) ?? drawnSection(stock, width);
    byStock.set(stock, section);
    return section;
  });
  const patchCount = sections.reduce(
    (sum, { sides, tiles }) => sum + segments * sides.length + 2 * tiles.length,
    rods.length * (ROD_SECTION.sides.length + 2 * ROD_SECTION.tiles.length),
  );
  const first = members.at(0)?.beam.start ?? rods.at(0)?.ends[0] ?? ZERO;
  const patches = new Patches(patchCount, drawing.origin ?? first);
  members.forEach((member, k) =>
    addTube(patches, member, sections[k], beamRings(member, sections[k], segments, paint)),
  );
  for (const rod of rods) addTube(patches, rod, ROD_SECTION, rodRings(rod, width, paint));

  const { origin, positions, values, places } = patches;
  const none = { value: NO_VALUE, position: origin };
  const { min = none, max = none } = patches;
  const magnitude = drawing.magnitude || (patches.max ? Math.max(max.value, -min.value) : 0);
  return {
    origin,
    positions,
    values,
    places,
    lines: { mesh: new Uint32Array(0), outline: patches.outline() },
    min,
    max,
    magnitude,
    hasEnlarged: sections.some(({ enlargements }) => Math.max(...enlargements) > 1),
    isUniform: max.value - min.value <= RESOLUTION * magnitude,
  };
}

/** A mode, with what it takes to move it. `late` is the imaginary part of a whirl. */
export function swayingPlot(
  members: readonly Member[],
  late: { members: readonly Member[]; rods: readonly Rod[] } | undefined,
  drawing: FrameDrawing,
): Plot {
  const plot = framePlot(members, drawing);
  const rest = framePlot(members, { rods: drawing.rods, exaggeration: 0, magnitude: 0 }).positions;
  const fromRest = ({ positions }: Plot): Float32Array => positions.map((at, k) => at - rest[k]);
  const imaginary = late && fromRest(framePlot(late.members, { ...drawing, rods: late.rods }));
  return { ...plot, sway: { real: fromRest(plot), imaginary } };
}
