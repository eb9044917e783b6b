import { toDegrees, toRadians } from '../math/units.ts';
import { norm, subtract, toEarthCentredKm, type Position } from './wgs84.ts';

/** A direction as seen from one place. */
export interface Direction {
  readonly elevationDeg: number;
  /** Clockwise from north, in [0, 360). Null straight up or down. */
  readonly azimuthDeg: number | null;
}

export interface LookAngles extends Direction {
  readonly rangeKm: number;
  /** The angle of the line of sight to the equator's plane, north positive. */
  readonly declinationDeg: number;
}

/** Under a millimetre, an offset is rounding and has no direction. */
const LEAST_OFFSET_KM = 1e-6;

/**
 * The straight line from one position to another, without refraction. At a pole, north is the way that the
 * position's own meridian runs on. A point that coincides with the observer counts as overhead.
 */
export function lookAngles(from: Position, to: Position): LookAngles {
  const line = subtract(toEarthCentredKm(to), toEarthCentredKm(from));
  const rangeKm = norm(line);
  const latitude = toRadians(from.latitudeDeg);
  const longitude = toRadians(from.longitudeDeg);
  const outwardKm = line.x * Math.cos(longitude) + line.y * Math.sin(longitude);
  const eastKm = line.y * Math.cos(longitude) - line.x * Math.sin(longitude);
  const northKm = line.z * Math.cos(latitude) - outwardKm * Math.sin(latitude);
  const upKm = line.z * Math.sin(latitude) + outwardKm * Math.cos(latitude);
  const levelKm = Math.hypot(eastKm, northKm);
  if (levelKm < LEAST_OFFSET_KM) {
    const sign = upKm < -LEAST_OFFSET_KM ? -1 : 1;
    return { rangeKm, elevationDeg: sign * 90, azimuthDeg: null, declinationDeg: sign * from.latitudeDeg };
  }
  return {
    rangeKm,
    elevationDeg: toDegrees(Math.atan2(upKm, levelKm)),
    azimuthDeg: toCompassDeg(toDegrees(Math.atan2(eastKm, northKm))),
    declinationDeg: toDegrees(Math.atan2(line.z, Math.hypot(line.x, line.y))),
  };
}

/** The angle between two directions, in a form that stays accurate near 0 and 180 degrees. */
export function angleBetweenDeg(a: Direction, b: Direction): number {
  const { sin, cos } = Math;
  const first = toRadians(a.elevationDeg);
  const second = toRadians(b.elevationDeg);
  const turn = toRadians((b.azimuthDeg ?? 0) - (a.azimuthDeg ?? 0));
  const across = Math.hypot(
    cos(second) * sin(turn),
    cos(first) * sin(second) - sin(first) * cos(second) * cos(turn),
  );
  const along = sin(first) * sin(second) + cos(first) * cos(second) * cos(turn);
  return toDegrees(Math.atan2(across, along));
}

/** An angle of -180 to 180 degrees from north, brought into [0, 360). Rounding just west of north reads as 0. */
export function toCompassDeg(angleDeg: number): number {
  return angleDeg < -1e-8 ? angleDeg + 360 : Math.max(0, angleDeg);
}
