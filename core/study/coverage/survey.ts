// The outage of a radio hop, and of the whole chain, with the hop's ground station moved from place to place.
import { InputError } from '../../errors.ts';
import { groundDistanceKm, moveBy } from '../../geometry/geodesic.ts';
import { lookAngles } from '../../geometry/look-angles.ts';
import { MEAN_EARTH_RADIUS_KM, type Position } from '../../geometry/wgs84.ts';
import type { Figure } from '../../math/figure.ts';
import { toRadians } from '../../math/units.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import { seriesOutage } from '../../engine/outage.ts';
import { outageOf } from '../../engine/transitional.ts';
import {
  toPosition,
  type GroundNode,
  type PlatformNode,
  type Scenario,
  type Soundings,
} from '../../scenario/scenario.ts';
import { outageFields, type OutageFigure } from '../../engine/result.ts';
import { offsetOfCell, placeAtOffset, type Grid } from './grid.ts';

export interface GroundHop {
  readonly hopId: string;
  readonly station: GroundNode;
  readonly platform: PlatformNode;
}

/** All that a worker needs, which leaves out the upper air and its soundings. */
export interface Survey extends GroundHop {
  /** The platform's position. */
  readonly centre: Position;
  /** The station and the one or two hops that move with it. */
  readonly local: Scenario;
  /** Of all the other hops together. */
  readonly rest: Figure;
}

export interface Spot {
  readonly elevationDeg: number;
  readonly hop: OutageFigure;
  readonly chain: OutageFigure;
}

const PROBE_BEARINGS = 4;
const PROBE_RATIO = 1.12;
const LEAST_RADIUS_KM = 1;
const ROOM_PAST_CONTOUR = 1.4;
/** Where the target is met nowhere, the radius is this many altitudes: down to 18° of elevation. */
const FALLBACK_ALTITUDES = 3;

/** The hops that have a coverage: planned radio hops, in the order of the chain. */
export function groundHops({ nodes, hops }: Scenario): GroundHop[] {
  return hops.flatMap(({ id, kind, mode }, index) => {
    const ends = nodes.slice(index, index + 2);
    const station = ends.find((node) => node.kind === 'ground');
    const platform = ends.find((node) => node.kind === 'platform');
    return kind === 'radio' && mode === 'planned' && station && platform
      ? [{ hopId: id, station, platform }]
      : [];
  });
}

function chosenHop(scenario: Scenario, hopId: string | undefined): GroundHop {
  const choices = groundHops(scenario);
  const chosen = choices.find((choice) => hopId === undefined || choice.hopId === hopId);
  if (chosen) return chosen;
  if (choices.length === 0)
    throw new InputError(
      `"${scenario.name}" has no planned radio hop. Coverage needs a ground station and a platform that have places.`,
    );
  const names = choices.map((choice) => `${choice.hopId} (${choice.station.name})`);
  throw new InputError(
    `"${hopId!}" is not a planned radio hop of this scenario. Choose ${names.join(' or ')}.`,
  );
}

/** Of the first planned radio hop, unless one is named. */
export function surveyOf(scenario: Scenario, soundings: Soundings, hopId?: string): Survey {
  const chosen = chosenHop(scenario, hopId);
  const index = scenario.nodes.indexOf(chosen.station);
  const first = Math.max(0, index - 1);
  const { upperAir, ...bare } = scenario;
  const local = {
    ...bare,
    nodes: bare.nodes.slice(first, index + 2),
    hops: bare.hops.slice(first, index + 1),
  };
  const rest = seriesOutage(outageOf(scenario, soundings).hops.toSpliced(first, local.hops.length));
  return { ...chosen, centre: toPosition(chosen.platform.position!), local, rest };
}

function spotAt({ local, rest, station, centre, hopId }: Survey, place: Position): Spot {
  const moved = movedTo(station, place);
  const { hops } = outageOf({
    ...local,
    nodes: local.nodes.map((node) => (node.id === moved.id ? moved : node)),
  });
  return {
    elevationDeg: lookAngles(toPosition(moved.position!), centre).elevationDeg,
    hop: outageFields(hops[local.hops.findIndex(({ id }) => id === hopId)]!),
    chain: outageFields(seriesOutage([...hops, { ...rest, inAir: null }])),
  };
}

/** How far from under the platform a fixed beam's axis meets the station's height; null if it does not. */
function beamAxisKm({ station, platform, centre }: Survey): number | null {
  const { steering, aimOffNadirDeg } = platform.radio!;
  const aim = toRadians(aimOffNadirDeg);
  const groundRadiusKm = MEAN_EARTH_RADIUS_KM + toPosition(station.position!).altitudeKm;
  const sinIncidence = (Math.sin(aim) * (MEAN_EARTH_RADIUS_KM + centre.altitudeKm)) / groundRadiusKm;
  if (steering !== 'fixed' || sinIncidence > 1) return null;
  return MEAN_EARTH_RADIUS_KM * (Math.asin(sinIncidence) - aim);
}

/** Takes in the station, and with room to spare the farthest place at which the hop meets the target. */
export function coverageRadiusKm(survey: Survey): number {
  const { station, platform, centre, local } = survey;
  const horizonKm = Math.sqrt(2 * MEAN_EARTH_RADIUS_KM * centre.altitudeKm);
  const bearings = Array.from(
    { length: PROBE_BEARINGS },
    (_, turn) => platform.radio!.aimAzimuthDeg + (360 * turn) / PROBE_BEARINGS,
  );
  const isMetAt = (km: number) =>
    bearings.some((bearing) => spotAt(survey, moveBy(centre, bearing, km)).hop.outage <= local.targetOutage);

  let reachKm = horizonKm;
  while (reachKm > LEAST_RADIUS_KM / 2 && !isMetAt(reachKm)) reachKm /= PROBE_RATIO;
  // A narrow beam's footprint may lie between two probes.
  const axisKm = beamAxisKm(survey);
  if (axisKm !== null && axisKm > reachKm && isMetAt(axisKm)) reachKm = axisKm;
  const contourKm = isMetAt(reachKm) ? ROOM_PAST_CONTOUR * reachKm : FALLBACK_ALTITUDES * centre.altitudeKm;
  const stationKm = Math.min(horizonKm, groundDistanceKm(centre, toPosition(station.position!)));
  return Number(Math.max(LEAST_RADIUS_KM, contourKm, PROBE_RATIO * stationKm).toPrecision(2));
}

/** One row of the grid, from west to east. */
export function coverageRow({ survey, grid, row }: { survey: Survey; grid: Grid; row: number }): Spot[] {
  return Array.from({ length: grid.points }, (_, column) =>
    spotAt(survey, placeAtOffset(grid.centre, offsetOfCell(grid, row * grid.points + column))),
  );
}
