// How long the fades of one ground hop last: ITU-R P.1623-1, section 2.2. Symbols are the Recommendation's.
import { normalTail } from '../math/normal.ts';
import { MINUTES_PER_YEAR } from '../math/units.ts';

export interface DeepFade {
  readonly frequencyGhz: number;
  readonly elevationDeg: number;
  readonly thresholdDb: number;
  /** Of the year, for which the fade is deeper than the threshold. */
  readonly share: number;
}

const FREQUENCY_RANGE_GHZ = { min: 10, max: 50 };
const ELEVATION_RANGE_DEG = { min: 5, max: 60 };

/** The range that a path lies outside, such as "10 to 50 GHz"; undefined where the method holds. */
export function fadeDurationRangeLeft(
  path: Pick<DeepFade, 'frequencyGhz' | 'elevationDeg'>,
): string | undefined {
  const [f, el] = [FREQUENCY_RANGE_GHZ, ELEVATION_RANGE_DEG];
  if (path.frequencyGhz < f.min || path.frequencyGhz > f.max) return `${f.min} to ${f.max} GHz`;
  if (path.elevationDeg < el.min || path.elevationDeg > el.max)
    return `${el.min}° to ${el.max}° of elevation`;
  return undefined;
}

/** A power law for short fades and a lognormal for long ones, which meet at `dtS`. Durations are of 1 s or more. */
export function fadeDurations({ frequencyGhz: f, elevationDeg, thresholdDb: a, share }: DeepFade) {
  const totalS = share * 60 * MINUTES_PER_YEAR;
  const d0S = 80 * elevationDeg ** -0.4 * f ** 1.4 * a ** -0.39;
  const sigma = 1.85 * f ** -0.05 * a ** -0.027;
  const gamma = 0.055 * f ** 0.65 * a ** -0.003;
  const [p1, p2] = [0.885 * gamma - 0.814, -1.05 * gamma ** 2 + 2.23 * gamma - 1.61];
  const dtS = d0S * Math.exp(p1 * sigma ** 2 + p2 * sigma - 0.39);
  const d2S = d0S * Math.exp(-(sigma ** 2));
  const longer = (durationS: number, medianS: number): number =>
    normalTail(Math.log(durationS / medianS) / sigma);
  const k =
    1 / (1 + (Math.sqrt(d0S * d2S) * (1 - gamma) * longer(dtS, d0S)) / (dtS * gamma * longer(dtS, d2S)));
  return {
    ...{ totalS, d0S, sigma, gamma, dtS, d2S, k },
    fadeCount: (totalS * k * (1 - gamma)) / (gamma * dtS ** (1 - gamma)),
    /** Of the fades, those that last longer. */
    countShareOver: (durationS: number): number =>
      durationS <= dtS ? durationS ** -gamma : (dtS ** -gamma * longer(durationS, d2S)) / longer(dtS, d2S),
    /** Of the time in fades, that in those which last longer. */
    timeShareOver: (durationS: number): number =>
      durationS <= dtS
        ? 1 - k * (durationS / dtS) ** (1 - gamma)
        : ((1 - k) * longer(durationS, d0S)) / longer(dtS, d0S),
  };
}
