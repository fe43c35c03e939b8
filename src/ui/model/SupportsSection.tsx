import type { ReactNode } from 'react';
import { isShell } from '../../elements/kinds';
import type { Group } from '../../model/components';
import { counted } from '../../model/diagnostics';
import { changeEntries } from '../../model/edits';
import type { Model } from '../../model/model';
import { SUPPORT_KINDS } from '../../model/supports';
import { editModel } from '../../store/steps';
import { useStore } from '../../store/store';
import { NumberField } from '../controls/NumberField';
import { Fact, Section } from '../controls/Section';

const HOLDS = [
  ['Clamp', SUPPORT_KINDS.fixed.values],
  ['Pin', SUPPORT_KINDS.pinned.values],
  ['Free', undefined],
] as const;
/** The face of a shell that a pressure on its top acts on. */
const TOP_FACE = 2;

function Holds({ picked }: { picked: Group }): ReactNode {
  const hold = (values?: readonly (number | null)[]): void =>
    editModel((model) => {
      const ids = picked.members.map((node) => model.nodeIds[node]);
      return changeEntries(model, 'supports', ids, () => values);
    });
  return (
    <div className="segmented" role="group" aria-label="Hold the selected nodes">
      {HOLDS.map(([label, values]) => (
        <button key={label} onClick={() => hold(values)}>
          {label}
        </button>
      ))}
    </div>
  );
}

function TopPressure({ model, picked }: { model: Model; picked: Group }): ReactNode {
  const shells = [...picked.members].filter((element) => isShell(model, element));
  const ids = shells.map((element) => model.elements.ids[element]);
  const onTop = (id: number): readonly number[] =>
    model.shellPressures.get(id)?.find(({ face }) => face === TOP_FACE)?.values ?? [0];
  const values = new Set(ids.flatMap(onTop));
  const press = (pressure: number): void =>
    editModel((old) =>
      changeEntries(old, 'shellPressures', ids, (loads = []) => {
        const own = { face: TOP_FACE, values: new Array<number>(4).fill(pressure) };
        const all = [...loads.filter(({ face }) => face !== TOP_FACE), ...(pressure ? [own] : [])];
        return all.length > 0 ? all : undefined;
      }),
    );
  return (
    <NumberField
      label="Pressure on top"
      quantity="pressure"
      value={values.size === 1 ? [...values][0] : undefined}
      onChange={press}
    />
  );
}

/** The model's own, which a solve uses. */
export function SupportsSection({ model }: { model: Model }): ReactNode {
  const picked = useStore((state) => state.picked);
  const pressed = model.shellPressures.size + model.pressures.size;
  const openTable = (): void => useStore.setState({ drawer: 'tables', table: 'supports' });
  return (
    <Section title="Supports and loads" link={{ label: 'List', run: openTable }}>
      <Fact label="Held">{counted(model.supports.size, 'node')}</Fact>
      <Fact label="Forces on">{counted(model.forces.size, 'node')}</Fact>
      <Fact label="Pressure on">{counted(pressed, 'element')}</Fact>
      {picked?.kind === 'nodes' && <Holds picked={picked} />}
      {picked?.kind === 'elements' && <TopPressure model={model} picked={picked} />}
      {!picked && <p className="muted">Select nodes to hold them, or elements to press on them.</p>}
    </Section>
  );
}
