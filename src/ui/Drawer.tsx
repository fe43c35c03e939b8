import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../model/diagnostics';
import { designOf, isStale, useStore, warningsOf } from '../store/store';
import { useLayout } from './layout';
import { Messages } from './Message';

function Status(): ReactNode {
  const count = useStore((state) => designOf(state).model.elements.ids.length);
  const status = useStore((state) => {
    if (state.isDragging) return 'following the drag';
    if (state.progress) return 'calculating';
    return isStale(state) ? 'out of date' : 'up to date';
  });
  return (
    <span className="muted status">
      {counted(count, 'element')} · {status}
    </span>
  );
}

export function Drawer(): ReactNode {
  const isOpen = useLayout((state) => state.isDrawerOpen);
  const shown = useStore((state) => state.shown);
  const messages = shown?.diagnostics ?? [];
  const hasWarning = warningsOf(shown).length > 0;
  return (
    <footer>
      <div className="row drawer-bar">
        <button
          className="quiet"
          aria-expanded={isOpen}
          onClick={() => useLayout.setState({ isDrawerOpen: !isOpen })}
        >
          {isOpen ? <ChevronDown size={15} /> : <ChevronUp size={15} />}
          Messages
          {messages.length > 0 && (
            <span className="badge" data-warning={hasWarning}>
              {messages.length}
            </span>
          )}
        </button>
        <Status />
      </div>
      {isOpen && (
        <section className="drawer" aria-label="Messages" tabIndex={0}>
          {messages.length === 0 && <p className="muted">No warnings and no notes.</p>}
          <Messages list={messages} />
        </section>
      )}
    </footer>
  );
}
