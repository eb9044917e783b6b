import { groundDistanceKm, pointBetween } from '../geometry/geodesic.ts';
import { MEAN_EARTH_RADIUS_KM, type Position } from '../geometry/wgs84.ts';
import { clamp } from '../math/interpolate.ts';
import { PLATFORM_POSITION } from '../scenario/catalogue/sites.ts';
import type { PlatformPosition, PresetAir, UpperAir } from '../scenario/scenario.ts';
import { PLATFORM_BAND, TROPIC_LATITUDE_DEG } from './sites.ts';

/** From its station, towards the other: 45° of elevation at 20 km. */
const STANDOFF_KM = 20;
/** Up to here, one platform half way is at least 25° above both stations' horizons. */
const ONE_PLATFORM_ROUTE_KM = 80;
/** About what the illustrative terminals span with margin to spare. */
const LONGEST_HOP_KM = 330;
/** Between the cloud top and a ray whose platforms have both sunk. */
const CLEARANCE_KM = 1;
/** The platforms climb until their rays have this much room to dip, which allows hops of 320 km. */
const DIP_KM = 2;
const TYPICAL_TROPOPAUSE_KM = { tropics: 17, elsewhere: 12 };

/** Zero where no state that ever occurs has cloud. */
export function highestCloudTopKm({ states }: PresetAir): number {
  return Math.max(0, ...states.map(({ weight, cloudTopKm }) => (weight > 0 ? (cloudTopKm ?? 0) : 0)));
}

function cloudToClearKm(air: UpperAir, route: readonly Position[]): number {
  if (air.source === 'states') return highestCloudTopKm(air);
  const { tropics, elsewhere } = TYPICAL_TROPOPAUSE_KM;
  const tropopauseKm = route.some(({ latitudeDeg }) => Math.abs(latitudeDeg) <= TROPIC_LATITUDE_DEG)
    ? tropics
    : elsewhere;
  return tropopauseKm + air.cloudAboveTropopauseKm;
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** Platforms for a route by rule of thumb, with no search: near each station, and evenly between them. */
export function firstPlacement(from: Position, to: Position, air: UpperAir): PlatformPosition[] {
  const routeKm = groundDistanceKm(from, to);
  const { default: usualKm, choose } = PLATFORM_POSITION.altitudeKm;
  const at = (alongKm: number, altitudeKm: number): PlatformPosition => {
    const { latitudeDeg, longitudeDeg } = pointBetween(from, to, alongKm / routeKm);
    return {
      latitudeDeg: rounded(latitudeDeg, 4),
      longitudeDeg: rounded(longitudeDeg, 4),
      altitudeKm,
      ...PLATFORM_BAND,
    };
  };
  if (routeKm <= ONE_PLATFORM_ROUTE_KM) return [at(routeKm / 2, usualKm)];

  const floorKm =
    cloudToClearKm(air, [from, pointBetween(from, to, 0.5), to]) + CLEARANCE_KM + PLATFORM_BAND.sinkKm;
  const altitudeKm = clamp(usualKm, Math.ceil(floorKm + DIP_KM), choose.max);
  // A chord of length L dips L² / 8R under its ends.
  const clearKm = Math.sqrt(8 * MEAN_EARTH_RADIUS_KM * Math.max(altitudeKm - floorKm, DIP_KM / 2));
  const spanKm = routeKm - 2 * STANDOFF_KM;
  const hops = Math.ceil(spanKm / Math.min(clearKm, LONGEST_HOP_KM));
  return Array.from({ length: hops + 1 }, (_, index) =>
    at(STANDOFF_KM + (spanKm * index) / hops, altitudeKm),
  );
}
