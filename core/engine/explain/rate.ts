// The verdict as a data rate.
import { SPEED_OF_LIGHT_MPS } from '../../math/units.ts';
import { isProven, topMode } from '../../modem/modem.ts';
import {
  formatAvailability,
  formatRate,
  formatRateCeiling,
  formatRequiredRate,
} from '../../notation/display.ts';
import { isBound, type Figure } from '../../math/figure.ts';
import { hasPlannedHop, type Scenario } from '../../scenario/scenario.ts';
import type { Link } from '../links/link-cache.ts';
import type { Direction } from '../links/link.ts';
import type { Rates, RateResult } from '../rate-result.ts';
import { RateDistribution } from '../rate.ts';
import type { HopResult } from '../result.ts';
import { directionPhrase } from './direction-names.ts';

export function ratesOf(rates: RateDistribution, targetOutage: number): Rates {
  const [mean, atTarget] = [rates.meanMbps(), rates.atOutageMbps(targetOutage)];
  return {
    meanMbps: mean.bound,
    plainMeanMbps: mean.estimate,
    atTargetMbps: atTarget.bound,
    plainAtTargetMbps: atTarget.estimate,
    topMbps: rates.topMbps,
    isCeiling: rates.isCeiling,
  };
}

/** One way. A stated radio hop has no length, so it gives NaN. */
export function latencyMs(link: Link): number {
  const travelMs = (lengthKm: number): number => (1e6 * lengthKm) / SPEED_OF_LIGHT_MPS;
  if (link.mode === 'stated') return link.kind === 'optical' ? travelMs(link.hop.distanceKm) : NaN;
  return travelMs(link.kind === 'radio' ? link.look.rangeKm : link.ray.lengthKm) + link.hop.delayMs;
}

/** A direction, and what ranks it: the less of each in turn, the more it is to blame. */
interface Suspect {
  readonly link: Link;
  readonly direction: number;
  readonly ranks: readonly number[];
}

/** With a required rate it lies in the hop with the most outage, so that the verdict blames one hop. */
function suspects(
  { requiredRateMbps, targetOutage }: Scenario,
  links: readonly Link[],
  hops: readonly HopResult[],
): Suspect[] {
  return links.flatMap((link, index) =>
    hops[index]!.directions.map((_, direction) => {
      const modem = link.directions[direction]?.modem;
      const topMbps = modem ? topMode(modem).rateMbps : link.hasLineOfSight ? Infinity : 0;
      const isSlow = link.directions[direction]?.isTooSlow === true || topMbps === 0;
      const { outage, limit } = hops[index]!;
      const byOutage = [-outage, isSlow ? topMbps : Infinity, direction === limit.direction ? 0 : 1];
      if (requiredRateMbps !== null) return { link, direction, ranks: byOutage };
      const alone = new RateDistribution([link], direction, topMbps === 0 ? 0 : Number.MAX_VALUE);
      return { link, direction, ranks: [alone.atOutageMbps(targetOutage).bound, ...byOutage] };
    }),
  );
}

function worseOf(first: Suspect, second: Suspect): Suspect {
  const at = first.ranks.findIndex((rank, index) => rank !== second.ranks[index]);
  return at >= 0 && second.ranks[at]! < first.ranks[at]! ? second : first;
}

function sentenceOf(rate: Omit<RateResult, 'sentence'>, outage: Figure, targetOutage: number): string {
  const { requiredMbps, meanMbps, atTargetMbps, topMbps, isCeiling, isUnproven, bottleneck } = rate;
  if (topMbps === 0) return `Nothing is carried: ${bottleneck.name} has no line of sight.`;
  const mean = `${isCeiling ? `at most ${formatRateCeiling(meanMbps)}` : formatRate(meanMbps)} on average`;
  if (requiredMbps === null) {
    if (isCeiling)
      return `No rate is required. Its equipment could carry at most ${formatRateCeiling(topMbps)}.`;
    const carried = atTargetMbps > 0 ? `It carries ${formatRate(atTargetMbps)}` : 'None is carried';
    return `No rate is required. ${carried} for ${formatAvailability(targetOutage)} of the year; ${mean}; the slowest part is ${bottleneck.name}.`;
  }
  const required = formatRequiredRate(requiredMbps);
  const rest = `${mean}; the bottleneck is ${bottleneck.name}.`;
  if (outage.estimate === 1) return `${required} is never carried; ${rest}`;
  const share = `${isBound(outage) ? 'at least ' : ''}${formatAvailability(outage.bound).replace('> ', 'over ')}`;
  return `${isUnproven ? 'At best ' : ''}${required} for ${share} of the year; ${rest}`;
}

/** `outage` is the chain's, at the required rate. */
export function explainRate(
  scenario: Scenario,
  links: readonly Link[],
  hops: readonly HopResult[],
  outage: Figure,
): RateResult | null {
  if (!hasPlannedHop(scenario)) return null;
  const rates = ratesOf(new RateDistribution(links), scenario.targetOutage);
  const { link, direction } = suspects(scenario, links, hops).reduce(worseOf);
  const bottleneck = { hopId: link.hop.id, direction, name: directionPhrase(link, direction) };
  const totalMs = links.reduce((sum, each) => sum + latencyMs(each), 0);
  const { requiredRateMbps: requiredMbps, targetOutage } = scenario;
  const ways = links.flatMap<Direction>(({ directions }) => directions);
  const rate = {
    requiredMbps,
    ...rates,
    isUnproven:
      requiredMbps !== null &&
      ways.some(({ modem, isTooSlow }) => !isTooSlow && !(modem && isProven(modem, requiredMbps))),
    bottleneck,
    latencyMs: Number.isNaN(totalMs) ? null : totalMs,
    equipmentDelayMs: links.reduce((sum, { hop }) => sum + (hop.mode === 'planned' ? hop.delayMs : 0), 0),
  };
  return { ...rate, sentence: sentenceOf(rate, outage, targetOutage) };
}
