import type { ReactNode } from 'react';
import { useStore, type Answer, type Shown } from '../store/store';
import { useFramePointer } from './frame/frame-pointer';
import { useSheetPointer } from './sheet-pointer';
import type { ShownItem } from './shown-item';

interface PointerLayerProps {
  readonly shown: Shown;
  /** A kept result can be read, but not clicked. */
  readonly kept?: Answer;
  readonly item: ShownItem;
  readonly children: ReactNode;
}

/** A tap selects before it moves the focus, so what is being typed would go to the new selection. */
function endTyping(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}

/** One layer serves sheets and frames, so that the canvas in it outlasts a change between them. */
export function PointerLayer({ shown, kept, item, children }: PointerLayerProps): ReactNode {
  const isFrame = shown.design.kind === 'frame' && !kept;
  const tool = useStore((state) => (isFrame ? state.frameTool : state.tool));
  const ofSheet = useSheetPointer(kept ?? shown, item, !kept);
  const ofFrame = useFramePointer(shown, item);
  const [handlers, marks] = isFrame ? ofFrame : ofSheet;
  return (
    <>
      <div
        className="pointer-layer"
        data-tool={kept ? undefined : tool}
        onTouchStart={endTyping}
        {...handlers}
      >
        {children}
      </div>
      {marks}
    </>
  );
}
