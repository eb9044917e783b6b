// The distribution of a product of independent variables, by inverting its Mellin transform: docs/models/fading.md.
import { ConvergenceError } from '../errors.ts';

/** A point s, and a product of transforms there, held as exp(log) * factor so that it cannot overflow. */
export class MellinPoint {
  sRe = NaN;
  sIm = NaN;
  logRe = NaN;
  logIm = NaN;
  factorRe = NaN;
  factorIm = NaN;

  /** Moves to a new s, with an empty product. */
  moveTo(sRe: number, sIm: number): void {
    this.sRe = sRe;
    this.sIm = sIm;
    this.logRe = this.logIm = this.factorIm = 0;
    this.factorRe = 1;
  }

  multiplyBy(re: number, im: number): void {
    const { factorRe, factorIm } = this;
    this.factorRe = factorRe * re - factorIm * im;
    this.factorIm = factorRe * im + factorIm * re;
  }

  divideBy(re: number, im: number): void {
    const scale = 1 / (re * re + im * im);
    this.multiplyBy(re * scale, -im * scale);
  }
}

/** The first two derivatives of ln E[X^-s] on the real axis. */
export interface Derivatives {
  slope: number;
  curvature: number;
}

/**
 * A positive random variable X, given by its Mellin transform E[X^-s]. The transforms of independent variables
 * multiply. The methods add to their argument rather than return a value because they run in the innermost loop.
 */
export interface MellinLaw {
  /** The transform is finite for every real s below this. */
  readonly pole: number;
  /** Multiplies the point's product by E[X^-s]. */
  applyAt(point: MellinPoint): void;
  /** Adds this law's derivatives at a real s. They only steer the contour, so three digits are enough. */
  addDerivatives(s: number, sum: Derivatives): void;
}

/**
 * P(Z < z) as a function of ln z, where Z is the product of independent variables with the given laws.
 * Each contour that has to be laid is kept, and serves later calls within its reach.
 */
export function productDistribution(laws: readonly MellinLaw[]): (logZ: number) => number {
  const contours: { logZ: number; contour: MellinContour }[] = [];
  return (logZ) => {
    const known = contours.findLast((each) => Math.abs(logZ - each.logZ) <= each.contour.reach);
    if (known) return known.contour.probabilityBelow(logZ);
    const saddle = findSaddle(laws, logZ);
    if (typeof saddle === 'number') return saddle;
    const contour = new MellinContour(laws, saddle);
    contours.push({ logZ, contour });
    return contour.probabilityBelow(logZ);
  };
}

/** Where the contour crosses the real axis: near a minimum of |z^s E[Z^-s] / s|. */
interface Saddle {
  /** Positive where the integral gives P(Z < z), negative where it gives P(Z < z) - 1. */
  readonly s: number;
  /** The standard deviation of the integrand's peak across the axis. */
  readonly width: number;
  /** The distance to the nearest pole. */
  readonly clearance: number;
}

/** Far from the saddle a step may only double s, and s can span 1e-60 to 1e60. */
const MAX_STEPS = 1000;
const TOLERANCE_WIDTHS = 0.1;

/** For a peak too narrow for a double to resolve, as happens far past underflow. */
const TOLERANCE_CLEARANCES = 1e-9;

/** A tail whose logarithm is lower underflows, or is lost beside 1. */
const LOG_UNDERFLOW = -746;
const LOG_CERTAINTY = -38;

/** P(Z < z) where Chernoff's bound on the tail, z^s E[Z^-s], shows that it rounds to 0 or 1. */
function roundedOutcome(s: number, logBound: number): 0 | 1 | undefined {
  if (s > 0) return logBound < LOG_UNDERFLOW ? 0 : undefined;
  return logBound < LOG_CERTAINTY ? 1 : undefined;
}

function derivativesAt(laws: readonly MellinLaw[], s: number): Derivatives {
  const sum = { slope: 0, curvature: 0 };
  for (const law of laws) law.addDerivatives(s, sum);
  return sum;
}

/**
 * The saddle on the side of the smaller tail, by Newton's method.
 * Where a bound met on the way shows that P(Z < z) rounds to 0 or 1, that number is returned instead.
 */
function findSaddle(laws: readonly MellinLaw[], logZ: number): Saddle | 0 | 1 {
  if (Math.abs(logZ) === Infinity) return logZ > 0 ? 1 : 0;
  const origin = derivativesAt(laws, 0);
  const aboveMean = logZ + origin.slope;
  const isLowerTail = aboveMean < 0;
  let pole = Infinity;
  for (const law of laws) pole = Math.min(pole, law.pole);
  const low = isLowerTail ? 0 : -Infinity;
  const high = isLowerTail ? pole : 0;

  // Start at the saddle of the log-normal law with the same mean and variance.
  const half = aboveMean / (2 * origin.curvature);
  const start = Math.abs(half) + Math.hypot(half, 1 / Math.sqrt(origin.curvature));
  let s = isLowerTail ? Math.min(start, pole / 2) : -start;

  for (let count = 0; count < MAX_STEPS; count++) {
    const { slope, curvature } = derivativesAt(laws, s);
    // ln(z^s E[Z^-s]) is convex and 0 at s = 0, so it is under s times its slope.
    const rounded = roundedOutcome(s, s * (logZ + slope));
    if (rounded !== undefined) return rounded;

    const width = 1 / Math.sqrt(curvature + 1 / (s * s));
    const step = (1 / s - logZ - slope) * width * width;
    const clearance = Math.min(s - low, high - s);
    const tolerance = Math.max(TOLERANCE_WIDTHS * width, TOLERANCE_CLEARANCES * clearance);
    if (Math.abs(step) < tolerance) return { s, width, clearance };
    // Damped so as to be exact for a simple pole at the end ahead, which it therefore never crosses.
    s += step / (1 + step / ((step > 0 ? high : low) - s));
  }
  throw new ConvergenceError('The search for a saddle point', { logZ, pole });
}

// The contour is the hyperbola s(t) = saddle + scale (LEAN (cosh t - 1) + i sinh t). Its constants come from a
// numerical search for the fewest nodes that hold 1e-12 on random channels.
const LEAN = 0.4;
const STEP = 0.08;
const SCALE_NEAR_POLE = 2.8;
const MAX_SCALE_WIDTHS = 4.7;

/** How far ln z may move, times the saddle's width: less where a pole is near, since the terms then fade slowly. */
const REACH_NEAR_POLE = 0.2;
const MAX_REACH = 1.5;

const NEGLIGIBLE = 3e-14;

/** Every other node alone gives half the digits. A larger gap between the two sums means the step is too coarse. */
const COARSE_TOLERANCE = 1e-4;

const MAX_NODES = 400;
const COSH = Float64Array.from({ length: MAX_NODES }, (_, node) => Math.cosh(node * STEP));
const SINH = Float64Array.from({ length: MAX_NODES }, (_, node) => Math.sinh(node * STEP));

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
  readonly #point = new MellinPoint();
  /** The six numbers of each node's point, kept from the second use on: most contours have only one. */
  readonly #nodes: number[] = [];
  #uses = 0;

  constructor(laws: readonly MellinLaw[], { s, width, clearance }: Saddle) {
    const clearanceWidths = clearance / width;
    this.reach = Math.min(REACH_NEAR_POLE * clearanceWidths, MAX_REACH) / width;
    this.#laws = laws;
    this.#crossing = s;
    this.#scale = Math.min(SCALE_NEAR_POLE * Math.sqrt(clearanceWidths), MAX_SCALE_WIDTHS) * width;
  }

  probabilityBelow(logZ: number): number {
    const crossing = this.#crossing;
    const point = this.#point;
    this.#uses++;
    this.#moveToNode(0);
    const logPeak = point.logRe;
    const logMoment = logPeak + Math.log((point.factorIm * crossing) / this.#scale);
    const rounded = roundedOutcome(crossing, crossing * logZ + logMoment);
    if (rounded !== undefined) return rounded;

    // The lower half of the contour mirrors the upper, which leaves the imaginary parts.
    let sum = point.factorIm / 2;
    let alternatingSum = sum;
    let lastSize = 0;
    for (let node = 1; node < MAX_NODES; node++) {
      this.#moveToNode(node);
      const growth = Math.exp((point.sRe - crossing) * logZ + (point.logRe - logPeak));
      const re = growth * point.factorRe;
      const im = growth * point.factorIm;
      const term = rotatedImaginaryPart(re, im, point.sIm * logZ + point.logIm);
      sum += term;
      alternatingSum = term - alternatingSum;
      const size = Math.abs(re) + Math.abs(im);
      // The terms fall ever faster, so the next is under this.
      const nextSize = size * Math.min(1, size / lastSize);
      lastSize = size;
      if (nextSize > NEGLIGIBLE * Math.abs(sum)) continue;
      if (!(Math.abs(alternatingSum) < COARSE_TOLERANCE * Math.abs(sum))) break;
      const tail = Math.exp(crossing * logZ + logPeak + Math.log((Math.abs(sum) * STEP) / Math.PI));
      return crossing > 0 ? tail : 1 - tail;
    }
    throw new ConvergenceError('The Mellin inversion', { logZ, saddle: crossing });
  }

  /** Works out E[Z^-s] (ds/dt) / s at a node: the part of a term that does not depend on z. */
  #moveToNode(node: number): void {
    const point = this.#point;
    const nodes = this.#nodes;
    let at = 6 * node;
    if (at < nodes.length) {
      point.moveTo(nodes[at++]!, nodes[at++]!);
      point.multiplyBy(nodes[at++]!, nodes[at++]!);
      point.logRe = nodes[at++]!;
      point.logIm = nodes[at]!;
      return;
    }
    const cosh = this.#scale * COSH[node]!;
    const sinh = this.#scale * SINH[node]!;
    point.moveTo(this.#crossing + LEAN * (cosh - this.#scale), sinh);
    point.multiplyBy(LEAN * sinh, cosh);
    point.divideBy(point.sRe, point.sIm);
    for (const law of this.#laws) law.applyAt(point);
    if (this.#uses > 1)
      nodes.push(point.sRe, point.sIm, point.factorRe, point.factorIm, point.logRe, point.logIm);
  }
}

const SECTORS = 512;
const SECTOR_RADIANS = (2 * Math.PI) / SECTORS;
const SIN = Float64Array.from({ length: SECTORS }, (_, sector) => Math.sin(sector * SECTOR_RADIANS));
const COS = Float64Array.from({ length: SECTORS }, (_, sector) => Math.cos(sector * SECTOR_RADIANS));

/**
 * The imaginary part of (re + i im) exp(i radians), as exact as the angle itself.
 * A table and a short series for the rest of the angle cost a fraction of Math.sin and Math.cos.
 */
function rotatedImaginaryPart(re: number, im: number, radians: number): number {
  const turned = Math.floor(radians * (1 / SECTOR_RADIANS) + 0.5);
  const sector = turned & (SECTORS - 1);
  const rest = radians - turned * SECTOR_RADIANS;
  const square = rest * rest;
  const sinRest = rest * (1 - square * (1 / 6 - square * (1 / 120)));
  const cosRest = 1 - square * (1 / 2 - square * (1 / 24));
  const sin = SIN[sector]!;
  const cos = COS[sector]!;
  return (re * sin + im * cos) * cosRest + (re * cos - im * sin) * sinRest;
}
