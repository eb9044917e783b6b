import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These folders drive the built program, so they need `npm run build` first. */
const BUILT = ['test/cli', 'test/promises', 'test/browser', 'test/electron'];

/** A module that a file replaces with `vi.mock` must not reach the other files of a process. */
const ISOLATED = ['test/service/files.test.ts'];

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    // One more than the cores, since tests often wait. Each keeps its modules and its browser from file to file.
    maxWorkers: availableParallelism() + 1,
    isolate: false,
    // Generous, so that a busy machine fails nothing: speed is judged in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [...BUILT.map((folder) => `${folder}/**`), ...ISOLATED],
        },
      },
      { extends: true, test: { name: 'isolated', include: ISOLATED, isolate: true } },
      { extends: true, test: { name: 'cli', include: ['test/{cli,promises}/**/*.test.ts'] } },
      { extends: true, test: { name: 'browser', include: ['test/{browser,electron}/**/*.test.ts'] } },
    ],
  },
});
