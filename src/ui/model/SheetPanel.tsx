import { useMemo, type ReactNode } from 'react';
import { boundingSize } from '../../linalg/vector';
import type { Model } from '../../model/model';
import { formatSize } from '../../model/number-text';
import { setStock, stockOf } from '../../shapes/sheet';
import type { Design } from '../../store/design';
import { editModel } from '../../store/steps';
import { Fact, Section } from '../controls/Section';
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

export function SheetPanel({ design: { model, profile } }: { design: Design }): ReactNode {
  const stock = stockOf(model);
  return (
    <>
      {profile ? <ProfileSection profile={profile} /> : <ImportedSection model={model} />}
      {stock && (
        <Section title="Sheet">
          <StockFields stock={stock} onChange={(next) => editModel((old) => setStock(old, next))} />
        </Section>
      )}
      {profile && <GridSection profile={profile} />}
    </>
  );
}
