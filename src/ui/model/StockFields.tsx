import type { ReactNode } from 'react';
import { checkPositive } from '../../model/materials';
import type { Stock } from '../../shapes/sheet';
import { NumberField } from '../controls/NumberField';
import { MaterialFields } from './MaterialFields';

interface StockFieldsProps {
  readonly stock: Stock;
  readonly onChange: (stock: Stock) => void;
}

export function StockFields({ stock, onChange }: StockFieldsProps): ReactNode {
  return (
    <>
      <NumberField
        label="Thickness"
        quantity="length"
        value={stock.thickness}
        check={checkPositive}
        onChange={(thickness) => onChange({ ...stock, thickness })}
      />
      <MaterialFields
        material={stock.material}
        onChange={(material) => onChange({ ...stock, material })}
      />
    </>
  );
}
