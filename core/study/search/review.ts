// What is said of a design that a study has chosen. All of it concerns outage, whatever metric was searched.
import { isGroundLink, type Link } from '../../engine/links/link-cache.ts';
import { join } from '../../engine/paths/join.ts';
import type { Result } from '../../engine/result.ts';
import { anyOut } from '../../math/figure.ts';
import { worstMonthShare } from '../../radio/variability.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { isChain } from '../../scenario/topology.ts';
import type { StudyContext } from './jobs.ts';

/** What keeps a design from its target outage. */
export interface Floor {
  /** The hop and cause to blame; null where the rain model alone sets the floor. */
  readonly limit: Result['limit'] | null;
  /** The least outage that the rain model can show, if that is over the target. */
  readonly rainModel: { readonly stationCount: number; readonly outage: number } | null;
}

export interface Review extends Pick<Result, 'warnings'> {
  /** Null when the target is met. */
  readonly floor: Floor | null;
}

/** Within this ratio of the rain model's limit, no hop is to blame. */
const AT_MODEL_LIMIT = 1.1;

/** For each rainy station, the share of the year that the rain model does not reach. */
function unmodelledShares(links: readonly Link[]): number[] {
  return links.filter(isGroundLink).flatMap((link) => {
    const fades = link.directions.map(({ fadePath }) => weatherFade(fadePath));
    if (!fades.some(({ hasRain }) => hasRain)) return [];
    return Math.max(...fades.map(({ peakPercent }) => peakPercent)) / 100;
  });
}

/** More margin than any fade takes. */
const BOUNDLESS_DB = 1000;

/** In a network it is what the safe bound holds beyond the estimate, however strong the ground hops are. */
function leastShown(design: Scenario, links: readonly Link[], shares: readonly number[]): number {
  if (isChain(design))
    return design.targetPeriod === 'year' ? anyOut(shares) : worstMonthShare(anyOut(shares));
  const { estimate, bound } = join(links.filter(isGroundLink), design).outage({
    extraMarginDb: BOUNDLESS_DB,
  });
  return bound - estimate;
}

export function reviewDesign({ engine, soundings }: StudyContext, design: Scenario): Review {
  const { outage, targetOutage, limit, warnings } = engine.evaluate(design, soundings);
  if (outage <= targetOutage) return { warnings, floor: null };
  const links = engine.links(design, soundings);
  const shares = unmodelledShares(links);
  const least = leastShown(design, links, shares);
  const rainModel = least > targetOutage ? { stationCount: shares.length, outage: least } : null;
  return {
    warnings,
    floor: { limit: rainModel && outage <= AT_MODEL_LIMIT * least ? null : limit, rainModel },
  };
}
