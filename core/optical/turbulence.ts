// Gamma-Gamma shapes of a Gaussian beam: Michailidis et al. 2018, equations 14 and 15. The beam's Rytov variance and
// the aperture terms are from Andrews and Phillips 2005, which was not seen; docs/models/optical.md has the checks.
import type { GaussianBeam } from './beam.ts';
import type { PathRule } from './path-rule.ts';

/** What turbulence does to a beam on its way, before the receiver's aperture averages it. */
export interface TurbulenceStrength {
  /** σR², for a plane wave. */
  readonly rytovVariance: number;
  /** σB², the same for this beam. */
  readonly beamRytovVariance: number;
  readonly longTermRadiusM: number;
  readonly wanderVarianceM2: number;
}

/** Infinity stands for no fading on that scale. */
export interface GammaShapes {
  readonly alpha: number;
  readonly beta: number;
}

export interface Scintillation extends GammaShapes {
  readonly scintillationIndex: number;
  /** Past the σB² from which the formulas say that more turbulence fades less: each scale's variance held at its peak. */
  readonly saturated: GammaShapes | null;
}

/** k^(7/6) L^(11/6), which turns a path mean of Cn² into a variance. */
export function rytovScale({
  wavenumberPerM,
  lengthM,
}: Pick<GaussianBeam, 'wavenumberPerM' | 'lengthM'>): number {
  return wavenumberPerM * lengthM ** 2 * Math.sqrt(Math.cbrt(wavenumberPerM / lengthM));
}

/** σR² for a constant Cn². */
export function rytovVariance(beam: GaussianBeam, cn2: number): number {
  return 1.23 * rytovScale(beam) * cn2;
}

/** σB² is `rytovScale` times the path mean of Cn² times this; x is 1 at the transmitter and 0 at the receiver. */
export function beamRytovKernel({ theta, lambda }: GaussianBeam, x: number): number {
  const real = lambda * x * x;
  const imaginary = x * (1 - (1 - theta) * x);
  const modulus = Math.sqrt(real * real + imaginary * imaginary);
  const power = fiveSixthsPower(modulus) * Math.cos((5 / 6) * Math.atan2(imaginary, real));
  return 8.7 * Math.max(0, power - fiveSixthsPower(real));
}

/** The usual closed-form approximation of σB² / σR² for a constant Cn². */
export function closedFormBeamRytovRatio({ theta, lambda }: GaussianBeam): number {
  const curvature = 1 + 2 * theta;
  const power = (curvature ** 2 + 4 * lambda ** 2) ** (5 / 12);
  const phase = (5 / 6) * Math.atan2(curvature, 2 * lambda);
  return 3.86 * (0.4 * power * Math.cos(phase) - (11 / 16) * fiveSixthsPower(lambda));
}

/** `spreadCn2` is the path mean of Cn² weighted by (8/3) x^(5/3). */
export function longTermRadiusM(beam: GaussianBeam, spreadCn2: number): number {
  return (
    beam.receiverRadiusM * Math.sqrt(1 + 1.33 * rytovVariance(beam, spreadCn2) * fiveSixthsPower(beam.lambda))
  );
}

/** An aperture of 0 is the point receiver of the paper; a wider one averages as it would a spherical wave. */
export function analyseScintillation(
  beam: GaussianBeam,
  strength: TurbulenceStrength,
  apertureDiameterM: number,
): Scintillation {
  const d2 = (beam.wavenumberPerM * apertureDiameterM ** 2) / (4 * beam.lengthM);
  const large = largeScale(d2, beam.theta);
  const small = smallScale(d2);
  const wander = wanderScintillation(beam, strength);
  const shapesAt = (largeRytov: number, smallRytov: number): GammaShapes => ({
    alpha: 1 / (wander + Math.expm1(large.logVariance(largeRytov))),
    beta: 1 / Math.expm1(small.logVariance(smallRytov)),
  });

  const rytov = strength.beamRytovVariance;
  const { alpha, beta } = shapesAt(rytov, rytov);
  const peak = Math.min(large.peak, small.peak);
  return {
    alpha,
    beta,
    scintillationIndex: 1 / alpha + 1 / beta + 1 / (alpha * beta),
    saturated: rytov > peak ? shapesAt(Math.min(rytov, large.peak), Math.min(rytov, small.peak)) : null,
  };
}

/** The log-irradiance variance of one scale of eddies against σB², and the σB² at which its slope is zero. */
interface EddyScale {
  readonly logVariance: (beamRytov: number) => number;
  readonly peak: number;
}

function largeScale(d2: number, theta: number): EddyScale {
  const averaging = 1 + 0.18 * d2;
  const saturation = 0.56 * (1 + theta);
  return {
    logVariance: (rytov) => (0.49 * rytov) / (averaging + saturation * rytov ** (6 / 5)) ** (7 / 6),
    peak: fiveSixthsPower((2.5 * averaging) / saturation),
  };
}

function smallScale(d2: number): EddyScale {
  const averaging = 1 + 0.9 * d2;
  const saturation = 0.62 * d2;
  // With u = (σB²)^(6/5), the slope is zero where 1.2 · 0.69 u² + 0.2 u = averaging / saturation: never, if d2 = 0.
  const peakU = (Math.sqrt(0.01 + (0.828 * averaging) / saturation) - 0.1) / 0.828;
  return {
    logVariance(rytov) {
      const u = rytov ** (6 / 5);
      return (0.51 * rytov) / fiveSixthsPower(1 + 0.69 * u) / (averaging + saturation * u);
    },
    peak: fiveSixthsPower(peakU),
  };
}

function wanderScintillation(beam: GaussianBeam, strength: TurbulenceStrength): number {
  const radius2 = strength.longTermRadiusM ** 2;
  const effectiveLambda = (2 * beam.lengthM) / (beam.wavenumberPerM * radius2);
  return (
    (4.42 * strength.rytovVariance * fiveSixthsPower(effectiveLambda) * strength.wanderVarianceM2) / radius2
  );
}

/** By roots, which are quicker than a general power. */
export function fiveSixthsPower(value: number): number {
  return Math.sqrt(value) * Math.cbrt(value);
}

/** The part of the beam-wander integrand that the weather leaves alone, at each node of a rule. */
export interface WanderWeights {
  readonly weights: Float64Array;
  /** 1/m², where m is the beam's geometric radius over w0. */
  readonly inverseAreas: Float64Array;
}

/** Under this, four terms of the binomial series are within 1e-9 and cheaper than the root. */
const SERIES_LIMIT = 0.007;

/** `positions` holds x for each node: 1 at the transmitter and 0 at the receiver. */
export function wanderWeights(beam: GaussianBeam, rule: PathRule, positions: Float64Array): WanderWeights {
  const scale = (7.25 * beam.lengthM ** 3) / Math.cbrt(beam.transmitterRadiusM);
  const weights = new Float64Array(positions.length);
  const inverseAreas = new Float64Array(positions.length);
  for (let index = 0; index < positions.length; index++) {
    const x = positions[index]!;
    const m = x + beam.theta0 * (1 - x);
    weights[index] = (scale * rule.weights[index]! * x * x) / Math.cbrt(m);
    inverseAreas[index] = 1 / (m * m);
  }
  return { weights, inverseAreas };
}

/**
 * σpe², the variance of the pointing error that beam wander causes (Andrews and Phillips 2005, not seen), with its
 * bracket m^(-1/3) - (q / (1 + q m²))^(1/6) factored as m^(-1/3) (1 - (1 + 1/(q m²))^(-1/6)) so that nothing cancels.
 */
export function wanderVarianceM2(
  beam: GaussianBeam,
  { weights, inverseAreas }: WanderWeights,
  cn2: Float64Array,
  spreadCn2: number,
): number {
  const friedM = (0.16 * beam.wavenumberPerM ** 2 * beam.lengthM * spreadCn2) ** (-3 / 5);
  const inverseQ = (friedM / (2 * Math.PI * beam.transmitterRadiusM)) ** 2;
  let sum = 0;
  for (let index = 0; index < weights.length; index++) {
    sum += weights[index]! * cn2[index]! * oneLessInverseSixthRoot(inverseQ * inverseAreas[index]!);
  }
  return sum;
}

/** 1 - (1 + e)^(-1/6). */
function oneLessInverseSixthRoot(e: number): number {
  if (e < SERIES_LIMIT) return e * (1 / 6 - e * (7 / 72 - e * (91 / 1296 - e * (1729 / 31104))));
  return 1 - 1 / Math.sqrt(Math.cbrt(1 + e));
}
