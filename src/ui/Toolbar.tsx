import type { ReactNode } from 'react';
import { FACES } from '../results/depths';
import { FRAME_ITEMS } from '../results/frame-items';
import { MEASURES, SHEET_ITEMS } from '../results/sheet-items';
import { resultSystem, SYSTEMS } from '../results/systems';
import { designOf, layerCountOf, layerShown, setSheetView, useStore } from '../store/store';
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

function LayerMenu(): ReactNode {
  const count = useStore(layerCountOf);
  const shown = useStore(layerShown);
  if (count === 1) return null;
  const fromTop = Array.from({ length: count }, (_, k) => count - k);
  const labelOf = (layer: number): string => (layer === 0 ? 'Whole stack' : `Layer ${layer}`);
  const entries = [0, ...fromTop].map((layer) => ({
    label: labelOf(layer),
    isChosen: layer === shown,
    run: () => setSheetView({ layer }),
  }));
  return <Menu label={labelOf(shown)} title="Layer" columns={[entries]} />;
}

function SheetControls(): ReactNode {
  const { item, depth, system, isNodal } = useStore((state) => state.sheetView);
  const systems = optionsOf(SYSTEMS).map(([name, label]) => ({
    label,
    isChosen: name === system,
    run: () => setSheetView({ system: name }),
  }));
  return (
    <>
      <ItemMenu chosen={item} columns={SHEET_COLUMNS} onChange={(item) => setSheetView({ item })} />
      <LayerMenu />
      <Segmented
        label="Face"
        value={typeof depth === 'string' ? depth : undefined}
        options={optionsOf(FACES)}
        onChange={(face) => setSheetView({ depth: face })}
      />
      {!SHEET_ITEMS[item].isInvariant && (
        <Menu label={resultSystem(system).label} title="Coordinate system" columns={[systems]} />
      )}
      <button
        className="button"
        aria-pressed={isNodal === true}
        title="Average the elements that meet at each node · PLNSOL"
        onClick={() => setSheetView({ isNodal: !isNodal })}
      >
        Nodal
      </button>
    </>
  );
}

function FrameControls(): ReactNode {
  const item = useStore((state) => state.frameItem);
  const analysis = useStore((state) => designOf(state).analysis ?? 'static');
  if (analysis !== 'static') return null;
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
