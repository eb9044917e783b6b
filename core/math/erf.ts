const SERIES_LIMIT = 0.5;
const SERIES_TERMS = 13;

/** The trapezoid rule errs by exp(-(pi / STEP)^2), which is 7e-18. */
const STEP = 0.5;
const WEIGHTS = Float64Array.from({ length: 13 }, (_, n) => Math.exp(-(((n + 1) * STEP) ** 2)));

/** Beyond this erfc is under the smallest double. */
const UNDERFLOW_LIMIT = 28;

export function erf(x: number): number {
  if (Math.abs(x) >= SERIES_LIMIT) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 0;
  for (let n = SERIES_TERMS; n >= 0; n--) sum = 1 / (2 * n + 1) - (sum * x * x) / (n + 1);
  return (2 / Math.sqrt(Math.PI)) * x * sum;
}

/**
 * 1 - erf(x), relatively accurate in the tail: the trapezoid rule on
 * (x / pi) exp(-x^2) * integral of exp(-t^2) / (t^2 + x^2) dt, less the share of the poles at t = ±ix.
 */
export function erfc(x: number): number {
  if (Math.abs(x) < SERIES_LIMIT) return 1 - erf(x);
  if (x < 0) return 2 - erfc(-x);
  if (x > UNDERFLOW_LIMIT) return 0;
  let sum = 0;
  for (let n = WEIGHTS.length; n > 0; n--) sum += WEIGHTS[n - 1]! / ((n * STEP) ** 2 + x * x);
  const poles = x < Math.PI / STEP ? 2 / Math.expm1((2 * Math.PI * x) / STEP) : 0;
  return (STEP / Math.PI) * (1 / x + 2 * x * sum) * gaussian(x) - poles;
}

/** exp(-x^2), with x split so that the large part of its square is exact. */
function gaussian(x: number): number {
  const head = Math.fround(x);
  return Math.exp(-head * head) * Math.exp((head - x) * (head + x));
}
