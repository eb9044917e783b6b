const HUFNAGEL_VALLEY_GROUND_CN2 = 1.7e-14;

/** The heights that the CLEAR I fit covers. */
const CLEAR_ONE_RANGE_KM = { min: 1.23, max: 30 } as const;

/**
 * Hufnagel-Valley Cn² in m^(-2/3), for the rms wind between 5 and 20 km; 21 m/s gives the "5/7" profile.
 * Below sea level, where the ground term would run away, it is the value at sea level.
 */
export function hufnagelValleyCn2(heightKm: number, windMps: number): number {
  const aboveSeaKm = Math.max(heightKm, 0);
  // By products, which are quicker than a general power.
  const squared = (aboveSeaKm * aboveSeaKm) / 1e4;
  const tenthPower = squared * squared * squared * squared * squared;
  return (
    0.00594 * (windMps / 27) ** 2 * tenthPower * Math.exp(-aboveSeaKm) +
    2.7e-16 * Math.exp(-aboveSeaKm / 1.5) +
    HUFNAGEL_VALLEY_GROUND_CN2 * Math.exp(-aboveSeaKm / 0.1)
  );
}

/**
 * CLEAR I night Cn² in m^(-2/3), at a height above sea level. Below the fit's range, where its polynomial
 * runs away, it is the value at the lower end; above, the top piece goes on falling.
 */
export function clearOneCn2(heightKm: number): number {
  return 10 ** clearOneLog10(Math.max(heightKm, CLEAR_ONE_RANGE_KM.min));
}

function clearOneLog10(heightKm: number): number {
  if (heightKm <= 2.13) return -10.7025 - 4.3507 * heightKm + 0.8141 * heightKm ** 2;
  if (heightKm <= 10.34) return -16.2897 + 0.0335 * heightKm - 0.0134 * heightKm ** 2;
  const tropopauseLayer = 0.6181 * Math.exp(-0.5 * ((heightKm - 15.5617) / 3.4666) ** 2);
  return -17.0577 - 0.0449 * heightKm - 0.0005 * heightKm ** 2 + tropopauseLayer;
}
