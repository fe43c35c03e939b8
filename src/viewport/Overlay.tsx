import type { ReactNode } from 'react';
import { designOf, useStore, type Shown } from '../store/store';
import { useCamera } from './camera-store';
import { FrameSymbols } from './FrameSymbols';
import { Handles } from './Handles';
import { Extremes, Selection } from './Markers';
import { Triad } from './Triad';

/** What is drawn over the canvas. As page elements it is sharp, and the keyboard can reach it. */
export function Overlay({ shown }: { shown: Shown }): ReactNode {
  const projection = useCamera((state) => state.projection);
  const design = useStore(designOf);
  if (!projection) return null;
  const { summary } = shown;
  const handles = design.id === shown.design.id ? design.profile?.handles : undefined;
  return (
    <>
      {summary.kind === 'frame' && (
        <svg className="overlay" aria-hidden>
          <FrameSymbols
            model={shown.design.model}
            drawnNodes={summary.drawnNodes}
            projection={projection}
          />
        </svg>
      )}
      <Extremes shown={shown} projection={projection} />
      <Selection shown={shown} projection={projection} />
      {handles && <Handles handles={handles} projection={projection} />}
      <Triad projection={projection} />
    </>
  );
}
