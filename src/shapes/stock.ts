// What a sheet is made of, as the layer editor sees it: each layer holds its own material.
import { checkPositive } from '../model/checks';
import type { Material, Model, ShellSection } from '../model/model';

export interface StockLayer {
  readonly thickness: number;
  readonly material: Material;
  /** Degrees from the grain. */
  readonly angle?: number;
}

export interface Stock {
  /** Bottom first. */
  readonly layers: readonly StockLayer[];
  readonly offset?: ShellSection['offset'];
}

/** By section number. */
export function stocksOf(model: Model): Map<number, Stock> {
  const stocks = new Map<number, Stock>();
  for (const [id, section] of model.sections) {
    const layers = section.layers.map(({ thickness, material = 1, angle }) => ({
      thickness,
      material: model.materials.get(material) ?? {},
      angle,
    }));
    stocks.set(id, { layers, offset: section.offset });
  }
  return stocks;
}

/** Replaces every section. The materials are numbered through the layers in turn. */
export function setStocks(model: Model, stocks: ReadonlyMap<number, Stock>): Model {
  const materials = new Map<number, Material>();
  const sections = new Map<number, ShellSection>();
  for (const [id, stock] of stocks) {
    const layers = stock.layers.map(({ thickness, material, angle }) => ({
      thickness: checkPositive('The thickness', thickness),
      material: materials.set(materials.size + 1, material).size,
      angle,
    }));
    sections.set(id, { layers, offset: stock.offset });
  }
  return { ...model, materials, sections };
}

export function setStock(model: Model, stock: Stock, section = 1): Model {
  return setStocks(model, stocksOf(model).set(section, stock));
}
