// A radio hop's figures, and the whole chain's, with the hop's ground station moved from place to place.
import type { Engine } from '../../engine/engine.ts';
import { periodNotes } from '../../engine/explain/sites.ts';
import { isGroundLink, type Link } from '../../engine/links/link-cache.ts';
import { meets, METRICS, requireTarget, type Metric, type MetricId } from '../../engine/metric.ts';
import { resolve, type ResolvedPlannedRadio } from '../../engine/network.ts';
import { linkOutage, seriesOutage } from '../../engine/outage.ts';
import { outageFields, type OutageFigure } from '../../engine/outage-result.ts';
import { equipmentOutage } from '../../engine/paths/equipment.ts';
import { InputError } from '../../errors.ts';
import { groundDistanceKm, moveBy } from '../../geometry/geodesic.ts';
import { MEAN_EARTH_RADIUS_KM, type Position } from '../../geometry/wgs84.ts';
import { either, type Figure } from '../../math/figure.ts';
import { toRadians } from '../../math/units.ts';
import type { NtnEnvironment } from '../../radio/ntn-channel.ts';
import { withHorizon } from '../../scenario/horizon.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import {
  endsOf,
  groundRadioHops,
  type Hop,
  type Scenario,
  type ScenarioFile,
} from '../../scenario/scenario.ts';
import { isGroundSite } from '../../scenario/site-values.ts';
import { isChain } from '../../scenario/topology.ts';
import { coverageNotes, coverageWarnings, otherGatewayNotes } from './caveats.ts';
import { offsetAt, placeAtOffset, type Grid } from './grid.ts';

/** The hop whose coverage is wanted, with all that a worker needs: none of the upper air and its soundings. */
export interface CoveredHop extends ResolvedPlannedRadio {
  /** The one or two hops that move with the station, which leaves its horizon mask behind. */
  readonly moving: Scenario;
  /** Of all the other hops together, where they are in series with it and independent of it; otherwise null. */
  readonly restOutage: Figure | null;
  readonly notes: readonly string[];
}

/** With the station at one place. */
export interface CoveragePoint {
  readonly elevationDeg: number;
  /** Of the places there, in a 3GPP environment. The figures are for those. */
  readonly lineOfSightShare?: number;
  readonly hop: Figure;
  /** Of the hops that move with the station, and any fixed ones that were given, together. */
  readonly joined: Figure;
}

/** Of this hop, and from end to end. */
type Parts<Value> = Readonly<Record<'hop' | 'chain', Value>>;

interface CoverageOf<Value> extends Grid {
  readonly hopId: string;
  readonly stationName: string;
  readonly platformName: string;
  readonly targetOutage: number;
  /** The grid's points, row by row. */
  readonly spots: readonly (Parts<Value> & Pick<CoveragePoint, 'elevationDeg' | 'lineOfSightShare'>)[];
  readonly leastElevationDeg: number;
  /** Null unless the hop takes its fading from 3GPP’s tables. */
  readonly environment: NtnEnvironment | null;
  /** What changes from point to point, and what does not. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export type OutageCoverage = CoverageOf<OutageFigure>;

/** Of a metric in which more is better, and 0 is nothing. */
export interface RateCoverage extends CoverageOf<Figure> {
  readonly metric: MetricId;
  readonly target: number | null;
  readonly isCeiling: Parts<boolean>;
}

export type Coverage = OutageCoverage | RateCoverage;

/** Those that a chain with a planned hop has. */
export const COVERAGE_METRIC_IDS: readonly MetricId[] = ['outage', 'rateAtTarget', 'meanRate'];

const PROBE_BEARINGS = 4;
const PROBE_RATIO = 1.12;
const LEAST_RADIUS_KM = 1;
const ROOM_PAST_CONTOUR = 1.4;
/** Where the target is met nowhere, the radius is this many altitudes: down to 18° of elevation. */
const FALLBACK_ALTITUDES = 3;

/** The hops that have a coverage: planned radio hops to the ground. The scenario may be unfinished. */
export function groundHops(scenario: Scenario) {
  return groundRadioHops(scenario).map((hop) => {
    const [from, to] = endsOf(scenario, hop);
    const [station, platform] = from.kind === 'ground' ? [from, to] : [to, from];
    return { hopId: hop.id, station, platform };
  });
}

/** Every planned radio hop, or the one that is named. `study` is what needs one, for the refusal. */
export function chosenHops(
  scenario: Scenario,
  hopId: string | undefined,
  study: string,
): [ResolvedPlannedRadio, ...ResolvedPlannedRadio[]] {
  const choices = resolve(scenario).filter((hop) => 'station' in hop);
  const [first, ...others] = choices.filter(({ hop }) => hopId === undefined || hop.id === hopId);
  if (first) return [first, ...others];
  const names = choices.map(({ hop, station }) => `${hop.id} (${station.name})`);
  throw new InputError(
    hopId === undefined || choices.length === 0
      ? `"${scenario.name}" has no planned radio hop to the ground. ${study} needs a ground station and a platform that have places.`
      : `"${hopId}" is not a planned radio hop to the ground in this scenario. Choose ${names.join(' or ')}.`,
  );
}

/** The hops that stay as they are wherever the station goes. */
function fixedLinks(engine: Engine, { scenario, soundings }: ScenarioFile, moving: Scenario): Link[] {
  const hops = scenario.hops.filter(({ id }) => !moving.hops.some((hop) => hop.id === id));
  return engine.links({ ...scenario, hops }, soundings);
}

/** The first planned radio hop, unless one is named. */
export function coveredHop(
  engine: Engine,
  { scenario, soundings }: ScenarioFile,
  hopId?: string,
): CoveredHop {
  const [chosen] = chosenHops(scenario, hopId, 'Coverage');
  const { upperAir, ...bare } = scenario;
  const hops = scenario.hops.filter(({ from, to }) => [from, to].includes(chosen.station.id));
  const sites = scenario.nodes.filter(({ id }) => id === chosen.station.id).filter(isGroundSite);
  const nodes = scenario.nodes.map((node) =>
    node.id === chosen.station.id && isGroundSite(node) ? withHorizon(node, undefined) : node,
  );
  const moving = { ...bare, nodes, hops };
  const restOutages = () =>
    fixedLinks(engine, { scenario, soundings }, moving).map((link) => linkOutage(link));
  const isSeparable = isChain(scenario) && scenario.targetPeriod === 'year';
  return {
    ...chosen,
    moving,
    notes: [
      ...sites.flatMap(coverageNotes),
      ...otherGatewayNotes(scenario, chosen.station.id),
      ...periodNotes(scenario),
    ],
    restOutage: isSeparable ? seriesOutage(restOutages(), equipmentOutage(scenario)) : null,
  };
}

/** Between two bare nodes, so that no equipment fails. */
function hopAlone({ ends, ...scenario }: Scenario, hop: Hop): Scenario {
  const nodes = endsOf(scenario, hop).map(({ id, kind, name }) => ({ id, kind, name }));
  return { ...scenario, nodes, hops: [hop] };
}

function pointAt(
  engine: Engine,
  metric: Metric,
  covered: CoveredHop,
  place: Position,
  whole?: { readonly scenario: Scenario; readonly fixed: readonly Link[] },
): CoveragePoint {
  const { hop, station, moving } = covered;
  const nodes = moving.nodes.map((node) => (node.id === station.id ? movedTo(node, place) : node));
  const links = engine.links({ ...moving, nodes });
  const figureOf = (some: readonly Link[], scenario: Scenario): Figure => {
    const { estimate, bound } = metric.measure(some, scenario);
    return { estimate, bound };
  };
  const own = links.filter(isGroundLink).find((link) => link.hop.id === hop.id)!;
  const lineOfSightShare = own.directions[0]?.tabulated?.lineOfSightProbability;
  return {
    elevationDeg: own.look.elevationDeg,
    ...(lineOfSightShare !== undefined && { lineOfSightShare }),
    hop: figureOf([own], hopAlone(moving, hop)),
    joined: whole
      ? figureOf([...links, ...whole.fixed], whole.scenario)
      : seriesOutage(links.map((link) => linkOutage(link))),
  };
}

/** How far from under the platform a fixed beam's axis meets the station's height; null if it does not. */
function beamAxisKm({ station, platform: { radio, position } }: CoveredHop): number | null {
  const aim = toRadians(radio.aimOffNadirDeg);
  const groundRadiusKm = MEAN_EARTH_RADIUS_KM + station.position.altitudeKm;
  const sinIncidence = (Math.sin(aim) * (MEAN_EARTH_RADIUS_KM + position.altitudeKm)) / groundRadiusKm;
  if (radio.steering !== 'fixed' || sinIncidence > 1) return null;
  return MEAN_EARTH_RADIUS_KM * (Math.asin(sinIncidence) - aim);
}

/** Takes in the station, and with room to spare the farthest place at which the hop meets the target. */
export function coverageRadiusKm(engine: Engine, metric: Metric, covered: CoveredHop): number {
  const { radio, position: centre } = covered.platform;
  const target = requireTarget(metric, covered.moving);
  const horizonKm = Math.sqrt(2 * MEAN_EARTH_RADIUS_KM * centre.altitudeKm);
  const bearings = Array.from(
    { length: PROBE_BEARINGS },
    (_, turn) => radio.aimAzimuthDeg + (360 * turn) / PROBE_BEARINGS,
  );
  const isMetAt = (km: number) =>
    bearings.some((bearing) =>
      meets(metric, pointAt(engine, metric, covered, moveBy(centre, bearing, km)).hop.bound, target),
    );

  let reachKm = horizonKm;
  while (reachKm > LEAST_RADIUS_KM / 2 && !isMetAt(reachKm)) reachKm /= PROBE_RATIO;
  // A narrow beam's footprint may lie between two probes.
  const axisKm = beamAxisKm(covered);
  if (axisKm !== null && axisKm > reachKm && isMetAt(axisKm)) reachKm = axisKm;
  const contourKm = isMetAt(reachKm) ? ROOM_PAST_CONTOUR * reachKm : FALLBACK_ALTITUDES * centre.altitudeKm;
  const stationKm = Math.min(horizonKm, groundDistanceKm(centre, covered.station.position));
  return Number(Math.max(LEAST_RADIUS_KM, contourKm, PROBE_RATIO * stationKm).toPrecision(2));
}

export interface GridRow {
  readonly covered: CoveredHop;
  readonly grid: Grid;
  readonly row: number;
}

/** From west to east. A rate, a network and the worst month need the `whole` scenario at every point. */
export function coverageRow(
  engine: Engine,
  metric: Metric,
  { covered, grid, row }: GridRow,
  whole?: ScenarioFile,
): CoveragePoint[] {
  const rest = whole && { scenario: whole.scenario, fixed: fixedLinks(engine, whole, covered.moving) };
  return Array.from({ length: grid.points }, (_, column) =>
    pointAt(engine, metric, covered, placeAtOffset(grid.centre, offsetAt(grid, column, row)), rest),
  );
}

function describedArea(covered: CoveredHop, grid: Grid, useful: readonly CoveragePoint[]) {
  const { hop, station, platform, moving, notes } = covered;
  const elevationDeg = useful.reduce((lowest, point) => Math.min(lowest, point.elevationDeg), 90);
  const names = { hopId: hop.id, stationName: station.name, platformName: platform.name };
  return {
    ...grid,
    ...names,
    targetOutage: moving.targetOutage,
    leastElevationDeg: station.skyline.leastElevationDeg,
    environment: hop.kSource === '3gpp' ? hop.environment : null,
    notes,
    warnings: coverageWarnings(covered, elevationDeg),
  };
}

/** Joins a grid of outages to the rest of the chain, unless they were worked out with it. */
export function outageCoverage(
  covered: CoveredHop,
  grid: Grid,
  points: readonly CoveragePoint[],
): OutageCoverage {
  const { restOutage, moving } = covered;
  const spots = points.map(({ hop, joined, ...seen }) => {
    const chain = restOutage ? either(joined, restOutage) : joined;
    return { ...seen, hop: outageFields(hop), chain: outageFields(chain) };
  });
  const useful = points.filter(({ hop }) => hop.bound <= moving.targetOutage);
  return { ...describedArea(covered, grid, useful), spots };
}

/** Of points that were worked out with the whole scenario. */
export function rateCoverage(
  metricId: MetricId,
  scenario: Scenario,
  covered: CoveredHop,
  grid: Grid,
  points: readonly CoveragePoint[],
): RateCoverage {
  const metric = METRICS[metricId];
  const isCeiling = (hops: Scenario['hops']): boolean => metric.isCeiling?.(hops) ?? false;
  return {
    ...describedArea(
      covered,
      grid,
      points.filter(({ hop }) => hop.bound > 0),
    ),
    metric: metricId,
    target: metric.target(scenario),
    isCeiling: { hop: isCeiling([covered.hop]), chain: isCeiling(scenario.hops) },
    spots: points.map(({ joined: chain, ...point }) => ({ ...point, chain })),
  };
}
