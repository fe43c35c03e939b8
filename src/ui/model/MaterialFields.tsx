import type { ReactNode } from 'react';
import {
  checkPoisson,
  checkPositive,
  DEFAULT_POISSON,
  MATERIAL_LIBRARY,
} from '../../model/materials';
import type { Material } from '../../model/model';
import { NumberField } from '../controls/NumberField';
import { SelectField } from '../controls/SelectField';

const PRESETS = Object.keys(MATERIAL_LIBRARY) as (keyof typeof MATERIAL_LIBRARY)[];
const OPTIONS = PRESETS.map((key) => [key, MATERIAL_LIBRARY[key].name] as const);

interface MaterialFieldsProps {
  readonly material: Material;
  readonly onChange: (material: Material) => void;
}

export function MaterialFields({ material, onChange }: MaterialFieldsProps): ReactNode {
  const { name, ...properties } = material;
  return (
    <>
      <SelectField
        label="Material"
        value={PRESETS.find((key) => MATERIAL_LIBRARY[key].name === name)}
        options={OPTIONS}
        onChange={(key) => onChange(MATERIAL_LIBRARY[key])}
      />
      <NumberField
        label="Young’s modulus"
        quantity="modulus"
        value={material.EX ?? 0}
        check={checkPositive}
        onChange={(EX) => onChange({ ...properties, EX })}
      />
      <NumberField
        label="Poisson’s ratio"
        quantity="number"
        value={material.PRXY ?? DEFAULT_POISSON}
        check={checkPoisson}
        onChange={(PRXY) => onChange({ ...properties, PRXY })}
      />
    </>
  );
}
