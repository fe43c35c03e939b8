import { useState, type ReactNode } from 'react';
import { isOrthotropic } from '../../model/elasticity';
import { checkPositive } from '../../model/materials';
import type { Stock, StockLayer } from '../../shapes/sheet';
import { NumberField } from '../controls/NumberField';
import type { Option } from '../controls/options';
import { SelectField } from '../controls/SelectField';
import { MaterialFields } from './MaterialFields';

interface StockFieldsProps {
  readonly stock: Stock;
  readonly onChange: (stock: Stock) => void;
}

function layerOptions(count: number): Option<string>[] {
  const ends: Partial<Record<number, string>> = { 0: ', bottom', [count - 1]: ', top' };
  const options = Array.from({ length: count }, (_, k): Option<string> => [
    `${k}`,
    `${k + 1} of ${count}${ends[k] ?? ''}`,
  ]);
  return options.reverse();
}

export function StockFields({ stock, onChange }: StockFieldsProps): ReactNode {
  const { layers } = stock;
  const [wanted, choose] = useState(0);
  const chosen = Math.min(wanted, layers.length - 1);
  const layer = layers[chosen];
  const isLayered = layers.length > 1;
  const change = (changes: Partial<StockLayer>): void =>
    onChange({ ...stock, layers: layers.with(chosen, { ...layer, ...changes }) });
  function addAbove(): void {
    onChange({ ...stock, layers: layers.toSpliced(chosen, 0, layer) });
    choose(chosen + 1);
  }
  return (
    <>
      {isLayered && (
        <SelectField
          label="Layer"
          value={`${chosen}`}
          options={layerOptions(layers.length)}
          onChange={(index) => choose(Number(index))}
        />
      )}
      <NumberField
        label="Thickness"
        quantity="length"
        value={layer.thickness}
        check={checkPositive}
        onChange={(thickness) => change({ thickness })}
      />
      <MaterialFields material={layer.material} onChange={(material) => change({ material })} />
      {(isOrthotropic(layer.material) || Boolean(layer.angle)) && (
        <NumberField
          label="Layer angle"
          quantity="angle"
          value={layer.angle ?? 0}
          onChange={(angle) => change({ angle })}
        />
      )}
      <div className="row">
        <button className="link" onClick={addAbove}>
          Add a layer above
        </button>
        {isLayered && (
          <button
            className="link"
            onClick={() => onChange({ ...stock, layers: layers.toSpliced(chosen, 1) })}
          >
            Remove this one
          </button>
        )}
      </div>
    </>
  );
}
