import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { kernels } from './.ci/kernels.js';

const app = { chunkSizeWarningLimit: 1500 };

// The command line is one file with its libraries inside, so installing it installs nothing else.
const commandLine = {
  outDir: 'dist/cli',
  target: 'node20',
  copyPublicDir: false,
  rolldownOptions: { output: { entryFileNames: 'camber.js' } },
};

export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react(), kernels()],
  worker: { format: 'es', plugins: () => [kernels()] },
  build: isSsrBuild ? commandLine : app,
  ssr: isSsrBuild ? { noExternal: true, external: ['@playwright/test'] } : {},
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
}));
