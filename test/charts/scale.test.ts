import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INVALID_COLOUR, outageScale } from '../../presentation/charts/heat-plot.ts';
import { fitScale, gridAxis } from '../../presentation/charts/scale.ts';
import { range } from '../support/charts.ts';

const labels = (axis, count = 6) => axis.ticks(count).map(({ lines }) => lines.join());
const probability = (values, targets = []) =>
  fitScale({ label: 'Outage', scale: 'probability' }, [values], { targets });

describe('a probability axis', () => {
  test('spans whole decades, with powers of ten as ticks', () => {
    const scale = probability([2e-3, 0.5]);
    expect(labels(scale)).toEqual(['10⁻³', '10⁻²', '10⁻¹', '1']);
    expect(scale.place(1e-2)).toBeCloseTo(1 / 3, 12);
    expect(scale.footnote).toBeUndefined();
  });

  test('draws zero and 1e-290 at its floor, and says so', () => {
    const scale = probability([0, 1e-290, 1]);
    expect([0, 1e-290, 1].map(scale.place)).toEqual([0, 0, 1]);
    expect(scale.footnote).toBe('Values under 10⁻¹² are off the scale.');
  });

  test('lowers its floor under a very strict target', () => {
    expect(probability([0, 1], [1e-18]).place(1e-18)).toBeCloseTo(0.1, 12);
  });
});

test('a logarithmic axis leaves out zero, and says so', () => {
  const scale = fitScale({ label: 'Cn2', scale: 'log' }, [[0, 1e-17, 1e-14]]);
  expect(scale.place(0)).toBeNaN();
  expect(scale.footnote).toMatch(/zero or less/);
});

test('every scale holds its data and has distinct ticks', async () => {
  const values = fc.array(fc.double({ min: 1e-290, max: 1, noNaN: true }), { minLength: 1 });
  await fc.assert(
    fc.property(
      values,
      fc.constantFrom('linear', 'log', 'probability'),
      fc.boolean(),
      (data, kind, rounded) => {
        const scale = fitScale({ label: '', scale: kind }, [data], { rounded });
        for (const value of data) expect(Math.abs(scale.place(value) - 0.5)).toBeLessThan(0.5 + 1e-6);
        const ticks = labels(scale);
        expect(ticks.length).toBeGreaterThan(0);
        expect(new Set(ticks).size).toBe(ticks.length);
      },
    ),
  );
});

describe('a grid axis', () => {
  test('labels listed values as they are', () => {
    expect(labels(gridAxis({ label: '', values: [7, 1, 30] }))).toEqual(['7', '1', '30']);
  });

  test('puts round ticks on the right cells of a descending logarithmic sweep', () => {
    const axis = gridAxis({ label: '', values: range(3, 1, 101).map((exponent) => 10 ** exponent) });
    expect(labels(axis)).toEqual(['10¹', '10²', '10³']);
    expect(axis.ticks(6).map(({ at }) => Math.floor(at * 101))).toEqual([100, 50, 0]);
  });
});

test('the outage colours run from yellow to purple, with grey for an invalid cell', () => {
  const { colourOf } = outageScale([1e-6, NaN, 1]);
  expect([1e-6, 1, NaN].map(colourOf)).toEqual(['rgb(253, 231, 37)', 'rgb(68, 1, 84)', INVALID_COLOUR]);
});
