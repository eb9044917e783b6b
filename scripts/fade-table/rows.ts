// From the simulator's tallies to the table's rows: the rarest fades filled in, and the sampling noise smoothed.
import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import {
  depthExceededFor,
  fadeLengthM,
  rarestKnownShare,
  scintillationIndexOf,
  type FadeTally,
} from '../../core/optical/wave/fade-tally.ts';
import { LENGTH_SCORES, SCORE_AXIS, shareBeyond, TABLE_AXES } from '../../core/optical/wave/table-axes.ts';
import type { SimulatedNode } from './simulate.ts';

const SCORES = Array.from({ length: SCORE_AXIS.nodes }, (_, node) => SCORE_AXIS.valueAt(node));
const SCORE_STEP = 0.05;

/** A wide aperture sees too few independent fades for the rarest shares. Its law is nearly lognormal, so it goes on straight. */
function depthsOf(tally: FadeTally): number[] {
  const knownShare = rarestKnownShare(tally);
  let known = SCORE_AXIS.most;
  while (shareBeyond(known) < knownShare) known -= SCORE_STEP;
  const depthAt = (score: number) => depthExceededFor(tally, shareBeyond(score));
  const slope = depthAt(known) - depthAt(known - 1);
  return SCORES.map((score) => (score <= known ? depthAt(score) : depthAt(known) + slope * (score - known)));
}

/** Where too few fades were seen to time, the length falls as it does for a lognormal signal. */
function lengthsOf(tally: FadeTally, eddyM: number): number[] {
  const lognormalLength = (score: number) => shareBeyond(score) * Math.exp((score * score) / 2);
  let scale = NaN;
  return LENGTH_SCORES.map((score) => {
    const lengthM = fadeLengthM(tally, shareBeyond(score));
    if (lengthM !== null) scale = lengthM / (eddyM * lognormalLength(score));
    return scale * lognormalLength(score);
  });
}

/** So many of the commonest fades have next to no noise. */
const STEADY_FADES = 9;
const SMOOTHING_PASSES = 4;
const THIRD_DIFFERENCE = [-1, 3, -3, 1];

/** Damps what alternates from node to node, and leaves any parabola as it is. */
function smoothAlong(rows: number[][], stride: number, nodes: number): void {
  const before = rows.map((row) => [...row]);
  rows.forEach((row, first) => {
    if (Math.floor(first / stride) % nodes > nodes - THIRD_DIFFERENCE.length) return;
    row.forEach((_, column) => {
      const difference = THIRD_DIFFERENCE.reduce(
        (sum, weight, node) => sum + weight * before[first + node * stride]![column]!,
        0,
      );
      THIRD_DIFFERENCE.forEach(
        (weight, node) => (rows[first + node * stride]![column]! -= (weight * difference) / 64),
      );
    });
  });
}

/** Each has the fades in dB, the scintillation index and its growth with the spread, and the fade lengths over f. */
export function tableRows(nodes: readonly SimulatedNode[]): number[][] {
  const measured = nodes.flatMap(({ eddyM, tallies, indexGrowths }) =>
    tallies.map((tally, node) => ({
      depths: depthsOf(tally),
      others: [scintillationIndexOf(tally), indexGrowths[node]!, ...lengthsOf(tally, eddyM)],
    })),
  );
  // As logarithms, and the rare fades as their steps, so that all stay positive and in order.
  const noisy = measured.map(({ depths, others }) =>
    [
      ...depths.slice(STEADY_FADES).map((depth, index) => depth - depths[STEADY_FADES + index - 1]!),
      ...others,
    ].map(Math.log),
  );
  // Along the strength alone: the apertures share their fields, and the inner scale's nodes are too far apart.
  const { strength, innerScaleRatio, apertureRatio } = TABLE_AXES;
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    smoothAlong(noisy, innerScaleRatio.nodes * apertureRatio.nodes, strength.nodes);
  }
  return measured.map((row, index) => {
    const smooth = noisy[index]!.map(Math.exp);
    const depths = row.depths.slice(0, STEADY_FADES);
    for (const step of smooth.splice(0, SCORES.length - STEADY_FADES)) depths.push(depths.at(-1)! + step);
    return [...depths.map((depth) => DB_PER_E_FOLD * depth), ...smooth];
  });
}
