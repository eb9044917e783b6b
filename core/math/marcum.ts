import { ConvergenceError } from '../errors.ts';

/** Where a * b is larger, the integral's branch point lies beyond its last node and weighs under 1e-20. */
const SERIES_LIMIT = 24;
const MAX_TERMS = 200;

/** The midpoint rule errs by exp(-(pi / STEP)^2), which is 7e-18. */
const STEP = 0.5;
const NODES_SQUARED = Float64Array.from({ length: 12 }, (_, n) => ((n + 0.5) * STEP) ** 2);
const WEIGHTS = NODES_SQUARED.map((square) => (STEP / Math.PI) * Math.exp(-square));

/** The smaller tail is under exp(-(a - b)^2 / 2). Past these gaps it underflows, or is lost beside 1. */
const UNDERFLOW_GAP = 38.7;
const CERTAINTY_GAP = 8.7;

/** Marcum's Q1(a, b): the chance that a complex Gaussian of mean a, unit variance on each axis, exceeds b in size. */
export function marcumQ(a: number, b: number): number {
  if (b - a > UNDERFLOW_GAP) return 0;
  if (a - b > CERTAINTY_GAP) return 1;
  if (a * b > SERIES_LIMIT) return tailIntegral(a, b, -1);
  return isBelowMeanPower(a, b) ? 1 - poissonRace(b, a, 1) : poissonRace(a, b, 0);
}

/** 1 - Q1(a, b), relatively accurate however small it is. */
export function marcumP(a: number, b: number): number {
  if (a - b > UNDERFLOW_GAP) return 0;
  if (b - a > CERTAINTY_GAP) return 1;
  if (a * b > SERIES_LIMIT) return tailIntegral(a, b, 1);
  return isBelowMeanPower(a, b) ? poissonRace(b, a, 1) : 1 - poissonRace(a, b, 0);
}

function isBelowMeanPower(a: number, b: number): boolean {
  return b * b < a * a + 2;
}

/**
 * The chance that a Poisson count of mean first^2 / 2 leads one of mean second^2 / 2 by at least `lead`.
 * Q1(a, b) is that of a's count not trailing b's. Every term is positive, so nothing cancels.
 */
function poissonRace(first: number, second: number, lead: 0 | 1): number {
  const firstMean = (first * first) / 2;
  const secondMean = (second * second) / 2;
  let firstTerm = lead === 0 ? 1 : firstMean;
  let secondTerm = 1;
  let secondSum = 1;
  let sum = firstTerm;
  for (let n = 1; n < MAX_TERMS; n++) {
    firstTerm *= firstMean / (n + lead);
    secondTerm *= secondMean / n;
    secondSum += secondTerm;
    const term = firstTerm * secondSum;
    sum += term;
    if (term <= sum * Number.EPSILON) return Math.exp(Math.log(sum) - firstMean - secondMean);
  }
  throw new ConvergenceError("The series for Marcum's Q", { first, second });
}

/**
 * 1 - Q1 (`side` 1) or Q1 (`side` -1) at a fixed cost. With d = (a - b) / sqrt(2), putting t^2 = ab (1 - cos θ)
 * in the integral of Q1 around a circle gives, for the smaller tail,
 *
 *     ± exp(-d^2) / (2 pi) * integral of exp(-t^2) (b (a - b) - t^2) / ((d^2 + t^2) sqrt(2ab - t^2)) dt.
 *
 * The midpoint rule's error from the poles at t = ±id is known, and adding it back carries the sum through a = b.
 */
function tailIntegral(a: number, b: number, side: 1 | -1): number {
  const d = (a - b) * Math.SQRT1_2;
  let sum = 0;
  for (let n = 0; n < WEIGHTS.length; n++) {
    const square = NODES_SQUARED[n]!;
    sum += (WEIGHTS[n]! * (b * (a - b) - square)) / ((d * d + square) * Math.sqrt(2 * a * b - square));
  }
  const poles = side * d < Math.PI / STEP ? 1 / (1 + Math.exp((2 * Math.PI * side * d) / STEP)) : 0;
  return side * sum * Math.exp(-d * d) + poles;
}
