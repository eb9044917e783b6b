import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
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
  return bytesToHex(sha256(utf8ToBytes(content))).slice(0, 32);
}
