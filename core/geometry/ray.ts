import { findRoot } from '../math/search.ts';
import {
  addScaled,
  dot,
  norm,
  subtract,
  altitudeAtKm,
  MEAN_EARTH_RADIUS_KM,
  toEarthCentredKm,
  verticalAt,
  type Position,
} from './wgs84.ts';

/** A straight line over the curved Earth. Fractions run from 0 at its start to 1 at its end. */
export interface Ray {
  readonly lengthKm: number;
  /** Negative where the line passes under sea level. */
  readonly lowestAltitudeKm: number;
  readonly lowestFraction: number;
  readonly heightKmAt: (fraction: number) => number;
}

const FRACTION_TOLERANCE = 1e-10;

/** The straight line between two positions on WGS84. */
export function traceRay(from: Position, to: Position): Ray {
  const start = toEarthCentredKm(from);
  const line = subtract(toEarthCentredKm(to), start);
  const heightKmAt = (fraction: number): number => altitudeAtKm(addScaled(start, line, fraction));
  const slopeAt = (fraction: number): number => dot(line, verticalAt(addScaled(start, line, fraction)));
  const ray = { lengthKm: norm(line), heightKmAt };

  // Height above a convex body is convex along a line, so there is one lowest point.
  if (slopeAt(0) >= 0) return { ...ray, lowestFraction: 0, lowestAltitudeKm: from.altitudeKm };
  if (slopeAt(1) <= 0) return { ...ray, lowestFraction: 1, lowestAltitudeKm: to.altitudeKm };
  const lowestFraction = findRoot(slopeAt, 0, 1, FRACTION_TOLERANCE);
  return { ...ray, lowestFraction, lowestAltitudeKm: heightKmAt(lowestFraction) };
}

/** A straight line of the given length between two altitudes, which differ by no more than it, over a sphere. */
export function sphericalRay(lengthKm: number, fromAltitudeKm: number, toAltitudeKm: number): Ray {
  const startSquared = (MEAN_EARTH_RADIUS_KM + fromAltitudeKm) ** 2;
  const gainSquared =
    (toAltitudeKm - fromAltitudeKm) * (2 * MEAN_EARTH_RADIUS_KM + fromAltitudeKm + toAltitudeKm);
  const lengthSquared = lengthKm * lengthKm;
  // Stewart's theorem gives the distance from the centre.
  const heightKmAt = (fraction: number): number =>
    Math.sqrt(startSquared + fraction * (gainSquared - (1 - fraction) * lengthSquared)) -
    MEAN_EARTH_RADIUS_KM;
  const ray = { lengthKm, heightKmAt };

  if (gainSquared >= lengthSquared) return { ...ray, lowestFraction: 0, lowestAltitudeKm: fromAltitudeKm };
  if (gainSquared <= -lengthSquared) return { ...ray, lowestFraction: 1, lowestAltitudeKm: toAltitudeKm };
  const lowestFraction = (1 - gainSquared / lengthSquared) / 2;
  return { ...ray, lowestFraction, lowestAltitudeKm: heightKmAt(lowestFraction) };
}
