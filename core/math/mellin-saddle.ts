import { ConvergenceError } from '../errors.ts';
import type { Derivatives, MellinLaw } from './mellin-law.ts';

/** Where the contour crosses the real axis: near a minimum of |z^s E[Z^-s] / s|. */
export interface Saddle {
  /** Positive where the integral gives P(Z < z), negative where it gives P(Z < z) - 1. */
  readonly s: number;
  /** The standard deviation of the integrand's peak across the axis. */
  readonly width: number;
  /** The distance to the nearest pole. */
  readonly clearance: number;
}

/** Far from the saddle a step may only double s, and s can span 1e-60 to 1e60. */
const MAX_STEPS = 1000;
const TOLERANCE_WIDTHS = 0.1;

/** For a peak too narrow for a double to resolve, as happens far past underflow. */
const TOLERANCE_CLEARANCES = 1e-9;

/** A tail whose logarithm is lower underflows, or is lost beside 1. */
const LOG_UNDERFLOW = -746;
const LOG_CERTAINTY = -38;

/** P(Z < z) where Chernoff's bound on the tail, z^s E[Z^-s], shows that it rounds to 0 or 1. */
export function roundedOutcome(s: number, logBound: number): 0 | 1 | undefined {
  if (s > 0) return logBound < LOG_UNDERFLOW ? 0 : undefined;
  return logBound < LOG_CERTAINTY ? 1 : undefined;
}

function derivativesAt(laws: readonly MellinLaw[], s: number): Derivatives {
  const sum = { slope: 0, curvature: 0 };
  for (const law of laws) law.addDerivatives(s, sum);
  return sum;
}

/**
 * The saddle on the side of the smaller tail, by Newton's method.
 * Where a bound met on the way shows that P(Z < z) rounds to 0 or 1, that number is returned instead.
 */
export function findSaddle(laws: readonly MellinLaw[], logZ: number): Saddle | 0 | 1 {
  if (Math.abs(logZ) === Infinity) return logZ > 0 ? 1 : 0;
  const origin = derivativesAt(laws, 0);
  const aboveMean = logZ + origin.slope;
  const isLowerTail = aboveMean < 0;
  let pole = Infinity;
  for (const law of laws) pole = Math.min(pole, law.pole);
  const low = isLowerTail ? 0 : -Infinity;
  const high = isLowerTail ? pole : 0;

  // Start at the saddle of the log-normal law with the same mean and variance.
  const half = aboveMean / (2 * origin.curvature);
  const start = Math.abs(half) + Math.hypot(half, 1 / Math.sqrt(origin.curvature));
  let s = isLowerTail ? Math.min(start, pole / 2) : -start;

  for (let count = 0; count < MAX_STEPS; count++) {
    const { slope, curvature } = derivativesAt(laws, s);
    // ln(z^s E[Z^-s]) is convex and 0 at s = 0, so it is under s times its slope.
    const rounded = roundedOutcome(s, s * (logZ + slope));
    if (rounded !== undefined) return rounded;

    const width = 1 / Math.sqrt(curvature + 1 / (s * s));
    const step = (1 / s - logZ - slope) * width * width;
    const clearance = Math.min(s - low, high - s);
    const tolerance = Math.max(TOLERANCE_WIDTHS * width, TOLERANCE_CLEARANCES * clearance);
    if (Math.abs(step) < tolerance) return { s, width, clearance };
    // Damped so as to be exact for a simple pole at the end ahead, which it therefore never crosses.
    s += step / (1 + step / ((step > 0 ? high : low) - s));
  }
  throw new ConvergenceError('The search for a saddle point', { logZ, pole });
}
