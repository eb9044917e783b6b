import { erf } from '../math/erf.ts';
import { DB_PER_E_FOLD, toDb } from '../math/units.ts';

/** The pointing model is a close fit for a spot radius of at least this many aperture radii. */
export const MIN_SPOT_APERTURE_RADII = 6;

/** Lengths in the receiver's plane. */
export interface Aim {
  readonly apertureDiameterM: number;
  readonly spotRadiusM: number;
  /** The standard deviation on each axis. */
  readonly jitterM: number;
  readonly boresightM: number;
}

export interface Pointing {
  /** The spot's radius over the aperture's; see `MIN_SPOT_APERTURE_RADII`. */
  readonly spotApertureRadii: number;
  /** A0, the share of the light that is collected with perfect aim. */
  readonly collectedShare: number;
  readonly collectionLossDb: number;
  /** w_eq; Infinity for a spot far smaller than the aperture. */
  readonly equivalentRadiusM: number;
  /** Infinity where there is no pointing fade. */
  readonly gamma2: number;
  readonly boresightSigmas: number;
  /** What the boresight error takes while the beam is still. */
  readonly boresightLossDb: number;
  /** What the fading law leaves out: collection, and the boresight loss unless jitter makes that part of the law. */
  readonly fixedLossDb: number;
}

/** Farid and Hranilovic's model, as in Michailidis et al. 2018, equation 17. */
export function analysePointing({ apertureDiameterM, spotRadiusM, jitterM, boresightM }: Aim): Pointing {
  const spotApertureRadii = (2 * spotRadiusM) / apertureDiameterM;
  const v = Math.sqrt(Math.PI / 2) / spotApertureRadii;
  const erfV = erf(v);
  const equivalentRadiusM = spotRadiusM * Math.sqrt((Math.sqrt(Math.PI) * erfV * Math.exp(v * v)) / (2 * v));
  const gamma2 = (equivalentRadiusM / (2 * jitterM)) ** 2;
  const isSteady = gamma2 === Infinity;
  const collectionLossDb = 2 * toDb(1 / erfV);
  const boresightLossDb = 2 * DB_PER_E_FOLD * (boresightM / equivalentRadiusM) ** 2;
  return {
    spotApertureRadii,
    collectedShare: erfV * erfV,
    collectionLossDb,
    equivalentRadiusM,
    gamma2,
    boresightSigmas: isSteady ? 0 : boresightM / jitterM,
    boresightLossDb,
    fixedLossDb: collectionLossDb + (isSteady ? boresightLossDb : 0),
  };
}
