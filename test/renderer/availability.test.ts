import { expect, test } from 'vitest';
import { availabilityProblem, toAvailabilityPercent, toOutage } from '../../renderer/forms/availability.ts';

test.each([
  [50, 0.5],
  [99.9, 1e-3],
  [99.995, 5e-5],
  [99.9999999, 1e-9],
])('%s %% is exactly an outage of %s', (percent, outage) => {
  expect(toOutage(percent)).toBe(outage);
  expect(toAvailabilityPercent(outage)).toBe(percent);
  expect(availabilityProblem(percent)).toBeUndefined();
});

test('never shows or accepts 100 %', () => {
  expect(toAvailabilityPercent(1e-20)).toBeUndefined();
  for (const percent of [100, 0.999, 1e300]) expect(availabilityProblem(percent)).toContain('such as 99.9');
});
