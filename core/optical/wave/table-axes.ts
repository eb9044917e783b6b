// The three numbers on which a path's fades depend, and where the table has its nodes along each.
import { erfc } from '../../math/erf.ts';

export interface TableAxis {
  readonly least: number;
  readonly most: number;
  readonly nodes: number;
  /** From 0 at the first node, in nodes. */
  readonly placeOf: (value: number) => number;
  readonly valueAt: (place: number) => number;
}

type Warp = (value: number) => number;

function axis(least: number, most: number, nodes: number, warp: Warp, unwarp: Warp): TableAxis {
  const start = warp(least);
  const step = (warp(most) - start) / (nodes - 1);
  const placeOf = (value: number) => (warp(value) - start) / step;
  return { least, most, nodes, placeOf, valueAt: (place) => unwarp(start + step * place) };
}

/** Even steps up to the knee, and even ratios past it. */
const fromZero = (knee: number, most: number, nodes: number): TableAxis =>
  axis(
    0,
    most,
    nodes,
    (value) => Math.asinh(value / knee),
    (warped) => knee * Math.sinh(warped),
  );

export const TABLE_EDGES = {
  /** Of a spherical wave. */
  rytovVariance: 16,
  /** l0 / f. */
  innerScaleRatio: 6,
  /** D / F. */
  apertureRatio: 8,
};

export type FadeNumbers = Readonly<Record<keyof typeof TABLE_EDGES, number>>;

/** Near this strength the wave starts to reach zero, and rare fades deepen fast. So the nodes crowd there. */
const ONSET = 0.5;

export const TABLE_AXES = {
  strength: axis(
    1 / 64,
    TABLE_EDGES.rytovVariance,
    19,
    (strength) => Math.asinh(Math.log(strength / ONSET)),
    (warped) => ONSET * Math.exp(Math.sinh(warped)),
  ),
  innerScaleRatio: fromZero(0.5, TABLE_EDGES.innerScaleRatio, 9),
  apertureRatio: fromZero(0.03, TABLE_EDGES.apertureRatio, 14),
};

/** About how much sooner that onset comes with an inner scale. It only places the nodes. */
function onsetGain(innerScaleRatio: number): number {
  const square = innerScaleRatio * innerScaleRatio;
  return (1 + innerScaleRatio) / (1 + 0.75 * square + 0.06 * square * square);
}

/** Scales a small variance by the gain, and leaves the table's edge where it is. */
const gained = (variance: number, gain: number): number =>
  (gain * variance) / (1 + ((gain - 1) * variance) / TABLE_EDGES.rytovVariance);

/** The Rytov variance, warped so that the onset is at the same nodes for every inner scale. */
export const strengthOf = (rytovVariance: number, innerScaleRatio: number): number =>
  gained(rytovVariance, onsetGain(innerScaleRatio));

export const rytovVarianceOf = (strength: number, innerScaleRatio: number): number =>
  gained(strength, 1 / onsetGain(innerScaleRatio));

/** The `spread` of the air that the table was made in. */
export const TABLE_SPREAD = 0.83;

/** The share of a normal law that lies more than this many deviations above its mean. */
export const shareBeyond = (score: number): number => erfc(score * Math.SQRT1_2) / 2;

const same: Warp = (value) => value;

/** A row has the fades at these normal scores of their share, along which they are nearly straight. The last is 1e-5. */
export const SCORE_AXIS = axis(-3.535109206077175, 4.264890793922825, 13, same, same);

export const RAREST_TABULATED_SHARE = 1e-5;

/** A law is read off the table at these finer steps of the score. */
export const KNOTS_PER_NODE = 2;
export const KNOT_SCORES = Array.from({ length: KNOTS_PER_NODE * (SCORE_AXIS.nodes - 1) + 1 }, (_, knot) =>
  SCORE_AXIS.valueAt(knot / KNOTS_PER_NODE),
);
/** The greatest surge is taken to be the first knot's, which it passes 0.02 % of the time. */
export const KNOT_SHARES = KNOT_SCORES.map((score, knot) => (knot === 0 ? 1 : shareBeyond(score)));
export const KNOT_LOG_SHARES = KNOT_SHARES.map(Math.log);

/** A row has the fade lengths at these scores: of shares 0.1, 0.01, 0.001 and 0.0001. */
export const LENGTH_SCORES = [1.2815516, 2.3263479, 3.0902323, 3.7190165];
