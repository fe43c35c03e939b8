import type { ReactNode } from 'react';
import { designOf, useStore } from '../../store/store';
import { FramePanel } from './FramePanel';
import { SheetPanel } from './SheetPanel';

export function ModelPanel(): ReactNode {
  const design = useStore(designOf);
  return (
    <aside key={design.id} className="panel model-panel" aria-label="Model">
      {design.kind === 'sheet' ? <SheetPanel design={design} /> : <FramePanel design={design} />}
    </aside>
  );
}
