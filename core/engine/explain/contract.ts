// What a contract asks beyond the average year: the worst month, the spread between years, and how long outages last.
import { anyOut, isBound } from '../../math/figure.ts';
import { inverseNormalTail } from '../../math/normal.ts';
import { fadeDurationRangeLeft, fadeDurations } from '../../radio/fade-duration.ts';
import { RAIN_PERCENT_RANGE } from '../../radio/rain.ts';
import { SPREAD_SHARE_RANGE, weatherShareOf, yearToYearDeviation } from '../../radio/variability.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { Contract, GroundHopPeriods, YearSpread } from '../failure-result.ts';
import { isGroundLink } from '../links/link-cache.ts';
import type { LinkOutage } from '../links/link.ts';
import type { PlannedRadioLink } from '../links/planned-radio.ts';
import { nameOf } from '../network.ts';
import { outageFields } from '../outage-result.ts';
import { linkOutage } from '../outage.ts';
import type { Joined } from '../paths/joined.ts';
import { Mesh } from '../paths/mesh.ts';

export const OUTAGE_LENGTHS_S = [10, 60, 600];
const ONE_IN_TEN = inverseNormalTail(0.1);

/** Of hops in series. Their stations are taken to have their bad years together, which is safe. */
function weatherShareOfHops(months: readonly LinkOutage[]): number {
  const ofAll = (part: 'whole' | 'inFairWeather'): number =>
    anyOut(months.map(({ inYear }) => inYear?.[part].bound ?? 1));
  return weatherShareOf(ofAll('whole'), ofAll('inFairWeather'));
}

/** Only the `share` that the weather on ground hops takes varies between years. */
function spreadOf(yearOutage: number, share: number): YearSpread | null {
  if (share < SPREAD_SHARE_RANGE.min || share > SPREAD_SHARE_RANGE.max) return null;
  const deviation = (yearToYearDeviation(share) * (1 - yearOutage)) / (1 - share);
  return { deviation, oneYearInTen: yearOutage + ONE_IN_TEN * deviation };
}

/** Of the direction whose margin the weather uses up most often. */
function outageCounts(link: PlannedRadioLink): Pick<GroundHopPeriods, 'outages' | 'uncounted'> {
  const none = (uncounted: string) => ({ outages: null, uncounted });
  const [worse] = link.directions
    .map(({ fadePath }, direction) => ({
      fadePath,
      slow: linkOutage(link, { direction, without: 'fast-fading', period: 'year' }),
    }))
    .sort((a, b) => b.slow.estimate - a.slow.estimate);
  if (worse === undefined || worse.slow.estimate > RAIN_PERCENT_RANGE.max / 100)
    return none('it is out even without rain');
  const { fadePath, slow } = worse;
  if (slow.estimate === 0 || isBound(slow)) return none('its margin outlasts the rain model');
  const range = fadeDurationRangeLeft(fadePath);
  if (range !== undefined) return none(`the method holds from ${range}`);
  const thresholdDb = weatherFade(fadePath).partsAt(100 * slow.estimate).attenuationDb;
  const { fadeCount, countShareOver } = fadeDurations({ ...fadePath, thresholdDb, share: slow.estimate });
  const outages = OUTAGE_LENGTHS_S.map((longerThanS) => ({
    longerThanS,
    perYear: fadeCount * countShareOver(longerThanS),
  }));
  return { outages, uncounted: null };
}

export function explainContract(joined: Joined): Contract | null {
  const ground = joined.links.filter(isGroundLink);
  if (ground.length === 0) return null;
  const months = ground.map((link) => linkOutage(link, { period: 'worst-month' }));
  const hops = ground.map((link, index): GroundHopPeriods => {
    const month = months[index]!;
    const year = month.inYear?.whole ?? month;
    const periods = {
      year: outageFields(year),
      worstMonth: outageFields(month),
      spread: spreadOf(year.bound, weatherShareOfHops([month])),
    };
    return { hopId: link.hop.id, name: nameOf(link), ...periods, ...outageCounts(link) };
  });
  const ofMesh = joined instanceof Mesh ? joined.outage({ period: 'year' }) : undefined;
  const year = ofMesh ?? joined.outage({ period: 'year' });
  const weatherShare = ofMesh
    ? weatherShareOf(ofMesh.bound, ofMesh.inFairWeather)
    : weatherShareOfHops(months);
  const hasJointRain = joined instanceof Mesh && joined.linksSharingRain().length > 0;
  return {
    year: outageFields(year),
    worstMonth: outageFields(joined.outage({ period: 'worst-month' })),
    spread: hasJointRain ? null : spreadOf(year.bound, weatherShare),
    hasJointRain,
    hops,
  };
}
