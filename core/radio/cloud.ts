// Absorption by cloud: ITU-R P.840-9 (1 to 200 GHz, from 5 degrees up).
import { toRadians } from '../math/units.ts';
import { LEAST_SLANT_ELEVATION_DEG } from './method-limits.ts';

// The double-Debye model of water, at the Recommendation's fixed 273.75 K.
const COLDNESS = 300 / 273.75 - 1;
const STATIC_PERMITTIVITY = 77.66 + 103.3 * COLDNESS;
const MIDDLE_PERMITTIVITY = 0.0671 * STATIC_PERMITTIVITY;
const HIGH_PERMITTIVITY = 3.52;
const PRINCIPAL_RELAXATION_GHZ = 20.2 - 146 * COLDNESS + 316 * COLDNESS ** 2;
const SECONDARY_RELAXATION_GHZ = 39.8 * PRINCIPAL_RELAXATION_GHZ;

export interface CloudPath {
  readonly frequencyGhz: number;
  readonly elevationDeg: number;
  /** In a vertical column. */
  readonly liquidWaterKgM2: number;
}

function absorptionDbPerKgM2(f: number): number {
  const principal = (STATIC_PERMITTIVITY - MIDDLE_PERMITTIVITY) / (1 + (f / PRINCIPAL_RELAXATION_GHZ) ** 2);
  const secondary = (MIDDLE_PERMITTIVITY - HIGH_PERMITTIVITY) / (1 + (f / SECONDARY_RELAXATION_GHZ) ** 2);
  const real = principal + secondary + HIGH_PERMITTIVITY;
  const imaginary = (principal * f) / PRINCIPAL_RELAXATION_GHZ + (secondary * f) / SECONDARY_RELAXATION_GHZ;
  const rayleigh = (0.819 * f) / (imaginary * (1 + ((2 + real) / imaginary) ** 2));
  const correction =
    0.1522 * Math.exp(-((f + 23.9589) ** 2) / 3299.1) +
    11.51 * Math.exp(-((f - 219.2096) ** 2) / 2759500) -
    10.4912;
  return rayleigh * correction;
}

export function cloudLossDb({ frequencyGhz, elevationDeg, liquidWaterKgM2 }: CloudPath): number {
  const sin = Math.sin(toRadians(Math.max(elevationDeg, LEAST_SLANT_ELEVATION_DEG)));
  return (absorptionDbPerKgM2(frequencyGhz) * liquidWaterKgM2) / sin;
}
