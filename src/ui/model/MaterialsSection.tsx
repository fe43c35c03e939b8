import { useMemo, type ReactNode } from 'react';
import { setEntry } from '../../model/edits';
import { materialsInUse } from '../../model/lookup';
import { withChanges } from '../../model/material-library';
import type { Material, Model } from '../../model/model';
import { NOT_NEGATIVE } from '../../shapes/kinds/shape-kind';
import { editModel } from '../../store/steps';
import { useStore, useUnits } from '../../store/store';
import { NumberField } from '../controls/NumberField';
import { Disclosure, Fact, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { MaterialChoice, SheetMaterialFields } from './MaterialFields';

interface MaterialsProps {
  readonly model: Model;
  readonly isReadOnly: boolean;
}

export function MaterialsSection({ model, isReadOnly }: MaterialsProps): ReactNode {
  const units = useUnits();
  const ids = useMemo(() => materialsInUse(model).sort((a, b) => a - b), [model]);
  const wanted = useStore((state) => state.selectedMaterial);
  const id = ids.includes(wanted) ? wanted : ids.at(0);
  if (id === undefined) return null;
  const material = model.materials.get(id) ?? {};
  const change = (next: Material): void => editModel((old) => setEntry(old, 'materials', id, next));
  const nameOf = (key: number): string =>
    [`Material ${key}`, model.materials.get(key)?.name].filter(Boolean).join(' · ');
  return (
    <Section title="Materials">
      <SelectField
        label="Number"
        isWide
        value={`${id}`}
        options={ids.map((key) => [`${key}`, nameOf(key)])}
        onChange={(key) => useStore.setState({ selectedMaterial: Number(key) })}
      />
      <Fact label="Modulus · EX">
        {material.EX === undefined
          ? 'not given'
          : units.text(material.EX, 'modulus', material.EX, 4)}
      </Fact>
      {!isReadOnly && (
        <Disclosure title="Properties and limit" isOpen={material.EX === undefined}>
          <MaterialChoice material={material} onChange={change} />
          <SheetMaterialFields material={material} onChange={change} />
          <NumberField
            label="Density"
            quantity="density"
            value={material.DENS}
            check={NOT_NEGATIVE}
            onChange={(DENS) => change(withChanges(material, { DENS }))}
          />
        </Disclosure>
      )}
    </Section>
  );
}
