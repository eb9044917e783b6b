import { GOAL } from '../../core/scenario/catalogue/goal.ts';

/** A percentage near 100 holds about this many decimals. */
const DECIMALS = 12;

/** Undefined for an outage too small to show as a percentage. */
export function toAvailabilityPercent(outage: number): number | undefined {
  const percent = Number((100 - 100 * outage).toFixed(DECIMALS));
  return percent < 100 ? percent : undefined;
}

/** Without the binary residue that would make 99.9 % an outage of 0.0009999999999999432. */
export function toOutage(availabilityPercent: number): number {
  return Number(`${(100 - availabilityPercent).toFixed(DECIMALS)}e-2`);
}

export function availabilityProblem(percent: number): string | undefined {
  const { min, max } = GOAL.targetOutage;
  const outage = toOutage(percent);
  if (outage >= min && outage <= max) return undefined;
  return `${percent} is out of range; give a percentage from ${100 - 100 * max} to just under 100, such as 99.9.`;
}
