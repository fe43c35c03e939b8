import { lazy, memo, Suspense, type ReactNode } from 'react';
import type { Design } from '../../store/design';
import { designInView, useStore } from '../../store/store';
import { useAfterContour } from '../after-contour';
import { SheetPanel } from './SheetPanel';

const FramePanel = lazy(() => import('../frame/FramePanel'));

const Panel = memo(function Panel({ design }: { design: Design }): ReactNode {
  return (
    <aside key={design.id} className="panel model-panel" aria-label="Model">
      <Suspense>
        {design.kind === 'sheet' ? <SheetPanel design={design} /> : <FramePanel design={design} />}
      </Suspense>
    </aside>
  );
});

export function ModelPanel(): ReactNode {
  return <Panel design={useAfterContour(useStore(designInView))} />;
}
