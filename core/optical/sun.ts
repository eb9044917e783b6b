import { dot, type Vector } from '../geometry/wgs84.ts';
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

/** The part of the sky in which the Sun puts something out. */
export interface SunCone {
  /** A unit vector on Earth-fixed axes. */
  readonly sight: Vector;
  readonly keepOutDeg: number;
  /** What it puts out, as bits of the caller's choosing. */
  readonly blinded: number;
}

/** The declinations at which the rims of two cones cross. */
function crossingsOf(first: SunCone, second: SunCone): number[] {
  const [a, b] = [first.sight, second.sight];
  const [cosA, cosB] = [Math.cos(toRadians(first.keepOutDeg)), Math.cos(toRadians(second.keepOutDeg))];
  const cos = dot(a, b);
  const sinSquared = 1 - cos * cos;
  const [alongA, alongB] = [(cosA - cos * cosB) / sinSquared, (cosB - cos * cosA) / sinSquared];
  const across = Math.sqrt((1 - alongA * cosA - alongB * cosB) / sinSquared) * (a.x * b.y - a.y * b.x);
  const sines = [-across, across].map((offset) => alongA * a.z + alongB * b.z + offset);
  return sines.filter((sine) => Math.abs(sine) < 1).map(Math.asin);
}

/** Adds the shares of one day in which each set of things is blinded. */
function addDay(
  shares: Map<number, number>,
  cones: readonly SunCone[],
  sinSun: number,
  weight: number,
): void {
  const turn = 2 * Math.PI;
  const spells = cones.flatMap(({ sight, keepOutDeg, blinded }) => {
    const level = Math.sqrt(1 - sinSun * sinSun) * Math.hypot(sight.x, sight.y);
    const half = Math.acos(clamp((Math.cos(toRadians(keepOutDeg)) - sinSun * sight.z) / level, -1, 1));
    return half > 0 ? { noon: Math.atan2(sight.y, sight.x), half, blinded } : [];
  });
  const edges = spells
    .flatMap(({ noon, half }) => [(noon - half + turn) % turn, (noon + half + turn) % turn])
    .sort((a, b) => a - b);
  edges.forEach((from, index) => {
    const to = edges[index + 1] ?? edges[0]! + turn;
    const blinded = spells.reduce(
      (all, spell) =>
        Math.cos((from + to) / 2 - spell.noon) > Math.cos(spell.half) ? all | spell.blinded : all,
      0,
    );
    if (blinded !== 0) shares.set(blinded, (shares.get(blinded) ?? 0) + (weight * (to - from)) / turn);
  });
}

/**
 * The share of the year in which the Sun puts out each set of things and no other, the empty set included. There is one
 * Sun, so receivers that look the same way are blinded together.
 */
export function blindedShares(all: readonly SunCone[]): Map<number, number> {
  const rimsOf = ({ sight, keepOutDeg }: SunCone): number[] => {
    const [declination, keepOut] = [Math.asin(sight.z), toRadians(keepOutDeg)];
    // A cone that holds a pole turns back beyond it.
    return [declination - keepOut, declination + keepOut].map((rim) => Math.asin(Math.sin(rim)));
  };
  const cones = all.filter(
    ({ sight, keepOutDeg }) => Math.abs(Math.asin(sight.z)) - toRadians(keepOutDeg) < OBLIQUITY_RAD,
  );
  const declinations = cones.flatMap((cone, at) => [
    ...rimsOf(cone),
    ...cones.slice(0, at).flatMap((other) => crossingsOf(cone, other)),
  ]);
  const ends = [...new Set([-Math.PI, Math.PI, ...declinations].map(solarLongitudeAt))].sort((a, b) => a - b);
  const shares = new Map<number, number>();
  for (let season = 1; season < ends.length && cones.length > 0; season++) {
    const [from, length] = [ends[season - 1]!, ends[season]! - ends[season - 1]!];
    SEASON_NODES.forEach((node, index) => {
      const weight = (length * SEASON_WEIGHTS[index]!) / Math.PI;
      addDay(shares, cones, SIN_OBLIQUITY * Math.sin(from + length * node), weight);
    });
  }
  return shares.set(
    0,
    Math.max(
      0,
      [...shares.values()].reduce((rest, share) => rest - share, 1),
    ),
  );
}
