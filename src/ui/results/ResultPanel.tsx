import { memo, type ReactNode } from 'react';
import { useStore, warningsOf, type Shown } from '../../store/store';
import { useAfterContour } from '../after-contour';
import { FrameResults } from './FrameResults';
import { ModeResults } from './ModeResults';
import { SheetResults } from './SheetResults';

const Results = memo(function Results({ shown }: { shown: Shown }): ReactNode {
  const { summary } = shown;
  const warnings = warningsOf(shown);
  if (summary.kind === 'sheet') return <SheetResults shown={shown} summary={summary} />;
  if (summary.modes) return <ModeResults modes={summary.modes} warnings={warnings} />;
  return <FrameResults summary={summary} warnings={warnings} />;
});

export function ResultPanel(): ReactNode {
  const shown = useAfterContour(useStore((state) => state.shown));
  const stale = useStore((state) => state.isOverdue);
  return (
    <aside className="panel result-panel" aria-label="Results" data-stale={stale}>
      {shown && (
        <div className="fades">
          <Results shown={shown} />
        </div>
      )}
    </aside>
  );
}
