// A Gaussian beam that leaves through a round aperture with no obscuration.
import { toDb } from '../math/units.ts';

/** The aperture's radius over the beam's 1/e² radius, by convention. 1.12 gives the most gain on the axis. */
export const TRUNCATION_RATIOS = {
  'gain-optimal': 1.12,
  '2w': 1,
  '2sqrt2w': Math.SQRT2,
  'pi-w': Math.PI / 2,
};

const passedShare = (ratio: number): number => -Math.expm1(-2 * ratio ** 2);

/** The light that the rim stops. */
export const clippingLossDb = (ratio: number): number => -toDb(passedShare(ratio));

/**
 * The rim also spreads the light that passes. Collimated, that is as bright on the axis as a whole Gaussian beam
 * with this many times the diffraction limit of its radius.
 */
export function clippedSpread(ratio: number): number {
  return Math.sqrt(passedShare(ratio)) / -Math.expm1(-(ratio ** 2));
}
