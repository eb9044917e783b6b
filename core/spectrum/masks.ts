// Limits on one platform's power flux-density in other countries, in clear sky. They are in dB(W/(m² MHz)), against
// the arrival angle t above the horizontal in degrees, from the Resolution of each band.
import { overlapOf, type FrequencyRange } from './fit.ts';

type Piece = readonly [toDeg: number, limit: (t: number) => number];

export interface Mask {
  readonly rangesGhz: readonly (readonly [from: number, to: number])[];
  readonly protects: string;
  readonly pieces: readonly Piece[];
}

const mask = (rangesGhz: Mask['rangesGhz'], protects: string, ...pieces: Piece[]): Mask => ({
  rangesGhz,
  protects,
  pieces,
});

const [FIXED, MOBILE] = ['the fixed service', 'the mobile service'];
// prettier-ignore
const [ABOVE_2_GHZ, AT_47_GHZ] = [[[2.01, 2.025], [2.11, 2.17]], [[47.2, 47.5], [47.9, 48.2]]] as const;

// prettier-ignore
export const MASKS: readonly Mask[] = [
  mask([[0.694, 0.96]], 'handsets', [90, () => -114]),
  mask([[0.694, 0.96]], 'base stations', [8.3, (t) => -136 + 0.21 * t * t], [90, (t) => -121.8 + 0.08 * t]),
  mask([[0.694, 0.862]], 'broadcasting', [90, () => -135.8]),
  mask([[1.71, 1.885], ...ABOVE_2_GHZ], 'handsets', [90, () => -111]),
  mask([[1.71, 1.885], ...ABOVE_2_GHZ], 'base stations',
    [11, () => -144.55], [80, (t) => -144.55 + 0.45 * (t - 11)], [90, () => -113.55]),
  mask([[1.71, 1.98], ...ABOVE_2_GHZ], FIXED,
    [2, () => -150], [20, (t) => -150 + 1.78 * (t - 2)], [48, (t) => -118 + 0.215 * (t - 20)], [90, () => -112]),
  mask([[21.4, 22]], FIXED,
    [10, (t) => 0.7 * t - 135], [20, (t) => 2.4 * t - 152], [60, (t) => 0.45 * t - 113], [90, () => -86]),
  mask([[24.25, 25.25]], MOBILE, [4, () => -110.3], [9, (t) => -110.3 + 1.2 * (t - 4)], [90, () => -104.3]),
  mask([[27, 27.5]], FIXED,
    [13, (t) => 0.39 * t - 132.12], [20, (t) => 2.715 * t - 162.3], [60, (t) => 0.45 * t - 117], [90, () => -90]),
  mask([[27, 27.5]], MOBILE, [5.7, (t) => 0.95 * t - 114], [20, (t) => 0.6 * t - 112], [90, () => -100]),
  mask([[31, 31.3]], FIXED,
    [8, (t) => 0.875 * t - 143], [20, (t) => 2.58 * t - 156.6], [60, (t) => 0.375 * t - 112.5], [90, () => -90]),
  mask([[38, 39.5]], FIXED,
    [13, () => -137], [25, (t) => -137 + 3.125 * (t - 13)], [50, (t) => -99.5 + 0.5 * (t - 25)], [90, () => -87]),
  mask([[38, 39.5]], MOBILE, [4, () => -107.8], [10, (t) => -107.8 + 1.5 * (t - 4)], [90, () => -98.8]),
  mask(AT_47_GHZ, FIXED, [3, () => -141], [13, (t) => -141 + 2 * (t - 3)], [90, () => -121]),
  mask(AT_47_GHZ, MOBILE, [4, () => -106], [11.5, (t) => -106 + 1.2 * (t - 4)], [90, () => -97]),
];

/** Resolution 218 has masks for 2.5 GHz, which are not among these. */
export const RESOLUTION_WITH_MISSING_MASKS = 218;

/** Those of every band that any part of the signal is in. */
export function masksOver(occupied: FrequencyRange): Mask[] {
  return MASKS.filter(({ rangesGhz }) =>
    rangesGhz.some(([fromGhz, toGhz]) => overlapOf({ fromGhz, toGhz }, occupied)),
  );
}

/** Pieces do not quite meet, so at a joint the lower holds. */
export function limitDbwM2Mhz({ pieces }: Mask, arrivalDeg: number): number {
  let [fromDeg, lowest] = [0, Infinity];
  for (const [toDeg, limit] of pieces) {
    if (arrivalDeg >= fromDeg && arrivalDeg <= toDeg) lowest = Math.min(lowest, limit(arrivalDeg));
    fromDeg = toDeg;
  }
  return lowest;
}
