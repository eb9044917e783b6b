import { marcumP } from '../math/marcum.ts';
import { DB_PER_E_FOLD } from '../math/units.ts';

/**
 * The chance that Rician fading takes the SNR more than `marginDb` below its mean: Michailidis et al. 2018,
 * equation 21. `kLinear` is 0 for Rayleigh fading and Infinity for none.
 */
export function ricianOutage(kLinear: number, marginDb: number): number {
  if (kLinear === Infinity) return marginDb >= 0 ? 0 : 1;
  const thresholdAmplitude = Math.exp(-marginDb / (2 * DB_PER_E_FOLD));
  return marcumP(Math.sqrt(2 * kLinear), Math.sqrt(2 * (kLinear + 1)) * thresholdAmplitude);
}
