import { isBound } from '../../math/figure.ts';
import { blockageCause, type Link } from '../links/link-cache.ts';
import { allowedLossDb, stateMarginDb, type OpticalLink, type RadioLink } from '../links/link.ts';
import { linkOutage } from '../outage.ts';
import type { Cause } from '../outage-result.ts';
import type { RankedCause } from '../result.ts';

type Presence = Partial<Record<Cause, boolean>>;

function radioCauses({ directions }: RadioLink): Presence {
  const paths = directions.flatMap(({ fadePath }) => fadePath ?? []);
  return {
    'weak-signal': directions.some((direction) => allowedLossDb(direction) < 0),
    rain: paths.some((path) => path.rainRateMmH > 0 && path.rainHeightKm > path.stationAltitudeKm),
    cloud: paths.some(({ cloudDb }) => cloudDb > 0),
    multipath: true,
    sun: directions.some(({ sunShare }) => sunShare > 0),
    scintillation: paths.length > 0,
  };
}

function opticalCauses(link: OpticalLink): Presence {
  const states = link.states().filter(({ share }) => share > 0);
  const aims = states[0]!.channels.map(({ analysis }) => analysis.pointing);
  return {
    'weak-signal': states.every((state) => stateMarginDb(link.directions, state) < 0),
    'high-cloud': states.some(({ cloudShare }) => cloudShare > 0),
    sun: link.directions.some(({ sunShare }) => sunShare > 0),
    turbulence: true,
    pointing: aims.some(({ gamma2, boresightLossDb }) => gamma2 < Infinity || boresightLossDb > 0),
    // On a stated hop it never varies, so it is part of the budget and no cause.
    extinction: link.weatherId !== null,
  };
}

/** Whether it takes a hop out before any fading. */
export const isOutright = (cause: Cause): boolean =>
  ['horizon', 'ridge', 'low-elevation', 'low-ray', 'too-slow', 'weak-signal'].includes(cause);

function weigh(link: Link, cause: Cause): RankedCause {
  if (isOutright(cause)) return { cause, outageWithout: null, plainOutageWithout: null, isBound: false };
  const left = linkOutage(link, { without: cause });
  return { cause, outageWithout: left.bound, plainOutageWithout: left.estimate, isBound: isBound(left) };
}

/** Causes do not add up, so they are ranked by the outage that is left when each alone is removed. */
export function rankCauses(link: Link): RankedCause[] {
  if (!link.hasLineOfSight) return [weigh(link, blockageCause(link))];
  if (link.directions.some(({ isTooSlow }) => isTooSlow)) return [weigh(link, 'too-slow')];
  const presence = link.kind === 'radio' ? radioCauses(link) : opticalCauses(link);
  return (Object.keys(presence) as Cause[])
    .filter((cause) => presence[cause])
    .map((cause) => weigh(link, cause))
    .sort((a, b) => (a.outageWithout ?? -1) - (b.outageWithout ?? -1));
}
