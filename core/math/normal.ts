// The standard normal law, in one dimension and in several.
import { erfc } from './erf.ts';
import { gaussLegendre } from './quadrature.ts';

const { exp, log, sqrt } = Math;
const LOG_ROOT_TWO_PI = 0.5 * log(2 * Math.PI);

/** Q: the chance of more than z. */
export const normalTail = (z: number): number => 0.5 * erfc(z / Math.SQRT2);

/** From a start that is good to 5e-4, this many of Newton's steps reach the last digit. */
const NEWTON_STEPS = 3;

/** The z that is exceeded with this chance, which lies strictly between 0 and 1. */
export function inverseNormalTail(chance: number): number {
  if (chance > 0.5) return -inverseNormalTail(1 - chance);
  // Abramowitz and Stegun 26.2.23.
  const t = sqrt(-2 * log(chance));
  let z =
    t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const tail = normalTail(z);
    z += log(tail / chance) * tail * exp(0.5 * z * z + LOG_ROOT_TWO_PI);
  }
  return z;
}

const ANGLE_RULE = gaussLegendre(32);

/** The chance that two standard normals of this correlation exceed a and b, by Sheppard's integral. */
export function bothExceed(a: number, b: number, correlation: number): number {
  if (correlation === 1) return normalTail(Math.max(a, b));
  const span = Math.asin(correlation);
  const mean = ANGLE_RULE.nodes.reduce((sum, node, index) => {
    const sin = Math.sin(span * node);
    return sum + ANGLE_RULE.weights[index]! * exp(-(a * a + b * b - 2 * a * b * sin) / (2 * (1 - sin * sin)));
  }, 0);
  return normalTail(a) * normalTail(b) + (span * mean) / (2 * Math.PI);
}

export type Matrix = readonly (readonly number[])[];

/** The lower triangle L of a positive definite matrix L Lᵀ. */
export function choleskyFactor(matrix: Matrix): Matrix {
  const factor: number[][] = [];
  for (const [i, row] of matrix.entries()) {
    const own: number[] = (factor[i] = []);
    for (let j = 0; j <= i; j++) {
      let rest = row[j]!;
      for (let k = 0; k < j; k++) rest -= own[k]! * factor[j]![k]!;
      own[j] = j === i ? sqrt(rest) : rest / factor[j]![j]!;
    }
  }
  return factor;
}

/** The x of L Lᵀ x = b. */
export function solveByFactor(factor: Matrix, b: readonly number[]): number[] {
  const x = [...b];
  for (let i = 0; i < x.length; i++) {
    for (let k = 0; k < i; k++) x[i]! -= factor[i]![k]! * x[k]!;
    x[i]! /= factor[i]![i]!;
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < x.length; k++) x[i]! -= factor[k]![i]! * x[k]!;
    x[i]! /= factor[i]![i]!;
  }
  return x;
}

export const submatrix = (matrix: Matrix, indices: readonly number[]): Matrix =>
  indices.map((i) => indices.map((j) => matrix[i]![j]!));
