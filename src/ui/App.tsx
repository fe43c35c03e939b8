import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { designOf, useStore } from '../store/store';
import { Viewport } from '../viewport/Viewport';
import { runShortcut } from './actions';
import { DisplayOptions } from './DisplayOptions';
import { Drawer } from './drawer/Drawer';
import { DropTarget } from './DropTarget';
import { EarlierWork } from './EarlierWork';
import { Guard } from './Guard';
import { Header } from './Header';
import { ImportDialog } from './ImportDialog';
import { useLayout } from './layout';
import { ModelPanel } from './model/ModelPanel';
import { Notices } from './Notices';
import { ResultPanel } from './results/ResultPanel';
import { SliderBar } from './SliderBar';
import { Toolbar } from './Toolbar';
import { ToolStrip } from './ToolStrip';

const TableDialog = lazy(() => import('./TableDialog'));

export function App(): ReactNode {
  const sidePanel = useLayout((state) => state.sidePanel);
  const isPresenting = useStore((state) => state.isPresenting);
  const designId = useStore((state) => designOf(state).id);
  const pendingTable = useStore((state) => state.pendingTable);
  useEffect(() => {
    window.addEventListener('keydown', runShortcut);
    return () => window.removeEventListener('keydown', runShortcut);
  }, []);
  return (
    <div className="app" data-side-panel={sidePanel} data-presenting={isPresenting}>
      <Header />
      <Guard area="model-panel panel">
        <ModelPanel />
      </Guard>
      <main>
        <Toolbar />
        <ToolStrip />
        <Guard area="viewport">
          <Viewport legendControls={<DisplayOptions />} />
        </Guard>
        <SliderBar />
        <Notices />
      </main>
      <Guard area="result-panel panel">
        <ResultPanel key={designId} />
      </Guard>
      <Drawer />
      <ImportDialog />
      {pendingTable && (
        <Guard area="">
          <Suspense>
            <TableDialog file={pendingTable} />
          </Suspense>
        </Guard>
      )}
      <EarlierWork />
      <DropTarget />
    </div>
  );
}
