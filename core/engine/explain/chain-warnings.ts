import { countOf, formatNumber, formatOutage } from '../../notation/display.ts';
import { groundDistanceKm } from '../../geometry/geodesic.ts';
import type { HopLink } from '../links/link-of.ts';
import type { Verdict, Warning, WorstCase } from '../result.ts';
import { soundingIdsOf, toPosition, type Scenario } from '../../scenario/scenario.ts';
import { warnIf, type HopWarning } from './explanation.ts';

/** Nearer than this, two stations often share their rain. */
const INDEPENDENT_RAIN_KM = 50;

function sharedRainWarnings(links: readonly HopLink[]): HopWarning[] {
  const stations = links.flatMap((link) =>
    link.kind === 'radio' && link.mode === 'planned' ? [link.station] : [],
  );
  const messages = stations.flatMap((first, index) =>
    stations.slice(index + 1).flatMap((second) => {
      const apartKm = groundDistanceKm(toPosition(first.position!), toPosition(second.position!));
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

function distantSoundingsWarning({ nodes }: Scenario, links: readonly HopLink[]): HopWarning[] {
  const states = links.flatMap((link) =>
    link.kind === 'optical' && link.mode === 'planned' ? link.states : [],
  );
  const launches = states.flatMap(({ condition }) => condition.measured?.sounding.position ?? []);
  const places = nodes.flatMap(({ position }) => (position ? [toPosition(position)] : []));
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

function worstCaseWarning(verdict: Verdict, worstCase: WorstCase | null): HopWarning[] {
  if (worstCase === null) return [];
  return warnIf(
    verdict !== 'missed' && worstCase.verdict !== verdict,
    'worst-case-misses',
    `The target ${verdict === 'met' ? 'is' : 'may be'} met at the nominal positions, but not at the worst within the station-keeping radii and altitude bands: ${formatOutage(worstCase.outage, worstCase.isBound)}.`,
  );
}

/** What concerns the chain as a whole. */
export function chainWarnings(
  scenario: Scenario,
  links: readonly HopLink[],
  verdict: Verdict,
  worstCase: WorstCase | null,
): Warning[] {
  const { hops, targetOutage } = scenario;
  const usesAir = links.some((link) => link.kind === 'optical' && link.followsUpperAir);
  const soundingCount = usesAir ? soundingIdsOf(scenario).length : 0;
  const warnings = [
    ...worstCaseWarning(verdict, worstCase),
    ...warnIf(
      soundingCount > 0 && 1 / soundingCount > targetOutage,
      'too-few-soundings',
      `With ${countOf(soundingCount, 'sounding')}, each weighs ${formatNumber(100 / soundingCount, 2)} % of the year: too few to support a target of ${formatNumber(100 * targetOutage, 2)} %, since rarer weather may be missing.`,
    ),
    ...distantSoundingsWarning(scenario, links),
    ...sharedRainWarnings(links),
    ...warnIf(
      new Set(hops.map(({ mode }) => mode)).size > 1,
      'mixed-chain',
      'A stated hop is one-way and has no weather, so it counts once in the two-way outage and alike in each direction.',
    ),
  ];
  return warnings.map(({ code, message }) => ({ code, hopId: null, message }));
}
