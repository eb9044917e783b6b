import * as fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 2018 });

expect.extend({
  /** Within `tolerance` of `expected`, relatively, or within `absolute` where that is given. */
  toBeRelativelyCloseTo(actual, expected, tolerance, absolute = 0) {
    const error = Math.abs(actual - expected);
    return {
      pass: actual === expected || error <= Math.max(tolerance * Math.abs(expected), absolute),
      message: () =>
        `${actual} is off ${expected} by a relative ${error / Math.abs(expected)} (tolerance ${tolerance})`,
    };
  },
});
