import { expect, test } from 'vitest';
import { thinRuns } from '../../presentation/charts/line-plot.ts';
import { range } from '../support/charts.ts';

test('breaks the line at each invalid point', () => {
  expect(thinRuns(range(0, 1, 6), [1, 2, NaN, 3, NaN, 4])).toEqual([[0, 1], [3], [5]]);
});

test('thins a long series but keeps its ends, spikes and gaps', () => {
  const along = range(0, 1, 200_000);
  const values = Object.assign(along.map(Math.sin), { 12_345: 9, 12_346: -9, 77_777: NaN });
  const runs = thinRuns(along, values);
  expect(runs).toHaveLength(2);
  expect(runs.flat().length).toBeLessThan(4100);
  expect(runs.flat()).toEqual(expect.arrayContaining([0, 12_345, 12_346, 77_776, 77_778, 199_999]));
});
