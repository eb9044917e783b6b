import { expect, test } from 'vitest';
import { targetContour } from '../../presentation/charts/contour.ts';

const ROW = [1e-6, 1e-4, 1];

test('interpolates in the logarithm, and does not follow the edge of the grid', () => {
  const points = targetContour([...ROW, ...ROW, ...ROW], 3, 1e-3).flat();
  // 1e-3 is a quarter of the way from the sample at 1.5 to the one at 2.5.
  for (const [x] of points) expect(x).toBeCloseTo(1.75, 12);
  expect(new Set(points.map(([, y]) => y))).toEqual(new Set([0.5, 1.5, 2.5]));
});

test('interpolates between rows too', () => {
  const points = targetContour([1, 1, 1e-4, 1e-4], 2, 1e-3).flat();
  expect(points.length).toBeGreaterThan(1);
  for (const [, y] of points) expect(y).toBeCloseTo(1.25, 12);
});

test('does not take the edge of an invalid region for the target', () => {
  expect(targetContour([1, 1, 1, 1, NaN, 1, 1, 1, 1], 3, 1e-3)).toEqual([]);
});
