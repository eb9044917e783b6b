import { InputError } from '../errors.ts';
import { clamp } from '../math/interpolate.ts';
import { GammaLaw, residueSeries } from '../math/gamma-law.ts';
import { marcumQ } from '../math/marcum.ts';
import { productDistribution, type Derivatives, type MellinLaw, type MellinPoint } from '../math/mellin.ts';
import { DB_PER_E_FOLD } from '../math/units.ts';

/** Gamma-Gamma turbulence with pointing error: Michailidis et al. 2018, equations 11-13 and 17-19. */
export interface OpticalFading {
  /** The shape of the large eddies' fading; Infinity for none. */
  readonly alpha: number;
  /** The shape of the small eddies' fading; Infinity for none. */
  readonly beta: number;
  /** w_eq^2 / (4 sigma_s^2), with sigma_s the jitter on each axis; Infinity for no pointing error. */
  readonly gamma2: number;
  /** A fixed aiming error, in units of sigma_s. */
  readonly boresightSigmas: number;
}

/** Keeps squares within a double. Beyond it a law is already a fixed gain, or a total loss, to every digit. */
const EXTREME = 1e60;
const withinRange = (value: number): number => clamp(value, 1 / EXTREME, EXTREME);

/** The chance that fading takes the received power more than `marginDb` below its value with no fading. */
export function opticalOutage(fading: OpticalFading, marginDb: number): number {
  checkFading(fading);
  return prepareOutage(fading)(marginDb);
}

/** Of the thousands of channels in a year of soundings, most are asked no more often than this. */
const CALLS_BEFORE_KEEPING = 2;

/** `opticalOutage` for one channel at many margins, in any order. Nearby margins share most of the work. */
export function opticalOutageCurve(fading: OpticalFading): (marginDb: number) => number {
  checkFading(fading);
  let calls = 0;
  let kept: ((marginDb: number) => number) | undefined;
  return (marginDb) => {
    const outageAt = kept ?? prepareOutage(fading);
    if (++calls > CALLS_BEFORE_KEEPING) kept = outageAt;
    return outageAt(marginDb);
  };
}

function checkFading({ alpha, beta, gamma2, boresightSigmas }: OpticalFading): void {
  if (alpha > 0 && beta > 0 && gamma2 > 0 && boresightSigmas >= 0 && boresightSigmas < Infinity) return;
  throw new InputError(
    `Optical fading needs alpha, beta and gamma2 above 0 and a finite boresight error of 0 or more, ` +
      `but has ${alpha}, ${beta}, ${gamma2} and ${boresightSigmas}.`,
  );
}

function prepareOutage(fading: OpticalFading): (marginDb: number) => number {
  const { alpha, beta, gamma2, boresightSigmas } = fading;
  if (alpha === Infinity && beta === Infinity) return (marginDb) => pointingOutage(fading, marginDb);

  const smaller = new GammaLaw(withinRange(Math.min(alpha, beta)));
  const larger = new GammaLaw(withinRange(Math.max(alpha, beta)));
  const g = withinRange(gamma2);
  const boresightLossNepers = Math.min((boresightSigmas / gamma2) * (boresightSigmas / 2), EXTREME);
  const laws: MellinLaw[] = [smaller];
  if (alpha < Infinity && beta < Infinity) laws.push(larger);
  if (gamma2 < Infinity) laws.push(new PointingLaw(g, boresightLossNepers));
  const byContour = productDistribution(laws);
  return (marginDb) => {
    const logZ = -marginDb / DB_PER_E_FOLD;
    // A boresight error makes an essential singularity of the pole at g, which the series cannot pass.
    const bySeries = boresightLossNepers === 0 ? residueSeries(smaller, larger, g, logZ) : undefined;
    return bySeries ?? byContour(logZ);
  };
}

/** With no turbulence the hop is out when the miss, which is Rician, passes the radius that uses up the margin. */
function pointingOutage({ gamma2, boresightSigmas }: OpticalFading, marginDb: number): number {
  if (gamma2 === Infinity) return marginDb >= 0 ? 0 : 1;
  if (marginDb <= 0) return 1;
  return marcumQ(boresightSigmas, Math.sqrt((2 * gamma2 * marginDb) / DB_PER_E_FOLD));
}

/**
 * The share H = exp(-2 r^2 / w_eq^2) of the best received power that a Gaussian pointing error r leaves:
 * E[H^-s] = exp(L s / (1 - s/g)) / (1 - s/g), where exp(-L) is what the boresight error alone would leave.
 */
class PointingLaw implements MellinLaw {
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
