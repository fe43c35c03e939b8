import { useMemo, useState, type ReactNode } from 'react';
import { setEntry } from '../../model/edits';
import { materialsInUse } from '../../model/lookup';
import { withChanges } from '../../model/material-library';
import { checkPositive } from '../../model/materials';
import type { Material, Model } from '../../model/model';
import { NOT_NEGATIVE } from '../../shapes/kinds/shape-kind';
import { shellMakes, withThickness, type ShellMake } from '../../store/shell-make-up';
import { editModel } from '../../store/steps';
import { useStore, useUnits } from '../../store/store';
import { NumberField } from '../controls/NumberField';
import { Disclosure, Fact, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { FigureTable } from '../controls/FigureTable';
import { MaterialChoice, SheetMaterialFields } from './MaterialFields';

interface MakeProps {
  readonly model: Model;
  /** A result file's model is there to be read. */
  readonly isReadOnly: boolean;
}

function Layers({ make: { layers, materials } }: { make: ShellMake }): ReactNode {
  const units = useUnits();
  const rows = layers.map(({ thickness, material, angle = 0 }, k) => ({
    name: k + 1,
    cells: [
      units.exact(thickness, 'length'),
      `${material ?? [...materials].join(', ')}`,
      `${Number(angle.toFixed(1))}°`,
    ],
  }));
  const headings = ['Layer', units.unit('length'), 'Material', 'Angle'];
  return <FigureTable headings={headings} rows={rows.reverse()} />;
}

export function ShellMakeSection({ model, isReadOnly }: MakeProps): ReactNode {
  const makes = useMemo(() => shellMakes(model), [model]);
  const [wanted, setWanted] = useState<string>();
  const make = makes.find(({ label }) => label === wanted) ?? makes.at(0);
  if (!make) return null;
  const { label, layers, realSet } = make;
  const openTable = (): void => useStore.setState({ drawer: 'tables', table: 'sections' });
  const canEditTable = !isReadOnly && realSet === undefined;
  return (
    <Section
      title="Layers, top first"
      link={canEditTable ? { label: 'Edit', run: openTable } : undefined}
    >
      {makes.length > 1 ? (
        <SelectField
          label="Of"
          value={label}
          options={makes.map((other) => [other.label, other.label])}
          onChange={setWanted}
        />
      ) : (
        <Fact label="Of">{label}</Fact>
      )}
      {layers.length > 0 ? <Layers make={make} /> : <p className="muted">It has no thickness.</p>}
      {layers.length <= 1 && !isReadOnly && (
        <NumberField
          label="Thickness"
          quantity="length"
          value={layers.at(0)?.thickness}
          check={checkPositive}
          onChange={(thickness) => editModel((old) => withThickness(old, make, thickness))}
        />
      )}
    </Section>
  );
}

export function MaterialsSection({ model, isReadOnly }: MakeProps): ReactNode {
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
