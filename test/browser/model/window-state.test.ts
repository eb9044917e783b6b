import * as fc from 'fast-check';
import { test } from 'vitest';
import { describeInBrowser } from '../../support/browser.ts';
import { ACTIONS } from './actions.ts';
import { World } from './world.ts';

/** For a longer search: `STRATOPLAN_SEEDS=3,4,5,6 npm test -- window-state`. */
const SEEDS = (process.env.STRATOPLAN_SEEDS ?? '1,2').split(',').map(Number);
const STEPS = 40;
const MOST_DRAWS_A_STEP = 10;

describeInBrowser('two windows, used at random', () => {
  test.for(SEEDS)(
    'store every accepted edit and no refused one, and show no stale figure (seed %d)',
    { timeout: 900_000 },
    async (seed) => {
      const draws = await fc.sample(fc.noBias(fc.nat()), { seed, numRuns: STEPS * MOST_DRAWS_A_STEP });
      const pick = (options) => options[draws.pop() % options.length];
      const world = await World.start();
      const story = [];
      let active = 0;
      try {
        for (let step = 0; step < STEPS; step++) {
          active = pick([active, active, active, 1 - active]);
          await pick(ACTIONS)(world, world.windows[active], pick, (line) =>
            story.push(`Window ${active + 1} ${line}`),
          );
          await world.check();
        }
      } catch (cause) {
        throw new Error(`Went wrong at the end of:\n${story.join('\n')}`, { cause });
      }
    },
  );
});
