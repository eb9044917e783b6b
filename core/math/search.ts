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
      [last, fLast, best, fBest, across, fAcross] = [best, fBest, across, fAcross, best, fBest];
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
    [earlierStep, step] = isInside && isShrinking ? [step, trial] : [half, half];

    [last, fLast] = [best, fBest];
    best += Math.abs(step) > leastStep ? step : Math.sign(half) * leastStep;
    fBest = f(best);
    if (Math.sign(fBest) === Math.sign(fAcross)) {
      [across, fAcross] = [last, fLast];
      step = earlierStep = best - last;
    }
  }
  throw new ConvergenceError('The root search', { low, high, tolerance });
}
