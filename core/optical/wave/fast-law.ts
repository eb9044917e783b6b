// A path's fades by wave optics, from the simulator's table: how deep they are, and how long they last.
import { scaledBesselI0 } from '../../math/bessel.ts';
import { interpolateLinear } from '../../math/interpolate.ts';
import { integrate } from '../../math/quadrature.ts';
import { formatNumber } from '../../notation/display.ts';
import type { GaussianBeam } from '../beam.ts';
import {
  depthExceeded,
  jointOutage,
  knotBefore,
  lastSlopeOf,
  shareDeeperThan,
  steadyPointingDepth,
  type Aim,
  type FadeDistribution,
} from './fade-distribution.ts';
import { placeInTable, tabulatedDepths, tabulatedIndexAndLengths } from './fade-table.ts';
import type { WavePath } from './layered-air.ts';
import {
  KNOT_SCORES,
  LENGTH_SCORES,
  RAREST_TABULATED_SHARE,
  SCORE_AXIS,
  shareBeyond,
  TABLE_EDGES,
  TABLE_SPREAD,
  type FadeNumbers,
} from './table-axes.ts';

/** A beam that has grown so many times over is a spherical wave, which is what the simulator carries. */
export const LEAST_BEAM_GROWTH = 5;

export const beamGrowthOf = (beam: GaussianBeam): number => beam.receiverRadiusM / beam.transmitterRadiusM;

/** Under this share of the table's weakest turbulence the wave is taken never to reach zero, and the safe tail is the plain one. */
const WEAKEST_WITH_ZEROS = 1 / 16;

/** Under the table the law turns lognormal: what is odd in the score goes as the deviation, and the rest as its square. */
function weakened(depths: readonly number[], varianceShare: number): number[] {
  const depthAt = (score: number) => interpolateLinear(KNOT_SCORES, depths, score);
  const deviation = (depthAt(1) - depthAt(-1)) / 2;
  const linear = deviation * (Math.sqrt(varianceShare) - varianceShare);
  return depths.map((depth, knot) => linear * KNOT_SCORES[knot]! + varianceShare * depth);
}

/** From 0 to 1, smoothly, between the weakest turbulence with zeros and the table. */
function zerosWeight(weakness: number): number {
  const way = Math.max(0, 1 - Math.log(weakness) / Math.log(WEAKEST_WITH_ZEROS));
  return way * way * (3 - 2 * way);
}

/** Past the rarest share of the table the plain law keeps its slope, and the safe one falls as a point receiver's does. */
export function turbulenceFades(path: FadeNumbers): Record<'plain' | 'safe', FadeDistribution> {
  const { spans, weakness } = placeInTable(path);
  const tabulated = tabulatedDepths(spans, 'depths');
  const isWeak = weakness < 1;
  const depths = isWeak ? weakened(tabulated, weakness) : tabulated;
  const tailDepth = lastSlopeOf(depths);
  const safe = isWeak
    ? { depths, tailDepth: tailDepth ** (1 - zerosWeight(weakness)) }
    : { depths: tabulatedDepths(spans, 'safeDepths'), tailDepth: Math.max(tailDepth, 1) };
  return { plain: { depths, tailDepth }, safe };
}

/** Past this the spread's effect is not known. The fades hardly feel it; the index does, through the brightest surges. */
const MOST_SPREAD = 1.5;

export function scintillationIndexAt(path: WavePath): number {
  const { spans, weakness } = placeInTable(path);
  const { index, indexGrowth } = tabulatedIndexAndLengths(spans);
  return weakness * index * indexGrowth ** (Math.min(path.spread, MOST_SPREAD) - TABLE_SPREAD);
}

const HELD_SAFELY =
  'The fades are those at that edge, which in weak turbulence are deeper than the true ones.';

const TABLE_LIMITS = [
  [
    'rytovVariance',
    'turbulence-beyond-table',
    'Rytov variance of a spherical wave',
    'The fades are those at that edge, and the safe bound has the deepest of any weaker turbulence.',
  ],
  ['innerScaleRatio', 'inner-scale-beyond-table', 'inner scale over the Fresnel scale', HELD_SAFELY],
  ['apertureRatio', 'aperture-beyond-table', 'aperture over the Fresnel scale', HELD_SAFELY],
] as const;

/** A warning for each edge of the table that any of the paths lies beyond. */
export function tableLimitsPassed(paths: readonly FadeNumbers[]): { code: string; message: string }[] {
  return TABLE_LIMITS.flatMap(([key, code, name, effect]) => {
    const value = paths.reduce((most, path) => Math.max(most, path[key]), 0);
    const most = TABLE_EDGES[key];
    const message = `The ${name} reaches ${formatNumber(value, 3)}, and the table of wave optics ends at ${most}. ${effect}`;
    return value > most ? { code, message } : [];
  });
}

const logDensity = (score: number): number => -(score * score) / 2 - Math.log(2 * Math.PI) / 2;

/** Downward crossings of a depth in a metre of air. Fades past the table keep the length of its last. */
function crossingsPerM(path: WavePath, fades: FadeDistribution): (depth: number) => number {
  // Over the normal density of its score, the rate is the same at every level of a lognormal signal.
  const { lengths } = tabulatedIndexAndLengths(placeInTable(path).spans);
  const logSpeeds = LENGTH_SCORES.map(
    (score, index) => Math.log(shareBeyond(score) / (path.eddyM * lengths[index]!)) - logDensity(score),
  );
  const [before, last] = LENGTH_SCORES.slice(-2) as [number, number];
  const beyond =
    logSpeeds.at(-1)! +
    ((logSpeeds.at(-1)! - logSpeeds.at(-2)!) * (SCORE_AXIS.most - last)) / (last - before);
  const logRates = KNOT_SCORES.map(
    (score) =>
      logDensity(score) +
      interpolateLinear([...LENGTH_SCORES, SCORE_AXIS.most], [...logSpeeds, beyond], score),
  );
  const { depths } = fades;
  return (depth) => {
    const knot = knotBefore(depths, depth);
    if (knot < 0) return 0;
    if (knot === depths.length - 1)
      return (Math.exp(logRates[knot]!) * shareDeeperThan(fades, depth)) / RAREST_TABULATED_SHARE;
    const way = (depth - depths[knot]!) / (depths[knot + 1]! - depths[knot]!);
    return Math.exp(logRates[knot]! + way * (logRates[knot + 1]! - logRates[knot]!));
  };
}

/** The air that passes during a mean fade under the level that turbulence exceeds for this share of the time. */
export function fadeLengthAtShareM(path: WavePath, share: number): number {
  const { plain } = turbulenceFades(path);
  return share / crossingsPerM(path, plain)(depthExceeded(plain, share));
}

/** Of the jitter on one axis: no miss lies further than this from the boresight error. */
const MOST_SIGMAS = 38;

/** The same for fades past a depth, with pointing error that holds still during each. Null if there are none. */
export function fadeLengthAtDepthM(path: WavePath, aim: Aim, depth: number): number | null {
  const { plain } = turbulenceFades(path);
  const rateAt = crossingsPerM(path, plain);
  const { gamma2, boresightSigmas: b } = aim;
  const steady = steadyPointingDepth(aim);
  function meanRate(): number {
    const breaks = plain.depths.map((atKnot) => Math.sqrt(2 * gamma2 * Math.max(0, depth - atKnot)));
    const [from, to] = [Math.max(0, b - MOST_SIGMAS), Math.min(breaks[0]!, b + MOST_SIGMAS)];
    const atMiss = (r: number) =>
      r * scaledBesselI0(b * r) * Math.exp(-((r - b) ** 2) / 2) * rateAt(depth - (r * r) / (2 * gamma2));
    return from < to ? integrate(atMiss, from, to, { relativeTolerance: 1e-4, breaks: [...breaks, b] }) : 0;
  }
  const lengthM =
    jointOutage(plain, aim)(depth) / (steady === undefined ? meanRate() : rateAt(depth - steady));
  return lengthM > 0 && lengthM < Infinity ? lengthM : null;
}
