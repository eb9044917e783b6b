// Rate against availability, and the time in each mode.
import { modeFor, type Mode, type Modem } from '../../modem/modem.ts';
import { formatRate } from '../../notation/display.ts';
import { hasPlannedHop, type Scenario } from '../../scenario/scenario.ts';
import { isChain } from '../../scenario/topology.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import { nameOf } from '../network.ts';
import { join } from '../paths/join.ts';
import type { DirectionRates, HopRates, ModeShare, RateCurve, RateCurves } from '../rate-result.ts';
import { RateDistribution } from '../rate.ts';
import { directionName } from './direction-names.ts';
import { latencyMs, ratesOf } from './rate.ts';

/** A continuous modem's range is drawn in so many even pieces, and tabled in so many. */
const CURVE_PIECES = 24;
const TABLE_PIECES = 6;
const JUST_ABOVE = 1 + 1e-9;

const evenRatesMbps = (topMbps: number, pieces: number): number[] =>
  Array.from({ length: pieces - 1 }, (_, index) => topMbps * ((index + 1) / pieces));

function curveOf(
  name: string,
  rates: RateDistribution,
  { targetOutage, requiredRateMbps }: Scenario,
): RateCurve {
  const { stepsMbps, jumpsMbps, isContinuous, topMbps } = rates;
  const summary = ratesOf(rates, targetOutage);
  const between = isContinuous
    ? [
        ...evenRatesMbps(topMbps, CURVE_PIECES),
        ...jumpsMbps.map((rateMbps) => rateMbps * JUST_ABOVE),
        summary.atTargetMbps,
        requiredRateMbps ?? 0,
      ]
    : [];
  const points = [...new Set([...stepsMbps, ...between])]
    .filter((rateMbps) => rateMbps > 0 && rateMbps <= topMbps)
    .sort((a, b) => a - b)
    .map((rateMbps) => {
      const { bound, estimate } = rates.outageAt(rateMbps);
      return { rateMbps, outage: bound, plainOutage: estimate };
    });
  return { name, ...summary, isContinuous, points };
}

/** The 3GPP bound has no MODCODs, so its range is cut into bands of rate. */
function tabledModes(modem: Modem): readonly Mode[] {
  if (modem.curve === undefined) return modem.modes;
  const [lowest, top] = modem.modes as [Mode, Mode];
  const inner = evenRatesMbps(top.rateMbps, TABLE_PIECES).map((rateMbps) => modeFor(modem, rateMbps)!);
  const bands = [lowest, ...inner].map((mode) => ({ ...mode, name: `From ${formatRate(mode.rateMbps)}` }));
  return [...bands, { ...top, name: 'Top rate' }];
}

function modeShares(modem: Modem, rates: RateDistribution): ModeShare[] {
  const modes = tabledModes(modem);
  const outages = [...modes.map(({ rateMbps }) => rates.outageAt(rateMbps).bound), 1];
  // Each outage is an integral of its own, so two that are equal may differ in their last digits.
  const shares = modes.map((mode, index) => ({
    ...mode,
    share: Math.max(0, outages[index + 1]! - outages[index]!),
  }));
  return [...shares.reverse(), { name: 'Outage', rateMbps: 0, thresholdDb: null, share: outages[0]! }];
}

function hopRates(link: Link, scenario: Scenario): HopRates[] {
  if (link.mode === 'stated') return [];
  const directions = link.directions.map((direction, index): DirectionRates => {
    const rates = RateDistribution.ofHop(link, index);
    const way = isGroundLink(link)
      ? link.directions[index]!.isUplink
        ? 'Uplink'
        : 'Downlink'
      : index === 0
        ? 'Out'
        : 'Back';
    return {
      ...curveOf(directionName(link, index), rates, scenario),
      way,
      modes: modeShares(direction.modem, rates),
    };
  });
  const curve = curveOf(nameOf(link), RateDistribution.ofHop(link), scenario);
  return [{ hopId: link.hop.id, kind: link.kind, ...curve, latencyMs: latencyMs(link), directions }];
}

export function explainRateCurves(scenario: Scenario, links: readonly Link[]): RateCurves | null {
  if (!hasPlannedHop(scenario)) return null;
  const [from, to] = [links[0]!.from, links.at(-1)!.to];
  const joined = join(links, scenario);
  const ways = isChain(scenario)
    ? [
        { from, to },
        { from: to, to: from },
      ]
    : [];
  return {
    endToEnd: curveOf('End to end', new RateDistribution(joined), scenario),
    directions: ways.map((ends, way) => curveOf(nameOf(ends), new RateDistribution(joined, way), scenario)),
    hops: links.flatMap((link) => hopRates(link, scenario)),
  };
}
