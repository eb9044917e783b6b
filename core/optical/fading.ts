import { InputError } from '../errors.ts';
import { clamp } from '../math/clamp.ts';
import { GammaLaw } from '../math/gamma-law.ts';
import { marcumQ } from '../math/marcum.ts';
import type { MellinLaw } from '../math/mellin-law.ts';
import { productDistribution } from '../math/mellin.ts';
import { DB_PER_E_FOLD } from '../math/units.ts';
import { PointingLaw } from './pointing-law.ts';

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
  return opticalOutageCurve(fading)(marginDb);
}

/** `opticalOutage` for one channel at many margins, in any order. Nearby margins share most of the work. */
export function opticalOutageCurve(fading: OpticalFading): (marginDb: number) => number {
  const { alpha, beta, gamma2, boresightSigmas } = fading;
  if (!(alpha > 0 && beta > 0 && gamma2 > 0 && boresightSigmas >= 0 && boresightSigmas < Infinity)) {
    throw new InputError(
      `Optical fading needs alpha, beta and gamma2 above 0 and a finite boresight error of 0 or more, ` +
        `but has ${alpha}, ${beta}, ${gamma2} and ${boresightSigmas}.`,
    );
  }
  if (alpha === Infinity && beta === Infinity) return (marginDb) => pointingOutage(fading, marginDb);

  const laws: MellinLaw[] = [];
  if (alpha < Infinity) laws.push(new GammaLaw(withinRange(alpha)));
  if (beta < Infinity) laws.push(new GammaLaw(withinRange(beta)));
  if (gamma2 < Infinity) {
    const boresightLossNepers = Math.min((boresightSigmas / gamma2) * (boresightSigmas / 2), EXTREME);
    laws.push(new PointingLaw(withinRange(gamma2), boresightLossNepers));
  }
  const probabilityBelow = productDistribution(laws);
  return (marginDb) => probabilityBelow(-marginDb / DB_PER_E_FOLD);
}

/** With no turbulence the hop is out when the miss, which is Rician, passes the radius that uses up the margin. */
function pointingOutage({ gamma2, boresightSigmas }: OpticalFading, marginDb: number): number {
  if (gamma2 === Infinity) return marginDb >= 0 ? 0 : 1;
  if (marginDb <= 0) return 1;
  return marcumQ(boresightSigmas, Math.sqrt((2 * gamma2 * marginDb) / DB_PER_E_FOLD));
}
