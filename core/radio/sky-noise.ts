import { DB_PER_E_FOLD } from '../math/units.ts';

const MEAN_RADIATING_TEMPERATURE_K = 275;
const COSMIC_BACKGROUND_K = 2.7;

/** What a ground antenna sees through a path that absorbs this much in all: ITU-R P.618-14, section 3. */
export function skyTemperatureK(absorptionDb: number): number {
  const transmittance = Math.exp(-absorptionDb / DB_PER_E_FOLD);
  return MEAN_RADIATING_TEMPERATURE_K * (1 - transmittance) + COSMIC_BACKGROUND_K * transmittance;
}
