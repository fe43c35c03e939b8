import { useMemo, type ReactNode } from 'react';
import { boundingSize } from '../../linalg/vector';
import type { Model } from '../../model/model';
import { formatSize } from '../../model/number-text';
import { FACES } from '../../results/depths';
import { setStock, stockOf, type Stock } from '../../shapes/sheet';
import type { Design } from '../../store/design';
import { editModel } from '../../store/steps';
import { optionsOf } from '../controls/options';
import { Fact, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { GrainField, MethodSection } from './MethodSection';
import { GridSection, ProfileSection } from './ProfileSections';
import { StockFields } from './StockFields';

function ImportedSection({ model }: { model: Model }): ReactNode {
  const size = useMemo(() => boundingSize(model.coordinates), [model.coordinates]);
  return (
    <Section title="Shape">
      <p className="muted">A mesh from a file, as SHELL181 elements.</p>
      <Fact label="Size">{formatSize(size)}</Fact>
      <Fact label="Nodes">{model.nodeIds.length.toLocaleString('en')}</Fact>
      <Fact label="Elements">{model.elements.ids.length.toLocaleString('en')}</Fact>
    </Section>
  );
}

function StockSection({ model, stock }: { model: Model; stock: Stock }): ReactNode {
  const change = (next: Stock): void => editModel((old) => setStock(old, next));
  const { offset = 'MID' } = stock;
  return (
    <Section title="Sheet">
      <StockFields stock={stock} onChange={change} />
      <hr />
      <SelectField
        label="The mesh is its"
        value={typeof offset === 'number' ? undefined : offset}
        options={optionsOf(FACES)}
        onChange={(face) => change({ ...stock, offset: face })}
      />
      <GrainField model={model} />
    </Section>
  );
}

export function SheetPanel({ design: { model, profile } }: { design: Design }): ReactNode {
  const stock = stockOf(model);
  return (
    <>
      {profile ? <ProfileSection profile={profile} /> : <ImportedSection model={model} />}
      {stock && <StockSection model={model} stock={stock} />}
      {profile && <GridSection profile={profile} />}
      <MethodSection model={model} />
    </>
  );
}
