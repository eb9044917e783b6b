// Input columns and warnings that several models share.
import { MIN_SPOT_APERTURE_RADII } from '../../core/optical/pointing.ts';
import type { NumberInput } from './model.ts';

export function numberInput<Column extends string>(
  column: Column,
  min: number,
  max: number,
  help: string,
): NumberInput<Column> {
  return { column, help, range: [min, max] };
}

export const RICIAN_K = numberInput('k_db', -300, 60, 'Rician K: direct over scattered power');
export const DISTANCE = numberInput('distance_km', 0.1, 2000, 'Straight-line length of the optical hop');
export const WIND = numberInput('wind_mps', 0, 150, 'Rms wind of the Hufnagel-Valley profile');
export const WAVELENGTH = numberInput('wavelength_nm', 300, 12_000, 'Wavelength');
export const BEAM_RADIUS = numberInput(
  'beam_radius_m',
  1e-4,
  2,
  'Radius of the beam at the transmitter, at 1/e²',
);
export const APERTURE = numberInput('aperture_diameter_m', 1e-3, 10, "Diameter of the receiver's aperture");

export const SMALL_SPOT_WARNING = `The spot's radius is under ${MIN_SPOT_APERTURE_RADII} aperture radii, where the pointing model is only approximate.`;
