import { useFrame } from '@react-three/fiber';
import { useRef } from 'react';

/** A graphics processor that has not finished a frame after this long is falling behind. */
const BEHIND_MS = 30;

/**
 * Draws the scene, unless the graphics processor is behind. More work would then make the page wait
 * for room in its queue, and the newest plot is the only one worth drawing anyway.
 */
export function FramePacer(): null {
  const unfinished = useRef<{ fence: WebGLSync; since: number }>(undefined);
  useFrame(({ gl, scene, camera, invalidate }) => {
    const context = gl.getContext() as WebGL2RenderingContext;
    const last = unfinished.current;
    if (last && context.clientWaitSync(last.fence, 0, 0) !== context.TIMEOUT_EXPIRED) {
      context.deleteSync(last.fence);
      unfinished.current = undefined;
    } else if (last && performance.now() - last.since > BEHIND_MS) {
      return invalidate();
    }
    gl.render(scene, camera);
    if (unfinished.current) return;
    const fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
    unfinished.current = fence ? { fence, since: performance.now() } : undefined;
    context.flush();
  }, 1);
  return null;
}
