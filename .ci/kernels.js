import { readFile } from 'node:fs/promises';

const SUFFIX = '?kernel';

/**
 * Compiles AssemblyScript on import: `./name.as.ts?kernel` exports the WebAssembly bytes.
 * They are inlined, so the worker, the command line and the tests load a kernel the same way.
 * @returns {import('vite').Plugin}
 */
export function kernels() {
  return {
    name: 'camber-kernels',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      this.addWatchFile(file);
      const { compileString } = await import('assemblyscript/asc');
      const { error, stderr, binary } = await compileString(await readFile(file, 'utf8'), {
        optimizeLevel: 3,
        runtime: 'stub',
        enable: ['simd'],
        importMemory: true,
        noAssert: true,
      });
      if (error || !binary) this.error(`${file} does not compile:\n${stderr.toString()}`);
      return `export default new Uint8Array([${binary.join(',')}]);`;
    },
  };
}
