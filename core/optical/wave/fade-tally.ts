// How often, and how fast, the received power passes each depth of fade. Depths are in e-folds under the mean.
import { RandomSource } from '../../math/random.ts';
import { widthM } from './grid.ts';
import { firstOrderIndex } from './layered-air.ts';
import { blown, changeDriftM } from './moving-air.ts';
import type { Shift, SplitStep } from './split-step.ts';

/** Of one aperture. The bins run from the greatest surge to the deepest fade, and each end one holds all beyond it. */
export interface FadeTally {
  readonly binWidth: number;
  readonly counts: Float64Array;
  /** The same for the fields that were seen moving, and there the sum of how far the depth moved in a metre of air. */
  readonly movingCounts: Float64Array;
  readonly travelPerM: Float64Array;
  /** Of each field. Neighbouring points are alike, so it is these that tell how rare a fade has really been seen. */
  readonly deepest: number[];
  /** Of the power and of its square. */
  readonly sums: [number, number];
}

const BINS = 3072;
const BINS_OF_SURGE = 600;
const BINS_PER_DEVIATION = 50;
const WIDEST_BIN = 0.01;

/** Moved at random, the same screens give a new field for half the work. */
export const FIELDS_PER_BATCH = 4;
/** Of the scale on which the wave changes: small enough to give a derivative, and great enough for single precision. */
const NUDGE = 1e-3;

function emptyTally(binWidth: number): FadeTally {
  const zeros = () => new Float64Array(BINS);
  return { binWidth, counts: zeros(), movingCounts: zeros(), travelPerM: zeros(), deepest: [], sums: [0, 0] };
}

/** Rounding can leave a true zero of the field a little under it. */
export const LEAST_POWER = 1e-12;

const depthOf = (power: number): number => -Math.log(Math.max(power, LEAST_POWER));
const binOf = (depth: number, binWidth: number): number =>
  Math.max(0, Math.min(BINS - 1, Math.floor(depth / binWidth) + BINS_OF_SURGE));

function countField({ binWidth, counts, deepest, sums }: FadeTally, powers: Float32Array): void {
  let [least, sum, squares] = [Infinity, 0, 0];
  for (let at = 0; at < powers.length; at++) {
    const power = powers[at]!;
    counts[binOf(depthOf(power), binWidth)]!++;
    if (power < least) least = power;
    sum += power;
    squares += power * power;
  }
  deepest.push(depthOf(least));
  sums[0] += sum;
  sums[1] += squares;
}

function countMotion(tally: FadeTally, before: Float32Array, after: Float32Array, driftM: number): void {
  const { binWidth, movingCounts, travelPerM } = tally;
  for (let at = 0; at < before.length; at++) {
    const power = Math.max((before[at]! + after[at]!) / 2, LEAST_POWER);
    const bin = binOf(depthOf(power), binWidth);
    movingCounts[bin]!++;
    travelPerM[bin]! += Math.abs(after[at]! - before[at]!) / (power * driftM);
  }
}

/** One batch of fields, on screens of its own. The last is seen twice, a moment apart. */
export function tallyBatch(
  wave: SplitStep,
  apertureDiametersM: readonly number[],
  seed: number,
  batch: number,
): FadeTally[] {
  const { air, grid } = wave;
  const random = new RandomSource(seed, batch);
  const tallies = apertureDiametersM.map((diameterM) =>
    emptyTally(Math.min(WIDEST_BIN, Math.sqrt(firstOrderIndex(air, diameterM)) / BINS_PER_DEVIATION)),
  );
  wave.drawScreens(random);
  let shifts: Shift[] = [];
  let powers: Float32Array[] = [];
  for (let field = 0; field < FIELDS_PER_BATCH; field++) {
    shifts = air.fractions.map(() => [widthM(grid) * random.uniform(), widthM(grid) * random.uniform()]);
    wave.propagate(shifts);
    powers = apertureDiametersM.map((diameterM, index) => wave.receivedPower(diameterM, powers[index]));
    powers.forEach((power, index) => countField(tallies[index]!, power));
  }
  const driftM = NUDGE * changeDriftM(air);
  wave.propagate(blown(air, driftM, shifts));
  apertureDiametersM.forEach((diameterM, index) =>
    countMotion(tallies[index]!, powers[index]!, wave.receivedPower(diameterM), driftM),
  );
  return tallies;
}

export function totalTally(tallies: readonly FadeTally[]): FadeTally {
  const total = emptyTally(tallies[0]?.binWidth ?? WIDEST_BIN);
  for (const tally of tallies) {
    for (const key of ['counts', 'movingCounts', 'travelPerM'] as const)
      tally[key].forEach((value, bin) => (total[key][bin]! += value));
    total.deepest.push(...tally.deepest);
    total.sums[0] += tally.sums[0];
    total.sums[1] += tally.sums[1];
  }
  return total;
}

const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** In bins from the first. */
function placeExceededFor(counts: Float64Array, share: number): number {
  let left = share * sumOf(counts);
  let bin = BINS - 1;
  while (bin > 0 && counts[bin]! < left) left -= counts[bin--]!;
  return bin + 1 - left / counts[bin]!;
}

export const depthExceededFor = ({ counts, binWidth }: FadeTally, share: number): number =>
  (placeExceededFor(counts, share) - BINS_OF_SURGE) * binWidth;

/** Half the width of the depth's 95 % interval, from how its share differs between the batches of a total. */
export function depthUncertainty(total: FadeTally, batches: readonly FadeTally[], share: number): number {
  const bin = Math.floor(placeExceededFor(total.counts, share));
  const counts = batches.map((batch) => sumOf(batch.counts.subarray(bin)));
  const mean = counts.reduce((sum, count) => sum + count) / counts.length;
  const variance = counts.reduce((sum, count) => sum + (count / mean - 1) ** 2, 0) / (counts.length - 1);
  // Student's t, to the first order in the number of batches.
  const ratio = Math.exp((1.96 + 2.4 / (counts.length - 1)) * Math.sqrt(variance / counts.length));
  return (depthExceededFor(total, share / ratio) - depthExceededFor(total, Math.min(1, share * ratio))) / 2;
}

/** A fade must have been seen in this many fields for its share to count as known. */
const LEAST_FIELDS = 8;

/** The rarest share whose fade has been seen often enough; 1 if there are too few fields for any. */
export function rarestKnownShare(
  { counts, deepest, binWidth }: FadeTally,
  leastFields = LEAST_FIELDS,
): number {
  const depth = deepest.toSorted((a, b) => b - a)[leastFields - 1];
  return depth === undefined ? 1 : sumOf(counts.subarray(binOf(depth, binWidth))) / sumOf(counts);
}

export function scintillationIndexOf({ counts, sums: [sum, squares] }: FadeTally): number {
  return (squares * sumOf(counts)) / (sum * sum) - 1;
}

/** The speed is averaged over the levels that are exceeded this many times more and less often. */
const LEVEL_SPREAD = 1.6;
const LEAST_MOVING_SAMPLES = 50;

/**
 * The air that passes during a mean fade: the share of time under its level, over the downward crossings a metre.
 * By Rice's formula those are half the density times the mean speed. Null where too few fades were seen.
 */
export function fadeLengthM(tally: FadeTally, share: number): number | null {
  const shares = [Math.min(share * LEVEL_SPREAD, (1 + share) / 2), share / LEVEL_SPREAD] as const;
  const [from, to] = shares.map((each) => placeExceededFor(tally.counts, each)) as [number, number];
  const within = (values: Float64Array) => sumOf(values.subarray(Math.floor(from), Math.ceil(to)));
  const samples = within(tally.movingCounts);
  if (samples < LEAST_MOVING_SAMPLES || shares[1] < rarestKnownShare(tally)) return null;
  const densityOverShare = Math.log(shares[0] / shares[1]) / ((to - from) * tally.binWidth);
  return (2 * samples) / (densityOverShare * within(tally.travelPerM));
}
