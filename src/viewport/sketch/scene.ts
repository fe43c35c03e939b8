import { vectorAt, type Vector } from '../../linalg/vector';
import { placeOfNode } from '../../model/lookup';
import type { Model } from '../../model/model';
import { UNITS, type Units } from '../../model/number-text';
import type { Plot } from '../../results/plot';
import type { Answer, State } from '../../store/store';
import { screenDirection, toScreen, type Projection, type ScreenPoint } from '../camera-store';
import { drawnModel } from '../drawn-model';
import { isCutAway } from '../picking';
import type { Box } from './label-layout';
import { heading, Sketch } from './sketch';

/** Past this many of a kind, symbols would hide the model and slow the page, so they are left out. */
export const MOST_SYMBOLS = 3000;

export type SketchView = Pick<State, 'frameLook' | 'units' | 'isPresenting'>;

/** A model as the camera sees it, and the sketch to draw it in. */
export class Scene {
  constructor(
    readonly model: Model,
    private readonly plot: Plot,
    readonly projection: Projection,
    readonly units: Units,
    readonly sketch: Sketch,
  ) {}

  at(position: Vector): ScreenPoint {
    return toScreen(this.projection, position);
  }

  isDrawn(position: Vector): boolean {
    return !isCutAway(this.plot, position);
  }

  node(id: number): ScreenPoint {
    return this.at(placeOfNode(this.model, id));
  }

  /** Its first two nodes. An element of one node has that twice. */
  ends(element: number): [ScreenPoint, ScreenPoint] {
    const { starts, items } = this.model.elements.nodes;
    const last = Math.min(starts[element] + 1, starts[element + 1] - 1);
    const [from, to] = [starts[element], last].map((place) =>
      this.at(vectorAt(this.model.coordinates, items[place])),
    );
    return [from, to];
  }

  /** The way that a unit vector points on screen, and the share of its length that shows. */
  way(direction: Vector): [direction: ScreenPoint, share: number] {
    return heading([0, 0], screenDirection(this.projection, direction));
  }

  few<Item>(items: Iterable<Item>): Item[] {
    const all = [...items];
    return all.length <= MOST_SYMBOLS ? all : [];
  }
}

/** A frame's symbols stay where it rests, and a sheet's move with it. */
export function emptyScene(
  answer: Answer,
  view: SketchView,
  projection: Projection,
  covers?: readonly Box[],
): Scene {
  const typeSize = view.isPresenting ? 19 : 12;
  const sketch = new Sketch(typeSize, [projection.width, projection.height], covers);
  const model = answer.design.kind === 'frame' ? answer.design.model : drawnModel(answer);
  return new Scene(model, answer.plot, projection, UNITS[view.units], sketch);
}
