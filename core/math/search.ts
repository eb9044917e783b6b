import { ConvergenceError } from '../errors.ts';

const MAX_STEPS = 500;

/**
 * A zero of `f` between two points where it has opposite signs, to within `tolerance` in x, by Brent's method.
 * `f` may be infinite or jump; a jump across zero is found like a root.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance: number): number {
  let [last, fLast, best, fBest] = [low, f(low), high, f(high)];
  if (fLast === 0) return low;
  if (Math.sign(fLast) === Math.sign(fBest)) {
    throw new ConvergenceError('A root search with no change of sign', { low, high });
  }
  let [across, fAcross] = [last, fLast];
  let step = best - last;
  let earlierStep = step;
  for (let count = 0; count < MAX_STEPS && !Number.isNaN(fBest) && !Number.isNaN(fLast); count++) {
    if (Math.abs(fAcross) < Math.abs(fBest)) {
      last = best;
      fLast = fBest;
      best = across;
      fBest = fAcross;
      across = last;
      fAcross = fLast;
    }
    const leastStep = 2 * Number.EPSILON * Math.abs(best) + tolerance / 2;
    const half = (across - best) / 2;
    if (fBest === 0 || Math.abs(half) <= leastStep) return best;

    // The secant, corrected to an inverse parabola where there are three distinct points.
    const slope = (last - best) / (fLast - fBest);
    const bend = last === across ? 0 : ((across - last) / (fAcross - fLast) - slope) / (fAcross - fBest);
    const trial = fBest * (fLast * bend - slope);
    const isInside = trial / half > 0 && trial / half < 1.5;
    const isShrinking = Math.abs(earlierStep) >= leastStep && Math.abs(trial) < Math.abs(earlierStep) / 2;
    earlierStep = isInside && isShrinking ? step : half;
    step = isInside && isShrinking ? trial : half;

    last = best;
    fLast = fBest;
    best += Math.abs(step) > leastStep ? step : Math.sign(half) * leastStep;
    fBest = f(best);
    if (Math.sign(fBest) === Math.sign(fAcross)) {
      across = last;
      fAcross = fLast;
      step = earlierStep = best - last;
    }
  }
  throw new ConvergenceError('The root search', { low, high, tolerance });
}

const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** Where `f`, which has one dip between two points, is least, to within `tolerance` in x. */
export function findMinimum(f: (x: number) => number, from: number, to: number, tolerance: number): number {
  let best = from + GOLDEN_SECTION * (to - from);
  let fBest = f(best);
  for (let count = 0; count < MAX_STEPS; count++) {
    if (Math.abs(to - from) <= tolerance) return best;
    const trial = to + GOLDEN_SECTION * (from - to);
    const fTrial = f(trial);
    if (fTrial < fBest) [to, best, fBest] = [best, trial, fTrial];
    else [from, to] = [to, trial];
  }
  throw new ConvergenceError('The search for a minimum', { from, to, tolerance });
}

/** The first index from `start` at which a test holds that holds from there on; `end` if there is none. */
export function firstIndexWhere(start: number, end: number, holds: (index: number) => boolean): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (holds(middle)) end = middle;
    else start = middle + 1;
  }
  return start;
}
