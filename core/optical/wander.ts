import type { GaussianBeam } from './beam.ts';
import type { PathRule } from './path-rule.ts';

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
