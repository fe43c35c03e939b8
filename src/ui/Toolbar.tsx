import type { ReactNode } from 'react';
import { FRAME_ITEMS } from '../results/frame-items';
import { MEASURES, SHEET_ITEMS } from '../results/sheet-items';
import { FACES } from '../results/sheet-values';
import { SYSTEMS } from '../results/systems';
import { designOf, setSheetView, useStore } from '../store/store';
import { ACTIONS, shortcutText, VIEW_ACTIONS } from './actions';
import { Menu } from './controls/Menu';
import { optionsOf, type Option } from './controls/options';
import { Segmented } from './controls/Segmented';

const VIEW_MENU = VIEW_ACTIONS.map((action) => ({ ...action, aside: shortcutText(action) }));
const SHEET_COLUMNS = Object.values(MEASURES).map((measure) =>
  optionsOf(SHEET_ITEMS).filter(([name]) => SHEET_ITEMS[name].measure === measure),
);

interface ItemMenuProps<Name> {
  readonly chosen: Name;
  readonly columns: readonly Option<Name>[][];
  readonly onChange: (item: Name) => void;
}

function ItemMenu<Name extends string>({
  chosen,
  columns,
  onChange,
}: ItemMenuProps<Name>): ReactNode {
  const entries = columns.map((options) =>
    options.map(([name, label]) => ({
      label,
      aside: name,
      isChosen: name === chosen,
      run: () => onChange(name),
    })),
  );
  const label = (
    <span>
      {entries.flat().find(({ isChosen }) => isChosen)?.label}{' '}
      <span className="muted">· {chosen}</span>
    </span>
  );
  return <Menu label={label} title="Result item" columns={entries} />;
}

function SheetControls(): ReactNode {
  const { item, face, system } = useStore((state) => state.sheetView);
  const systems = optionsOf(SYSTEMS).map(([name, label]) => ({
    label,
    isChosen: name === system,
    run: () => setSheetView({ system: name }),
  }));
  return (
    <>
      <ItemMenu chosen={item} columns={SHEET_COLUMNS} onChange={(item) => setSheetView({ item })} />
      <Segmented
        label="Face"
        value={face}
        options={optionsOf(FACES)}
        onChange={(face) => setSheetView({ face })}
      />
      {!SHEET_ITEMS[item].isInvariant && (
        <Menu label={SYSTEMS[system].label} title="Coordinate system" columns={[systems]} />
      )}
    </>
  );
}

function FrameControls(): ReactNode {
  const item = useStore((state) => state.frameItem);
  return (
    <ItemMenu
      chosen={item}
      columns={[optionsOf(FRAME_ITEMS)]}
      onChange={(frameItem) => useStore.setState({ frameItem })}
    />
  );
}

export function Toolbar(): ReactNode {
  const isSheet = useStore((state) => designOf(state).kind === 'sheet');
  const showsMesh = useStore((state) => state.showsMesh);
  const { mesh, fit } = ACTIONS;
  return (
    <div className="toolbar">
      {isSheet ? <SheetControls /> : <FrameControls />}
      <div className="view-buttons">
        {isSheet && (
          <button
            className="button"
            aria-pressed={showsMesh}
            title={`Mesh edges (${shortcutText(mesh)})`}
            onClick={mesh.run}
          >
            {mesh.label}
          </button>
        )}
        <button className="button" title={`Fit the view (${shortcutText(fit)})`} onClick={fit.run}>
          {fit.label}
        </button>
        <Menu label="View" columns={[VIEW_MENU]} />
      </div>
    </div>
  );
}
