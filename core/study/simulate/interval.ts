import { binAfter, type RateTally } from './rate-tally.ts';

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

/** A sampled rate beside the exact one. */
export interface SampledRate {
  readonly sampledMbps: number;
  /** The 95 % interval. */
  readonly lowMbps: number;
  readonly highMbps: number;
  /** The formulas' model estimate, not their safe bound. */
  readonly exactMbps: number;
  readonly judgement: Judgement;
}

/** What the samples are, and the most that any can be. */
export interface RateSamples {
  readonly tally: RateTally;
  readonly samples: number;
  readonly topMbps: number;
}

function judgedRate(
  sampledMbps: number,
  exactMbps: number,
  isTelling: boolean,
  intervalAt: (deviations: number) => readonly [lowMbps: number, highMbps: number],
): SampledRate {
  const isWithin = (deviations: number): boolean => {
    const [lowMbps, highMbps] = intervalAt(deviations);
    return exactMbps >= lowMbps && exactMbps <= highMbps;
  };
  const judge = (): Judgement => {
    if (!isTelling) return 'too-few';
    if (!isWithin(DEVIATIONS_BEYOND_CHANCE)) return 'disagrees';
    return isWithin(DEVIATIONS_95) ? 'agrees' : 'near';
  };
  const [lowMbps, highMbps] = intervalAt(DEVIATIONS_95);
  return { sampledMbps, lowMbps, highMbps, exactMbps, judgement: judge() };
}

/** The normal interval, widened for rates too rare to have been seen: by Wilson's share for a count of none. */
export function sampledMeanRate({ tally, samples, topMbps }: RateSamples, exactMbps: number): SampledRate {
  const meanMbps = tally.sumMbps / samples;
  const variance = Math.max(0, tally.sumOfSquares / samples - meanMbps * meanMbps);
  return judgedRate(meanMbps, exactMbps, samples >= FEWEST_TO_JUDGE, (deviations) => {
    const halfMbps =
      deviations * Math.sqrt(variance / samples) + topMbps * scoreInterval(0, samples, deviations).high;
    return [Math.max(0, meanMbps - halfMbps), Math.min(topMbps, meanMbps + halfMbps)];
  });
}

/** A quantile, between the samples whose ranks are as far off as a binomial count can be. It assumes no law. */
export function sampledRateAtOutage(
  { tally, samples, topMbps }: RateSamples,
  outage: number,
  exactMbps: number,
): SampledRate {
  const due = samples * outage;
  const sampledMbps = binAfter(tally, due)?.leastMbps ?? 0;
  return judgedRate(sampledMbps, exactMbps, due >= FEWEST_TO_JUDGE, (deviations) => {
    const half = deviations * Math.sqrt(due * (1 - outage)) + 1;
    return [
      due < half ? 0 : binAfter(tally, due - half)!.leastMbps,
      binAfter(tally, due + half)?.mostMbps ?? topMbps,
    ];
  });
}
