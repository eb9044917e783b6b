// The verdict as a data rate.
import { SPEED_OF_LIGHT_MPS } from '../../math/units.ts';
import { isProven, topMode } from '../../modem/modem.ts';
import {
  formatAvailability,
  formatRate,
  formatRateCeiling,
  formatRequiredRate,
  periodName,
} from '../../notation/display.ts';
import { isBound, type Figure } from '../../math/figure.ts';
import { hasPlannedHop, type Scenario } from '../../scenario/scenario.ts';
import { endIdsOf } from '../../scenario/topology.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import type { Direction } from '../links/link.ts';
import type { Joined } from '../paths/joined.ts';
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
  return travelMs(isGroundLink(link) ? link.look.rangeKm : link.ray.lengthKm) + link.hop.delayMs;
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
      const alone = RateDistribution.ofHop(link, direction, topMbps === 0 ? 0 : Number.MAX_VALUE);
      return { link, direction, ranks: [alone.atOutageMbps(targetOutage).bound, ...byOutage] };
    }),
  );
}

function worseOf(first: Suspect, second: Suspect): Suspect {
  const at = first.ranks.findIndex((rank, index) => rank !== second.ranks[index]);
  return at >= 0 && second.ranks[at]! < first.ranks[at]! ? second : first;
}

/** The shortest of the paths that carry the top rate, or of all if none carries any. */
function mainPath(scenario: Scenario, links: readonly Link[], topMbps: number): readonly Link[] {
  const isFast = ({ hasLineOfSight, directions }: Link): boolean =>
    hasLineOfSight &&
    directions.every(({ modem }: Direction) => !modem || topMode(modem).rateMbps >= topMbps);
  const usable = topMbps > 0 ? links.filter(isFast) : links;
  const lengthOf = (path: readonly Link[]): number =>
    path.reduce((ms, link) => ms + (latencyMs(link) || 1), 0);
  const ends = endIdsOf(scenario);
  const paths = new Map(ends.from.map((id) => [id, new Array<Link>()]));
  function extend(link: Link, from: string, to: string): void {
    const [path, known] = [paths.get(from), paths.get(to)];
    if (path && (!known || lengthOf([...path, link]) < lengthOf(known))) paths.set(to, [...path, link]);
  }
  for (let pass = usable.length; pass > 0; pass--) {
    for (const link of usable) {
      extend(link, link.from.id, link.to.id);
      extend(link, link.to.id, link.from.id);
    }
  }
  return ends.to
    .map((id) => paths.get(id))
    .filter((path) => path !== undefined)
    .sort((a, b) => lengthOf(a) - lengthOf(b))[0]!;
}

function sentenceOf(
  rate: Omit<RateResult, 'sentence'>,
  outage: Figure,
  scenario: Scenario,
  isNetwork: boolean,
): string {
  const { requiredMbps, meanMbps, atTargetMbps, topMbps, isCeiling, isUnproven, bottleneck } = rate;
  if (topMbps === 0)
    return `Nothing is carried: ${isNetwork ? 'no path has' : `${bottleneck.name} has no`} line of sight.`;
  const period = periodName(scenario.targetPeriod);
  const mean = `${isCeiling ? `at most ${formatRateCeiling(meanMbps)}` : formatRate(meanMbps)} on average`;
  const rest = (blamed: string): string =>
    `${mean}${isNetwork ? '' : `; the ${blamed} is ${bottleneck.name}`}.`;
  if (requiredMbps === null) {
    if (isCeiling)
      return `No rate is required. Its equipment could carry at most ${formatRateCeiling(topMbps)}.`;
    const carried = atTargetMbps > 0 ? `It carries ${formatRate(atTargetMbps)}` : 'None is carried';
    return `No rate is required. ${carried} for ${formatAvailability(scenario.targetOutage)} of ${period}; ${rest('slowest part')}`;
  }
  const required = formatRequiredRate(requiredMbps);
  if (outage.estimate === 1) return `${required} is never carried; ${rest('bottleneck')}`;
  const share = `${isBound(outage) ? 'at least ' : ''}${formatAvailability(outage.bound).replace('> ', 'over ')}`;
  return `${isUnproven ? 'At best ' : ''}${required} for ${share} of ${period}; ${rest('bottleneck')}`;
}

/** `outage` is from end to end, at the required rate. No one hop holds a network back, so it names its `limitingHopId`. */
export function explainRate(
  scenario: Scenario,
  joined: Joined,
  hops: readonly HopResult[],
  outage: Figure,
  limitingHopId?: string,
): RateResult | null {
  if (!hasPlannedHop(scenario)) return null;
  const { links } = joined;
  const rates = ratesOf(new RateDistribution(joined), scenario.targetOutage);
  const limiting = hops.findIndex(({ id }) => id === limitingHopId);
  const isNetwork = limiting >= 0;
  const { link, direction } = isNetwork
    ? { link: links[limiting]!, direction: hops[limiting]!.limit.direction }
    : suspects(scenario, links, hops).reduce(worseOf);
  const bottleneck = { hopId: link.hop.id, direction, name: directionPhrase(link, direction) };
  const path = isNetwork ? mainPath(scenario, links, rates.topMbps) : links;
  const totalMs = path.reduce((sum, each) => sum + latencyMs(each), 0);
  const { requiredRateMbps: requiredMbps } = scenario;
  const ways = links.flatMap<Direction>(({ directions }) => directions);
  const rate = {
    requiredMbps,
    ...rates,
    isUnproven:
      requiredMbps !== null &&
      ways.some(({ modem, isTooSlow }) => !isTooSlow && !(modem && isProven(modem, requiredMbps))),
    bottleneck,
    latencyMs: Number.isNaN(totalMs) ? null : totalMs,
    equipmentDelayMs: path.reduce((sum, { hop }) => sum + (hop.mode === 'planned' ? hop.delayMs : 0), 0),
  };
  return { ...rate, sentence: sentenceOf(rate, outage, scenario, isNetwork) };
}
