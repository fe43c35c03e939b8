import type { ReactNode } from 'react';
import { InputError } from '../../model/diagnostics';
import {
  checkPoisson,
  checkPositive,
  DEFAULT_POISSON,
  MATERIAL_LIBRARY,
} from '../../model/materials';
import type { Material } from '../../model/model';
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

export function MaterialFields({ material, onChange }: MaterialFieldsProps): ReactNode {
  const preset = OPTIONS.map(([key]) => key).find((key) => {
    const { EX, PRXY } = MATERIAL_LIBRARY[key].material;
    return EX === material.EX && PRXY === material.PRXY;
  });
  return (
    <>
      <SelectField
        label="Material"
        value={preset}
        options={OPTIONS}
        onChange={(key) => onChange(MATERIAL_LIBRARY[key].material)}
      />
      <NumberField
        label="Young’s modulus"
        quantity="modulus"
        value={material.EX ?? 0}
        check={checkModulus}
        onChange={(EX) => onChange({ ...material, EX })}
      />
      <NumberField
        label="Poisson’s ratio"
        quantity="number"
        value={material.PRXY ?? DEFAULT_POISSON}
        check={checkPoisson}
        onChange={(PRXY) => onChange({ ...material, PRXY })}
      />
    </>
  );
}
