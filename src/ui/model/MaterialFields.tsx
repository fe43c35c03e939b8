import type { ReactNode } from 'react';
import { attempt } from '../../model/attempt';
import { checkPositive } from '../../model/checks';
import { elasticityOf } from '../../model/elasticity';
import { LIMIT_RULES, MATERIAL_LIBRARY, withChanges } from '../../model/material-library';
import { checkPoisson, isSameMaterial } from '../../model/materials';
import type { Limit, Material } from '../../model/model';
import { tryTo } from '../../store/store';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import { optionsOf } from '../controls/options';
import { SelectField } from '../controls/SelectField';
import { TextField } from '../controls/TextField';

const LIBRARY = Object.values<Material>(MATERIAL_LIBRARY);
const MODULI = {
  isotropic: [['EX', 'Young’s modulus']],
  orthotropic: [
    ['EX', 'Modulus along'],
    ['EY', 'Modulus across'],
    ['GXY', 'Shear modulus'],
  ],
} as const;
/** Where a material that has no limit starts from. */
const FIRST_LIMIT: Limit = { rule: 'strain', value: 0.001 };

interface MaterialProps {
  readonly material: Material;
  readonly onChange: (material: Material) => void;
}

/** From the library, or from among the others that are in use. */
export function MaterialChoice({
  material,
  others = [],
  onChange,
}: MaterialProps & { others?: readonly Material[] }): ReactNode {
  const choices = [...LIBRARY, material, ...others].filter(
    (choice, k, all) => all.findIndex((first) => isSameMaterial(first, choice)) === k,
  );
  return (
    <SelectField
      label="Material"
      isWide
      value={`${choices.findIndex((choice) => isSameMaterial(choice, material))}`}
      options={choices.map(({ name = 'Unnamed' }, k) => [`${k}`, name])}
      onChange={(k) => onChange(choices[Number(k)])}
    />
  );
}

export function ElasticFields({ material, onChange }: MaterialProps): ReactNode {
  const hasGrain = material.EY !== undefined;
  // A deck may give the minor ratio, or leave a constant to its default.
  const complete = attempt(() => elasticityOf(1, material));
  function change(changes: Partial<Material>): void {
    const next = withChanges(material, changes);
    // A material that is still being filled in cannot be checked yet.
    if (complete) elasticityOf(1, next);
    onChange(next);
  }
  return (
    <>
      {MODULI[hasGrain ? 'orthotropic' : 'isotropic'].map(([property, label]) => (
        <NumberField
          key={property}
          label={label}
          quantity="modulus"
          value={(complete ?? material)[property]}
          check={checkPositive}
          onChange={(modulus) => change({ [property]: modulus })}
        />
      ))}
      <NumberField
        label="Poisson’s ratio"
        quantity="number"
        value={(complete ?? material).PRXY}
        check={hasGrain ? undefined : checkPoisson}
        onChange={(PRXY) => change({ PRXY })}
      />
    </>
  );
}

/** It starts with the same stiffness both ways. Without EZ, only the plane's constants need agree. */
function withGrain(material: Material, hasGrain: boolean): Material {
  const { EX, GXY, PRXY } = elasticityOf(1, material);
  const { name, DENS, ALPX, limit, laws } = withChanges(material, {});
  const kept = { name, DENS, ALPX, limit, laws };
  if (hasGrain) return { ...kept, EX, EY: EX, GXY, PRXY, PRXZ: PRXY, PRYZ: PRXY };
  return { ...kept, EX, PRXY: Math.min(PRXY, 0.5) };
}

/** The same load, as near as another rule can state it. */
function underRule({ EX = 1, limit = FIRST_LIMIT }: Material, rule: Limit['rule']): Limit {
  const strain = LIMIT_RULES[limit.rule].quantity === 'stress' ? limit.value / EX : limit.value;
  const value = LIMIT_RULES[rule].quantity === 'stress' ? strain * EX : strain;
  return rule === 'grain' ? { rule, value, across: value, shear: 2 * value } : { rule, value };
}

function LimitFields({ material, onChange }: MaterialProps): ReactNode {
  const { limit } = material;
  const change = (next?: Limit): void => onChange(withChanges(material, { limit: next }));
  const field = (label: string, of: Limit, key: string, value: number): ReactNode => (
    <NumberField
      label={label}
      quantity={LIMIT_RULES[of.rule].quantity}
      value={value}
      check={checkPositive}
      onChange={(to) => change({ ...of, [key]: to })}
    />
  );
  return (
    <>
      <SelectField
        label="Limit on"
        value={limit?.rule ?? 'none'}
        options={[...optionsOf(LIMIT_RULES), ['none', 'No limit']]}
        onChange={(rule) => change(rule === 'none' ? undefined : underRule(material, rule))}
      />
      {limit &&
        field(limit.rule === 'grain' ? 'Limit along' : 'Limit', limit, 'value', limit.value)}
      {limit?.rule === 'grain' && field('Limit across', limit, 'across', limit.across)}
      {limit?.rule === 'grain' && field('Limit in shear', limit, 'shear', limit.shear)}
    </>
  );
}

/** All that a sheet uses of a material. */
export function SheetMaterialFields({ material, onChange }: MaterialProps): ReactNode {
  return (
    <>
      <TextField
        className="wide"
        label="Name"
        value={material.name ?? ''}
        onCommit={(name) => onChange({ ...material, name: name.trim() || material.name })}
      />
      <CheckField
        label="Has a grain (orthotropic)"
        isChecked={material.EY !== undefined}
        onChange={(hasGrain) => tryTo(() => onChange(withGrain(material, hasGrain)))}
      />
      <ElasticFields material={material} onChange={onChange} />
      <LimitFields material={material} onChange={onChange} />
    </>
  );
}
