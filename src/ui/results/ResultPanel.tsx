import { lazy, memo, Suspense, type ReactNode } from 'react';
import { useStore, type Shown } from '../../store/store';
import { useAfterContour } from '../after-contour';
import { SheetResults } from './SheetResults';

const FrameResults = lazy(() => import('./FrameResults'));
const ModeResults = lazy(() => import('./ModeResults'));
const UnsolvedResults = lazy(() => import('./UnsolvedResults'));
const SolveResults = lazy(() => import('./SolveResults'));

const Results = memo(function Results({ shown }: { shown: Shown }): ReactNode {
  const { summary } = shown;
  if (summary.kind === 'sheet') return <SheetResults shown={shown} summary={summary} />;
  if (summary.kind === 'solve') return <SolveResults shown={shown} summary={summary} />;
  if (summary.kind === 'modes') return <ModeResults shown={shown} modes={summary} />;
  if (summary.kind === 'unsolved') return <UnsolvedResults shown={shown} summary={summary} />;
  return <FrameResults shown={shown} summary={summary} />;
});

export function ResultPanel(): ReactNode {
  const shown = useAfterContour(useStore((state) => state.shown));
  const stale = useStore((state) => state.isOverdue);
  return (
    <aside className="panel result-panel" aria-label="Results" tabIndex={0} data-stale={stale}>
      {shown && (
        <div className="fades">
          <Suspense>
            <Results shown={shown} />
          </Suspense>
        </div>
      )}
    </aside>
  );
}
