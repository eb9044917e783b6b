// What nature does at one moment of the year.
import type { OpticalFading } from '../../optical/fading.ts';
import { SIN_OBLIQUITY } from '../../optical/sun.ts';
import { KNOT_LOG_SHARES } from '../../optical/wave/table-axes.ts';
import type { Beam, Receiver } from './model.ts';
import type { RandomSource } from '../../math/random.ts';

/** A steady signal plus a complex Gaussian, of mean power 1. */
export function powerDraw(kLinear: number, random: RandomSource): () => number {
  const steady = Math.sqrt(kLinear / (kLinear + 1));
  const scatter = Math.sqrt(0.5 / (kLinear + 1));
  return () => {
    const inPhase = steady + scatter * random.normal();
    const quadrature = scatter * random.normal();
    return inPhase * inPhase + quadrature * quadrature;
  };
}

/** The depth of fade that is exceeded for a uniform share, straight in its logarithm between the knots and past them. */
function tabulatedGain(depths: ArrayLike<number>, state: number, random: RandomSource): number {
  const logShare = Math.log(random.uniform());
  let knot = 0;
  while (knot < KNOT_LOG_SHARES.length - 2 && KNOT_LOG_SHARES[knot + 1]! > logShare) knot++;
  const at = state * KNOT_LOG_SHARES.length + knot;
  const way = (logShare - KNOT_LOG_SHARES[knot]!) / (KNOT_LOG_SHARES[knot + 1]! - KNOT_LOG_SHARES[knot]!);
  return Math.exp(-depths[at]! - way * (depths[at + 1]! - depths[at]!));
}

/** The eddies, and a Gaussian beam whose centre misses by jitter and boresight, in units of the jitter. */
export function gainDraw(
  {
    alpha,
    beta,
    gamma2,
    boresightSigmas,
    depths,
  }: Record<keyof OpticalFading, ArrayLike<number>> & Partial<Pick<Beam, 'depths'>>,
  random: RandomSource,
) {
  return (state: number): number => {
    const across = boresightSigmas[state]! + random.normal();
    const up = random.normal();
    const aim = Math.exp(-(across * across + up * up) / (2 * gamma2[state]!));
    if (depths) return tabulatedGain(depths, state, random) * aim;
    return random.unitGamma(alpha[state]!) * random.unitGamma(beta[state]!) * aim;
  };
}

/** The Sun at a time of the year and of the day, on a circular orbit. */
export interface Sun {
  /** The sine of its declination. */
  readonly z: number;
  readonly hourAngle: number;
}

export const nextSun = (random: RandomSource): Sun => ({
  z: SIN_OBLIQUITY * Math.sin(Math.PI * (random.uniform() - 0.5)),
  hourAngle: 2 * Math.PI * random.uniform(),
});

export function isBlinded(receivers: readonly Receiver[], { z, hourAngle }: Sun): boolean {
  const radius = Math.sqrt(1 - z * z);
  for (const { sight, cosKeepOut } of receivers) {
    // On most days the Sun's circle passes nowhere near the line of sight, whatever the hour.
    if (radius * Math.sqrt(1 - sight.z * sight.z) + z * sight.z <= cosKeepOut) continue;
    const level = Math.cos(hourAngle) * sight.x + Math.sin(hourAngle) * sight.y;
    if (radius * level + z * sight.z > cosKeepOut) return true;
  }
  return false;
}

/** A state of the upper air, by its share of the year. */
export function stateDraw(shares: Float64Array, random: RandomSource): () => number {
  let sum = 0;
  const ends = shares.map((share) => (sum += share));
  return () => {
    const draw = sum * random.uniform();
    let low = 0;
    let high = ends.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (draw < ends[middle]!) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
