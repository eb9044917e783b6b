// How the radio weather of one month, or of one year, strays from the average year's. Shares are fractions.
import { eachFigure, type Figure } from '../math/figure.ts';
import { integrate } from '../math/quadrature.ts';
import { findRoot } from '../math/search.ts';
import { MINUTES_PER_YEAR } from '../math/units.ts';

const powerLaw = (percent: number): number => Math.min(12, 2.85 * percent ** -0.13);

/** Of the average worst month: ITU-R P.841-7, with its global constants. */
export function worstMonthShare(yearShare: number): number {
  const percent = 100 * yearShare;
  if (percent <= 30) return yearShare * powerLaw(Math.min(percent, 3));
  return Math.min(1, yearShare * powerLaw(3) * (percent / 30) ** (Math.log(powerLaw(3)) / Math.log(0.3)));
}

/** The inverse of `worstMonthShare`, for a share under 1. */
export function yearShareOf(monthShare: number): number {
  const excess = (logShare: number): number => Math.log(worstMonthShare(Math.exp(logShare)) / monthShare);
  return Math.exp(findRoot(excess, Math.log(monthShare / 13), Math.log(monthShare), 1e-12));
}

/** What radio weather takes of the time that is left in fair weather. Equipment, the Sun and lasers are in `fair`. */
export const weatherShareOf = (year: number, fair: number): number =>
  fair < 1 ? Math.max(0, year - fair) / (1 - fair) : 0;

/** Only the radio weather's share of an outage is converted. */
export function inWorstMonth(year: Figure, fair: Figure): Figure {
  return eachFigure(
    (part) => fair[part] + (1 - fair[part]) * worstMonthShare(weatherShareOf(year[part], fair[part])),
  );
}

/** The shares of the year for which P.678-3 holds. */
export const SPREAD_SHARE_RANGE = { min: 1e-4, max: 0.02 } as const;

/** P.678-3 maps this ratio. Four cities in five have 0.13 to 0.3. */
export const USUAL_CLIMATIC_RATIO = 0.2;

/** Past this lag the terms are so smooth that their sum is their integral. */
const LAGS_SUMMED = 300;

/** The deviation of a single year's share about the average year's: ITU-R P.678-3, Annex 2. */
export function yearToYearDeviation(share: number, climaticRatio = USUAL_CLIMATIC_RATIO): number {
  const exponent = 0.286 - 0.0396 * Math.log(share);
  const correlationAt = (lagMinutes: number): number => Math.exp(-0.0265 * (60 * lagMinutes) ** exponent);
  let sum = integrate(
    (logLag) => Math.exp(logLag) * correlationAt(Math.exp(logLag)),
    Math.log(LAGS_SUMMED + 0.5),
    Math.log(MINUTES_PER_YEAR - 0.5),
  );
  for (let lag = 1; lag <= LAGS_SUMMED; lag++) sum += correlationAt(lag);
  return Math.sqrt((share * (1 - share) * (1 + 2 * sum)) / MINUTES_PER_YEAR + (climaticRatio * share) ** 2);
}
