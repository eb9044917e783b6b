import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConvergenceError } from '../../core/errors.ts';
import { fromDb, toDb } from '../../core/math/units.ts';
import { ricianOutage } from '../../core/radio/rician.ts';
import { anyMarginDb, logUniform, uniform } from '../support/ranges.ts';
import { referenceRows } from '../support/reference.ts';

const anyK = fc.oneof(uniform(-30, 50).map(fromDb), fc.constantFrom(0, 1, 1e5, 1e12, Infinity));

describe('Rician outage', () => {
  test.each(['rician.csv', 'rician-extremes.csv'])('meets %s', (table) => {
    const rows = referenceRows(table);
    expect(rows.length).toBeGreaterThan(100);
    for (const row of rows) {
      expect(ricianOutage(fromDb(row.k_db), row.margin_db)).toBeRelativelyCloseTo(row.expected_outage, 1e-11);
    }
  });

  // From mpmath's sum of the series.
  test.each([
    [20, 2450, 3.7572767357810445e-287],
    [28.2, 45, 1.5097142706327926e-287],
    [30, 14.55, 7.712072933948456e-290],
    [50, 0.738, 7.868079316132119e-291],
  ])('keeps its digits near 1e-290 at K = %d dB', (kDb, marginDb, expected) => {
    expect(ricianOutage(fromDb(kDb), marginDb)).toBeRelativelyCloseTo(expected, 1e-11);
  });

  test('is 1 - exp(-threshold / mean) for Rayleigh fading', () => {
    for (const marginDb of [-20, -3, 0, 20, 400, 2890]) {
      expect(ricianOutage(0, marginDb)).toBeRelativelyCloseTo(-Math.expm1(-fromDb(-marginDb)), 1e-12);
    }
  });

  test('is a step with no fading', () => {
    expect([-1e-9, 0, 1e-9].map((marginDb) => ricianOutage(Infinity, marginDb))).toEqual([1, 0, 0]);
  });

  test.each([0, 1, 1000, 1e5, Infinity])('is 0 or 1 at an infinite margin for K = %d', (kLinear) => {
    expect([ricianOutage(kLinear, Infinity), ricianOutage(kLinear, -Infinity)]).toEqual([0, 1]);
  });

  test('is a probability that falls as the margin rises', async () => {
    await fc.assert(
      fc.property(anyK, anyMarginDb, logUniform(1e-6, 10), (kLinear, marginDb, riseDb) => {
        const before = ricianOutage(kLinear, marginDb);
        const after = ricianOutage(kLinear, marginDb + riseDb);
        expect(before).toBeLessThanOrEqual(1);
        expect(after).toBeGreaterThanOrEqual(0);
        expect(after).toBeLessThanOrEqual(before * (1 + 1e-14));
      }),
      { numRuns: 5000 },
    );
  });

  test.each([
    ['the series gives way to the integral', (k) => 144 / k],
    ['the series turns to the other tail', (k) => k + 1],
    ['the integral crosses its pole', (k) => k],
    ['the pole stops counting', (k) => (Math.sqrt(k) - 2 * Math.PI) ** 2],
    ['outage becomes certain', (k) => (Math.sqrt(k) + 8.7 / Math.SQRT2) ** 2],
  ])('is continuous where %s', async (_, thresholdAt) => {
    await fc.assert(
      fc.property(logUniform(0.01, 1e5), (k) => {
        const marginDb = toDb((k + 1) / thresholdAt(k));
        const below = ricianOutage(k, marginDb - 1e-13);
        expect(ricianOutage(k, marginDb + 1e-13)).toBeRelativelyCloseTo(below, 1e-9, 1e-300);
      }),
      { numRuns: 300 },
    );
  });

  test('says so when its series cannot converge', () => {
    expect(() => ricianOutage(10, NaN)).toThrow(ConvergenceError);
  });
});
