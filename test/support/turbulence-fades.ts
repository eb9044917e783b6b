import { expect } from 'vitest';
import { referenceRows } from './reference.ts';

/** turbulence-fade.csv is itself a sample, made in NumPy. These are its tolerances. */
export const fadeToleranceDb = ({ share, expected_fade_db }) =>
  Math.min(share < 1e-4 ? 2 : 1.5, 0.15 * expected_fade_db);

/** Four of its lengths have been counted again on far more fades: see make-fade-lengths.py. */
const RECOUNTED = referenceRows('fade-lengths.csv');
const isSameCase = (row) => (other) =>
  ['distance_km', 'aperture_diameter_m', 'share'].every((key) => row[key] === other[key]);

/** For a row of that table with the columns that `calc` adds. */
export function expectReferenceFade(row) {
  const where = JSON.stringify(row);
  expect(Math.abs(row.fade_db - row.expected_fade_db), where).toBeLessThanOrEqual(fadeToleranceDb(row));
  expect(row.scintillation_index, where).toBeRelativelyCloseTo(row.expected_scintillation_index, 0.15);
  const lengthM = (RECOUNTED.find(isSameCase(row)) ?? row).expected_fade_length_m;
  if (lengthM !== null) expect(row.fade_length_m, where).toBeRelativelyCloseTo(lengthM, 0.25);
}
