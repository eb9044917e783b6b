import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      // Finding and loading their many files would slow the start of every command and worker.
      externalizeDeps: { exclude: ['zod', 'd3-scale', 'd3-contour', '@noble/hashes'] },
      rolldownOptions: {
        input: {
          index: 'electron/main.ts',
          planner: 'electron/planner-main.ts',
          api: 'api/index.ts',
          cli: 'cli/main.ts',
          worker: 'service/worker.ts',
        },
      },
    },
  },
  preload: {
    // A sandboxed preload script must be CommonJS, and can require nothing but Electron.
    build: {
      externalizeDeps: false,
      rolldownOptions: { input: { index: 'electron/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [svelte()],
    build: {
      // The content security policy admits files, not inlined fonts and data.
      assetsInlineLimit: 0,
      rolldownOptions: { input: 'renderer/index.html' },
    },
  },
});
