import { InputError } from '../errors.ts';

export type DivergenceConvention = 'full-1/e2' | 'half-1/e2' | 'fwhm';

const FULL_ANGLE_FACTORS: Record<DivergenceConvention, number> = {
  'full-1/e2': 1,
  'half-1/e2': 2,
  fwhm: Math.sqrt(2 / Math.LN2),
};

/** A divergence converted between units or conventions may miss the limit by this much through rounding alone. */
const ROUNDING_ALLOWANCE = 1e-12;

/** A Gaussian beam in vacuum. The symbols are those of Michailidis et al. 2018, below equation 15. */
export interface GaussianBeam {
  readonly lengthM: number;
  readonly wavenumberPerM: number;
  /** w0, at 1/e² of the peak. */
  readonly transmitterRadiusM: number;
  /** w, at 1/e² of the peak. */
  readonly receiverRadiusM: number;
  /** Θ0: 0 is focused on the receiver, 1 collimated, more than 1 spread. */
  readonly theta0: number;
  readonly lambda0: number;
  readonly theta: number;
  readonly lambda: number;
}

/** The full angle at 1/e² of a divergence given in any convention, in the same unit. */
export function fullDivergence(angle: number, convention: DivergenceConvention): number {
  return angle * FULL_ANGLE_FACTORS[convention];
}

/** The least full 1/e² divergence of a beam of this radius: that of a collimated one. */
export function diffractionLimitRad(wavelengthNm: number, beamRadiusM: number): number {
  return (2e-9 * wavelengthNm) / (Math.PI * beamRadiusM);
}

export function beatsDiffraction(wavelengthNm: number, beamRadiusM: number, divergenceRad: number): boolean {
  return divergenceRad < diffractionLimitRad(wavelengthNm, beamRadiusM) * (1 - ROUNDING_ALLOWANCE);
}

/** Θ0 of a beam that is spread to a full 1/e² divergence. */
export function theta0ForDivergence(
  lengthM: number,
  wavelengthNm: number,
  beamRadiusM: number,
  divergenceRad: number,
): number {
  const limitRad = diffractionLimitRad(wavelengthNm, beamRadiusM);
  if (beatsDiffraction(wavelengthNm, beamRadiusM, divergenceRad)) {
    const microradians = (angleRad: number): string => `${Number((angleRad * 1e6).toPrecision(4))} µrad`;
    throw new InputError(
      `A full divergence of ${microradians(divergenceRad)} is under the diffraction limit, ` +
        `${microradians(limitRad)} for a beam radius of ${beamRadiusM} m at ${wavelengthNm} nm. ` +
        'If it is a half angle or a FWHM, name that convention; otherwise widen the beam.',
    );
  }
  const spreadRad = Math.sqrt(Math.max(0, divergenceRad ** 2 - limitRad ** 2)) / 2;
  return 1 + (lengthM * spreadRad) / beamRadiusM;
}

export function gaussianBeam(
  lengthM: number,
  wavelengthNm: number,
  transmitterRadiusM: number,
  theta0: number,
): GaussianBeam {
  const wavenumberPerM = (2e9 * Math.PI) / wavelengthNm;
  const lambda0 = (2 * lengthM) / (wavenumberPerM * transmitterRadiusM ** 2);
  const areaGrowth = theta0 ** 2 + lambda0 ** 2;
  return {
    lengthM,
    wavenumberPerM,
    transmitterRadiusM,
    receiverRadiusM: transmitterRadiusM * Math.sqrt(areaGrowth),
    theta0,
    lambda0,
    theta: theta0 / areaGrowth,
    lambda: lambda0 / areaGrowth,
  };
}
