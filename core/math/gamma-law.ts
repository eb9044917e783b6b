import { MellinPoint, type Derivatives, type MellinLaw } from './mellin.ts';

/** From this size of argument the eight terms of Stirling's series err by under 1e-13. */
const STIRLING_FROM = 6;
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];

/** (atanh(v) - v) / v^3 in powers of v^2, and the size of v^2 up to which those terms give full precision. */
const ATANH = [1 / 3, 1 / 5, 1 / 7, 1 / 9, 1 / 11, 1 / 13, 1 / 15, 1 / 17];
const ATANH_UP_TO = 0.02;

/** The same size for the shorter series of the derivatives. */
const DIGAMMA_FROM = 2;

/** A gamma variable of unit mean and shape a: E[X^-s] = a^s Gamma(a - s) / Gamma(a). */
export class GammaLaw implements MellinLaw {
  readonly pole: number;
  readonly #logShape: number;
  readonly #stirlingError: number;

  constructor(shape: number) {
    this.pole = shape;
    this.#logShape = Math.log(shape);
    this.#stirlingError = stirlingError(shape);
  }

  /**
   * With w = a - s + n, shifted until Stirling's series holds, the transform is
   * exp((w - 1/2) ln(w / a) - (w - a) + n ln a + series(w) - series(a)) / ((a - s) (a - s + 1) … (w - 1)).
   * The contour keeps far enough from the negative axis of w to need no reflection.
   */
  applyAt(point: MellinPoint): void {
    const a = this.pole;
    const im = -point.sIm;
    let re = a - point.sRe;
    let shifts = 0;
    if (re < STIRLING_FROM && Math.abs(im) < STIRLING_FROM) {
      let productRe = 1;
      let productIm = 0;
      for (; re < 0 || re * re + im * im < STIRLING_FROM ** 2; re++, shifts++) {
        const nextRe = productRe * re - productIm * im;
        productIm = productRe * im + productIm * re;
        productRe = nextRe;
      }
      point.divideBy(productRe, productIm);
    }
    point.logRe += shifts * this.#logShape - this.#stirlingError;

    const sizeSquared = re * re + im * im;
    const inverseSize = 1 / sizeSquared;
    addOddSeries(point, STIRLING, re * inverseSize, -im * inverseSize, 1, 0);

    const gap = shifts - point.sRe;
    const sumSquared = (re + a) * (re + a) + im * im;
    if (gap * gap + im * im > ATANH_UP_TO * sumSquared) {
      const logSize = Math.log(sizeSquared / (a * a)) / 2;
      const angle = Math.atan2(im, re);
      point.logRe += (re - 0.5) * logSize - im * angle - gap;
      point.logIm += (re - 0.5) * angle + im * logSize - im;
      return;
    }

    // Near w = a those terms cancel, ruinously for large shapes. With v = (w - a) / (w + a) they come to
    // (w - a - 1) v + (2w - 1) (atanh(v) - v).
    const vRe = (gap * (re + a) + im * im) / sumSquared;
    const vIm = (2 * a * im) / sumSquared;
    point.logRe += (gap - 1) * vRe - im * vIm;
    point.logIm += (gap - 1) * vIm + im * vRe;
    const squareRe = vRe * vRe - vIm * vIm;
    const squareIm = 2 * vRe * vIm;
    const scaleRe = (2 * re - 1) * squareRe - 2 * im * squareIm;
    const scaleIm = (2 * re - 1) * squareIm + 2 * im * squareRe;
    addOddSeries(point, ATANH, vRe, vIm, scaleRe, scaleIm);
  }

  /** The logarithm of a^a / Gamma(a), the size of the residue at s = a. */
  get logResidue(): number {
    return this.pole + (this.#logShape - Math.log(2 * Math.PI)) / 2 - this.#stirlingError;
  }

  /** ln a - digamma(a - s), and trigamma(a - s). */
  addDerivatives(s: number, sum: Derivatives): void {
    let w = this.pole - s;
    let shifts = 0;
    for (; w < DIGAMMA_FROM; w++, shifts++) {
      sum.slope += 1 / w;
      sum.curvature += 1 / (w * w);
    }
    const inverse = 1 / w;
    sum.slope += inverse * (1 / 2 + inverse / 12) - Math.log1p((shifts - s) / this.pole);
    sum.curvature += inverse * (1 + inverse * (1 / 2 + inverse / 6));
  }
}

/** Adds scale * (c0 x + c1 x^3 + … + c7 x^15) to the point's logarithm, in real arithmetic (Goertzel's recurrence). */
function addOddSeries(
  point: MellinPoint,
  coefficients: readonly number[],
  xRe: number,
  xIm: number,
  scaleRe: number,
  scaleIm: number,
): void {
  const size = xRe * xRe + xIm * xIm;
  const trace = 2 * (xRe * xRe - xIm * xIm);
  let sum = 0;
  let previous = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const next = coefficients[k]! - size * size * previous + trace * sum;
    previous = sum;
    sum = next;
  }
  const re = xRe * (sum - size * previous);
  const im = xIm * (sum + size * previous);
  point.logRe += scaleRe * re - scaleIm * im;
  point.logIm += scaleRe * im + scaleIm * re;
}

/** ln Gamma(a) less Stirling's formula, (a - 1/2) ln a - a + ln(2 pi) / 2. */
function stirlingError(a: number): number {
  let w = a;
  let product = 1;
  for (; w < STIRLING_FROM; w++) product *= w;
  let series = 0;
  for (let k = STIRLING.length - 1; k >= 0; k--) series = series / (w * w) + STIRLING[k]!;
  if (w === a) return series / w;
  return series / w + (w - 0.5) * Math.log(w) - (a - 0.5) * Math.log(a) - (w - a) - Math.log(product);
}

/** (ln Gamma(2 - e) - ln Gamma(2 + e)) / e in falling powers of e^2: DLMF 5.7.3. */
const LOG_GAMMA_GAP = [
  2.38e-9, 1.0367e-8, 4.54222e-8, 2.008645e-7, 8.9849384e-7, 4.078431508e-6, 1.8878976551e-5,
  8.98524734763e-5, 0.0004463095169072, 0.00238550782340652, 0.01477110205734797, 0.13470460210639618,
  -0.8455686701969343,
];

const MAX_TERMS = 60;
/** The sum is about its first terms at most, so later ones this much larger must cancel. */
const MAX_GROWTH = 1e4;
const NEGLIGIBLE = 1e-17;
const SERIES_TOLERANCE = 5e-13;

/** The errors of a gamma function, and of a term from the recurrence, in units of rounding. */
const GAMMA_ROUNDINGS = 40;
const TERM_ROUNDINGS = 3;

/** Under this range a factor may have underflowed; over it, the digits that matter are those of the other tail. */
const [MIN_PROBABILITY, MAX_PROBABILITY] = [1e-200, 0.999];

/**
 * P(X Y H < z) for gamma variables of shapes a <= b, and H with P(H < h) = h^g, as the sum of the residues at
 * s = g, a + k and b + k. What is left after any pole is about the size of its term, so the sum may stop at the first
 * that is negligible. Undefined where the terms cancel too much for `SERIES_TOLERANCE`.
 */
export function residueSeries(X: GammaLaw, Y: GammaLaw, g: number, logZ: number): number | undefined {
  const [a, b] = [X.pole, Y.pole];
  const logX = logZ + Math.log(a * b);
  const x = Math.exp(logX);
  // From k = n on, the poles come in pairs, e apart. As in Temme 1975, a pair is one term that stays finite at e = 0.
  const n = Math.round(b - a);
  const e = b - a - n || 1e-100;
  const point = new MellinPoint();
  point.moveTo(a - 1, 0);
  Y.applyAt(point);
  const logFactor = X.logResidue + point.logRe;
  let residue = -b * point.factorRe * Math.exp(a * logZ + logFactor);
  let pointingTerm = g < a ? pointingResidue(X, Y, g, logZ) : 0;
  let sum = 0;
  let size = 0;
  let gap = 0; // (r - 1) / e, where -r is the ratio of a pair's residues
  let mostSize = Infinity;
  for (let k = 0; k < MAX_TERMS && size <= mostSize; k++) {
    // A pole's term is its residue in the two gamma functions, weighted by g / ((g - s) s).
    const weight = g / ((g - a - k) * (a + k));
    let termSize;
    if (k < n) {
      residue /= k - (b - a);
      sum += residue * weight;
      termSize = Math.abs(residue * weight);
    } else {
      gap = k === n ? firstGap(n, e, logX) : gap - ((1 + e * gap) * (2 * k - n)) / ((k - n) * (k + e));
      if (k > n) residue /= k - n - e;
      const otherWeight = g / ((g - b - (k - n)) * (a + k + e));
      const poleSum = (2 * (a + k) + e) / g;
      sum += residue * otherWeight * (gap + weight * (poleSum - 1));
      termSize = Math.abs(residue * otherWeight) * (1 + Math.abs(gap) + Math.abs(weight) * (poleSum + 1));
    }
    size += termSize;
    if (k === 0) mostSize = MAX_GROWTH * (size + pointingTerm);
    if (termSize <= NEGLIGIBLE * (size + pointingTerm)) {
      if (g >= a && g - a < k) pointingTerm = pointingResidue(X, Y, g, logZ);
      const total = sum + pointingTerm;
      const roundings =
        TERM_ROUNDINGS * size +
        Math.abs(sum) * (GAMMA_ROUNDINGS + Math.abs(a * logZ) + Math.abs(logFactor)) +
        Math.abs(pointingTerm) * (GAMMA_ROUNDINGS + 2 * Math.abs(g * logZ));
      const isAccurate = roundings * Number.EPSILON <= SERIES_TOLERANCE * total;
      return isAccurate && total > MIN_PROBABILITY && total < MAX_PROBABILITY ? total : undefined;
    }
    residue *= x / (k + 1);
  }
  return undefined;
}

function pointingResidue(X: GammaLaw, Y: GammaLaw, g: number, logZ: number): number {
  const point = new MellinPoint();
  point.moveTo(g, 0);
  X.applyAt(point);
  Y.applyAt(point);
  return point.factorRe * Math.exp(g * logZ + point.logRe);
}

/** For the first pair, r = x^e n! Gamma(1 - e) / Gamma(n + 1 + e). */
function firstGap(n: number, e: number, logX: number): number {
  const series = LOG_GAMMA_GAP.reduce((sum, coefficient) => sum * e * e + coefficient);
  let gap = Math.expm1(e * (logX + series) + 2 * Math.atanh(e)) / e;
  for (let k = 1; k <= n; k++) gap -= (1 + e * gap) / (k + e);
  return gap;
}
