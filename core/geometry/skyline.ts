// What a ground station cannot see past.
import { firstIndexWhere } from '../math/search.ts';
import type { Direction } from './look-angles.ts';

/** In order of azimuth, from 0° to under 360°. The horizon runs straight between them, and round from the last to the first. */
export type HorizonMask = readonly (readonly [azimuthDeg: number, elevationDeg: number])[];

export interface Skyline {
  readonly leastElevationDeg: number;
  readonly mask: HorizonMask | null;
}

/** The Earth's curve, the mask, or the least elevation. */
export type Obstruction = 'horizon' | 'ridge' | 'low-elevation';

export function maskElevationDeg(mask: HorizonMask, azimuthDeg: number): number {
  const next = firstIndexWhere(0, mask.length, (index) => mask[index]![0] > azimuthDeg);
  const [[fromDeg, from], [toDeg, to]] = [mask.at(next - 1)!, mask[next % mask.length]!];
  const turnTo = (deg: number): number => (deg - fromDeg + 360) % 360;
  return fromDeg === toDeg ? from : from + ((to - from) * turnTo(azimuthDeg)) / turnTo(toDeg);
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
