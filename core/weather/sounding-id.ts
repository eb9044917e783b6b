import { sha256Hex } from '../math/sha256.ts';
import type { Sounding } from './sounding.ts';

/** The first 128 bits of a SHA-256 of the content, in hex. Saved scenarios refer to it, so it must never change. */
export function soundingId({ station, time, position, air, wind }: Sounding): string {
  const content = JSON.stringify([
    station,
    time,
    position && [position.latitudeDeg, position.longitudeDeg],
    [air.geopotentialHeightsM, air.pressuresHpa, air.temperaturesC],
    [wind.geopotentialHeightsM, wind.directionsDeg, wind.speedsMps],
  ]);
  return sha256Hex(new TextEncoder().encode(content)).slice(0, 32);
}
