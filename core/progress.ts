/** How far long work has come, in its own units (points, samples, bytes). */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

export type OnProgress = (progress: Progress) => void;

/** A pace measured over less than this is mostly noise. */
const SETTLING_MS = 500;

/** Gives the seconds left, once it can tell. The pace counts from the first report, so start-up does not inflate it. */
export function timeLeftEstimator(): (progress: Progress, nowMs: number) => number | undefined {
  let first: { done: number; atMs: number } | undefined;
  return ({ done, total }, nowMs) => {
    if (first === undefined || done < first.done) first = { done, atMs: nowMs };
    const elapsedMs = nowMs - first.atMs;
    if (elapsedMs < SETTLING_MS || done === first.done) return undefined;
    return ((elapsedMs / 1000) * (total - done)) / (done - first.done);
  };
}
