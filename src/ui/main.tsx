import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startLiveAnalysis } from '../store/live-analysis';
import { startThread } from '../worker/thread';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/panels.css';
import { App } from './App';

startLiveAnalysis(startThread);

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
