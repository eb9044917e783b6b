import { modemOf } from '../../engine/links/radio-modem.ts';
import { join } from '../../engine/paths/join.ts';
import { RateDistribution } from '../../engine/rate.ts';
import type { Hop, Scenario } from '../../scenario/scenario.ts';
import type { StudyContext } from '../search/jobs.ts';

/** Less than this share of a rate is the integrators' error. */
const SAME_RATE = 1 - 1e-9;

export function isAdaptive(hop: Hop): boolean {
  if (hop.mode === 'stated') return false;
  if (hop.kind === 'optical') return hop.fallbackRatesGbps.length > 0;
  return [true, false].some((isUplink) => modemOf(hop, isUplink).modes.length > 1);
}

/**
 * Whether a design carries as much as the present one. A required rate is held by the outage itself, and a modem of one
 * mode keeps its rate. But with no required rate, an adaptive modem is up in its slowest mode, and a change can buy
 * outage with rate: a platform that leaves its station to shorten its laser does.
 */
export function rateHolder({ engine, scenario, soundings }: StudyContext): (design: Scenario) => boolean {
  if (scenario.requiredRateMbps !== null || !scenario.hops.some(isAdaptive)) return () => true;
  const ratesOf = (design: Scenario): number[] => {
    const rates = new RateDistribution(join(engine.links(design, soundings), design));
    return [rates.atOutageMbps(design.targetOutage).bound, rates.meanMbps().bound];
  };
  let present: number[] | undefined;
  return (design) => {
    const before = (present ??= ratesOf(scenario));
    return ratesOf(design).every((rateMbps, index) => rateMbps >= SAME_RATE * before[index]!);
  };
}
