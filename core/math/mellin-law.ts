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
