import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startAutosave } from '../store/autosave';
import { startComparison } from '../store/comparison';
import { startLiveAnalysis } from '../store/live-analysis';
import { startStretchCheck } from '../store/stretch-check';
import { startThread } from '../worker/thread';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/panels.css';
import './styles/designer.css';
import './styles/charts.css';
import { App } from './App';

await startAutosave();
startLiveAnalysis(startThread);
startComparison(startThread);
startStretchCheck(startThread);

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
