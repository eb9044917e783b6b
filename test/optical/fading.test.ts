import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConvergenceError, InputError } from '../../core/errors.ts';
import { DB_PER_E_FOLD, fromDb } from '../../core/math/units.ts';
import { opticalOutage, opticalOutageCurve } from '../../core/optical/fading.ts';
import { anyMarginDb, logUniform, uniform } from '../support/ranges.ts';
import { referenceRows } from '../support/reference.ts';

const STEADY = { alpha: Infinity, beta: Infinity, gamma2: Infinity, boresightSigmas: 0 };
const EULER = 0.5772156649015329;

const anyShape = fc.oneof(
  logUniform(0.05, 500),
  logUniform(0.05, 1e8),
  logUniform(1e8, 1e300),
  fc.integer({ min: 1, max: 6 }),
  fc.constantFrom(0.05, 1e8, Infinity),
);
const anyFading = fc.record({
  alpha: anyShape,
  beta: anyShape,
  gamma2: fc.oneof(anyShape, logUniform(1e-6, 1e3)),
  boresightSigmas: fc.oneof(fc.constant(0), logUniform(0.01, 300), logUniform(300, 1e9)),
});

/** Roughly the margin that is so many standard deviations into the fades: where outage is neither 0 nor 1. */
function marginAtDb({ alpha, beta, gamma2, boresightSigmas }, deviations) {
  const loss = 0.5 / alpha + 0.5 / beta + (1 + boresightSigmas ** 2 / 2) / gamma2;
  const spread = Math.sqrt(1 / alpha + 1 / beta + (1 + boresightSigmas ** 2) / gamma2 ** 2);
  return DB_PER_E_FOLD * (loss + deviations * spread);
}

describe('optical outage against independent values', () => {
  test.each([
    ['optical-fading.csv', 1e-11],
    ['optical-fading-extremes.csv', 1e-11],
    ['optical-fading-boresight.csv', 1e-8],
  ])('meets %s', (table, tolerance) => {
    const rows = referenceRows(table);
    expect(rows.length).toBeGreaterThan(20);
    for (const { alpha, beta, gamma2, boresight_sigmas = 0, margin_db, expected_outage } of rows) {
      const fading = { alpha, beta, gamma2, boresightSigmas: boresight_sigmas };
      expect(opticalOutage(fading, margin_db)).toBeRelativelyCloseTo(expected_outage, tolerance);

      const curve = opticalOutageCurve(fading);
      curve(margin_db * 1.001);
      expect(curve(margin_db)).toBeRelativelyCloseTo(expected_outage, tolerance);
    }
  });

  test('is exponential with one shape of 1', () => {
    for (const marginDb of [-20, -5, 0, 10, 400, 2890]) {
      const expected = -Math.expm1(-fromDb(-marginDb));
      expect(opticalOutage({ ...STEADY, beta: 1 }, marginDb)).toBeRelativelyCloseTo(expected, 1e-11);
    }
  });

  test('is z^g with jitter alone, and certain with no margin', () => {
    const fading = { ...STEADY, gamma2: 2.5 };
    expect(opticalOutage(fading, 20)).toBeRelativelyCloseTo(1e-5, 1e-13);
    expect(opticalOutage(fading, 1160)).toBeRelativelyCloseTo(1e-290, 1e-12);
    expect(opticalOutage(fading, 0)).toBe(1);
  });

  test('is a step with no fading', () => {
    expect([-1e-9, 0, 1e-9].map(opticalOutageCurve(STEADY))).toEqual([1, 0, 0]);
  });
});

describe('optical outage over the whole range', () => {
  function expectFalling(fading, marginDb, riseDb) {
    const before = opticalOutage(fading, marginDb);
    const after = opticalOutage(fading, marginDb + riseDb);
    expect(before).toBeLessThanOrEqual(1);
    expect(after).toBeGreaterThanOrEqual(0);
    expect(after).toBeLessThanOrEqual(before * (1 + 1e-10));
  }

  test('is a probability that falls as the margin rises', async () => {
    await fc.assert(fc.property(anyFading, anyMarginDb, logUniform(1e-6, 10), expectFalling), {
      numRuns: 5000,
    });
  });

  test('falls through the body and tail of the fades, however narrow they are', async () => {
    await fc.assert(
      fc.property(anyFading, uniform(-8, 40), (fading, deviations) => {
        const marginDb = marginAtDb(fading, deviations);
        expectFalling(fading, marginDb, marginAtDb(fading, deviations + 0.01) - marginDb);
      }),
      { numRuns: 5000 },
    );
  });

  test('is the same along a curve, in any order, as afresh', async () => {
    const fadings = anyFading.filter(({ boresightSigmas }) => boresightSigmas <= 300);
    const offsets = fc.array(uniform(-2, 2), { minLength: 20, maxLength: 20 });
    await fc.assert(
      fc.property(fadings, uniform(-4, 36), offsets, (fading, centre, deviations) => {
        const curve = opticalOutageCurve(fading);
        for (const marginDb of deviations.map((offset) => marginAtDb(fading, centre + offset))) {
          expect(curve(marginDb)).toBeRelativelyCloseTo(opticalOutage(fading, marginDb), 1e-10, 1e-300);
        }
      }),
      { numRuns: 1000 },
    );
  });

  test('is continuous at the mean of ln Z, where the contour changes side', () => {
    const curveAfresh = (marginDb) =>
      opticalOutage({ alpha: 1, beta: 1, gamma2: 2, boresightSigmas: 1 }, marginDb);
    const meanDb = DB_PER_E_FOLD * (2 * EULER + 1.5 / 2);
    // The third difference of a smooth curve vanishes; a jump anywhere in the span would stay in it.
    const outages = Array.from({ length: 400 }, (_, step) => curveAfresh(meanDb + (step - 200) * 5e-4));
    for (let i = 3; i < outages.length; i++) {
      expect(outages[i] - outages[i - 3]).toBeCloseTo(3 * (outages[i - 1] - outages[i - 2]), 10);
    }
  });

  test.each([['alpha'], ['beta'], ['gamma2'], ['alpha', 'beta']])(
    'tends to its limit as %s grows without bound (%#)',
    async (...names) => {
      const ordinary = fc.record({
        alpha: logUniform(0.05, 500),
        beta: logUniform(0.05, 500),
        gamma2: logUniform(0.01, 500),
        boresightSigmas: uniform(0, 10),
      });
      await fc.assert(
        fc.property(ordinary, uniform(0.1, 40), logUniform(1e20, 1e300), (fading, marginDb, huge) => {
          const outageWith = (value) =>
            opticalOutage({ ...fading, ...Object.fromEntries(names.map((name) => [name, value])) }, marginDb);
          expect(outageWith(huge)).toBeRelativelyCloseTo(outageWith(Infinity), 1e-10, 1e-300);
        }),
        { numRuns: 500 },
      );
    },
  );

  test('tends to a fixed loss as jitter vanishes beside the boresight error', () => {
    const turbulence = { ...STEADY, alpha: 7, beta: 4 };
    const oneNeperOff = { ...turbulence, gamma2: 5e15, boresightSigmas: 1e8 };
    expect(opticalOutage(oneNeperOff, 10 + DB_PER_E_FOLD)).toBeRelativelyCloseTo(
      opticalOutage(turbulence, 10),
      1e-11,
    );
  });
});

describe('optical outage that cannot be given', () => {
  test.each([
    { alpha: 0 },
    { beta: -1 },
    { gamma2: NaN },
    { boresightSigmas: -1 },
    { boresightSigmas: Infinity },
  ])('refuses %o', (fault) => {
    expect(() => opticalOutage({ ...STEADY, ...fault }, 10)).toThrow(InputError);
  });

  test('says so when the search for a saddle cannot converge', () => {
    expect(() => opticalOutage({ ...STEADY, alpha: 4 }, NaN)).toThrow(ConvergenceError);
  });
});
