// A line element as it is drawn: rings of points round its section, from one end to the other.
import type { BeamStock } from '../elements/beam4/beam';
import type { LoadedBeam } from '../elements/beam4/response';
import { loadSteps } from '../elements/beam4/stresses';
import {
  addScaled,
  axesAbout,
  between,
  boundingSize,
  cross,
  GLOBAL_AXES,
  length,
  subtract,
  toGlobal,
  unit,
  type Vector,
} from '../linalg/vector';
import { drawingOf, type SectionDrawing } from '../model/section-drawing';
import { boxOutline } from '../model/section-shapes';
import { stationOf, type FrameItem, type Station } from './frame-items';
import type { Member } from './members';
import { orNoValue, type Marker } from './plot';
import { type Rod } from './rods';
import { SPAN_PEAKS } from './span-peaks';

/** A place along a beam, which has a station, or along a rod. */
export interface LinePlace {
  readonly id: number;
  readonly xi: number;
  readonly displacement: Vector;
  readonly station?: Station;
  readonly rod?: Rod;
}

export interface Paint {
  readonly item?: FrameItem;
  /** In place of an item. NaN where there is no value. */
  readonly valueAt?: (place: LinePlace) => number;
  readonly exaggeration: number;
}

export interface Rings {
  readonly shares: readonly number[];
  readonly rings: readonly (readonly Marker[])[];
}

export const FEWEST_SEGMENTS = 3;
/** Like a round section, it has no lines along it, which would hide its colour. */
export const ROD_SECTION = { ...drawingOf(boxOutline(1, 1)), isRound: true };
/** A mass, or any rod with no length, is a cube of this many rod widths. */
const CUBE_WIDTHS = 2;

/** A section that is narrower than this share of a rod would show only its outline. */
const LEAST_WIDTH = 0.5;

export interface DrawnSection extends SectionDrawing {
  /** How many times their true size its width and its depth are drawn. */
  readonly enlargements: readonly number[];
  /** Whether its width, and its depth, are the section's own and no stand-ins. */
  readonly isGiven: readonly boolean[];
}

/** A slender section is enlarged to the width of a rod, and one with no width or depth gets that. */
export function drawnSection({ outline, constants }: BeamStock, width: number): DrawnSection {
  const own = drawingOf(outline);
  const { TKY, TKZ } = constants;
  if (own.sides.length === 0) {
    const standIn = drawingOf(boxOutline(TKY || width, TKZ || width));
    return { ...standIn, isRound: true, enlargements: [1, 1], isGiven: [TKY > 0, TKZ > 0] };
  }
  const extents = boundingSize(own.points.flatMap(([y, z]) => [y, z, 0])).slice(0, 2);
  const enlargements = extents.map((extent) => (extent < LEAST_WIDTH * width ? width / extent : 1));
  const isRound = own.isRound || enlargements.some((factor) => factor > 1);
  return { ...own, isRound, enlargements, isGiven: [true, true] };
}

/** Even shares of the length, of which the nearest are moved to the peaks and kinks of stress. */
function sharesAlong(beam: LoadedBeam, segments: number): number[] {
  const shares = [0];
  for (let step = 1; step <= segments; step++) shares.push(step / segments);
  if (!beam.loading?.terms.length || segments === FEWEST_SEGMENTS) return shares;
  for (const xi of [...loadSteps(beam), SPAN_PEAKS.SMIN(beam).xi, SPAN_PEAKS.SMAX(beam).xi]) {
    if (xi > 1e-6 && xi < 1 - 1e-6) {
      shares[Math.max(1, Math.min(segments - 1, Math.round(xi * segments)))] = xi;
    }
  }
  return shares;
}

export function beamRings(
  { id, beam }: Member,
  section: DrawnSection,
  segments: number,
  { item, valueAt, exaggeration }: Paint,
): Rings {
  const [hasWidth, hasDepth] = section.isGiven;
  const [wider, deeper] = section.enlargements;
  const fibres = section.points.map(([y, z]) => {
    const arm = toGlobal(beam.axes, [0, wider * y, deeper * z]);
    // Stress is read only as far out as the section truly reaches.
    return { arm, reach: length(arm), y: hasWidth ? y : 0, z: hasDepth ? z : 0 };
  });
  function ringAt(xi: number): Marker[] {
    const station = stationOf(beam, xi);
    const { displacement, rotation } = station;
    const atRest = addScaled(beam.start, beam.axes[0], xi * beam.length);
    const centre = addScaled(atRest, displacement, exaggeration);
    const given = valueAt?.({ id, xi, displacement, station });
    return fibres.map(({ arm, reach, y, z }) => {
      const turned = addScaled(arm, cross(rotation, arm), exaggeration);
      const value = given ?? item?.of(station, y, z);
      // An exaggerated small rotation would also swell the section.
      const position = addScaled(centre, turned, reach && reach / length(turned));
      return { position, value: orNoValue(value) };
    });
  }
  const shares = sharesAlong(beam, segments);
  return { shares, rings: shares.map(ringAt) };
}

export function rodRings(rod: Rod, width: number, { item, valueAt, exaggeration }: Paint): Rings {
  const along = subtract(rod.ends[1], rod.ends[0]);
  const isPoint = length(along) === 0;
  const axes = isPoint ? GLOBAL_AXES : axesAbout(unit(along));
  const side = isPoint ? CUBE_WIDTHS * width : width;
  const rings = [0, 1].map((xi) => {
    const displacement = between(rod.motions[0], rod.motions[1], xi);
    const centre = addScaled(rod.ends[xi], displacement, exaggeration);
    const value = orNoValue(
      valueAt?.({ id: rod.id, xi, displacement, rod }) ?? item?.ofRod(rod, displacement),
    );
    return ROD_SECTION.points.map(([x, y]) => ({
      position: addScaled(centre, toGlobal(axes, [x, y, isPoint ? xi - 0.5 : 0]), side),
      value,
    }));
  });
  return { shares: [0, 1], rings };
}
