// How far a laser can harm an eye that looks into it for over 10 s. An estimate, not a class by IEC 60825-1.

/** Binoculars of 7 × 50 gather about this many times the light that the eye does. */
export const BINOCULAR_GAIN = 50;

export const EXPOSURE_WAVELENGTHS = '700–1150 and 1400–2600 nm';

/** The maximum permissible exposure to a continuous point source; null outside `EXPOSURE_WAVELENGTHS`. */
export function permissibleExposureWM2(wavelengthNm: number): number | null {
  if (wavelengthNm >= 700 && wavelengthNm < 1050) return 10 * 10 ** (0.002 * (wavelengthNm - 700));
  if (wavelengthNm >= 1050 && wavelengthNm <= 1150) return 50;
  return wavelengthNm >= 1400 && wavelengthNm <= 2600 ? 1000 : null;
}

export interface LaunchedBeam {
  /** Leaving the aperture. */
  readonly powerW: number;
  /** At 1/e², where the waist is taken to be. */
  readonly beamRadiusM: number;
  /** The full angle at 1/e². */
  readonly divergenceRad: number;
}

/** The nominal ocular hazard distance: where a Gaussian beam's peak, 2 P / (π w²), falls to the limit in vacuum. */
export function hazardDistanceM(
  { powerW, beamRadiusM, divergenceRad }: LaunchedBeam,
  limitWM2: number,
): number {
  const safeRadiusSquared = (2 * powerW) / (Math.PI * limitWM2);
  return Math.sqrt(Math.max(0, safeRadiusSquared - beamRadiusM ** 2)) / (divergenceRad / 2);
}
