import { toDegrees, toRadians } from '../math/units.ts';

/** A point or direction on Earth-centred axes: x to 0° E on the equator, y to 90° E, z to the North Pole. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const subtract = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });

export function addScaled(start: Vector, step: Vector, scale: number): Vector {
  return { x: start.x + scale * step.x, y: start.y + scale * step.y, z: start.z + scale * step.z };
}

/** A place on WGS84. Height above the ellipsoid stands for height above sea level. */
export interface Position {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
  readonly altitudeKm: number;
}

/** The radius of the Earth where a model takes it as a sphere. */
export const MEAN_EARTH_RADIUS_KM = 6371;

const EQUATORIAL_RADIUS_KM = 6378.137;
const FLATTENING = 1 / 298.257223563;
const POLAR_RADIUS_KM = EQUATORIAL_RADIUS_KM * (1 - FLATTENING);
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
const FOCAL_DISTANCE_SQUARED_KM2 = ECCENTRICITY_SQUARED * EQUATORIAL_RADIUS_KM ** 2;

/** The unit vector from one position towards another, which is elsewhere. */
export function sightLine(from: Position, to: Position): Vector {
  const line = subtract(toEarthCentredKm(to), toEarthCentredKm(from));
  return addScaled({ x: 0, y: 0, z: 0 }, line, 1 / norm(line));
}

export function toEarthCentredKm({ latitudeDeg, longitudeDeg, altitudeKm }: Position): Vector {
  const sinLatitude = Math.sin(toRadians(latitudeDeg));
  const normalKm = EQUATORIAL_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude ** 2);
  const fromAxisKm = (normalKm + altitudeKm) * Math.cos(toRadians(latitudeDeg));
  return {
    x: fromAxisKm * Math.cos(toRadians(longitudeDeg)),
    y: fromAxisKm * Math.sin(toRadians(longitudeDeg)),
    z: (normalKm * (1 - ECCENTRICITY_SQUARED) + altitudeKm) * sinLatitude,
  };
}

export function fromEarthCentredKm(pointKm: Vector): Position {
  const up = verticalAt(pointKm);
  return {
    latitudeDeg: toDegrees(Math.atan2(up.z, Math.hypot(up.x, up.y))),
    longitudeDeg: toDegrees(Math.atan2(pointKm.y, pointKm.x)),
    altitudeKm: altitudeAtKm(pointKm),
  };
}

/** Height above the ellipsoid. An error in the vertical enters only squared, so this is exact to rounding. */
export function altitudeAtKm(pointKm: Vector): number {
  const up = verticalAt(pointKm);
  const surfaceKm = EQUATORIAL_RADIUS_KM * Math.sqrt(1 - ECCENTRICITY_SQUARED * up.z * up.z);
  return pointKm.x * up.x + pointKm.y * up.y + pointKm.z * up.z - surfaceKm;
}

/** The ellipsoid's unit normal through a point, by Bowring's formula: within 1e-9 degrees up to 50 km. */
export function verticalAt({ x, y, z }: Vector): Vector {
  const fromAxisKm = Math.sqrt(x * x + y * y);
  if (fromAxisKm === 0) return { x: 0, y: 0, z: z < 0 ? -1 : 1 };
  const scale = 1 / Math.sqrt((EQUATORIAL_RADIUS_KM * z) ** 2 + (POLAR_RADIUS_KM * fromAxisKm) ** 2);
  const sin = EQUATORIAL_RADIUS_KM * z * scale;
  const cos = POLAR_RADIUS_KM * fromAxisKm * scale;
  const north = z + (FOCAL_DISTANCE_SQUARED_KM2 / POLAR_RADIUS_KM) * sin * sin * sin;
  // The absolute value matters only within 43 km of the centre, where it keeps the normal pointing outwards.
  const outward = Math.abs(
    fromAxisKm - (FOCAL_DISTANCE_SQUARED_KM2 / EQUATORIAL_RADIUS_KM) * cos * cos * cos,
  );
  const length = Math.sqrt(north * north + outward * outward);
  const horizontal = outward / (length * fromAxisKm);
  return { x: x * horizontal, y: y * horizontal, z: north / length };
}
