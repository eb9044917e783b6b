import type { OutageBounds } from '../math/probability.ts';
import { linksOf, type HopLink } from './links/link-of.ts';
import { chainOutage, linkOutage, type LinkOutage } from './links/outage.ts';
import { NO_SOUNDINGS, type Scenario, type Soundings } from '../scenario/scenario.ts';

export interface ChainOutage extends OutageBounds {
  readonly hops: readonly LinkOutage[];
}

const known = new WeakMap<HopLink, LinkOutage>();

export function outageOfLink(link: HopLink): LinkOutage {
  let outage = known.get(link);
  if (outage === undefined) known.set(link, (outage = linkOutage(link)));
  return outage;
}

/** The last stated link at each place in the chain. A sweep makes millions, which would swamp a WeakMap. */
const latestStated: { link: HopLink; outage: LinkOutage }[] = [];

function outageAtPlace(link: HopLink, hopIndex: number): LinkOutage {
  if (link.mode === 'planned') return outageOfLink(link);
  if (latestStated[hopIndex]?.link !== link) latestStated[hopIndex] = { link, outage: linkOutage(link) };
  return latestStated[hopIndex].outage;
}

/** The figures of `evaluate` without its explanations, for studies. Hops that did not change are not worked out again. */
export function outageOf(scenario: Scenario, soundings: Soundings = NO_SOUNDINGS): ChainOutage {
  const hops = linksOf(scenario, soundings).map(outageAtPlace);
  const { plain, atMost } = chainOutage(hops);
  return { plain, atMost, hops };
}
