/** Values every 100 m of geopotential height, from `bottomM` up. */
export interface HeightGrid {
  readonly bottomM: number;
  readonly values: readonly number[];
}

export const GRID_STEP_M = 100;

/** The Earth's radius in the 1976 standard atmosphere's definition of geopotential height. */
const GEOPOTENTIAL_RADIUS_M = 6_356_766;

/** Keeps the grid's own ends inside it after a round trip through geometric height. */
const EDGE_TOLERANCE_STEPS = 1e-9;

export const toGeometricKm = (geopotentialM: number): number =>
  (GEOPOTENTIAL_RADIUS_M * geopotentialM) / (GEOPOTENTIAL_RADIUS_M - geopotentialM) / 1000;

export const toGeopotentialM = (geometricKm: number): number =>
  (GEOPOTENTIAL_RADIUS_M * geometricKm * 1000) / (GEOPOTENTIAL_RADIUS_M + geometricKm * 1000);

export const gridHeightM = (grid: Pick<HeightGrid, 'bottomM'>, index: number): number =>
  grid.bottomM + index * GRID_STEP_M;

/** The multiples of the grid step that lie between two heights. */
export function gridBetween(lowM: number, highM: number): { bottomM: number; count: number } {
  const first = Math.ceil(lowM / GRID_STEP_M);
  return { bottomM: first * GRID_STEP_M, count: Math.max(0, Math.floor(highM / GRID_STEP_M) - first + 1) };
}

/** Linear interpolation at `count` grid steps from `bottomM`, all within the levels, in one pass over them. */
export function resample(
  heightsM: readonly number[],
  values: readonly number[],
  bottomM: number,
  count: number,
): number[] {
  const samples = new Array<number>(count);
  let upper = 1;
  for (let index = 0; index < count; index++) {
    const heightM = bottomM + index * GRID_STEP_M;
    while (upper < heightsM.length - 1 && heightsM[upper]! < heightM) upper++;
    const fraction = (heightM - heightsM[upper - 1]!) / (heightsM[upper]! - heightsM[upper - 1]!);
    samples[index] = values[upper - 1]! + fraction * (values[upper]! - values[upper - 1]!);
  }
  return samples;
}

/**
 * Linear between grid points. At a height outside them, `samples` keeps what it held. With `divisors` on the same
 * heights, it is the ratio of the two, which is quicker than sampling each.
 */
export function sampleGrid(
  { bottomM, values }: HeightGrid,
  geopotentialsM: Float64Array,
  samples: Float64Array,
  divisors?: readonly number[],
): void {
  const last = values.length - 1;
  for (let index = 0; index < samples.length; index++) {
    const position = (geopotentialsM[index]! - bottomM) * (1 / GRID_STEP_M);
    if (!(position >= -EDGE_TOLERANCE_STEPS && position <= last + EDGE_TOLERANCE_STEPS)) continue;
    const lower = position | 0;
    const upper = lower < last ? lower + 1 : last;
    const share = position - lower;
    let sample = values[lower]! + share * (values[upper]! - values[lower]!);
    if (divisors) sample /= divisors[lower]! + share * (divisors[upper]! - divisors[lower]!);
    samples[index] = sample;
  }
}

export function gridValueAt(grid: HeightGrid, geopotentialM: number): number | undefined {
  const sample = Float64Array.of(NaN);
  sampleGrid(grid, Float64Array.of(geopotentialM), sample);
  return Number.isNaN(sample[0]) ? undefined : sample[0];
}
