import { ConvergenceError } from '../errors.ts';
import { MellinPoint, type MellinLaw } from './mellin-law.ts';
import { roundedOutcome, type Saddle } from './mellin-saddle.ts';
import { rotatedImaginaryPart } from './rotation.ts';

// The contour is the hyperbola s(t) = saddle + scale (LEAN (cosh t - 1) + i sinh t). Its constants come from a
// numerical search for the fewest nodes that hold 1e-12 on random channels.
const LEAN = 0.4;
const STEP = 0.08;
const SCALE_NEAR_POLE = 2.8;
const MAX_SCALE_WIDTHS = 4.7;

/** How far ln z may move, times the saddle's width: less where a pole is near, since the terms then fade slowly. */
const REACH_NEAR_POLE = 0.2;
const MAX_REACH = 1.5;

const NEGLIGIBLE = 1e-13;

/** Every other node alone gives half the digits. A larger gap between the two sums means the step is too coarse. */
const COARSE_TOLERANCE = 1e-4;

const MAX_NODES = 400;
const COSH = Float64Array.from({ length: MAX_NODES }, (_, node) => Math.cosh(node * STEP));
const SINH = Float64Array.from({ length: MAX_NODES }, (_, node) => Math.sinh(node * STEP));

/** A node is stored flat, as the six numbers of its MellinPoint. */
const [S_RE, S_IM, LOG_RE, LOG_IM, FACTOR_RE, FACTOR_IM, NODE_SIZE] = [0, 1, 2, 3, 4, 5, 6];

/**
 * The trapezoid rule for P(Z < z) = 1 / (2 pi i) * integral of z^s E[Z^-s] ds / s. Passing through the saddle
 * keeps the terms from cancelling, so a tiny probability keeps its relative accuracy.
 */
export class MellinContour {
  /** How far from the ln z of its saddle this contour keeps its accuracy. */
  readonly reach: number;
  readonly #laws: readonly MellinLaw[];
  readonly #crossing: number;
  readonly #scale: number;
  /** ln E[Z^-s] at the crossing. */
  readonly #logMoment: number;
  readonly #point = new MellinPoint();
  readonly #nodes: number[] = [];

  constructor(laws: readonly MellinLaw[], { s, width, clearance }: Saddle) {
    const clearanceWidths = clearance / width;
    this.reach = Math.min(REACH_NEAR_POLE * clearanceWidths, MAX_REACH) / width;
    this.#laws = laws;
    this.#crossing = s;
    this.#scale = Math.min(SCALE_NEAR_POLE * Math.sqrt(clearanceWidths), MAX_SCALE_WIDTHS) * width;
    this.#addNode(0);
    this.#logMoment = this.#point.logRe + Math.log((this.#point.factorIm * s) / this.#scale);
  }

  probabilityBelow(logZ: number): number {
    const nodes = this.#nodes;
    const crossing = this.#crossing;
    const rounded = roundedOutcome(crossing, crossing * logZ + this.#logMoment);
    if (rounded !== undefined) return rounded;

    const logPeak = nodes[LOG_RE]!;
    // The lower half of the contour mirrors the upper, which leaves the imaginary parts.
    let sum = nodes[FACTOR_IM]! / 2;
    let alternatingSum = sum;
    for (let node = 1; node < MAX_NODES; node++) {
      const at = node * NODE_SIZE;
      if (at === nodes.length) this.#addNode(node);
      const size = Math.exp((nodes[at + S_RE]! - crossing) * logZ + (nodes[at + LOG_RE]! - logPeak));
      const phase = nodes[at + S_IM]! * logZ + nodes[at + LOG_IM]!;
      const re = size * nodes[at + FACTOR_RE]!;
      const im = size * nodes[at + FACTOR_IM]!;
      const term = rotatedImaginaryPart(re, im, phase);
      sum += term;
      alternatingSum = term - alternatingSum;
      if (Math.abs(re) + Math.abs(im) > NEGLIGIBLE * Math.abs(sum)) continue;
      if (!(Math.abs(alternatingSum) < COARSE_TOLERANCE * Math.abs(sum))) break;
      const tail = Math.exp(crossing * logZ + logPeak + Math.log((Math.abs(sum) * STEP) / Math.PI));
      return crossing > 0 ? tail : 1 - tail;
    }
    throw new ConvergenceError('The Mellin inversion', { logZ, saddle: crossing });
  }

  /** Works out E[Z^-s] (ds/dt) / s, the part of a term that does not depend on z. */
  #addNode(node: number): void {
    const point = this.#point;
    const cosh = this.#scale * COSH[node]!;
    const sinh = this.#scale * SINH[node]!;
    point.moveTo(this.#crossing + LEAN * (cosh - this.#scale), sinh);
    point.multiplyBy(LEAN * sinh, cosh);
    point.divideBy(point.sRe, point.sIm);
    for (const law of this.#laws) law.applyAt(point);
    this.#nodes.push(point.sRe, point.sIm, point.logRe, point.logIm, point.factorRe, point.factorIm);
  }
}
