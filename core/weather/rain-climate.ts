/** The rain rate exceeded 0.01 % of the year in each climatic zone, in mm/h: ITU-R P.837-1, table 1. */
export const RAIN_ZONE_RATES_MM_H = {
  A: 8,
  B: 12,
  C: 15,
  D: 19,
  E: 22,
  F: 28,
  G: 30,
  H: 32,
  J: 35,
  K: 42,
  L: 60,
  M: 63,
  N: 95,
  P: 145,
  Q: 115,
} as const;

export type RainZone = keyof typeof RAIN_ZONE_RATES_MM_H;

/** The freezing level by latitude of ITU-R P.839-2, taken as the rain height with nothing added. */
export function defaultRainHeightKm(latitudeDeg: number): number {
  if (latitudeDeg > 23) return Math.max(0, 5 - 0.075 * (latitudeDeg - 23));
  if (latitudeDeg < -21) return Math.max(0, 5 + 0.1 * (latitudeDeg + 21));
  return 5;
}
