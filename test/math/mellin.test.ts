import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConvergenceError } from '../../core/errors.ts';
import { GammaLaw, residueSeries } from '../../core/math/gamma-law.ts';
import { MellinContour, productDistribution } from '../../core/math/mellin.ts';
import { logUniform, uniform } from '../support/ranges.ts';

/** ln X is standard normal, so E[X^-s] = exp(s^2 / 2). */
const logNormal = {
  pole: Infinity,
  applyAt(point) {
    point.logRe += (point.sRe ** 2 - point.sIm ** 2) / 2;
    point.logIm += point.sRe * point.sIm;
  },
  addDerivatives(s, sum) {
    sum.slope += s;
    sum.curvature += 1;
  },
};

describe('Mellin inversion', () => {
  test.each([
    [1, 0.8413447460685429],
    [-1, 0.15865525393145705],
    [-10, 7.619853024160525e-24],
  ])('inverts any law given by its transform: log-normal at %d deviations', (logZ, expected) => {
    expect(productDistribution([logNormal])(logZ)).toBeRelativelyCloseTo(expected, 1e-12);
  });

  test('says so when the terms never fade', () => {
    const contour = new MellinContour([logNormal], { s: 1, width: 1e-30, clearance: 1 });
    expect(() => contour.probabilityBelow(-1)).toThrow(ConvergenceError);
  });

  test('says so when the step is too coarse for a pole', () => {
    const contour = new MellinContour([new GammaLaw(1)], { s: 0.99, width: 0.5, clearance: 0.5 });
    expect(() => contour.probabilityBelow(-3)).toThrow(ConvergenceError);
  });
});

describe('the residue series', () => {
  const series = (a, b, g, logZ) => residueSeries(new GammaLaw(a), new GammaLaw(b), g, logZ);

  // From the Meijer G function in mpmath, at 60 digits.
  test.each([
    ['an ordinary hop', 8.534, 8.961, 16.08, -5.8, 1.1675775126112633e-15],
    ['equal shapes', 4.2, 4.2, 7.5, -4, 5.288885557757694e-5],
    ['shapes a whole number apart', 1.5, 4.5, 2.2, -3, 0.05345289265452173],
    ['shapes nearly a whole number apart', 1.5, 2.499999999, 9.1, -2, 0.13510236305057569],
    ['shapes a half apart', 2.25, 2.75, 0.4, -3, 0.3864910336072032],
    ['weak turbulence under jitter', 900.5, 2000, 3.3, -2, 0.0013760197460670324],
  ])('sums %s', (_, a, b, g, logZ, expected) => {
    expect(series(a, b, g, logZ)).toBeRelativelyCloseTo(expected, 1e-13);
  });

  test.each([
    ['its terms cancel', 40, 45.5, 200, -0.5],
    ['the pole at g meets another', 2, 3.5, 3, -3],
  ])('declines where %s', (_, a, b, g, logZ) => {
    expect(series(a, b, g, logZ)).toBeUndefined();
  });

  test('agrees with the contour wherever it answers', async () => {
    const apart = fc.oneof(logUniform(1e-12, 500), fc.integer({ min: 0, max: 5 }));
    await fc.assert(
      fc.property(logUniform(1e-3, 100), apart, uniform(-20, 1), (a, gap, logZ) => {
        const sum = series(a, a + gap, 1e60, logZ);
        fc.pre(sum !== undefined);
        const integral = productDistribution([new GammaLaw(a), new GammaLaw(a + gap)])(logZ);
        expect(sum).toBeRelativelyCloseTo(integral, 1e-11);
      }),
      { numRuns: 2000 },
    );
  });
});
