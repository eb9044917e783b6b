/** A 95 % interval leaves the true value out one time in twenty, which is `near`; beyond 4 deviations it `disagrees`. */
export type Judgement = 'agrees' | 'near' | 'disagrees' | 'too-few';

/** A sampled outage beside the exact one. */
export interface SampledOutage {
  readonly outage: number;
  /** The 95 % interval. */
  readonly low: number;
  readonly high: number;
  readonly outagesSeen: number;
  /** The formulas' model estimate, not their safe bound. */
  readonly exact: number;
  readonly isInside: boolean;
  readonly judgement: Judgement;
}

const FEWEST_TO_JUDGE = 10;

const DEVIATIONS_95 = 1.959963984540054;
const DEVIATIONS_BEYOND_CHANCE = 4;

/** Wilson's score interval for a share. */
function scoreInterval(seen: number, samples: number, deviations: number): { low: number; high: number } {
  const square = deviations * deviations;
  const centre = seen + square / 2;
  const half = deviations * Math.sqrt((seen * (samples - seen)) / samples + square / 4);
  return {
    low: seen === 0 ? 0 : (centre - half) / (samples + square),
    high: seen === samples ? 1 : (centre + half) / (samples + square),
  };
}

export function sampledOutage(seen: number, samples: number, exact: number): SampledOutage {
  const isWithin = (deviations: number): boolean => {
    const { low, high } = scoreInterval(seen, samples, deviations);
    return exact >= low && exact <= high;
  };
  const judge = (): Judgement => {
    // Seeing few is itself a finding where many were due.
    const isTelling = Math.max(seen, exact * samples) >= FEWEST_TO_JUDGE;
    if (isTelling && !isWithin(DEVIATIONS_BEYOND_CHANCE)) return 'disagrees';
    if (seen < FEWEST_TO_JUDGE) return 'too-few';
    return isWithin(DEVIATIONS_95) ? 'agrees' : 'near';
  };
  return {
    outage: seen / samples,
    ...scoreInterval(seen, samples, DEVIATIONS_95),
    outagesSeen: seen,
    exact,
    isInside: isWithin(DEVIATIONS_95),
    judgement: judge(),
  };
}
