import { clamp } from '../math/interpolate.ts';
import { gaussLegendre } from '../math/quadrature.ts';
import { toRadians } from '../math/units.ts';

const OBLIQUITY_RAD = toRadians(23.44);
export const SIN_OBLIQUITY = Math.sin(OBLIQUITY_RAD);

/** Gauss-Legendre after the substitution (1 - cos πu) / 2, which removes the square roots at a season's two ends. */
const { nodes, weights } = gaussLegendre(24);
const SEASON_NODES = nodes.map((u) => (1 - Math.cos(Math.PI * u)) / 2);
const SEASON_WEIGHTS = nodes.map((u, index) => (Math.PI / 2) * Math.sin(Math.PI * u) * weights[index]!);

/**
 * The share of the year for which the Sun's centre is within `keepOutDeg` of one receiver's line of sight, whose
 * angle to the equator's plane is `declinationDeg`. The Earth's orbit is taken as a circle, so the half year from
 * solstice to solstice, in which the Sun's longitude runs from -π/2 to π/2, stands for the whole.
 */
export function sunOutageShare(declinationDeg: number, keepOutDeg: number): number {
  const declination = toRadians(Math.abs(declinationDeg));
  const keepOut = toRadians(keepOutDeg);
  // A cone that holds a pole holds the Sun all day once it is near enough to that pole.
  const allDayAbove = solarLongitudeAt(Math.PI - keepOut - declination);
  const allDayBelow = solarLongitudeAt(keepOut - Math.PI - declination);
  const from = Math.max(solarLongitudeAt(declination - keepOut), allDayBelow);
  const to = Math.min(solarLongitudeAt(declination + keepOut), allDayAbove);
  const partDays = to > from ? (to - from) * meanShareOfDay(declination, keepOut, from, to) : 0;
  return Math.min(1, (partDays + (Math.PI - (allDayAbove - allDayBelow))) / Math.PI);
}

/** The longitude at which the Sun has this declination, or comes nearest to it. */
function solarLongitudeAt(declination: number): number {
  if (Math.abs(declination) >= OBLIQUITY_RAD) return (Math.sign(declination) * Math.PI) / 2;
  return Math.asin(Math.sin(declination) / SIN_OBLIQUITY);
}

function meanShareOfDay(declination: number, keepOut: number, from: number, to: number): number {
  const sinSight = Math.sin(declination);
  const cosSight = Math.cos(declination);
  const cosKeepOut = Math.cos(keepOut);
  let meanHourAngle = 0;
  for (let index = 0; index < SEASON_NODES.length; index++) {
    const sinSun = SIN_OBLIQUITY * Math.sin(from + (to - from) * SEASON_NODES[index]!);
    const cosHourAngle = (cosKeepOut - sinSun * sinSight) / (Math.sqrt(1 - sinSun * sinSun) * cosSight);
    meanHourAngle += SEASON_WEIGHTS[index]! * Math.acos(clamp(cosHourAngle, -1, 1));
  }
  return meanHourAngle / Math.PI;
}
