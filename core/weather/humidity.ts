import { ZERO_CELSIUS_K } from '../math/units.ts';

/** Water vapour thins with height on this scale: ITU-R P.835-6. */
export const VAPOUR_SCALE_HEIGHT_KM = 2;

/** The gas law for water vapour: density times temperature over pressure, in g K / (m³ hPa). */
const VAPOUR_GAS_FACTOR = 216.7;

/** The air at a station, averaged over a month or more. */
export interface SurfaceWeather {
  readonly temperatureC: number;
  readonly relativeHumidityPercent: number;
  readonly pressureHpa: number;
}

/** Humidity over water by ITU-R P.453-14, which holds from -40 to 50 °C. */
export function surfaceHumidity(weather: SurfaceWeather) {
  const { temperatureC: t, relativeHumidityPercent, pressureHpa } = weather;
  const enhancement = 1 + 1e-4 * (7.2 + pressureHpa * (0.032 + 5.9e-6 * t * t));
  const saturationHpa = enhancement * 6.1121 * Math.exp(((18.678 - t / 234.5) * t) / (t + 257.14));
  const vapourPressureHpa = (relativeHumidityPercent / 100) * saturationHpa;
  const temperatureK = t + ZERO_CELSIUS_K;
  return {
    vapourPressureHpa,
    vapourDensityGM3: (VAPOUR_GAS_FACTOR * vapourPressureHpa) / temperatureK,
    wetRefractivity: wetRefractivity(vapourPressureHpa, temperatureK),
  };
}

/** N_wet, the share of radio refractivity due to water vapour, in N-units: ITU-R P.453-14. */
export function wetRefractivity(vapourPressureHpa: number, temperatureK: number): number {
  return (vapourPressureHpa / temperatureK) * (72 + 3.75e5 / temperatureK);
}

export function vapourPressureFromDensityHpa(vapourDensityGM3: number, temperatureK: number): number {
  return (vapourDensityGM3 * temperatureK) / VAPOUR_GAS_FACTOR;
}

/**
 * The sea-level density for which the reference atmosphere has the given density at the station.
 * A station below sea level counts as at sea level, as it does in the gas loss.
 */
export function toSeaLevelVapourDensityGM3(vapourDensityGM3: number, stationAltitudeKm: number): number {
  return vapourDensityGM3 * Math.exp(Math.max(0, stationAltitudeKm) / VAPOUR_SCALE_HEIGHT_KM);
}
