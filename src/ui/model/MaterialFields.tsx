import type { ReactNode } from 'react';
import { InputError } from '../../model/diagnostics';
import { isOrthotropic } from '../../model/elasticity';
import {
  checkPoisson,
  checkPositive,
  DEFAULT_POISSON,
  MATERIAL_LIBRARY,
} from '../../model/materials';
import { MATERIAL_PROPERTIES, type Material, type MaterialProperty } from '../../model/model';
import { NumberField } from '../controls/NumberField';
import { optionsOf } from '../controls/options';
import { SelectField } from '../controls/SelectField';

const OPTIONS = optionsOf(MATERIAL_LIBRARY);

/** In MPa. No material is stiffer than this, so a larger number is in the wrong unit. */
const DIAMOND = 1_300_000;

function checkModulus(label: string, modulus: number): void {
  if (checkPositive(label, modulus) <= DIAMOND) return;
  throw new InputError(
    'That is stiffer than diamond. This field is in GPa, unless you type a unit.',
  );
}

interface MaterialFieldsProps {
  readonly material: Material;
  readonly onChange: (material: Material) => void;
}

const MODULI = {
  isotropic: [['EX', 'Young’s modulus']],
  orthotropic: [
    ['EX', 'Modulus along'],
    ['EY', 'Modulus across'],
    ['GXY', 'Shear modulus'],
  ],
} as const;

export function MaterialFields({ material, onChange }: MaterialFieldsProps): ReactNode {
  const preset = OPTIONS.map(([key]) => key).find((key) => {
    const listed: Material = MATERIAL_LIBRARY[key].material;
    return MATERIAL_PROPERTIES.every((property) => listed[property] === material[property]);
  });
  const hasGrain = isOrthotropic(material);
  const change = (property: MaterialProperty, value: number): void =>
    onChange({ ...material, [property]: value });
  return (
    <>
      <SelectField
        label="Material"
        value={preset}
        options={OPTIONS}
        onChange={(key) => onChange(MATERIAL_LIBRARY[key].material)}
      />
      {MODULI[hasGrain ? 'orthotropic' : 'isotropic'].map(([property, label]) => (
        <NumberField
          key={property}
          label={label}
          quantity="modulus"
          value={material[property] ?? 0}
          check={checkModulus}
          onChange={(modulus) => change(property, modulus)}
        />
      ))}
      <NumberField
        label="Poisson’s ratio"
        quantity="number"
        value={material.PRXY ?? DEFAULT_POISSON}
        check={hasGrain ? undefined : checkPoisson}
        onChange={(ratio) => change('PRXY', ratio)}
      />
    </>
  );
}
