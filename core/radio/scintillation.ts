// Tropospheric scintillation: ITU-R P.618-14, section 2.4.1 (4 to 55 GHz, from 5 degrees up).
import { toRadians } from '../math/units.ts';
import { LEAST_SLANT_ELEVATION_DEG } from './method-limits.ts';

/** Scintillation is as often a gain as a fade, so it takes nothing for more than this share of the year. */
export const SCINTILLATION_MAX_PERCENT = 50;

export interface ScintillationPath {
  readonly frequencyGhz: number;
  readonly elevationDeg: number;
  /** N_wet at the station, in N-units. */
  readonly wetRefractivity: number;
  /** Of the ground antenna, in either direction; 0 where it has no dish. */
  readonly dishDiameterM: number;
  readonly dishEfficiency: number;
}

const TURBULENT_LAYER_M = 1000;

function apertureAveraging(x: number): number {
  if (x >= 7) return 0;
  const squared =
    3.86 * (x * x + 1) ** (11 / 12) * Math.sin((11 / 6) * Math.atan2(1, x)) - 7.08 * x ** (5 / 6);
  return Math.sqrt(Math.max(0, squared));
}

/** The standard deviation of the signal. */
export function scintillationSigmaDb(path: ScintillationPath): number {
  const { frequencyGhz, wetRefractivity, dishDiameterM, dishEfficiency } = path;
  const sin = Math.sin(toRadians(Math.max(path.elevationDeg, LEAST_SLANT_ELEVATION_DEG)));
  const pathM = (2 * TURBULENT_LAYER_M) / (Math.sqrt(sin * sin + 2.35e-4) + sin);
  const averaging = apertureAveraging((1.22 * dishEfficiency * dishDiameterM ** 2 * frequencyGhz) / pathM);
  return ((3.6e-3 + 1e-4 * wetRefractivity) * frequencyGhz ** (7 / 12) * averaging) / sin ** 1.2;
}

/** The fade exceeded for a share of the year. */
export function scintillationFadeDb(sigmaDb: number, percent: number): number {
  if (percent > SCINTILLATION_MAX_PERCENT) return 0;
  const y = Math.log(percent) * Math.LOG10E;
  return sigmaDb * (((-0.061 * y + 0.072) * y - 1.71) * y + 3);
}
