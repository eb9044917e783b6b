/** The flat-Earth formulas for cloud and scintillation grow without limit at the horizon, so they stop here. */
export const LEAST_SLANT_ELEVATION_DEG = 1;

const LOW_ELEVATION_DEG = 5;
const ABSORPTION_MIN_GHZ = 1;
const SCINTILLATION_MIN_GHZ = 4;
export const RAIN_MAX_GHZ = 55;

/** A sentence for each way in which a path lies outside the ITU-R methods for weather. */
export function radioMethodWarnings(path: { frequencyGhz: number; elevationDeg: number }): string[] {
  const { frequencyGhz, elevationDeg } = path;
  return [
    elevationDeg < LOW_ELEVATION_DEG &&
      `The elevation is under ${LOW_ELEVATION_DEG}°, outside the methods for cloud and scintillation. Multipath takes over there, and real fades can be far deeper.`,
    elevationDeg < LEAST_SLANT_ELEVATION_DEG &&
      `Cloud and scintillation are held at their values for an elevation of ${LEAST_SLANT_ELEVATION_DEG}°.`,
    frequencyGhz < SCINTILLATION_MIN_GHZ &&
      (frequencyGhz < ABSORPTION_MIN_GHZ
        ? `The methods for rain, cloud and gas start at ${ABSORPTION_MIN_GHZ} GHz and that for scintillation at ${SCINTILLATION_MIN_GHZ} GHz, so their values are extrapolations. Well above the horizon, all are small.`
        : `The method for scintillation starts at ${SCINTILLATION_MIN_GHZ} GHz, so its value is an extrapolation.`),
    frequencyGhz > RAIN_MAX_GHZ &&
      `The methods for rain and scintillation end at ${RAIN_MAX_GHZ} GHz, so their values are extrapolations.`,
  ].filter((warning) => warning !== false);
}
