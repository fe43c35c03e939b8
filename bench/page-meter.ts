export interface PageMeter {
  /** WebGL buffers and textures that have been made and not deleted. */
  gpuObjects: number;

  /** From the last pointer move to the legend's change, which follows the refill of the buffers. */
  nextLatency(): Promise<number>;
  /** Resolves when the software renderer has drawn all that it was given. */
  drawn(): Promise<void>;
}

declare global {
  interface Window {
    meter: PageMeter;
  }
}

/** Runs in the page before the app does, and so may use nothing from outside itself. */
export function installMeter(): void {
  let movedAt = 0;
  window.addEventListener('pointermove', () => (movedAt = performance.now()), true);
  const meter: PageMeter = {
    gpuObjects: 0,

    nextLatency() {
      return new Promise((settle) => {
        const observer = new MutationObserver(() => {
          observer.disconnect();
          queueMicrotask(() => settle(performance.now() - movedAt));
        });
        const legend = document.querySelector('.legend ol') ?? document;
        observer.observe(legend, { subtree: true, characterData: true });
      });
    },
    async drawn() {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      const gl = document.querySelector('canvas')?.getContext('webgl2');
      const fence = gl?.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
      if (!gl || !fence) return;
      gl.flush();
      while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) {
        await new Promise(requestAnimationFrame);
      }
      gl.deleteSync(fence);
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    },
  };
  window.meter = meter;

  const changes = { createBuffer: 1, deleteBuffer: -1, createTexture: 1, deleteTexture: -1 };
  const methods = WebGL2RenderingContext.prototype as unknown as Record<
    string,
    (...values: unknown[]) => unknown
  >;
  for (const [name, change] of Object.entries(changes)) {
    const original = methods[name];
    methods[name] = function counted(...values) {
      meter.gpuObjects += change;
      return original.apply(this, values);
    };
  }
}
