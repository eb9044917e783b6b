import { SPEED_OF_LIGHT_MPS, toDb } from '../math/units.ts';

export function radioWavelengthM(frequencyGhz: number): number {
  return SPEED_OF_LIGHT_MPS / (frequencyGhz * 1e9);
}

/** The loss between isotropic antennas, in the far field: (4 pi d / wavelength)². */
export function freeSpaceLossDb(frequencyGhz: number, distanceKm: number): number {
  return 2 * toDb((4 * Math.PI * distanceKm * 1000) / radioWavelengthM(frequencyGhz));
}
