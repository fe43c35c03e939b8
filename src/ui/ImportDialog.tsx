import { Dialog } from 'radix-ui';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { boundingSize, scale } from '../linalg/vector';
import { counted, diagnosticOf } from '../model/diagnostics';
import { LENGTH_UNITS, type LengthUnit } from '../model/units';
import type { ImportedSheet } from '../shapes/imported-sheet';
import { stocksOf } from '../shapes/stock';
import { PLAIN_GLASS } from '../store/examples';
import { cancelImport, confirmImport } from '../store/opening';
import { useStore, useUnits } from '../store/store';
import { Fact } from './controls/Section';
import { Segmented } from './controls/Segmented';
import { Messages } from './Message';
import { LayerList } from './model/LayerList';

const UNIT_OPTIONS = (Object.keys(LENGTH_UNITS) as LengthUnit[]).map(
  (unit) => [unit, unit] as const,
);
/** Few sheets are under 20 mm across, and few over 20 m. */
const LARGEST_IN_METRES = 20;

function ImportForm({ sheet: { model, diagnostics } }: { sheet: ImportedSheet }): ReactNode {
  const size = useMemo(() => boundingSize(model.coordinates), [model]);
  const [unit, setUnit] = useState<LengthUnit>(Math.max(...size) < LARGEST_IN_METRES ? 'm' : 'mm');
  const [stock, setStock] = useState(stocksOf(model).get(1) ?? PLAIN_GLASS);
  const units = useUnits();
  const form = useRef<HTMLDivElement>(null);

  function open(): void {
    const wrong = form.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (wrong) return wrong.focus();
    try {
      confirmImport(unit, stock);
    } catch (error) {
      useStore.setState({ pendingImport: undefined, problem: diagnosticOf(error) });
    }
  }

  return (
    <Dialog.Content className="dialog" ref={form}>
      <Dialog.Title>Open {model.title}</Dialog.Title>
      <Dialog.Description className="muted">
        {counted(model.elements.ids.length, 'face')}. The file does not say which unit its numbers
        are in.
      </Dialog.Description>
      <div className="row">
        Unit
        <Segmented label="Unit" value={unit} options={UNIT_OPTIONS} onChange={setUnit} />
      </div>
      <Fact label="That makes it">{units.size(scale(size, LENGTH_UNITS[unit]))}</Fact>
      <hr />
      <LayerList stock={stock} onChange={setStock} />
      <hr />
      {diagnostics.length === 0 && <p className="muted">The mesh needed no repair.</p>}
      <Messages list={diagnostics} />
      <div className="dialog-buttons">
        <Dialog.Close className="button">Cancel</Dialog.Close>
        <button className="button primary" onClick={open}>
          Open
        </button>
      </div>
    </Dialog.Content>
  );
}

export function ImportDialog(): ReactNode {
  const sheet = useStore((state) => state.pendingImport);
  if (!sheet) return null;
  return (
    <Dialog.Root open onOpenChange={cancelImport}>
      <Dialog.Portal>
        <Dialog.Overlay className="scrim" />
        <ImportForm key={sheet.model.title} sheet={sheet} />
      </Dialog.Portal>
    </Dialog.Root>
  );
}
