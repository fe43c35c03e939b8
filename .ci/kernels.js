import { readFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';

const SUFFIX = '?kernel';
const FLAGS = '-O3 --runtime stub --enable simd --importMemory --noAssert -o out.wasm'.split(' ');

/**
 * A call would spill the vector registers, and `@inline` on a function is not TypeScript.
 * @param {string} source
 */
function inlined(source) {
  return source.replace(/^(export )?function /gm, '@inline $&');
}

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
      const { main } = await import('assemblyscript/asc');
      /** @type {number[]} */
      let binary = [];
      const { error, stderr } = await main([basename(file), ...FLAGS], {
        readFile: async (name) => {
          if (!name.endsWith('.as.ts')) return null;
          const path = resolve(dirname(file), name);
          this.addWatchFile(path);
          return inlined(await readFile(path, 'utf8'));
        },
        writeFile(_, bytes) {
          binary = Array.from(bytes, Number);
        },
      });
      if (error) this.error(`${file} does not compile:\n${stderr.toString()}`);
      return `export default new Uint8Array([${binary.join(',')}]);`;
    },
  };
}
