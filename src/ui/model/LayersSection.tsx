import type { ReactNode } from 'react';
import { setGrain } from '../../model/edits';
import type { Model } from '../../model/model';
import { FACES } from '../../results/depths';
import { setStock, stocksOf, type Stock } from '../../shapes/stock';
import { deleteSection } from '../../store/groups';
import { editModel } from '../../store/steps';
import { setSheetView, useStore } from '../../store/store';
import { CheckField } from '../controls/CheckField';
import { NumberField } from '../controls/NumberField';
import { optionsOf } from '../controls/options';
import { Disclosure, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { LayerList } from './LayerList';
import { StackDrawing } from './StackDrawing';

function turnGrain(angle: number): void {
  editModel((model) => setGrain(model, { starts: model.grain?.starts ?? new Map(), angle }));
  setSheetView({ showsGrain: true });
}

export function LayersSection({ model }: { model: Model }): ReactNode {
  const wanted = useStore((state) => state.selectedSection);
  const showsGrain = useStore((state) => state.sheetView.showsGrain);
  const stocks = stocksOf(model);
  const section = stocks.has(wanted) ? wanted : 1;
  const stock = stocks.get(section);
  if (!stock) return null;
  const { layers, offset = 'MID' } = stock;
  const change = (next: Stock): void => editModel((old) => setStock(old, next, section));
  const addOnTop = (): void => change({ ...stock, layers: [...layers, layers[layers.length - 1]] });
  return (
    <Section title="Layers, top first" link={{ label: 'Add', run: addOnTop }}>
      {stocks.size > 1 && (
        <SelectField
          label="Of section"
          value={`${section}`}
          options={[...stocks.keys()].map((id) => [`${id}`, `Section ${id}`])}
          onChange={(id) => useStore.setState({ selectedSection: Number(id) })}
        />
      )}
      <LayerList key={section} stock={stock} onChange={change} />
      <StackDrawing model={model} section={section} />
      <Disclosure title="Grain and offset">
        <CheckField
          label="Show the grain on the sheet"
          isChecked={showsGrain}
          onChange={(showsGrain) => setSheetView({ showsGrain })}
        />
        <NumberField
          label="Turn the grain"
          quantity="angle"
          value={model.grain?.angle ?? 0}
          onChange={turnGrain}
        />
        <SelectField
          label="The mesh is its"
          value={typeof offset === 'number' ? undefined : offset}
          options={optionsOf(FACES)}
          onChange={(face) => change({ ...stock, offset: face })}
        />
      </Disclosure>
      {section !== 1 && (
        <button className="link" onClick={() => deleteSection(section)}>
          Delete section {section}
        </button>
      )}
    </Section>
  );
}
