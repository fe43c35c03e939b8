import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startAutosave } from '../store/autosave';
import { startComparison } from '../store/comparison';
import { watchActions } from '../store/console/watch';
import { keepFiles } from '../store/files';
import { isLink } from '../store/link';
import { startLiveAnalysis } from '../store/live-analysis';
import { openLink } from '../store/opening';
import { useStore } from '../store/store';
import { startStretchCheck } from '../store/stretch-check';
import { startThread } from '../worker/thread';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/panels.css';
import './styles/designer.css';
import './styles/charts.css';
import './styles/drawer.css';
import './styles/presenting.css';
import { App } from './App';
import { Guard } from './Guard';
import { keepOffline } from './offline';

/** The link then leaves the address, so that a reload brings back the work and not the link. */
async function followLink(): Promise<void> {
  if (!isLink(location.hash)) return;
  const opening = openLink(location.hash);
  if (!isEmbedded) history.replaceState(null, '', location.pathname + location.search);
  await opening;
}

// In someone else's page, Camber shows their model, and neither shows nor touches the visitor's work.
const isEmbedded = window.self !== window.top;

/** Not at the top level: what it loads on demand imports this module's file, and would wait for it. */
async function start(): Promise<void> {
  useStore.setState({ isPlaying: !matchMedia('(prefers-reduced-motion: reduce)').matches });
  if (!isEmbedded) {
    keepOffline();
    keepFiles();
    await startAutosave();
  }
  await followLink();
  window.addEventListener('hashchange', () => void followLink());
  startLiveAnalysis(startThread);
  startComparison(startThread);
  startStretchCheck(startThread);
  watchActions();

  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <Guard area="">
        <App />
      </Guard>
    </StrictMode>,
  );
}

void start();
