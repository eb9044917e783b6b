// The hops that the rain does not touch, in each state that they share: of the upper air, of its cloud, and of the Sun.
import { sightLine } from '../../geometry/wgs84.ts';
import { holds, type Bits } from '../../math/bits.ts';
import type { Figure } from '../../math/figure.ts';
import { blindedShares, type SunCone } from '../../optical/sun.ts';
import type { Link } from '../links/link-cache.ts';
import type { LinkOutage } from '../links/link.ts';

/** By the hop's place in the scenario. A ground hop has none. */
export type Aloft<Value> = readonly (Value | undefined)[];

export interface SkyState {
  /** Of the year. */
  readonly share: number;
  readonly airState: number;
  readonly clouded: Bits;
  readonly blinded: Bits;
}

/** The share of the year in which the Sun puts out each set of hops. */
export function sunShares(links: Aloft<Link>): ReadonlyMap<Bits, number> {
  const cones = links.flatMap((link, hop): SunCone[] => {
    if (link === undefined || !('ray' in link)) return [];
    const ends = [link.to.position, link.from.position];
    return link.directions.map(({ sunKeepOutDeg }, way) => ({
      sight: sightLine(ends[way]!, ends[1 - way]!),
      keepOutDeg: sunKeepOutDeg,
      blinded: 1 << hop,
    }));
  });
  return blindedShares(cones);
}

/** Visits each state with every hop's outage in it. The `outages` are those in the shade. */
export function visitSky(
  outages: Aloft<LinkOutage>,
  sun: ReadonlyMap<Bits, number>,
  figure: keyof Figure,
  visit: (hopOutages: Float64Array, state: SkyState) => void,
): void {
  const airShares = outages.find((outage) => outage?.inAir)?.inAir?.share ?? Float64Array.of(1);
  const total = airShares.reduce((sum, share) => sum + share);
  const [inClearAir, hopOutages] = [new Float64Array(outages.length), new Float64Array(outages.length)];

  function underEachSun(airShare: number, airState: number, clouded: Bits): void {
    if (airShare === 0) return;
    for (const [blinded, sunShare] of sun) {
      for (let hop = 0; hop < outages.length; hop++)
        hopOutages[hop] = holds(clouded | blinded, hop) ? 1 : inClearAir[hop]!;
      visit(hopOutages, { share: (airShare * sunShare) / total, airState, clouded, blinded });
    }
  }

  airShares.forEach((share, state) => {
    // One cloud blocks all that are under it, so they have the same share of it.
    let [clouded, cloudShare] = [0, 0];
    outages.forEach((outage, hop) => {
      inClearAir[hop] = outage?.inAir?.[figure][state] ?? outage?.[figure] ?? 0;
      const own = outage?.inAir?.cloudShare[state] ?? 0;
      if (own > 0) [clouded, cloudShare] = [clouded | (1 << hop), own];
    });
    underEachSun(share * (1 - cloudShare), state, 0);
    underEachSun(share * cloudShare, state, clouded);
  });
}
