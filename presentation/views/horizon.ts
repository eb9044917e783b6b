// A station's horizon, with its platforms against it.
import { groundDistanceKm } from '../../core/geometry/geodesic.ts';
import { lookAngles } from '../../core/geometry/look-angles.ts';
import {
  clearanceOf,
  highestPoint,
  leastClearance,
  maskElevationDeg,
  rimBearingsDeg,
  rimDirection,
  turnDeg,
  type Clearance,
  type HorizonMask,
  type Obstruction,
  type StationKeepingBox,
} from '../../core/geometry/skyline.ts';
import { NEEDED_REACH_KM } from '../../core/geometry/terrain.ts';
import type { Position } from '../../core/geometry/wgs84.ts';
import { clamp } from '../../core/math/interpolate.ts';
import { countOf, formatNumber } from '../../core/notation/display.ts';
import { boxOf, type NamedSite, type SeenPlatform } from '../../core/scenario/horizon.ts';
import { toPosition, type GroundPosition, type Horizon } from '../../core/scenario/scenario.ts';
import { skylineOf } from '../../core/scenario/site-values.ts';
import type { LineChart, Series } from '../charts/chart.ts';
import type { Point } from '../charts/shapes.ts';
import { fixedCell, numberColumn } from './cells.ts';
import { tableOf, type TableView } from './table-view.ts';

export interface PlatformSight {
  readonly name: string;
  readonly nominal: Clearance;
  /** Within the station-keeping box; null for a platform that has none. */
  readonly least: Clearance | null;
}

/** A report draws a horizon with no mask only if a platform comes this close to the least elevation. */
const NEAR_DEG = 5;
const SECTOR_DEG = 10;
const COMPASS_TICKS = ['N', '90', '180', '270', 'N'].map((label, quarter) => [90 * quarter, label] as const);
const LIMIT_NAMES: Readonly<Record<Obstruction, string>> = {
  horizon: 'the level horizon',
  ridge: 'the ridge',
  'low-elevation': 'the least elevation',
};

const angle = (deg: number): string =>
  `${Math.abs(deg) < 0.1 ? formatNumber(deg, 1) : Number(deg.toFixed(1))}°`;
const hasRoom = ({ radiusKm, bottomKm, topKm }: StationKeepingBox): boolean =>
  radiusKm > 0 || topKm > bottomKm;

export function sightsOf(position: GroundPosition, platforms: readonly SeenPlatform[]): PlatformSight[] {
  const [station, skyline] = [toPosition(position), skylineOf(position)];
  return platforms.map(({ name, position: aloft }) => {
    const box = boxOf(aloft);
    const nominal = clearanceOf(skyline, lookAngles(station, box.centre));
    return { name, nominal, least: hasRoom(box) ? leastClearance(station, skyline, box) : null };
  });
}

export const isHidden = ({ nominal, least }: PlatformSight): boolean => (least ?? nominal).clearanceDeg < 0;

export const isWorthDrawing = (position: GroundPosition, platforms: readonly SeenPlatform[]): boolean =>
  position.horizon !== undefined ||
  (position.leastElevationDeg > 0 &&
    sightsOf(position, platforms).some(({ nominal, least }) => (least ?? nominal).clearanceDeg < NEAR_DEG));

function describeClearance({ clearanceDeg, limit }: Clearance): string {
  return `${angle(Math.abs(clearanceDeg))} ${clearanceDeg < 0 ? 'under' : 'above'} ${LIMIT_NAMES[limit]}`;
}

export function describeSight({ name, nominal, least }: PlatformSight): string {
  const { elevationDeg, azimuthDeg, clearanceDeg } = nominal;
  const where =
    azimuthDeg === null ? 'overhead' : `${angle(elevationDeg)} up at an azimuth of ${angle(azimuthDeg)}`;
  const seen = `${name} is ${where}, ${describeClearance(nominal)}`;
  if (clearanceDeg < 0) return `${seen}, so the hop is out.`;
  if (least === null) return `${seen}.`;
  const worst = `${describeClearance(least)}, at ${angle(least.azimuthDeg ?? 0)}`;
  return least.clearanceDeg < 0
    ? `${seen}. Part of its station-keeping box is hidden: up to ${worst}.`
    : `${seen}. All of its station-keeping box is clear: at least ${worst}.`;
}

/** "From N42E001: 140 points, up to 29.4° at 312°". */
export function describeHorizon(horizon: Horizon | undefined): string {
  if (horizon === undefined) return 'None';
  const { mask, terrain } = horizon;
  const [azimuthDeg, elevationDeg] = highestPoint(mask);
  return `${terrain ? `From ${terrain.basis}` : 'Typed'}: ${countOf(mask.length, 'point')}, up to ${angle(elevationDeg)} at ${angle(azimuthDeg)}`;
}

/** Unlike masks whose descriptions would be the same are numbered. */
export function describeHorizons(horizons: readonly (Horizon | undefined)[]): string[] {
  return horizons.map((horizon) => {
    const text = describeHorizon(horizon);
    const alike = horizons
      .filter((other) => describeHorizon(other) === text)
      .map((other) => JSON.stringify(other?.mask));
    const masks = [...new Set(alike)];
    return masks.length > 1 ? `${text} (mask ${masks.indexOf(JSON.stringify(horizon?.mask)) + 1})` : text;
  });
}

/** Where the mask came from, and what it leaves out. */
export function horizonNote({ horizon }: GroundPosition): string {
  if (horizon === undefined) return 'There is no mask, so hills and buildings are left out.';
  const { terrain } = horizon;
  if (terrain === undefined) return `${describeHorizon(horizon)}.`;
  const reach = terrain.reachKm < NEEDED_REACH_KM ? ` The tiles end as near as ${terrain.reachKm} km.` : '';
  return `${describeHorizon(horizon)}.${reach} Nothing within 250 m is counted.`;
}

/** The edge of a box as the station sees it. Azimuths run on past north. */
function boxOutline(station: Position, box: StationKeepingBox): Point[] {
  const rimsDeg = rimBearingsDeg(station, box).slice(0, -1);
  const middleDeg = lookAngles(station, box.centre).azimuthDeg ?? 180;
  const rimAt = (altitudeKm: number): Point[] =>
    rimsDeg.map((rimDeg) => {
      const { azimuthDeg, elevationDeg } = rimDirection(station, box, rimDeg, altitudeKm);
      return [middleDeg + turnDeg(middleDeg, azimuthDeg ?? middleDeg), Math.max(0, elevationDeg)];
    });
  const bottom = rimAt(box.bottomKm);
  if (groundDistanceKm(station, box.centre) < box.radiusKm) {
    const round = bottom
      .map(([azimuthDeg, elevationDeg]) => [(azimuthDeg + 360) % 360, elevationDeg] as const)
      .sort(([a], [b]) => a - b);
    const northDeg = maskElevationDeg(round, 0);
    return [[0, 90], [0, northDeg], ...round, [360, northDeg], [360, 90]];
  }
  // The far side of the bottom rim is the lower edge, and the near side of the top rim the upper.
  const azimuthsDeg = bottom.map(([azimuthDeg]) => azimuthDeg);
  const [right, left] = [
    azimuthsDeg.indexOf(Math.max(...azimuthsDeg)),
    azimuthsDeg.lastIndexOf(Math.min(...azimuthsDeg)),
  ];
  return [...bottom.slice(left), ...bottom.slice(0, right + 1), ...rimAt(box.topKm).slice(right, left + 1)];
}

/** One that spans north is drawn at both ends of the axis. */
function boxSeries(station: Position, { position }: SeenPlatform, label: string, colour: number): Series[] {
  const box = boxOf(position);
  if (!hasRoom(box)) return [];
  const outline = boxOutline(station, box);
  const points = [-360, 0, 360].flatMap((shiftDeg): Point[] => {
    const shifted = outline.map(([azimuthDeg, elevationDeg]): Point => [azimuthDeg + shiftDeg, elevationDeg]);
    const isShown = ([azimuthDeg]: Point) =>
      shiftDeg === 0 ? azimuthDeg >= 0 && azimuthDeg <= 360 : azimuthDeg > 0 && azimuthDeg < 360;
    const kept = shifted.filter((point, at) =>
      [point, shifted.at(at - 1), shifted[(at + 1) % shifted.length]].some((each) => each && isShown(each)),
    );
    if (!shifted.some(isShown)) return [];
    return [...[...kept, ...kept.slice(0, 1)].map(([x, y]): Point => [clamp(x, 0, 360), y]), [NaN, NaN]];
  });
  return [{ label, colour, fill: 'inside', x: points.map(([x]) => x), y: points.map(([, y]) => y) }];
}

function maskSeries(mask: HorizonMask): Series {
  const northDeg = maskElevationDeg(mask, 0);
  const points = [[0, northDeg], ...mask.filter(([azimuthDeg]) => azimuthDeg > 0), [360, northDeg]] as const;
  return {
    label: 'Horizon',
    colour: 'muted',
    fill: 'under',
    x: points.map(([x]) => x),
    y: points.map(([, y]) => y),
  };
}

export function horizonChart(
  { name, position }: Pick<NamedSite, 'name' | 'position'>,
  platforms: readonly SeenPlatform[],
): LineChart {
  const { mask, leastElevationDeg } = skylineOf(position);
  const boxLabel = (platform: SeenPlatform) =>
    `Station-keeping box${platforms.length > 1 ? `, ${platform.name}` : ''}`;
  const series = [
    ...(mask ? [maskSeries(mask)] : []),
    ...platforms.flatMap((platform, colour) =>
      boxSeries(toPosition(position), platform, boxLabel(platform), colour),
    ),
  ];
  const markers = sightsOf(position, platforms).map(({ name: label, nominal }, colour) => ({
    x: nominal.azimuthDeg ?? 180,
    y: nominal.elevationDeg,
    label,
    colour: nominal.clearanceDeg < 0 ? ('bad' as const) : colour,
  }));
  const shownDeg = [
    0,
    leastElevationDeg,
    ...[...series.flatMap(({ y }) => y), ...markers.map(({ y }) => y)].map((y) => y || 0),
  ];
  return {
    kind: 'line',
    title: `Horizon of ${name}`,
    x: { label: 'Azimuth', unit: '°', min: 0, max: 360, ticks: COMPASS_TICKS },
    y: {
      label: 'Elevation',
      unit: '°',
      min: Math.floor(Math.min(...shownDeg)),
      max: Math.min(90, 10 * Math.ceil(Math.max(...shownDeg) / 10 + 0.3)),
    },
    series,
    alwaysNamed: true,
    markers,
    references:
      leastElevationDeg > 0 ? [{ axis: 'y', value: leastElevationDeg, label: 'Least elevation' }] : [],
  };
}

/** The points themselves if they are few, and otherwise the highest in each sector. */
export function maskTable(mask: HorizonMask): TableView {
  const sectorCount = 360 / SECTOR_DEG;
  const highestIn = (fromDeg: number) =>
    highestPoint([
      ...[fromDeg, fromDeg + SECTOR_DEG].map(
        (edgeDeg) => [edgeDeg, maskElevationDeg(mask, edgeDeg % 360)] as const,
      ),
      ...mask.filter(([azimuthDeg]) => azimuthDeg > fromDeg && azimuthDeg < fromDeg + SECTOR_DEG),
    ])[1];
  const isShort = mask.length <= sectorCount;
  const rows = isShort
    ? mask.map(([azimuthDeg, elevationDeg]) => ({ azimuth: String(azimuthDeg), elevationDeg }))
    : Array.from({ length: sectorCount }, (_, sector) => ({
        azimuth: `${sector * SECTOR_DEG} to ${(sector + 1) * SECTOR_DEG}`,
        elevationDeg: highestIn(sector * SECTOR_DEG),
      }));
  return tableOf('Horizon mask', rows, [
    [numberColumn('Azimuth', '°'), ({ azimuth }) => azimuth],
    [
      numberColumn(isShort ? 'Elevation' : 'Highest elevation', '°'),
      ({ elevationDeg }) => fixedCell(elevationDeg, 1),
    ],
  ]);
}

/** As it would be typed. */
export const writeMask = (mask: HorizonMask, between = '\n'): string =>
  mask.map((point) => point.join(', ')).join(between);
