// The ITU's three Regions, by Nos. 5.3 to 5.9 of the Radio Regulations.
import type { Position } from '../geometry/wgs84.ts';
import { toDegrees, toRadians } from '../math/units.ts';

export const REGIONS = [1, 2, 3] as const;
export type Region = (typeof REGIONS)[number];

type Place = Pick<Position, 'latitudeDeg' | 'longitudeDeg'>;
type Corner = readonly [latitudeDeg: number, longitudeDeg: number];
/** Corners from north to south, joined by great circles. From each end a meridian runs to the pole. */
type Line = readonly [Corner, ...Corner[]];

// prettier-ignore
const [LINE_A, LINE_B, LINE_C]: readonly [Line, Line, Line] = [
  [[40, 40], [23.44, 60]],
  [[72, -10], [40, -50], [-10, -20]],
  // Longitudes run on past 180° E. The first stands for the border in the Bering Strait.
  [[65.5, 191], [50, 165], [10, 190], [10, 240]],
];

function greatCircleLongitudeDeg(north: Corner, south: Corner, latitudeDeg: number): number {
  // Along a great circle, tan(latitude) = a cos(x) + b sin(x), with x the longitude east of the northern corner.
  const tan = (degrees: number) => Math.tan(toRadians(degrees));
  const span = toRadians(south[1] - north[1]);
  const a = tan(north[0]);
  const b = (tan(south[0]) - a * Math.cos(span)) / Math.sin(span);
  const fromVertex = Math.sign(span) * Math.acos(tan(latitudeDeg) / Math.hypot(a, b));
  return north[1] + toDegrees(Math.atan2(b, a) + fromVertex);
}

function lineLongitudeDeg([north, ...rest]: Line, latitudeDeg: number): number {
  const [south, ...beyond] = rest;
  if (south === undefined || latitudeDeg >= north[0]) return north[1];
  return latitudeDeg > south[0]
    ? greatCircleLongitudeDeg(north, south, latitudeDeg)
    : lineLongitudeDeg([south, ...beyond], latitudeDeg);
}

/** By the three lines alone, which some whole countries override. */
export function regionByLines({ latitudeDeg, longitudeDeg }: Place): Region {
  const westDeg = lineLongitudeDeg(LINE_B, latitudeDeg);
  const eastwardDeg = longitudeDeg < westDeg ? longitudeDeg + 360 : longitudeDeg;
  if (eastwardDeg < lineLongitudeDeg(LINE_A, latitudeDeg)) return 1;
  return eastwardDeg < lineLongitudeDeg(LINE_C, latitudeDeg) ? 3 : 2;
}

/** The Regions that a place may be in: both 1 and 3 in northern Asia and around Iran, where borders decide. */
export function regionsAt(place: Place): readonly Region[] {
  const { latitudeDeg, longitudeDeg } = place;
  const region = regionByLines(place);
  const isNearIran = latitudeDeg >= 25 && latitudeDeg <= 40 && longitudeDeg >= 44 && longitudeDeg <= 64;
  return isNearIran || (region === 3 && latitudeDeg > 35) ? [1, 3] : [region];
}
