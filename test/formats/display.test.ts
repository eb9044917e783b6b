import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  formatAvailability,
  formatDb,
  formatDowntime,
  formatNumber,
  formatOutage,
  formatRate,
  formatProbability,
} from '../../core/notation/display.ts';
import { logUniform } from '../support/ranges.ts';

it('shows outage with four figures, a bound with ≤, and never 0', () => {
  expect([6.366e-4, 0.17934, 1, 0].map((outage) => formatOutage(outage))).toEqual([
    '6.366e-4',
    '0.1793',
    '1',
    '< 1e-12',
  ]);
  expect(formatOutage({ estimate: 1e-6, bound: 2e-5 })).toBe('≤ 2.000e-5');
});

it('hides the digits of an outage under 1e-12, but not those of a target', () => {
  expect([1e-12, 9.99e-13, 1e-45].map((outage) => formatOutage(outage))).toEqual([
    '1.000e-12',
    '< 1e-12',
    '< 1e-12',
  ]);
  expect(formatOutage({ outage: 1e-13, isBound: true })).toBe('< 1e-12');
  expect(formatOutage({ estimate: 1.9e-5, bound: 2e-5 })).toBe('2.000e-5');
  expect(formatProbability(1e-20)).toBe('1.000e-20');
});

it('shows availability rounded down', () => {
  expect([1, 0.5, 0.1, 1e-3, 6.366e-4, 4e-9, 0].map((outage) => formatAvailability(outage))).toEqual([
    '0 %',
    '50 %',
    '90 %',
    '99.9 %',
    '99.936 %',
    '99.9999996 %',
    '> 99.999999999 %',
  ]);
  expect(formatAvailability({ estimate: 1e-6, bound: 2e-5 })).toBe('≥ 99.998 %');
});

it('never shows more availability than there is', async () => {
  const isHonest = (outage) => {
    const percent = Number(/[\d.]+/.exec(formatAvailability(outage))[0]);
    expect(percent).toBeLessThan(100);
    expect(percent).toBeLessThanOrEqual(100 * (1 - outage) + 1e-12);
  };
  await fc.assert(fc.property(logUniform(1e-20, 1), isHonest));
});

it('shows downtime in the unit that suits it', () => {
  expect([1, 1e-3, 1e-5, 1e-7, 1e-12].map((outage) => formatDowntime(outage))).toEqual([
    '365 days',
    '8.77 h',
    '5.26 min',
    '3.16 s',
    '< 1 ms',
  ]);
});

it('shows other numbers without needless digits', () => {
  expect([1550, 0.0233397, 1.724e-19, 1e8, Infinity].map((value) => formatNumber(value))).toEqual([
    '1550',
    '0.02334',
    '1.724e-19',
    '1e8',
    '∞',
  ]);
  expect([-0.001, -3.014].map((value) => formatDb(value))).toEqual(['0.00', '-3.01']);
});

it.each([
  [927.71, '927 Mbit/s'],
  [999.9, '999 Mbit/s'],
  [1000, '1 Gbit/s'],
  [1119, '1.11 Gbit/s'],
  [0.29 * 1000, '290 Mbit/s'],
  [0.0037, '3.7 kbit/s'],
  [0, '0 Mbit/s'],
])('never shows a rate of %d Mbit/s as more than it is', (rateMbps, text) => {
  expect(formatRate(rateMbps)).toBe(text);
});
