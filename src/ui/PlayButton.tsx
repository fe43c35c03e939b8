import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from '../store/store';
import { ACTIONS, shortcutText } from './actions';

/** It is there while a mode or a mechanism is shown. */
export function PlayButton(): ReactNode {
  const canMove = useStore((state) => state.shown?.plot.sway !== undefined);
  const isPlaying = useStore((state) => state.isPlaying);
  if (!canMove) return null;
  return (
    <button
      className="button"
      title={`${ACTIONS.play.label} (${shortcutText(ACTIONS.play)})`}
      onClick={ACTIONS.play.run}
    >
      {isPlaying ? <Pause size={14} /> : <Play size={14} />} {isPlaying ? 'Pause' : 'Play'}
    </button>
  );
}
