import { interpolateLinear } from '../math/interpolate.ts';
import { ZERO_CELSIUS_K } from '../math/units.ts';
import {
  AEROSOL_WAVELENGTHS_NM,
  STRATOSPHERIC_AEROSOL,
  TROPOSPHERIC_AEROSOL,
  type AerosolLayer,
} from './aerosol-tables.ts';

export const AEROSOL_LEVELS = ['none', 'background', 'moderate-volcanic', 'high-volcanic'] as const;
export type AerosolLevel = (typeof AEROSOL_LEVELS)[number];

/** The local season. */
export const AEROSOL_SEASONS = ['spring-summer', 'autumn-winter'] as const;
export type AerosolSeason = (typeof AEROSOL_SEASONS)[number];

const TABLE_UNIT_PER_KM = 1e-4;

/** What the aerosol tables cover. Outside, `aerosolProfile` errs towards more loss, and callers should warn. */
export const AEROSOL_HEIGHT_RANGE_KM = { min: 8, max: 30 } as const;
export const AEROSOL_WAVELENGTH_RANGE_NM = { min: 550, max: 1550 } as const;

/** A little steeper than the tables anywhere in the troposphere, and than any particle type in wavelength. */
const LOW_SCALE_HEIGHT_KM = 1.5;
const SHORT_WAVE_EXPONENT = 1.5;

/** Scattering by air molecules, in e-foldings per km: LOWTRAN 7, after Shettle et al. 1980. */
export function rayleighPerKm(wavelengthNm: number, pressureHpa: number, temperatureK: number): number {
  const wavenumber2 = (1e7 / wavelengthNm) ** 2;
  const standardAirPerKm = (wavenumber2 * wavenumber2) / (9.38076e18 - 1.08426e9 * wavenumber2);
  return standardAirPerKm * (pressureHpa / 1013.25) * (ZERO_CELSIUS_K / temperatureK);
}

/**
 * Aerosol extinction against height, in e-foldings per km, log-linear between LOWTRAN 7's rows.
 * Above the tables it keeps the top value; below, it grows exponentially down to sea level.
 */
export function aerosolProfile(
  level: AerosolLevel,
  season: AerosolSeason,
  wavelengthNm: number,
): (heightKm: number) => number {
  if (level === 'none') return () => 0;
  const layers = [TROPOSPHERIC_AEROSOL, STRATOSPHERIC_AEROSOL[level]];
  const heightsKm = layers.flatMap((layer) => layer.heightsKm);
  const logsPerKm = layers.flatMap((layer) => {
    const scale = TABLE_UNIT_PER_KM * wavelengthFactor(layer, wavelengthNm);
    return layer.extinction[season].map((value) => Math.log(scale * value));
  });
  const { min } = AEROSOL_HEIGHT_RANGE_KM;
  return (heightKm) =>
    Math.exp(
      heightKm < min
        ? logsPerKm[0]! + (min - Math.max(heightKm, 0)) / LOW_SCALE_HEIGHT_KM
        : interpolateLinear(heightsKm, logsPerKm, heightKm),
    );
}

/** Linear in wavelength, as in LOWTRAN. Longer waves keep the last value; shorter ones follow a power law. */
function wavelengthFactor(layer: AerosolLayer, wavelengthNm: number): number {
  const { min } = AEROSOL_WAVELENGTH_RANGE_NM;
  if (wavelengthNm < min) return (min / wavelengthNm) ** SHORT_WAVE_EXPONENT;
  return interpolateLinear(AEROSOL_WAVELENGTHS_NM, layer.wavelengthFactors, wavelengthNm);
}
