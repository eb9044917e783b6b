import { groundDistanceKm } from '../../geometry/geodesic.ts';
import { countOf, formatNumber } from '../../notation/display.ts';
import { placedNodes } from '../../scenario/places.ts';
import { hasPlannedHop, type Scenario } from '../../scenario/scenario.ts';
import type { Sounding } from '../../weather/sounding.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import type { Chain } from '../network.ts';
import type { Joined } from '../paths/joined.ts';
import { Mesh } from '../paths/mesh.ts';
import type { Warning } from '../result.ts';
import { warnIf, type HopWarning } from './explanation.ts';
import { gammaGammaWarning } from './fading-law.ts';
import { meshWarnings, stormWarnings } from './network-warnings.ts';
import { siteWarnings } from './sites.ts';
import { isPlannedLaser } from './sounding-days.ts';
import { statedChainWarnings } from './stated-chain.ts';

/** Nearer than this, two stations often share their rain. */
const INDEPENDENT_RAIN_KM = 50;

function sharedRainWarnings(links: readonly Link[]): HopWarning[] {
  const stations = links.filter(isGroundLink).map(({ station }) => station);
  const messages = stations.flatMap((first, index) =>
    stations.slice(index + 1).flatMap((second) => {
      const apartKm = groundDistanceKm(first.position, second.position);
      if (apartKm >= INDEPENDENT_RAIN_KM) return [];
      const where =
        first.id === second.id
          ? `Two hops meet at ${first.name}`
          : `${first.name} and ${second.name} are ${formatNumber(apartKm, 3)} km apart`;
      return [`${where}, so they share their rain. It is taken as independent, which overstates the outage.`];
    }),
  );
  return [...new Set(messages)].map((message) => ({ code: 'shared-rain', message }));
}

/** Our own rule of thumb: about the width of a weather system. */
const REPRESENTATIVE_SOUNDING_KM = 1000;

function distantSoundingsWarning(scenario: Scenario, soundings: readonly Sounding[]): HopWarning[] {
  const launches = soundings.flatMap(({ position }) => position ?? []);
  const places = placedNodes(scenario).map(({ position }) => position);
  const sites = new Map(launches.map((site) => [`${site.latitudeDeg} ${site.longitudeDeg}`, site]));
  let farthestKm = 0;
  for (const site of sites.values()) {
    const toRouteKm = Math.min(...places.map((place) => groundDistanceKm({ ...site, altitudeKm: 0 }, place)));
    farthestKm = Math.max(farthestKm, toRouteKm);
  }
  return warnIf(
    farthestKm > REPRESENTATIVE_SOUNDING_KM,
    'distant-soundings',
    `Some soundings were launched ${formatNumber(farthestKm, 2)} km from the route, so they may not stand for the air above it.`,
  );
}

/** What concerns the chain as a whole. */
export function chainWarnings(
  scenario: Scenario,
  joined: Joined,
  linksOf: (chain: Chain) => Link[],
): Warning[] {
  const { links } = joined;
  const { targetOutage } = scenario;
  const lasers = links.filter(isPlannedLaser);
  const soundings = lasers[0]?.conditions.flatMap(({ measured }) => measured?.sounding ?? []) ?? [];
  const soundingCount = soundings.length;
  const warnings = [
    ...warnIf(
      soundingCount > 0 && 1 / soundingCount > targetOutage,
      'too-few-soundings',
      `With ${countOf(soundingCount, 'sounding')}, each weighs ${formatNumber(100 / soundingCount, 2)} % of the year: too few to support a target of ${formatNumber(100 * targetOutage, 2)} %, since rarer weather may be missing.`,
    ),
    ...(lasers.some(({ hasLineOfSight }) => hasLineOfSight)
      ? distantSoundingsWarning(scenario, soundings)
      : []),
    ...gammaGammaWarning(scenario, links, linksOf),
    ...siteWarnings(scenario),
    ...(joined instanceof Mesh ? meshWarnings(joined) : sharedRainWarnings(links)),
    ...stormWarnings(scenario, links),
    ...statedChainWarnings(scenario, links),
    ...warnIf(
      new Set(links.map(({ mode }) => mode)).size > 1,
      'mixed-chain',
      'A stated hop is one-way and has no weather, so it counts once in the two-way outage and alike in each direction.',
    ),
    ...warnIf(
      scenario.requiredRateMbps !== null &&
        hasPlannedHop(scenario) &&
        links.some(({ mode }) => mode === 'stated'),
      'rate-on-stated-hop',
      'A stated hop has no bandwidth, so it is taken to carry the required rate while it is over its threshold. Make sure that the threshold is the one for that rate.',
    ),
  ];
  return warnings.map(({ code, message }) => ({ code, hopId: null, message }));
}
