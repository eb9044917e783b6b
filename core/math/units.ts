export const SPEED_OF_LIGHT_MPS = 299_792_458;
export const MINUTES_PER_YEAR = 365.25 * 24 * 60;
export const ZERO_CELSIUS_K = 273.15;
export const METRES_PER_FOOT = 0.3048;
export const METRES_PER_NAUTICAL_MILE = 1852;

/** Decibels in one e-folding of power: 10 / ln 10. */
export const DB_PER_E_FOLD = 10 / Math.LN10;

export const fromDb = (db: number): number => 10 ** (db / 10);
export const toDb = (ratio: number): number => 10 * Math.log10(ratio);
export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;
