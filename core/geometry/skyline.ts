// What a ground station cannot see past.
import { findRoot, firstIndexWhere } from '../math/search.ts';
import { toDegrees } from '../math/units.ts';
import { bearingDeg, moveBy } from './geodesic.ts';
import { lookAngles, type Direction } from './look-angles.ts';
import type { Position } from './wgs84.ts';

/** In order of azimuth, from 0° to under 360°. The horizon runs straight between them, and round from the last to the first. */
export type HorizonMask = readonly (readonly [azimuthDeg: number, elevationDeg: number])[];

export interface Skyline {
  readonly leastElevationDeg: number;
  readonly mask: HorizonMask | null;
}

/** The Earth's curve, the mask, or the least elevation. */
export type Obstruction = 'horizon' | 'ridge' | 'low-elevation';

/** From one azimuth round to another. */
export const clockwiseDeg = (fromDeg: number, toDeg: number): number => (toDeg - fromDeg + 360) % 360;

export function maskElevationDeg(mask: HorizonMask, azimuthDeg: number): number {
  const next = firstIndexWhere(0, mask.length, (index) => mask[index]![0] > azimuthDeg);
  const [[fromDeg, from], [toDeg, to]] = [mask.at(next - 1)!, mask[next % mask.length]!];
  return fromDeg === toDeg
    ? from
    : from + ((to - from) * clockwiseDeg(fromDeg, azimuthDeg)) / clockwiseDeg(fromDeg, toDeg);
}

/** Null where the direction is clear. */
export function obstructionOf(
  { leastElevationDeg, mask }: Skyline,
  { elevationDeg, azimuthDeg }: Direction,
): Obstruction | null {
  if (elevationDeg < 0) return 'horizon';
  if (mask && azimuthDeg !== null && elevationDeg < maskElevationDeg(mask, azimuthDeg)) return 'ridge';
  return elevationDeg < leastElevationDeg ? 'low-elevation' : null;
}

/** What a platform must be above at an azimuth, and how high that is. */
export function skylineAt({ leastElevationDeg, mask }: Skyline, azimuthDeg: number | null) {
  const ridgeDeg = mask && azimuthDeg !== null ? maskElevationDeg(mask, azimuthDeg) : -Infinity;
  const limit: Obstruction =
    ridgeDeg > leastElevationDeg ? 'ridge' : leastElevationDeg > 0 ? 'low-elevation' : 'horizon';
  return { limit, elevationDeg: Math.max(ridgeDeg, leastElevationDeg) };
}

export const highestPoint = (mask: HorizonMask): HorizonMask[number] =>
  mask.reduce((highest, point) => (point[1] > highest[1] ? point : highest));

/** Where a platform may be: an upright cylinder. */
export interface StationKeepingBox {
  readonly centre: Position;
  readonly radiusKm: number;
  readonly bottomKm: number;
  readonly topKm: number;
}

/** From -180° to under 180°. */
export const turnDeg = (fromDeg: number, toDeg: number): number =>
  ((((toDeg - fromDeg) % 360) + 540) % 360) - 180;

const RIM_STEPS = 120;

/** Bearings from the centre once round the rim, from the point farthest from the station and back to it. */
export function rimBearingsDeg(station: Position, { centre }: StationKeepingBox): number[] {
  const awayDeg = bearingDeg(centre, station) + 180;
  return Array.from({ length: RIM_STEPS + 1 }, (_, step) => awayDeg + (360 * step) / RIM_STEPS);
}

export function rimDirection(
  station: Position,
  box: StationKeepingBox,
  rimDeg: number,
  altitudeKm: number,
): Direction {
  return lookAngles(station, { ...moveBy(box.centre, rimDeg % 360, box.radiusKm), altitudeKm });
}

export interface Clearance extends Direction {
  /** Over the skyline; negative behind it. */
  readonly clearanceDeg: number;
  readonly limit: Obstruction;
}

export function clearanceOf(skyline: Skyline, { elevationDeg, azimuthDeg }: Direction): Clearance {
  const { limit, elevationDeg: limitDeg } = skylineAt(skyline, azimuthDeg);
  return { elevationDeg, azimuthDeg, limit, clearanceDeg: elevationDeg - limitDeg };
}

/**
 * The point of a box that clears the skyline least. At each azimuth the lowest is on the bottom rim, so only that is
 * searched: at even steps, and wherever it crosses the azimuth of one of the mask's points, however narrow a peak is.
 */
export function leastClearance(station: Position, skyline: Skyline, box: StationKeepingBox) {
  const seenAt = (rimDeg: number) => ({
    ...clearanceOf(skyline, rimDirection(station, box, rimDeg, box.bottomKm)),
    bearingDeg: rimDeg % 360,
  });
  const { mask } = skyline;
  const stepsDeg = rimBearingsDeg(station, box).slice(0, mask && box.radiusKm > 0 ? undefined : 1);
  const stepped = stepsDeg.map(seenAt);
  const crossings = stepsDeg.slice(1).flatMap((endDeg, step) => {
    const [fromDeg, toDeg] = [stepped[step]?.azimuthDeg ?? 0, stepped[step + 1]?.azimuthDeg ?? 0];
    const isCrossed = (azimuthDeg: number): boolean => {
      const [before, after] = [turnDeg(azimuthDeg, fromDeg), turnDeg(azimuthDeg, toDeg)];
      return before * after < 0 && Math.abs(before - after) < 180;
    };
    return (mask ?? [])
      .filter(([azimuthDeg]) => isCrossed(azimuthDeg))
      .map(([azimuthDeg]) => {
        const missDeg = (rimDeg: number) => turnDeg(azimuthDeg, seenAt(rimDeg).azimuthDeg ?? 0);
        return seenAt(findRoot(missDeg, stepsDeg[step]!, endDeg, 1e-7));
      });
  });
  return [...stepped, ...crossings].reduce((least, each) =>
    each.clearanceDeg < least.clearanceDeg ? each : least,
  );
}

/** Whether any of a box is hidden. Most are far above the skyline, which is quick to tell. */
export function isPartlyHidden(station: Position, skyline: Skyline, box: StationKeepingBox): boolean {
  const { centre, radiusKm, bottomKm } = box;
  const { elevationDeg, rangeKm } = lookAngles(station, { ...centre, altitudeKm: bottomKm });
  // The radius is measured on the ground, and is up to 0.5 % more aloft.
  const spreadDeg = toDegrees(Math.asin(Math.min(1, (1.01 * radiusKm) / rangeKm)));
  const highestDeg = Math.max(skyline.leastElevationDeg, skyline.mask ? highestPoint(skyline.mask)[1] : 0);
  return elevationDeg - spreadDeg <= highestDeg && leastClearance(station, skyline, box).clearanceDeg < 0;
}
