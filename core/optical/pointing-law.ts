import type { Derivatives, MellinLaw, MellinPoint } from '../math/mellin-law.ts';

/**
 * The share H = exp(-2 r^2 / w_eq^2) of the best received power that a Gaussian pointing error r leaves:
 * E[H^-s] = exp(L s / (1 - s/g)) / (1 - s/g), where exp(-L) is what the boresight error alone would leave.
 */
export class PointingLaw implements MellinLaw {
  readonly pole: number;
  readonly #boresightLoss: number;

  constructor(gamma2: number, boresightLossNepers: number) {
    this.pole = gamma2;
    this.#boresightLoss = boresightLossNepers;
  }

  applyAt(point: MellinPoint): void {
    const { sRe, sIm } = point;
    const g = this.pole;
    const scale = g / ((g - sRe) * (g - sRe) + sIm * sIm);
    const re = (g - sRe) * scale;
    const im = sIm * scale;
    point.multiplyBy(re, im);
    point.logRe += this.#boresightLoss * (sRe * re - sIm * im);
    point.logIm += this.#boresightLoss * (sRe * im + sIm * re);
  }

  addDerivatives(s: number, sum: Derivatives): void {
    const inverse = 1 / (this.pole - s);
    const boresightSlope = this.#boresightLoss * (this.pole * inverse) ** 2;
    sum.slope += inverse + boresightSlope;
    sum.curvature += inverse * (inverse + 2 * boresightSlope);
  }
}
