import geographicLib from 'geographiclib-geodesic';
import { toCompassDeg } from './look-angles.ts';
import type { Position } from './wgs84.ts';

const { WGS84 } = geographicLib.Geodesic;
const METRES_PER_KM = 1000;

function shortestPath(a: Position, b: Position): { distanceKm: number; bearingDeg: number } {
  const { s12, azi1 } = WGS84.Inverse(a.latitudeDeg, a.longitudeDeg, b.latitudeDeg, b.longitudeDeg);
  return { distanceKm: s12! / METRES_PER_KM, bearingDeg: s12 === 0 ? 0 : toCompassDeg(azi1!) };
}

/** The shortest distance over the ellipsoid between the points under two positions. */
export function groundDistanceKm(a: Position, b: Position): number {
  return shortestPath(a, b).distanceKm;
}

/** The bearing on which the shortest path leaves `a`, in [0, 360); 0 where the two share a ground point. */
export function bearingDeg(a: Position, b: Position): number {
  return shortestPath(a, b).bearingDeg;
}

/** The position a ground distance away along a geodesic, at the same altitude. */
export function moveBy(position: Position, bearingDeg: number, distanceKm: number): Position {
  const { latitudeDeg, longitudeDeg, altitudeKm } = position;
  const { lat2, lon2 } = WGS84.Direct(latitudeDeg, longitudeDeg, bearingDeg, distanceKm * METRES_PER_KM);
  return { latitudeDeg: lat2!, longitudeDeg: lon2!, altitudeKm };
}

/** The position a fraction of the way along the shortest path, with the altitude in proportion. */
export function pointBetween(a: Position, b: Position, fraction: number): Position {
  const path = shortestPath(a, b);
  return {
    ...moveBy(a, path.bearingDeg, fraction * path.distanceKm),
    altitudeKm: a.altitudeKm + fraction * (b.altitudeKm - a.altitudeKm),
  };
}
