// Tests for values that no atmosphere can have. They are loose on purpose: unusual weather must pass.
import { ZERO_CELSIUS_K } from '../../core/math/units.ts';
import { DRY_LAPSE_K_PER_M, MAX_SHEAR_PER_S } from '../../core/weather/sounding-layers.ts';
import { POSSIBLE_VALUES } from '../../core/weather/sounding.ts';
import type { Row } from './ascent.ts';

/** The gas constant of dry air over gravity: the scale height per kelvin. */
const SCALE_HEIGHT_M_PER_K = 29.27;
/** Columns of air colder and warmer than any on Earth, over the lowest and highest sea-level pressures. */
const LOWEST_COLUMN = { scaleHeightM: 5500, seaLevelHpa: 830 };
const HIGHEST_COLUMN = { scaleHeightM: 9000, seaLevelHpa: 1120 };

const THICKNESS_SLACK = { fixedM: 150, share: 0.15, pressureRoundingHpa: 1 };
const TEMPERATURE_JUMP_K = 10;
const SPEED_JUMP_MPS = 40;

const isOutside = (value: number, { min, max }: { min: number; max: number }): boolean =>
  value < min || value > max;

/** Missing values pass, since every comparison with NaN is false. */
export function hasImpossibleAir({ pressureHpa, heightM, temperatureC }: Row): boolean {
  return (
    isOutside(pressureHpa, POSSIBLE_VALUES.pressureHpa) ||
    isOutside(heightM, POSSIBLE_VALUES.heightM) ||
    isOutside(temperatureC, POSSIBLE_VALUES.temperatureC) ||
    heightM < LOWEST_COLUMN.scaleHeightM * Math.log(LOWEST_COLUMN.seaLevelHpa / pressureHpa) ||
    heightM > HIGHEST_COLUMN.scaleHeightM * Math.log(HIGHEST_COLUMN.seaLevelHpa / pressureHpa)
  );
}

export const hasImpossibleWind = ({ directionDeg, speedMps }: Row): boolean =>
  isOutside(directionDeg, POSSIBLE_VALUES.directionDeg) || isOutside(speedMps, POSSIBLE_VALUES.speedMps);

/** Whether the heights of two rows contradict the hypsometric equation. */
export function breaksHydrostatics(lower: Row, upper: Row): boolean {
  const scaleHeightM =
    SCALE_HEIGHT_M_PER_K * ((lower.temperatureC + upper.temperatureC) / 2 + ZERO_CELSIUS_K);
  const thicknessM = scaleHeightM * Math.log(lower.pressureHpa / upper.pressureHpa);
  const { fixedM, share, pressureRoundingHpa } = THICKNESS_SLACK;
  const slackM = fixedM + share * thicknessM + (scaleHeightM * pressureRoundingHpa) / upper.pressureHpa;
  return Math.abs(upper.heightM - lower.heightM - thicknessM) > slackM;
}

export const temperatureJumps = (lower: Row, upper: Row): boolean =>
  Math.abs(upper.temperatureC - lower.temperatureC) >
  TEMPERATURE_JUMP_K + DRY_LAPSE_K_PER_M * (upper.heightM - lower.heightM);

export const speedJumps = (lower: Row, upper: Row): boolean =>
  Math.abs(upper.speedMps - lower.speedMps) >
  SPEED_JUMP_MPS + MAX_SHEAR_PER_S * (upper.heightM - lower.heightM);

/**
 * The rows, given from the ground up, that clash with their neighbours while those agree with each other.
 * The lowest is never one: the air at the ground can be quite unlike the air just above.
 */
export function spikes(rows: readonly Row[], clash: (lower: Row, upper: Row) => boolean): Row[] {
  return rows.filter((row, index) => {
    if (index === 0 || !clash(rows[index - 1]!, row)) return false;
    const above = rows[index + 1];
    if (above) return clash(row, above) && !clash(rows[index - 1]!, above);
    return index >= 2 && !clash(rows[index - 2]!, rows[index - 1]!);
  });
}
