import { useMemo, useState, type ReactNode } from 'react';
import { checkPositive } from '../../model/checks';
import type { Model } from '../../model/model';
import { shellMakes, withThickness, type ShellMake } from '../../store/shell-make-up';
import { editModel } from '../../store/steps';
import { useStore, useUnits } from '../../store/store';
import { NumberField } from '../controls/NumberField';
import { Fact, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { FigureTable } from '../controls/FigureTable';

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
