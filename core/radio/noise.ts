import { fromDb, toDb } from '../math/units.ts';

const BOLTZMANN_MW_PER_HZ_K = 1.380649e-20;

/** The temperature that a noise figure is defined at. A feed and the Earth are taken to be as warm. */
export const REFERENCE_TEMPERATURE_K = 290;

/** What the side lobes and spillover of a directive antenna pick up from the ground. */
export const GROUND_PICKUP_K = 30;

export function noisePowerDbm(temperatureK: number, bandwidthMhz: number): number {
  return toDb(BOLTZMANN_MW_PER_HZ_K * temperatureK * bandwidthMhz * 1e6);
}

/** At the input of a receiver behind a lossy feed, which dims the antenna's noise and adds its own. */
export function cascadeTemperatureK(antennaK: number, feedLossDb: number, noiseFigureDb: number): number {
  const passed = fromDb(-feedLossDb);
  return passed * antennaK + REFERENCE_TEMPERATURE_K * (1 - passed + (fromDb(noiseFigureDb) - 1));
}
