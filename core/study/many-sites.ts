// A list of ground sites against a scenario's platforms. Each site in turn stands in for a station of the scenario.
import type { Engine } from '../engine/engine.ts';
import { rankCauses } from '../engine/explain/causes.ts';
import { chainWarnings } from '../engine/explain/chain-warnings.ts';
import {
  costliestOfChain,
  costliestOfMesh,
  limitOfSet,
  type SuspectHop,
} from '../engine/explain/failure-sets.ts';
import { hopWarnings } from '../engine/explain/hop-result.ts';
import { explainLineOfSight } from '../engine/explain/horizon.ts';
import { ratesOf } from '../engine/explain/rate.ts';
import { explainSites, rainCheckOf } from '../engine/explain/sites.ts';
import { isGroundLink, type Link } from '../engine/links/link-cache.ts';
import type { PlannedRadioLink } from '../engine/links/planned-radio.ts';
import { OUTAGE, verdictOf } from '../engine/metric.ts';
import { nameOf, required, type Chain } from '../engine/network.ts';
import { linkOutage } from '../engine/outage.ts';
import { failingUnits } from '../engine/paths/equipment.ts';
import { join } from '../engine/paths/join.ts';
import type { Joined } from '../engine/paths/joined.ts';
import { Mesh } from '../engine/paths/mesh.ts';
import type { Rates } from '../engine/rate-result.ts';
import { RateDistribution } from '../engine/rate.ts';
import { outageFields, type Cause, type OutageFigure, type Verdict } from '../engine/outage-result.ts';
import type { RainCheck, Warning } from '../engine/result.ts';
import { ConvergenceError, InputError, type Problem } from '../errors.ts';
import { groundDistanceKm } from '../geometry/geodesic.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { countOf, formatCount, listOf, quoted } from '../notation/display.ts';
import type { Places } from '../places/look-up.ts';
import { gatewayPairs } from '../scenario/gateways.ts';
import { bareSite, followed } from '../scenario/look-ups.ts';
import type { GroundNode, Scenario, ScenarioFile } from '../scenario/scenario.ts';
import { siteValueOf, type GroundSite, type SourcedValue } from '../scenario/site-values.ts';
import { chosenHops } from './coverage/coverage.ts';

export const MAX_STUDIED_SITES = 20_000;

/** A row of a list, whose height may be unknown, or a station of the library. */
export type Candidate = { readonly name: string; readonly row: number | null } & (
  (Coordinates & { readonly heightM: number | null }) | GroundSite
);

/** A radio hop on which a site may take the station's place. */
export interface ServingHop {
  readonly hopId: string;
  readonly stationId: string;
  readonly stationName: string;
  readonly platformId: string;
  readonly platformName: string;
}

export interface StudiedSite extends Coordinates, ServingHop {
  readonly name: string;
  /** In the list, from 1; null for a station of the library. */
  readonly row: number | null;
  readonly heightM: SourcedValue;
  readonly rainRateMmH: SourcedValue;
  /** Along the ground, to under the platform. */
  readonly distanceKm: number;
  /** Null with the platform overhead. */
  readonly azimuthDeg: number | null;
  readonly elevationDeg: number;
  readonly isInSight: boolean;
  /** Of places in the hop's 3GPP environment; null where it has none. */
  readonly lineOfSightShare: number | null;
  /** Of the site's own hop. All that follows is from end to end. */
  readonly hop: OutageFigure;
  readonly chain: OutageFigure;
  readonly rates: Rates;
  readonly verdict: Verdict;
  /** As the verdict's; null where nothing has any outage. */
  readonly limit: { readonly hopId: string; readonly hopName: string; readonly cause: Cause } | null;
  /** Null where no rain rate is an estimate with a likely range. */
  readonly rainCheck: RainCheck | null;
  readonly warningCodes: readonly string[];
}

/** One kind of warning, in the words of the first site that raised it. */
export interface GatheredWarning extends Warning {
  readonly hopName: string | null;
  readonly siteName: string;
  readonly siteCount: number;
}

export interface SiteFindings {
  /** In the order of the list. */
  readonly sites: readonly StudiedSite[];
  /** The rows that have no result, each with the reason. */
  readonly leftOut: readonly Problem[];
  readonly warnings: readonly GatheredWarning[];
}

export interface SiteStudy
  extends SiteFindings, Pick<Scenario, 'targetOutage' | 'targetPeriod' | 'requiredRateMbps'> {
  readonly hops: readonly ServingHop[];
  readonly notes: readonly string[];
}

/** What the models' messages call the site, so that one message can stand for many sites. */
const THE_SITE = 'the site';

export function checkStudiedCount(count: number): void {
  if (count <= MAX_STUDIED_SITES) return;
  throw new InputError(
    `At most ${countOf(MAX_STUDIED_SITES, 'site')} are evaluated at once, and these are ${formatCount(count)}. Split the list.`,
  );
}

/** Every planned radio hop, or the one that is named. */
export function servingHops(scenario: Scenario, hopId?: string): ServingHop[] {
  return chosenHops(scenario, hopId, 'A list of sites').map(({ hop, station, platform }) => ({
    hopId: hop.id,
    stationId: station.id,
    stationName: station.name,
    platformId: platform.id,
    platformName: platform.name,
  }));
}

function groundSiteOf(candidate: Candidate): GroundSite {
  if ('position' in candidate) return { position: candidate.position, climate: candidate.climate };
  const { latitudeDeg, longitudeDeg, heightM } = candidate;
  return bareSite({ latitudeDeg, longitudeDeg, leastElevationDeg: 0, ...(heightM !== null && { heightM }) });
}

/** The site has the station's terminal and least elevation. Nothing else of the station's place goes with it. */
function standingIn(station: GroundNode, { position, climate }: GroundSite): GroundNode {
  const leastElevationDeg = Math.max(
    position.leastElevationDeg,
    required(station.position, `${station.id}.position`).leastElevationDeg,
  );
  return { ...station, name: THE_SITE, position: { ...position, leastElevationDeg }, climate };
}

interface Trial {
  readonly serving: ServingHop;
  readonly scenario: Scenario;
  readonly link: PlannedRadioLink;
}

function trialOn(engine: Engine, given: Scenario, serving: ServingHop, site: GroundSite): Trial {
  const nodes = given.nodes.map((node) =>
    node.kind === 'ground' && node.id === serving.stationId ? standingIn(node, site) : node,
  );
  const scenario = { ...given, nodes };
  const [link] = engine.links({ ...scenario, hops: given.hops.filter(({ id }) => id === serving.hopId) });
  if (!link || !isGroundLink(link)) throw new Error(`${serving.hopId} is not a planned radio hop.`);
  return { serving, scenario, link };
}

/** By the site's own hop: from end to end, a site would gain by taking the place of the worse station. */
function betterOf(first: Trial, second: Trial): Trial {
  const lead =
    linkOutage(first.link).bound - linkOutage(second.link).bound ||
    second.link.look.elevationDeg - first.link.look.elevationDeg;
  return lead > 0 ? second : first;
}

/** Works out `compute` once for each link. The hops that a site leaves alone are the same links for every site. */
function oncePerLink<Value extends object>(compute: (link: Link) => Value): (link: Link) => Value {
  const known = new WeakMap<Link, Value>();
  return (link) => {
    const value = known.get(link) ?? compute(link);
    known.set(link, value);
    return value;
  };
}

const causesOf = oncePerLink(rankCauses);
const suspectOf = (link: Link): SuspectHop => ({
  ...link.hop,
  name: nameOf(link),
  ...outageFields(linkOutage(link)),
  get causes() {
    return causesOf(link);
  },
});
const warningsOf = oncePerLink(hopWarnings);

/** Of hops with the same outage, the site's own is the one to blame. */
function limitOf(scenario: Scenario, own: Link, joined: Joined): StudiedSite['limit'] {
  const worst = joined.links.reduce((a, b) => (linkOutage(b).bound > linkOutage(a).bound ? b : a), own);
  const hops = (joined instanceof Mesh ? joined.links : [worst, ...joined.links]).map(suspectOf);
  const [set] =
    joined instanceof Mesh
      ? costliestOfMesh(joined, hops, 1)
      : costliestOfChain([hops[0]!], failingUnits(scenario), 1);
  const { hopId, hopName, cause } = limitOfSet(set, hops);
  return cause && { hopId, hopName, cause };
}

/** A site that is out of sight says so in its row, and not in a warning too. */
function warningsAt({ scenario, link: own }: Trial, joined: Joined, linksOf: (chain: Chain) => Link[]) {
  const ofHops = joined.links
    .filter(({ hop }) => own.hasLineOfSight || hop.id !== own.hop.id)
    .flatMap((link) => warningsOf(link).map((warning) => ({ ...warning, hopName: nameOf(link) })));
  return [
    ...chainWarnings(scenario, joined, linksOf).map((warning) => ({
      ...warning,
      hopName: null,
    })),
    ...ofHops,
  ];
}

export interface SiteBatch extends ScenarioFile {
  readonly hops: readonly ServingHop[];
  readonly candidates: readonly Candidate[];
}

function studySite(engine: Engine, places: Places, batch: SiteBatch, candidate: Candidate): SiteFindings {
  const { name, row } = candidate;
  const site = followed(groundSiteOf(candidate), places);
  const best = batch.hops.map((serving) => trialOn(engine, batch.scenario, serving, site)).reduce(betterOf);
  const { serving, scenario, link } = best;
  const linksOf = (chain: Chain): Link[] => engine.links(chain, batch.soundings);
  const links = linksOf(scenario);
  const joined = join(links, scenario);
  const outage = OUTAGE.measure(links, scenario);
  const verdict = verdictOf(OUTAGE, outage, scenario.targetOutage);
  const warnings = warningsAt(best, joined, linksOf);
  const studied: StudiedSite = {
    name,
    row,
    latitudeDeg: site.position.latitudeDeg,
    longitudeDeg: site.position.longitudeDeg,
    heightM: siteValueOf(site, 'heightM'),
    rainRateMmH: siteValueOf(site, 'rainRateMmH'),
    ...serving,
    distanceKm: groundDistanceKm(link.station.position, link.platform.position),
    azimuthDeg: link.look.azimuthDeg,
    elevationDeg: link.look.elevationDeg,
    isInSight: link.hasLineOfSight,
    lineOfSightShare: explainLineOfSight([link])?.share ?? null,
    hop: outageFields(linkOutage(link)),
    chain: outageFields(outage),
    rates: ratesOf(new RateDistribution(joined), scenario.targetOutage),
    verdict,
    limit: limitOf(scenario, link, joined),
    rainCheck: rainCheckOf({ scenario, links, verdict, linksOf }, explainSites(scenario)),
    warningCodes: [...new Set(warnings.map(({ code }) => code))],
  };
  const kinds = new Map(warnings.map((warning) => [kindOf(warning), warning]));
  const raised = [...kinds.values()].map((warning) => ({ ...warning, siteName: name, siteCount: 1 }));
  return { sites: [studied], leftOut: [], warnings: raised };
}

/** One code may stand for several messages. Their numbers vary with the site, and so may all that is said of it. */
function kindOf({ code, hopId, message }: Warning): string {
  const wording = hopId === null ? message.includes(THE_SITE) : message.replace(/-?\d[\d.,e-]*/g, '');
  return `${code} ${hopId} ${wording}`;
}

/** Each kind of warning is kept once, with the number of sites that raised it. */
export function joinedFindings(parts: readonly SiteFindings[]): SiteFindings {
  const kinds = new Map<string, GatheredWarning>();
  for (const warning of parts.flatMap(({ warnings }) => warnings)) {
    const first = kinds.get(kindOf(warning));
    kinds.set(
      kindOf(warning),
      first ? { ...first, siteCount: first.siteCount + warning.siteCount } : warning,
    );
  }
  return {
    sites: parts.flatMap(({ sites }) => sites),
    leftOut: parts.flatMap(({ leftOut }) => leftOut),
    warnings: [...kinds.values()],
  };
}

/** A site that the models cannot work out is left out, and the others go on. */
export function studySites(engine: Engine, places: Places, batch: SiteBatch): SiteFindings {
  return joinedFindings(
    batch.candidates.map((candidate) => {
      try {
        return studySite(engine, places, batch, candidate);
      } catch (error) {
        if (!(error instanceof InputError || error instanceof ConvergenceError)) throw error;
        return {
          sites: [],
          leftOut: [{ path: quoted(candidate.name), message: error.message }],
          warnings: [],
        };
      }
    }),
  );
}

/** What the scenario holds that the rows leave out. */
export function scenarioNotes(scenario: Scenario): string[] {
  const serving = servingHops(scenario);
  const platforms = scenario.nodes.filter((node) => node.kind === 'platform');
  const relays = platforms.filter(({ id }) => !serving.some(({ platformId }) => platformId === id));
  const hasRoom = platforms.some(
    ({ position }) => position && position.stationKeepingKm + position.sinkKm + position.climbKm > 0,
  );
  const names = listOf(relays.map(({ name }) => name));
  return [
    ...(relays.length > 0
      ? [
          `No site is served by ${names}. A platform with no planned radio hop only relays: the scenario gives it no band, modem or ground terminal.`,
        ]
      : []),
    ...(gatewayPairs(scenario).length > 0
      ? ['A site takes the place of one gateway. The others of that end stay, and count from end to end.']
      : []),
    ...(hasRoom
      ? ['The platforms are at their nominal positions, not at the worst that they may stray to.']
      : []),
  ];
}
