import { expect, test } from 'vitest';
import { LabelPlacer } from '../../presentation/charts/labels.ts';

test('a required label moves further out rather than cover another', () => {
  const placer = new LabelPlacer({ left: 0, top: 0, width: 300, height: 200 });
  placer.reserve({ left: 0, top: 50, width: 300, height: 100 });
  const place = (isRequired) => placer.beside('Target', [[150, 100]], 6, { ink: 'black', isRequired });
  expect(place(false)).toBeUndefined();
  const { top, height } = place(true).box;
  expect(top).toBeGreaterThanOrEqual(0);
  expect(top + height).toBeLessThanOrEqual(50);
});
