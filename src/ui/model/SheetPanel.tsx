import { lazy, memo, type ReactNode } from 'react';
import type { Model } from '../../model/model';
import type { Grid } from '../../shapes/grid';
import { MOST_DIVISIONS } from '../../shapes/shape';
import { shellNameOf, type ShellName } from '../../shapes/sheet';
import type { Design } from '../../store/design';
import { editAsMesh, runMeshTool } from '../../store/mesh-edits';
import { isSolvedSheet } from '../../store/sheet-look';
import { isPlainSheet } from '../../store/shell-make-up';
import { ACTIONS } from '../actions';
import { NumberField, wholeNumberIn } from '../controls/NumberField';
import type { Option } from '../controls/options';
import { Fact, Section } from '../controls/Section';
import { SelectField } from '../controls/SelectField';
import { FindSection } from './FindSection';
import { HoldSection } from './HoldSection';
import { LayersSection } from './LayersSection';
import { MeshTools } from './MeshTools';
import { MethodSection } from './MethodSection';
import { RegionsSection } from './RegionsSection';
import { changeShape, ShapeFields } from './ShapeFields';
import { ShapePicker } from './ShapePicker';

const DeckPanel = lazy(() => import('./DeckPanel'));

const ELEMENTS: Option<ShellName>[] = [
  ['SHELL181', '4-node · 181'],
  ['SHELL281', '8-node · 281'],
];

interface MakeUpProps {
  readonly model: Model;
  /** Absent for a mesh with no parameters. */
  readonly divisions?: Grid['divisions'];
}

function MeshSection({ model, divisions }: MakeUpProps): ReactNode {
  const setElement = (element: ShellName): void =>
    divisions ? changeShape({ element }) : void runMeshTool(element);
  return (
    <Section title="Mesh" link={divisions && { label: 'Edit as a mesh', run: editAsMesh }}>
      <SelectField
        label="Element"
        value={shellNameOf(model)}
        options={ELEMENTS}
        onChange={setElement}
      />
      {divisions?.map((count, axis) => (
        <NumberField
          key={axis}
          label={axis === 0 ? 'Divisions along' : 'Divisions across'}
          quantity="number"
          value={count}
          check={wholeNumberIn(1, MOST_DIVISIONS)}
          onChange={(to) =>
            changeShape({ divisions: axis === 0 ? [to, divisions[1]] : [divisions[0], to] })
          }
        />
      ))}
      {!divisions && <Fact label="Nodes">{model.nodeIds.length.toLocaleString('en')}</Fact>}
    </Section>
  );
}

function differsOnlyInShape(before: MakeUpProps, after: MakeUpProps): boolean {
  const parts = Object.keys(after.model) as (keyof Model)[];
  const isKept = (part: keyof Model): boolean =>
    part === 'coordinates' || before.model[part] === after.model[part];
  return before.divisions === after.divisions && parts.every(isKept);
}

/** Nothing here reads the coordinates, so a drag leaves it alone. */
const MakeUp = memo(function MakeUp({ model, divisions }: MakeUpProps): ReactNode {
  return (
    <>
      <LayersSection model={model} />
      <HoldSection model={model} divisions={divisions} />
      <MeshSection model={model} divisions={divisions} />
      <RegionsSection model={model} givesSections />
      <MethodSection model={model} />
    </>
  );
}, differsOnlyInShape);

const Picker = memo(ShapePicker);

export function SheetPanel({ design }: { design: Design }): ReactNode {
  const { model, shape } = design;
  if (isSolvedSheet(design) || !(shape || isPlainSheet(model))) {
    return <DeckPanel design={design} />;
  }
  return (
    <>
      {!shape && <FindSection design={design} />}
      <Section title="Shape" link={{ label: 'Open a mesh', run: ACTIONS.open.run }}>
        <Picker chosen={shape?.kind} />
        {shape ? <ShapeFields shape={shape} /> : <MeshTools model={model} />}
      </Section>
      <MakeUp model={model} divisions={shape?.divisions} />
    </>
  );
}
