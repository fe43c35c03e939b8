// What the CSV files of a contour share. They are in the units on screen.
import { vectorAt } from '../linalg/vector';
import type { Model } from '../model/model';
import type { Units } from '../model/number-text';
import type { Quantity } from '../model/units';

interface ContourRows {
  heading(captions: readonly string[]): string;
  /** Without a value, its cell is blank. */
  row(element: number, node: number, value?: number): string;
}

export function contourRows(model: Model, quantity: Quantity, units: Units): ContourRows {
  return {
    heading(captions) {
      const axes = ['X', 'Y', 'Z'].map((axis) => `${axis} (${units.unit('length')})`);
      const words = captions.join(', ').replaceAll('"', '""');
      const unit = units.unit(quantity) && ` (${units.unit(quantity)})`;
      return ['ELEMENT', 'NODE', ...axes, `"${words}${unit}"`].join(',');
    },
    row(element, node, value) {
      const position = vectorAt(model.coordinates, node).map((at) => units.number(at, 'length'));
      const shown = value === undefined ? '' : Number(units.number(value, quantity).toPrecision(6));
      return [model.elements.ids[element], model.nodeIds[node], ...position, shown].join(',');
    },
  };
}
