// The law of turbulence's fades, and its convolution with the pointing law. Depths are in e-folds under the mean power.
import { scaledBesselI0 } from '../../math/bessel.ts';
import { marcumQ } from '../../math/marcum.ts';
import { gaussLegendre } from '../../math/quadrature.ts';
import type { OpticalFading } from '../fading.ts';
import { KNOT_LOG_SHARES, KNOT_SHARES } from './table-axes.ts';

const LAST = KNOT_SHARES.length - 1;

/** From knot to knot the share falls exponentially with the depth, and so it does past the last. */
export interface FadeDistribution {
  /** Rising; exceeded for the share of each of the `KNOT_SCORES`. */
  readonly depths: readonly number[];
  /** Past the last knot: the depth over which the share falls by e. 1 is 10 dB a decade. */
  readonly tailDepth: number;
}

export const lastSlopeOf = (depths: readonly number[]): number =>
  (depths[LAST]! - depths[LAST - 1]!) / (KNOT_LOG_SHARES[LAST - 1]! - KNOT_LOG_SHARES[LAST]!);

/** The e-folds of share that an e-fold of depth takes, from a knot on. */
const hazardOf = ({ depths, tailDepth }: FadeDistribution, knot: number): number =>
  knot === LAST
    ? 1 / tailDepth
    : (KNOT_LOG_SHARES[knot]! - KNOT_LOG_SHARES[knot + 1]!) / (depths[knot + 1]! - depths[knot]!);

/** -1 before the first. */
export function knotBefore(depths: readonly number[], depth: number): number {
  let knot = LAST;
  while (knot >= 0 && depths[knot]! > depth) knot--;
  return knot;
}

export function shareDeeperThan(fades: FadeDistribution, depth: number): number {
  const knot = knotBefore(fades.depths, depth);
  return knot < 0 ? 1 : KNOT_SHARES[knot]! * Math.exp(-hazardOf(fades, knot) * (depth - fades.depths[knot]!));
}

export function depthExceeded(fades: FadeDistribution, share: number): number {
  const knot = KNOT_SHARES.findLastIndex((atKnot) => atKnot >= share);
  return fades.depths[knot]! + (KNOT_LOG_SHARES[knot]! - Math.log(share)) / hazardOf(fades, knot);
}

export type Aim = Pick<OpticalFading, 'gamma2' | 'boresightSigmas'>;

/** Past this the jitter moves the loss by under 2e-5 of itself. */
const MOST_BORESIGHT_SIGMAS = 1e5;

/** The pointing loss of a beam that is as good as still; undefined for one that jitters. */
export function steadyPointingDepth({ gamma2, boresightSigmas }: Aim): number | undefined {
  const isSteady = gamma2 === Infinity || boresightSigmas > MOST_BORESIGHT_SIGMAS;
  return isSteady ? (boresightSigmas / gamma2) * (boresightSigmas / 2) : undefined;
}

/** The chance that turbulence and pointing error together take more than a depth. */
export function jointOutage(fades: FadeDistribution, aim: Aim): (depth: number) => number {
  const steady = steadyPointingDepth(aim);
  if (steady !== undefined) return (depth) => shareDeeperThan(fades, depth - steady);
  return aim.boresightSigmas === 0
    ? centredOutage(fades, aim.gamma2)
    : (depth) => offCentreOutage(fades, aim, depth);
}

/** Under this difference of exponents their quotient has lost digits, and a series takes over. */
const NEARLY_EQUAL = 1e-3;

/** With no boresight error the pointing loss is exponential, of rate γ², and each piece has a closed form. */
function centredOutage(fades: FadeDistribution, gamma2: number): (depth: number) => number {
  const { depths } = fades;
  /** At each knot: the chance that turbulence alone stays short of it, and pointing takes the power past it. */
  const tipped = [0];
  function tippedPast(knot: number, span: number, shareThere: number): number {
    const hazard = hazardOf(fades, knot);
    const kept = Math.exp(-gamma2 * span);
    const gap = (gamma2 - hazard) * span;
    const added =
      Math.abs(gap) < NEARLY_EQUAL
        ? shareThere * (1 - (gap / 2) * (1 - (gap / 3) * (1 - gap / 4)))
        : (shareThere - KNOT_SHARES[knot]! * kept) / gap;
    return tipped[knot]! * kept + hazard * span * added;
  }
  return (depth) => {
    const knot = knotBefore(depths, depth);
    if (knot < 0) return 1;
    if (depth === Infinity) return 0;
    for (let next = tipped.length; next <= knot; next++)
      tipped.push(tippedPast(next - 1, depths[next]! - depths[next - 1]!, KNOT_SHARES[next]!));
    const span = depth - depths[knot]!;
    const share = KNOT_SHARES[knot]! * Math.exp(-hazardOf(fades, knot) * span);
    return Math.min(1, share + tippedPast(knot, span, share));
  };
}

const RULE = gaussLegendre(4);
/** Over a panel the integrand's logarithm changes by no more than this, which leaves the rule an error of 1e-7. */
const MOST_CHANGE = 2;
/** A panel this far under the peak, in e-folds, is left out. */
const NEGLIGIBLE = 22;
const UNDERFLOW = -745;

/** The mean over the miss r, which is Rician in units of the jitter, of the share of fades that finish its work. */
function offCentreOutage(
  fades: FadeDistribution,
  { gamma2, boresightSigmas: b }: Aim,
  depth: number,
): number {
  const { depths } = fades;
  const deepest = knotBefore(depths, depth);
  if (deepest < 0) return 1;
  if (depth === Infinity) return 0;
  const missAt = (knot: number): number =>
    knot > deepest ? 0 : Math.sqrt(2 * gamma2 * (depth - depths[knot]!));

  // But for a slowly changing factor, the integrand's logarithm is a parabola in r on each piece.
  let [level, bend] = [0, 0];
  function takePiece(knot: number): void {
    const hazard = hazardOf(fades, knot);
    level = KNOT_LOG_SHARES[knot]! - hazard * (depth - depths[knot]!);
    bend = hazard / gamma2;
  }
  const logAt = (r: number): number => level + (bend * r * r - (r - b) * (r - b)) / 2;
  const slopeAt = (r: number): number => Math.abs(bend * r - (r - b));
  const highestWithin = (from: number, to: number): number =>
    bend < 1 ? logAt(Math.min(Math.max(b / (1 - bend), from), to)) : logAt(to);

  let peak = -Infinity;
  for (let knot = 0; knot <= deepest; knot++) {
    takePiece(knot);
    peak = Math.max(peak, highestWithin(missAt(knot + 1), missAt(knot)));
  }
  const floor = Math.max(peak - NEGLIGIBLE, UNDERFLOW);

  function sumOver(from: number, to: number): number {
    if (highestWithin(from, to) < floor) return 0;
    const [width, middle] = [to - from, (from + to) / 2];
    const change = width * (Math.max(slopeAt(from), slopeAt(to)) + 2 * width);
    if (change > MOST_CHANGE && middle > from && middle < to)
      return sumOver(from, middle) + sumOver(middle, to);
    let sum = 0;
    for (let node = 0; node < RULE.nodes.length; node++) {
      const r = from + width * RULE.nodes[node]!;
      sum += RULE.weights[node]! * r * scaledBesselI0(b * r) * Math.exp(logAt(r));
    }
    return width * sum;
  }

  let outage = marcumQ(b, missAt(0));
  for (let knot = 0; knot <= deepest; knot++) {
    takePiece(knot);
    outage += sumOver(missAt(knot + 1), missAt(knot));
  }
  return Math.min(1, outage);
}
