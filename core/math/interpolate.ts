/** Straight-line interpolation in a table with ascending `xs`; the end values hold beyond it. */
export function interpolateLinear(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = xs.length - 1;
  if (x <= xs[low]!) return ys[low]!;
  if (x >= xs[high]!) return ys[high]!;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle]! <= x) low = middle;
    else high = middle;
  }
  return ys[low]! + ((ys[high]! - ys[low]!) * (x - xs[low]!)) / (xs[high]! - xs[low]!);
}

const DEGREE = 20;
const CHEBYSHEV_POINTS = Array.from({ length: DEGREE + 1 }, (_, j) => Math.cos((Math.PI * j) / DEGREE));
const BARYCENTRIC_WEIGHTS = CHEBYSHEV_POINTS.map((_, j) => (-1) ** j / (j % DEGREE === 0 ? 2 : 1));
const RELATIVE_TOLERANCE = 1e-11;

/**
 * A costly, smooth function at many ascending `xs`, from few calls: the polynomial through its values at Chebyshev
 * points (Berrut and Trefethen 2004). A range is halved until that polynomial's last two terms are negligible.
 */
export function sampleSmooth(f: (x: number) => number, xs: readonly number[]): number[] {
  if (xs.length <= DEGREE) return xs.map((x) => f(x));
  const half = (xs.at(-1)! - xs[0]!) / 2;
  const centre = xs[0]! + half;
  const values = CHEBYSHEV_POINTS.map((point) => f(centre + half * point));
  const terms = values.map((value, j) => value * BARYCENTRIC_WEIGHTS[j]!);
  const last = terms.reduce((sum, term) => sum + term) / DEGREE;
  const lastButOne = (2 * terms.reduce((sum, term, j) => sum + term * CHEBYSHEV_POINTS[j]!, 0)) / DEGREE;
  if (Math.hypot(last, lastButOne) > RELATIVE_TOLERANCE * Math.min(...values.map(Math.abs))) {
    const middle = xs.findIndex((x) => x > centre);
    return [...sampleSmooth(f, xs.slice(0, middle)), ...sampleSmooth(f, xs.slice(middle))];
  }
  return xs.map((x) => {
    const position = (x - centre) / half;
    let numerator = 0;
    let denominator = 0;
    for (let j = 0; j <= DEGREE; j++) {
      if (position === CHEBYSHEV_POINTS[j]) return values[j]!;
      const inverse = 1 / (position - CHEBYSHEV_POINTS[j]!);
      numerator += terms[j]! * inverse;
      denominator += BARYCENTRIC_WEIGHTS[j]! * inverse;
    }
    return numerator / denominator;
  });
}

/** Where the bounds cross, `max` wins. NaN stays NaN. */
export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);
