import { expect, it } from 'vitest';
import { timeLeftEstimator } from '../../core/progress.ts';

it('tells the time left from the pace since the first report, however slow the start', () => {
  const secondsLeft = timeLeftEstimator();
  expect(secondsLeft({ done: 1, total: 101 }, 60_000)).toBeUndefined();
  expect(secondsLeft({ done: 2, total: 101 }, 60_100)).toBeUndefined();
  expect(secondsLeft({ done: 21, total: 101 }, 62_000)).toBe(8);
});

it('starts afresh when the count does', () => {
  const secondsLeft = timeLeftEstimator();
  secondsLeft({ done: 50, total: 100 }, 0);
  expect(secondsLeft({ done: 0, total: 4 }, 9000)).toBeUndefined();
  expect(secondsLeft({ done: 1, total: 4 }, 10_000)).toBe(3);
});
