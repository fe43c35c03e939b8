import type { ReactNode } from 'react';
import { designInView, useStore, type Answer, type Shown } from '../store/store';
import { useCamera } from './camera-store';
import { CutHandle } from './CutHandle';
import { Symbols } from './sketch/SketchLayer';
import { Handles } from './Handles';
import { LineMarks, Pins, Selection } from './Markers';
import type { ShownItem } from './shown-item';
import { Triad } from './Triad';

/** What is drawn over the canvas. As page elements it is sharp, and the keyboard can reach it. */
export function Overlay({ shown, item }: { shown: Shown; item: ShownItem }): ReactNode {
  const projection = useCamera((state) => state.projection);
  const design = useStore(designInView);
  if (!projection) return null;
  const { plot } = shown;
  const cut = plot.solid?.cut;
  return (
    <>
      <Symbols shown={shown} item={item} projection={projection} />
      <LineMarks shown={shown} projection={projection} />
      <Pins shown={shown} item={item} projection={projection} />
      <Selection shown={shown} projection={projection} />
      {cut && <CutHandle cut={cut} origin={plot.origin} projection={projection} />}
      {design.id === shown.design.id && <Handles design={design} projection={projection} />}
      <Triad projection={projection} />
    </>
  );
}

export function KeptOverlay({ kept, item }: { kept: Answer; item: ShownItem }): ReactNode {
  const projection = useCamera((state) => state.projection);
  return projection && <Pins shown={kept} item={item} projection={projection} />;
}
