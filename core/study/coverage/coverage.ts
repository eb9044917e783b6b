// A radio hop's figures, and the whole chain's outage, with the hop's ground station moved from place to place.
import type { Engine } from '../../engine/engine.ts';
import { meets, requireTarget, type Metric } from '../../engine/metric.ts';
import { resolve, type ResolvedPlannedRadio } from '../../engine/network.ts';
import { linkOutage, seriesOutage } from '../../engine/outage.ts';
import { outageFields, type OutageFigure } from '../../engine/result.ts';
import { InputError } from '../../errors.ts';
import { groundDistanceKm, moveBy } from '../../geometry/geodesic.ts';
import { lookAngles } from '../../geometry/look-angles.ts';
import { MEAN_EARTH_RADIUS_KM, type Position } from '../../geometry/wgs84.ts';
import { eitherOut, type Figure } from '../../math/figure.ts';
import { toRadians } from '../../math/units.ts';
import { radioMethodWarnings } from '../../radio/method-limits.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import { endsOf, type Scenario, type ScenarioFile } from '../../scenario/scenario.ts';
import { offsetAt, placeAtOffset, type Grid } from './grid.ts';

/** The hop whose coverage is wanted, with all that a worker needs: none of the upper air and its soundings. */
export interface CoveredHop extends ResolvedPlannedRadio {
  /** The one or two hops that move with the station. */
  readonly moving: Scenario;
  /** Of all the other hops together. */
  readonly restOutage: Figure;
}

/** With the station at one place. */
export interface CoveragePoint {
  readonly elevationDeg: number;
  readonly hop: Figure;
  /** Of the hops that move with the station, together. */
  readonly moving: Figure;
}

export interface Coverage extends Grid {
  readonly hopId: string;
  readonly stationName: string;
  readonly platformName: string;
  readonly targetOutage: number;
  /** The grid's points, row by row. */
  readonly spots: readonly {
    readonly elevationDeg: number;
    readonly hop: OutageFigure;
    readonly chain: OutageFigure;
  }[];
  readonly warnings: readonly string[];
}

const PROBE_BEARINGS = 4;
const PROBE_RATIO = 1.12;
const LEAST_RADIUS_KM = 1;
const ROOM_PAST_CONTOUR = 1.4;
/** Where the target is met nowhere, the radius is this many altitudes: down to 18° of elevation. */
const FALLBACK_ALTITUDES = 3;

/** The hops that have a coverage: planned radio hops, in the order of the chain. The scenario may be unfinished. */
export function groundHops(scenario: Scenario) {
  return scenario.hops.flatMap((hop) => {
    if (hop.kind !== 'radio' || hop.mode !== 'planned') return [];
    const [from, to] = endsOf(scenario, hop);
    const [station, platform] = from.kind === 'ground' ? [from, to] : [to, from];
    return [{ hopId: hop.id, station, platform }];
  });
}

function chosenHop(scenario: Scenario, hopId: string | undefined): ResolvedPlannedRadio {
  const choices = resolve(scenario).filter((hop) => hop.kind === 'radio' && hop.mode === 'planned');
  const chosen = choices.find(({ hop }) => hopId === undefined || hop.id === hopId);
  if (chosen) return chosen;
  const names = choices.map(({ hop, station }) => `${hop.id} (${station.name})`);
  throw new InputError(
    hopId === undefined || choices.length === 0
      ? `"${scenario.name}" has no planned radio hop. Coverage needs a ground station and a platform that have places.`
      : `"${hopId}" is not a planned radio hop of this scenario. Choose ${names.join(' or ')}.`,
  );
}

/** The first planned radio hop, unless one is named. */
export function coveredHop(
  engine: Engine,
  { scenario, soundings }: ScenarioFile,
  hopId?: string,
): CoveredHop {
  const chosen = chosenHop(scenario, hopId);
  const { upperAir, ...bare } = scenario;
  const hops = scenario.hops.filter(({ from, to }) => [from, to].includes(chosen.station.id));
  const rest = engine.links(
    { ...scenario, hops: scenario.hops.filter((hop) => !hops.includes(hop)) },
    soundings,
  );
  return {
    ...chosen,
    moving: { ...bare, hops },
    restOutage: seriesOutage(rest.map((link) => linkOutage(link))),
  };
}

function pointAt(engine: Engine, metric: Metric, covered: CoveredHop, place: Position): CoveragePoint {
  const { hop, station, platform, moving } = covered;
  const nodes = moving.nodes.map((node) => (node.id === station.id ? movedTo(node, place) : node));
  const { estimate, bound, hops } = engine.measure(metric, { ...moving, nodes });
  const own = hops[moving.hops.findIndex(({ id }) => id === hop.id)]!;
  const { elevationDeg } = lookAngles(
    { ...place, altitudeKm: station.position.altitudeKm },
    platform.position,
  );
  return { elevationDeg, hop: own, moving: { estimate, bound } };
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

/** From west to east. */
export function coverageRow(
  engine: Engine,
  metric: Metric,
  { covered, grid, row }: GridRow,
): CoveragePoint[] {
  return Array.from({ length: grid.points }, (_, column) =>
    pointAt(engine, metric, covered, placeAtOffset(grid.centre, offsetAt(grid, column, row))),
  );
}

/** Joins a grid of outages to the rest of the chain, whose weather is independent of the station's. */
export function outageCoverage(covered: CoveredHop, grid: Grid, points: readonly CoveragePoint[]): Coverage {
  const { hop, station, platform, restOutage: rest } = covered;
  const { targetOutage } = covered.moving;
  const elevationDeg = points
    .filter((point) => point.hop.bound <= targetOutage)
    .reduce((lowest, point) => Math.min(lowest, point.elevationDeg), 90);
  const outsideMethods = [hop.uplinkFrequencyGhz, hop.downlinkFrequencyGhz].flatMap((frequencyGhz) =>
    radioMethodWarnings({ frequencyGhz, elevationDeg }),
  );
  const warnings = [...new Set(outsideMethods)].map((warning) => `In some or all of this area: ${warning}`);
  const spots = points.map(({ elevationDeg, hop, moving: { estimate, bound } }) => {
    const chain = { estimate: eitherOut(estimate, rest.estimate), bound: eitherOut(bound, rest.bound) };
    return { elevationDeg, hop: outageFields(hop), chain: outageFields(chain) };
  });
  const names = { hopId: hop.id, stationName: station.name, platformName: platform.name };
  return { ...grid, ...names, targetOutage, spots, warnings };
}
