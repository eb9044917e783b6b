// Power series for small arguments and Hankel's expansions for large ones: Abramowitz and Stegun 9.1.10, 9.2.5, 9.6.12
// and 9.7.1. Each is within 1e-10 where they meet.

const JINC_SERIES_LIMIT = 14;
const I0_SERIES_LIMIT = 12;
const LAST_TERM = 1e-12;

/** 2 J1(x) / x: the spectrum of a disc. */
export function jinc(x: number): number {
  if (x < JINC_SERIES_LIMIT) {
    let sum = 1;
    for (let n = 1, term = 1; Math.abs(term) > LAST_TERM; n++) sum += term *= (-x * x) / (4 * n * (n + 1));
    return sum;
  }
  let [even, odd] = [1, 0];
  for (let n = 1, term = 1; Math.abs(term) > LAST_TERM && n < 2 * x; n++) {
    term *= (4 - (2 * n - 1) ** 2) / (8 * n * x);
    if (n % 2 === 1) odd += term;
    else even += term = -term;
  }
  const phase = x - 0.75 * Math.PI;
  return Math.sqrt(8 / (Math.PI * x ** 3)) * (even * Math.cos(phase) - odd * Math.sin(phase));
}

/** exp(-x) I0(x), for x of 0 or more. */
export function scaledBesselI0(x: number): number {
  let sum = 1;
  if (x < I0_SERIES_LIMIT) {
    for (let n = 1, term = 1; term > LAST_TERM * sum; n++) sum += term *= (x * x) / (4 * n * n);
    return sum * Math.exp(-x);
  }
  for (let n = 1, term = 1; term > LAST_TERM && n < 2 * x; n++) sum += term *= (2 * n - 1) ** 2 / (8 * n * x);
  return sum / Math.sqrt(2 * Math.PI * x);
}
