// What lies under the pointer, in a frame.
import type { Parts } from '../../editing/parts';
import { clamp } from '../../linalg/dense';
import { addScaled, dot, length, subtract, vectorAt, type Vector } from '../../linalg/vector';
import { indexById } from '../../model/lookup';
import type { Model } from '../../model/model';
import type { MemberPlace } from '../../results/frame-readings';
import type { Plot } from '../../results/plot';
import type { Spot } from '../../store/frame-tools';
import { toScreen, towardCamera, type Projection, type ScreenPoint } from '../camera-store';
import { hitAt, isInBox, type Hit } from '../picking';

const REACH_PIXELS = { node: 11, line: 8 };
/** Of two that are this near on screen, the one in front is meant. */
const TIE_PIXELS = 0.5;

function endsOf({ elements: { nodes }, coordinates }: Model, element: number): Vector[] {
  const start = nodes.starts[element];
  return nodes.starts[element + 1] - start < 2
    ? []
    : [0, 1].map((end) => vectorAt(coordinates, nodes.items[start + end]));
}

function nearest<Found extends { position: Vector }>(
  count: number,
  candidate: (index: number) => Found | undefined,
  projection: Projection,
  [x, y]: ScreenPoint,
  reach: number,
): Found | undefined {
  const toward = towardCamera(projection);
  let best: { found: Found; distance: number } | undefined;
  for (let index = 0; index < count; index++) {
    const found = candidate(index);
    if (!found) continue;
    const [left, top] = toScreen(projection, found.position);
    const distance = Math.hypot(left - x, top - y);
    if (distance > reach) continue;
    const isTie = best && Math.abs(distance - best.distance) < TIE_PIXELS;
    const isBetter =
      !best ||
      (isTie
        ? dot(subtract(found.position, best.found.position), toward) > 0
        : distance < best.distance);
    if (isBetter) best = { found, distance };
  }
  return best?.found;
}

export function nodeUnder(
  model: Model,
  projection: Projection,
  at: ScreenPoint,
  except?: number,
): Spot | undefined {
  const { nodeIds, coordinates } = model;
  const spotOf = (node: number): Spot | undefined =>
    nodeIds[node] === except
      ? undefined
      : { node: nodeIds[node], position: vectorAt(coordinates, node) };
  return nearest(nodeIds.length, spotOf, projection, at, REACH_PIXELS.node);
}

export function placeOfHit({ places }: Plot, { first, weights }: Hit): MemberPlace | undefined {
  const share = weights.reduce(
    (sum, weight, k) => sum + weight * (places?.shares[first + k] ?? 0),
    0,
  );
  return places && { element: places.elements[first >> 2], share: clamp(share, 0, 1) };
}

/** With a step, it moves to a whole number of those from the member's start, if one is inside it. */
function spotOn(model: Model, place: MemberPlace, step?: number): Spot | undefined {
  const element = indexById(model.elements.ids).get(place.element);
  const [from, to] = element === undefined ? [] : endsOf(model, element);
  if (!from) return undefined;
  const along = subtract(to, from);
  const stride = step && step / length(along);
  const stepped = stride ? stride * Math.round(place.share / stride) : place.share;
  const share =
    !stride || (stepped > 0 && stepped < 1 - 1e-9)
      ? stepped
      : clamp(Math.round(20 * place.share), 1, 19) / 20;
  return { place: { ...place, share }, position: addScaled(from, along, share) };
}

/** A node; else an element's line at rest; else a member where it is drawn. */
export function spotUnder(
  model: Model,
  plot: Plot,
  projection: Projection,
  at: ScreenPoint,
  step?: number,
): Spot | undefined {
  const node = nodeUnder(model, projection, at);
  if (node) return node;
  function onLine(element: number): (MemberPlace & { position: Vector }) | undefined {
    const ends = endsOf(model, element);
    if (ends.length === 0) return undefined;
    const [[x, y], [x2, y2]] = ends.map((end) => toScreen(projection, end));
    const [dx, dy] = [x2 - x, y2 - y];
    const share = clamp(((at[0] - x) * dx + (at[1] - y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    return {
      element: model.elements.ids[element],
      share,
      position: addScaled(ends[0], subtract(ends[1], ends[0]), share),
    };
  }
  const line = nearest(model.elements.ids.length, onLine, projection, at, REACH_PIXELS.line);
  const hit = line ? undefined : hitAt(plot, projection, at);
  const place = line ? { element: line.element, share: line.share } : hit && placeOfHit(plot, hit);
  return place && spotOn(model, place, step);
}

/** The nodes in a box, and the members that lie wholly in it. */
export function partsInBox(
  model: Model,
  projection: Projection,
  from: ScreenPoint,
  to: ScreenPoint,
): Parts {
  const isInside = (position: Vector): boolean => isInBox(toScreen(projection, position), from, to);
  return {
    nodes: [...model.nodeIds].filter((_, node) => isInside(vectorAt(model.coordinates, node))),
    elements: [...model.elements.ids].filter((_, element) => {
      const ends = endsOf(model, element);
      return ends.length > 0 && ends.every(isInside);
    }),
  };
}
