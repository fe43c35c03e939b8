import { useEffect, type ReactNode } from 'react';
import { Viewport } from '../viewport/Viewport';
import { runShortcut } from './actions';
import { Drawer } from './Drawer';
import { DropTarget } from './DropTarget';
import { Header } from './Header';
import { ImportDialog } from './ImportDialog';
import { useLayout } from './layout';
import { ModelPanel } from './model/ModelPanel';
import { Notices } from './Notices';
import { ResultPanel } from './results/ResultPanel';
import { Toolbar } from './Toolbar';

export function App(): ReactNode {
  const sidePanel = useLayout((state) => state.sidePanel);
  useEffect(() => {
    window.addEventListener('keydown', runShortcut);
    return () => window.removeEventListener('keydown', runShortcut);
  }, []);
  return (
    <div className="app" data-side-panel={sidePanel}>
      <Header />
      <ModelPanel />
      <main>
        <Toolbar />
        <Viewport />
        <Notices />
      </main>
      <ResultPanel />
      <Drawer />
      <ImportDialog />
      <DropTarget />
    </div>
  );
}
