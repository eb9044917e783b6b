// Importance sampling of the weather: the storms that cut a route are rare, so the draws are centred on them.
import { choleskyFactor, solveByFactor, submatrix, type Matrix } from '../../math/normal.ts';
import { RandomSource } from '../../math/random.ts';

/** A mean, with the standard error of the part that was sampled. */
export interface Sampled {
  readonly value: number;
  readonly standardError: number;
}

/** Whether a mean is known well enough for its purpose. */
export type Precision = (sofar: Sampled) => boolean;

export const within =
  (share: number, absolute = 0): Precision =>
  ({ value, standardError }) =>
    standardError <= Math.max(share * value, absolute);

/** The standard error that is sought of a verdict's outage, and of one that only informs. */
export const [FINE_SHARE, ROUGH_SHARE] = [0.002, 0.03];

/** The likeliest weather in which some cells pass their thresholds. */
export interface Storm {
  readonly centreZ: readonly number[];
  /** The density about the centre is the true one times exp(tilt · z - rarity). */
  readonly tilt: readonly number[];
  readonly rarity: number;
}

/** `leastZ` is by cell. One that the others would carry past its threshold anyway is left free. */
export function stormOver(correlations: Matrix, leastZ: ReadonlyMap<number, number>): Storm {
  const cells = [...leastZ.keys()];
  const pulls = solveByFactor(choleskyFactor(submatrix(correlations, cells)), [...leastZ.values()]);
  const slack = cells[pulls.findIndex((pull) => pull < 0)];
  if (slack !== undefined)
    return stormOver(correlations, new Map([...leastZ].filter(([cell]) => cell !== slack)));
  const tilt = correlations.map((_, cell) => pulls[cells.indexOf(cell)] ?? 0);
  const centreZ = correlations.map((row) => row.reduce((sum, value, cell) => sum + value * tilt[cell]!, 0));
  return { centreZ, tilt, rarity: 0.5 * tilt.reduce((sum, pull, cell) => sum + pull * centreZ[cell]!, 0) };
}

const FIRST_DRAWS = 256;
const MOST_DRAWS = 131_072;
const SEED = 1;

/** `known` plus the mean of `valueAt`, from equal numbers of draws about each storm. The seed is fixed. */
export function sampledMean(
  correlations: Matrix,
  storms: readonly Storm[],
  valueAt: (z: Float64Array) => number,
  known: number,
  isEnough: Precision,
): Sampled {
  const factor = choleskyFactor(correlations);
  const random = new RandomSource(SEED, 0);
  const [normals, z] = [new Float64Array(factor.length), new Float64Array(factor.length)];

  function weighedDraw({ centreZ }: Storm): number {
    for (let cell = 0; cell < z.length; cell++) {
      normals[cell] = random.normal();
      let value = centreZ[cell]!;
      for (let other = 0; other <= cell; other++) value += factor[cell]![other]! * normals[other]!;
      z[cell] = value;
    }
    const value = valueAt(z);
    if (value === 0) return 0;
    let density = 0;
    for (const { tilt, rarity } of storms) {
      let exponent = -rarity;
      for (let cell = 0; cell < z.length; cell++) exponent += tilt[cell]! * z[cell]!;
      density += Math.exp(exponent);
    }
    return value / density;
  }

  // A round has one draw about each storm, so the rounds are alike and independent.
  let [rounds, sum, sumOfSquares] = [0, 0, 0];
  for (let draws = FIRST_DRAWS; ; draws *= 2) {
    for (; rounds * storms.length < draws; rounds++) {
      let value = 0;
      for (const storm of storms) value += weighedDraw(storm);
      sum += value;
      sumOfSquares += value * value;
    }
    const variance = Math.max(0, sumOfSquares - (sum * sum) / rounds) / (rounds - 1);
    const sofar = { value: known + sum / rounds, standardError: Math.sqrt(variance / rounds) };
    if (draws >= MOST_DRAWS || isEnough(sofar)) return sofar;
  }
}
