import { describe, expect, test, vi } from 'vitest';
import { ConvergenceError } from '../../core/errors.ts';
import { jinc, scaledBesselI0 } from '../../core/math/bessel.ts';
import { erf, erfc } from '../../core/math/erf.ts';
import { interpolateLinear, sampleSmooth } from '../../core/math/interpolate.ts';
import { gaussLegendre, integrate } from '../../core/math/quadrature.ts';
import { findRoot } from '../../core/math/search.ts';
import { splineControls, splineSpan } from '../../core/math/spline-table.ts';

describe('the error function', () => {
  // x, erf(x) and erfc(x) from mpmath.
  test.each([
    [-2, -0.9953222650189527, 1.9953222650189528],
    [1e-20, 1.1283791670955125e-20, 1.0],
    [0.499, 0.5196206559894685, 0.48037934401053156],
    [0.5, 0.5204998778130465, 0.4795001221869535],
    [1.3, 0.9340079449406524, 0.06599205505934755],
    [6.2, 1.0, 1.816675617238127e-18],
    [6.3, 1.0, 5.124221687395715e-19],
    [26.1, 1.0, 3.081217493314593e-298],
  ])('is exact at %d', (x, expected, complement) => {
    expect(erf(x)).toBeRelativelyCloseTo(expected, 1e-15);
    expect(erfc(x)).toBeRelativelyCloseTo(complement, 1e-15);
  });

  test('reaches its limits', () => {
    expect([erf(Infinity), erf(-Infinity), erfc(Infinity), erfc(-Infinity)]).toEqual([1, -1, 0, 2]);
  });
});

describe('Gauss-Legendre rules', () => {
  test.each([1, 2, 7, 64, 200])('of %d points integrate the highest power that they should', (n) => {
    const { nodes, weights } = gaussLegendre(n);
    const sum = nodes.reduce((total, x, i) => total + weights[i] * x ** (2 * n - 1), 0);
    expect(sum).toBeRelativelyCloseTo(1 / (2 * n), 1e-12);
    expect(nodes).toEqual(nodes.toSorted());
  });
});

describe('sampling a smooth function', () => {
  const xs = Array.from({ length: 1001 }, (_, index) => index / 500 - 1);

  test.each([
    ['a gentle curve', Math.exp, 21],
    ["Runge's function", (x) => 1 / (1 + 25 * x * x), 400],
    ['a corner', (x) => 1 + Math.abs(x - 0.3), 400],
  ])('follows %s from few calls', (_, f, mostCalls) => {
    const counted = vi.fn(f);
    const values = sampleSmooth(counted, xs);
    xs.forEach((x, index) => expect(values[index]).toBeRelativelyCloseTo(f(x), 1e-11));
    expect(counted.mock.calls.length).toBeLessThanOrEqual(mostCalls);
  });
});

describe('adaptive integration', () => {
  test.each([
    ['a polynomial', (x) => x ** 22, 0, 1, 1 / 23],
    ['a singular end', (x) => 1 / Math.sqrt(x), 0, 4, 4],
    ['a tiny tail', (x) => Math.exp(-x), 600, 700, Math.exp(-600)],
    ['a reversed range', Math.sin, Math.PI, 0, -2],
    ['an empty range', () => NaN, 1, 1, 0],
  ])('handles %s', (_, f, from, to, expected) => {
    expect(integrate(f, from, to, { relativeTolerance: 1e-11 })).toBeRelativelyCloseTo(expected, 1e-11);
  });

  test('reaches a zero result through the absolute tolerance', () => {
    expect(integrate(Math.cos, 0, Math.PI, { absoluteTolerance: 1e-12 })).toBeCloseTo(0, 12);
  });

  test.each([(x) => 1 / x, () => NaN, (x) => Math.sin(1e9 * x)])(
    'says so when it cannot converge on %s',
    (f) => {
      expect(() => integrate(f, 0, 1)).toThrow(ConvergenceError);
    },
  );
});

describe('root search', () => {
  test('takes far fewer steps than bisection on a smooth function', () => {
    const f = vi.fn((x) => x ** 3 - 2);
    expect(findRoot(f, 0, 5, 1e-14)).toBeCloseTo(Math.cbrt(2), 13);
    expect(f.mock.calls.length).toBeLessThan(20);
  });

  test.each([
    ['at the low end', (x) => x, 0],
    ['at the high end', (x) => x - 5, 5],
    ['where the function is flat', (x) => (x - 1) ** 9, 1],
    ['at an infinite jump', (x) => (x < 1 ? -Infinity : 1), 1],
  ])('finds a root %s', (_, f, root) => {
    expect(findRoot(f, 0, 5, 1e-10)).toBeCloseTo(root, 9);
  });

  test.each([(x) => x + 1, () => NaN])('says so when %s has no root in the range', (f) => {
    expect(() => findRoot(f, 0, 5, 1e-10)).toThrow(ConvergenceError);
  });
});

test('interpolation is linear inside the table and holds the ends outside it', () => {
  const at = (x) => interpolateLinear([0, 1, 3], [10, 20, 0], x);
  expect([-Infinity, 0, 0.5, 1, 2.5, 3, 9].map(at)).toEqual([10, 10, 15, 20, 5, 0, 0]);
});

// From SciPy, on both sides of where the series give way.
describe('Bessel functions', () => {
  test.each([
    [0, 1],
    [0.5, 0.9690738306994955],
    [3.8, 0.006747896277227188],
    [13.9, 0.016766171276123204],
    [14.1, 0.021104163304594855],
    [200, -0.0005430453818237834],
  ])('2 J1(x) / x at %d', (x, expected) => expect(jinc(x)).toBeCloseTo(expected, 10));

  test.each([
    [0, 1],
    [1, 0.46575960759364043],
    [11.9, 0.11692561195139262],
    [12.1, 0.11593318233655986],
    [1e4, 0.0039894726746047314],
  ])('exp(-x) I0(x) at %d', (x, expected) =>
    expect(scaledBesselI0(x)).toBeRelativelyCloseTo(expected, 1e-10),
  );
});

test('a spline table is exact for a parabola, to its very ends', () => {
  const parabola = (x) => 2 - 3 * x + 0.7 * x * x;
  const controls = splineControls(Float64Array.from([0, 1, 2, 3, 4], parabola), [5], 1);
  for (const place of [0, 0.3, 1.5, 2.9, 4]) {
    const { first, weights } = splineSpan(place);
    expect(weights.reduce((sum, weight, at) => sum + weight * controls[first + at], 0)).toBeCloseTo(
      parabola(place),
      12,
    );
  }
});
