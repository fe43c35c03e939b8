import { boundingSize } from '../linalg/vector';
import { moveNodes } from '../model/edits';
import { gridCoordinates, regridded } from '../shapes/grid';
import { tidy } from '../shapes/kinds/shape-kind';
import { carryOver } from '../shapes/remeshing';
import {
  initialShape,
  shapeModel,
  shapeWarnings,
  surfaceOf,
  type Shape,
  type ShapeKindName,
} from '../shapes/shape';
import { shellNameOf } from '../shapes/sheet';
import { setStocks, stocksOf } from '../shapes/stock';
import { pointsOf, withPoints, type Design } from './design';

/** A new grid, on which sections, components and probes keep their places in the sheet. */
function regrid(design: Design, from: Shape, shape: Shape): Design {
  const { model, after } = carryOver(design.model, {
    model: shapeModel('', shape, { layers: [] }),
    before: (point) => regridded(point, shape, from),
    after: (point) => regridded(point, from, shape),
  });
  return withPoints({ ...design, model }, pointsOf(design).map(after));
}

/** Only a change of grid makes new elements; any other moves the nodes. */
export function withShape(design: Design, changes: Partial<Shape>): Design {
  if (!design.shape) return design;
  const shape = { ...design.shape, ...changes } as Shape;
  const surface = surfaceOf(shape);
  const changed =
    changes.element || changes.divisions
      ? regrid(design, design.shape, shape)
      : { ...design, model: moveNodes(design.model, gridCoordinates(shape, surface)) };
  return { ...changed, shape, diagnostics: shapeWarnings(shape, surface) };
}

/** The size that each kind was first made at, so that trying one after another does not drift. */
const sizes = new WeakMap<Float64Array, number>();

/** Another kind of shape of about the same size, in the same material. */
export function withShapeKind(design: Design, kind: ShapeKindName): Design {
  const { model } = design;
  const stated = design.shape && 'radius' in design.shape ? design.shape.length : 0;
  const size =
    sizes.get(model.coordinates) ?? tidy(Math.max(stated, ...boundingSize(model.coordinates)));
  const shape = initialShape(kind, size, shellNameOf(model));
  const fresh = design.shape ? regrid(design, design.shape, shape) : afresh(design, shape);
  sizes.set(fresh.model.coordinates, size);
  return { ...fresh, shape, diagnostics: shapeWarnings(shape, surfaceOf(shape)) };
}

/** No place on a mesh has a counterpart on a shape, so only the stocks carry over. */
function afresh(design: Design, shape: Shape): Design {
  const { title, eensOptions } = design.model;
  const model = setStocks(
    { ...shapeModel(title, shape, { layers: [] }), eensOptions },
    stocksOf(design.model),
  );
  return { ...design, model, scope: undefined, holding: undefined, probes: [], line: undefined };
}
