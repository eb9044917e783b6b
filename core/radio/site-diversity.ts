// Two stations in rain at once: ITU-R P.618-14, section 2.2.4.1. It is a cross-check on the joint rain that scenarios use.
import { InputError } from '../errors.ts';
import { bothExceed, inverseNormalTail } from '../math/normal.ts';
import { rainCurve, type RainPath } from './rain.ts';

export interface DiversitySite extends RainPath {
  /** The share of the year with any rain, from P.837. */
  readonly rainPercent: number;
  readonly thresholdDb: number;
}

const FITTED_PERCENTS = [0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5];

const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

/** The mean and deviation of the fade's logarithm while it rains, by least squares. */
function lognormalFit(site: DiversitySite): { m: number; sigma: number } {
  const curve = rainCurve(site);
  const percents = FITTED_PERCENTS.filter((percent) => percent < site.rainPercent);
  if (curve === null || percents.length < 2)
    throw new InputError('The method needs a rain fade at both sites, and rain for over 0.02 % of the year.');
  const x = percents.map((percent) => inverseNormalTail(percent / site.rainPercent));
  const y = percents.map((percent) => Math.log(curve.fadeDb(percent)));
  const [meanX, meanY] = [meanOf(x), meanOf(y)];
  const sigma =
    meanOf(x.map((at, i) => (at - meanX) * (y[i]! - meanY))) / meanOf(x.map((at) => (at - meanX) ** 2));
  return { m: meanY - sigma * meanX, sigma };
}

/** The share of the year in which both sites' fades pass their thresholds, with the method's steps. */
export function siteDiversity(first: DiversitySite, second: DiversitySite, apartKm: number) {
  const rainCorrelation = 0.7 * Math.exp(-apartKm / 60) + 0.3 * Math.exp(-((apartKm / 700) ** 2));
  const fadeCorrelation = 0.94 * Math.exp(-apartKm / 30) + 0.06 * Math.exp(-((apartKm / 500) ** 2));
  const fits = [lognormalFit(first), lognormalFit(second)] as const;
  const rainZ = ({ rainPercent }: DiversitySite): number => inverseNormalTail(rainPercent / 100);
  const fadeZ = ({ thresholdDb }: DiversitySite, which: 0 | 1): number =>
    (Math.log(thresholdDb) - fits[which].m) / fits[which].sigma;
  const bothRaining = bothExceed(rainZ(first), rainZ(second), rainCorrelation);
  const bothFading = bothExceed(fadeZ(first, 0), fadeZ(second, 1), fadeCorrelation);
  const jointPercent = 100 * bothRaining * bothFading;
  return { rainCorrelation, fadeCorrelation, fits, bothRaining, bothFading, jointPercent };
}
