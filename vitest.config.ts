import { defineConfig } from 'vitest/config';

/** These folders drive the built program, so they need `npm run build` first. */
const BUILT = ['test/cli', 'test/browser', 'test/electron'];

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    // Generous, so that a busy machine fails nothing: speed is judged in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: BUILT.map((folder) => `${folder}/**`),
        },
      },
      { extends: true, test: { name: 'cli', include: ['test/cli/**/*.test.ts'] } },
      { extends: true, test: { name: 'browser', include: ['test/{browser,electron}/**/*.test.ts'] } },
    ],
  },
});
