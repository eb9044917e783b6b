// The grid that resolves a path's air, or the reason why there is none.
import { InputError } from '../../errors.ts';
import { formatNumber } from '../../notation/display.ts';
import { coherenceRadiusM, firstOrderIndex, scalesOf, type LayeredAir } from './layered-air.ts';

/** Square and periodic, in the receiver's metres. */
export interface Grid {
  readonly size: number;
  readonly stepM: number;
}

export const widthM = ({ size, stepM }: Grid): number => size * stepM;

/** The received power is sampled at every other point, since the grid is far finer than its detail. */
export const SAMPLE_SPACING = 2;

const STEPS_PER_SCALE = 8;
/** Each has twice the points a side, and so takes four times the time and the memory. */
const SIZES = [512, 1024, 2048];
const MOST_RYTOV_ON_SMALLEST = 1.5;
/** The grid must be as wide as so many of the discs that light is scattered over, and so many apertures. */
const LEAST_DISCS = 3.5;
const LEAST_APERTURES = 2.5;
/** Of the scintillation index by first-order theory. */
const LEAST_RESOLVED_SHARE = 0.85;
/** Under this, the rounding of the phases is as great as the fading. */
const LEAST_INDEX = 1e-7;

const metres = (lengthM: number): string => `${formatNumber(lengthM, 3)} m`;

function obstacleOf(air: LayeredAir, grid: Grid, apertureDiameterM: number): string | undefined {
  const discM = scalesOf(air).shadowM ** 2 / coherenceRadiusM(air);
  const span = `${grid.size} steps of ${metres(grid.stepM)} span ${metres(widthM(grid))}`;
  if (widthM(grid) < LEAST_DISCS * discM)
    return `The turbulence is too strong for the largest grid. At a Rytov variance of ${formatNumber(air.rytovVariance, 3)} light is scattered over ${metres(discM)}, and ${span}, where ${LEAST_DISCS} times that is needed.`;
  if (widthM(grid) < LEAST_APERTURES * apertureDiameterM)
    return `The aperture of ${metres(apertureDiameterM)} is too wide for the largest grid: ${span}, where ${LEAST_APERTURES} apertures are needed.`;
  const whole = firstOrderIndex(air, apertureDiameterM);
  if (whole < LEAST_INDEX)
    return `The turbulence is too weak to simulate: the scintillation index is ${formatNumber(whole, 2)}, and the grid’s rounding allows no less than ${LEAST_INDEX}.`;
  const share =
    firstOrderIndex(air, apertureDiameterM, [Math.PI / widthM(grid), Math.PI / grid.stepM]) / whole;
  if (share < LEAST_RESOLVED_SHARE)
    return `The eddies span too many sizes for the largest grid: ${span}, and hold only ${formatNumber(100 * share, 2)} % of the scintillation, where ${100 * LEAST_RESOLVED_SHARE} % is needed.`;
  return undefined;
}

/** The smallest that serves. Throws an InputError that names the limit if none does. */
export function gridFor(air: LayeredAir, apertureDiameterM: number): Grid {
  if (air.rytovVariance === 0) throw new InputError('There is no turbulence on this path to simulate.');
  const stepM = Math.min(scalesOf(air).shadowM, coherenceRadiusM(air)) / STEPS_PER_SCALE;
  let obstacle;
  for (const size of SIZES.slice(air.rytovVariance > MOST_RYTOV_ON_SMALLEST ? 1 : 0)) {
    obstacle = obstacleOf(air, { size, stepM }, apertureDiameterM);
    if (obstacle === undefined) return { size, stepM };
  }
  throw new InputError(obstacle ?? '');
}
