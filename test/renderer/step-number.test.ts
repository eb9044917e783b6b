import { expect, test } from 'vitest';
import { stepNumber } from '../../renderer/ui/step-number.ts';

test.each([
  [21, 1, undefined, 22],
  [1.7e-14, -1, undefined, 1.6e-14],
  [0, -1, undefined, -1],
  [0.2, 1, 0.1, 0.3],
  [0.3, -3, 0.1, 0],
])('%d moved %d steps of %s is %d', (value, steps, step, expected) => {
  expect(stepNumber(value, steps, step)).toBe(expected);
});
