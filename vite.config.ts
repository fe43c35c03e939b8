import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { kernels } from './.ci/kernels.js';

const bundling = { checks: { bundlerTimings: false } };

// The libraries are inside what is built, so their licences go beside it.
const license = { fileName: 'licenses.md' };

// That list has only what scripts import.
const fontLicense: Plugin = {
  name: 'font-license',
  generateBundle() {
    const source = readFileSync('node_modules/@fontsource-variable/inter/LICENSE');
    this.emitFile({ type: 'asset', fileName: 'font-license.txt', source });
  },
};

// e2e/hosting.test.ts holds the size that matters: all that the first contour needs.
const app = { license, chunkSizeWarningLimit: 2000, rolldownOptions: bundling };

// The command line has its libraries inside, so installing it installs nothing else.
const commandLine = {
  license,
  outDir: 'dist/cli',
  target: 'node20',
  copyPublicDir: false,
  rolldownOptions: { ...bundling, output: { entryFileNames: 'camber.js' } },
};

// Some browsers may run a worker's script again if a chunk imports it, so what they share is apart.
const workerCore = {
  name: 'core',
  tags: ['$initial' as const],
  test: (id: string) => !id.endsWith('worker.ts'),
};

const offline = VitePWA({
  manifest: false,
  injectRegister: false,
  workbox: {
    globPatterns: ['index.html', 'icon.svg', 'assets/*.{js,css,woff2}'],
    ignoreURLParametersMatching: [/./],
    // Other pages may live under the same path.
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react(), kernels(), !isSsrBuild && [offline, fontLicense]],
  worker: {
    format: 'es',
    plugins: () => [kernels()],
    rolldownOptions: { ...bundling, output: { codeSplitting: { groups: [workerCore] } } },
  },
  build: isSsrBuild ? commandLine : app,
  ssr: isSsrBuild ? { noExternal: true, external: ['@playwright/test'] } : {},
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
}));
