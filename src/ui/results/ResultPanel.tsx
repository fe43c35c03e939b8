import type { ReactNode } from 'react';
import { isStale, useStore, warningsOf, type Shown } from '../../store/store';
import { FrameResults } from './FrameResults';
import { SheetResults } from './SheetResults';

function Results({ shown }: { shown: Shown }): ReactNode {
  const { summary } = shown;
  const warnings = warningsOf(shown);
  return (
    <div className="fades">
      {summary.kind === 'sheet' ? (
        <SheetResults summary={summary} warnings={warnings} />
      ) : (
        <FrameResults summary={summary} warnings={warnings} />
      )}
    </div>
  );
}

export function ResultPanel(): ReactNode {
  const shown = useStore((state) => state.shown);
  const stale = useStore(isStale);
  return (
    <aside className="panel result-panel" aria-label="Results" data-stale={stale}>
      {shown && <Results shown={shown} />}
    </aside>
  );
}
