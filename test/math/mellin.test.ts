import { describe, expect, test } from 'vitest';
import { ConvergenceError } from '../../core/errors.ts';
import { GammaLaw } from '../../core/math/gamma-law.ts';
import { MellinContour } from '../../core/math/mellin-contour.ts';
import { productDistribution } from '../../core/math/mellin.ts';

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
