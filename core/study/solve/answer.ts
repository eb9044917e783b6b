// Which of the values that were tried is the answer.
import { tidy } from '../search/tidy.ts';
import { bestOf, isAlike, worsened, type Trial } from '../search/trial.ts';
import { NOTABLE_SHARE, type Curve, type Edge, type Point, type Range } from './curve.ts';
import type { Variable } from './variable.ts';

/** `plateau` and `minimum` give the best figure, which is the least cost; `flat` is an input with no effect on it. */
export type Answer = 'crossing' | 'step' | 'everywhere' | 'minimum' | 'plateau' | 'flat';

interface Choice {
  readonly answer: Answer;
  readonly point: Point;
  /** The cost that a rounded value must keep to. */
  readonly limit: number;
  readonly edge?: Edge;
}

/** Under this, numbers have lost their relative accuracy. */
const NEGLIGIBLE_COST = 1e-290;
const MINIMUM_ROUNDS = 20;
/** A level range narrower than this share of the search is only the bottom of a dip. */
const LEAST_PLATEAU_SHARE = 0.02;
const MOST_EXTRA_DIGITS = 8;

function nearestToPresent({ inputs, bounds, placeOf }: Variable, points: readonly Point[]): Point {
  const present = placeOf(inputs[0].value ?? bounds.min);
  return points.reduce((best, point) =>
    Math.abs(point.x - present) < Math.abs(best.x - present) ? point : best,
  );
}

/** The edge that an engineer means, if the metric sets any. */
function chooseEdge(ranges: readonly Range[], variable: Variable): Edge | undefined {
  const { seek } = variable.parameter;
  const edges = ranges.flatMap(({ low, high }) => [low, high]);
  const setByMetric = edges.filter(({ kind }) => kind === 'crossing' || kind === 'step');
  const sought = seek && edges.at(seek === 'least' ? 0 : -1);
  if (sought && setByMetric.includes(sought)) return sought;
  if (setByMetric.length === 0) return undefined;
  const nearest = nearestToPresent(
    variable,
    setByMetric.map(({ point }) => point),
  );
  return setByMetric.find(({ point }) => point === nearest);
}

export function atTarget(meeting: readonly Range[], variable: Variable, limit: number): Choice {
  const edge = chooseEdge(meeting, variable);
  if (edge) return { answer: edge.kind === 'step' ? 'step' : 'crossing', point: edge.point, limit, edge };
  const { seek } = variable.parameter;
  const points = meeting.flatMap((range) => range.points);
  const point = seek ? points.at(seek === 'least' ? 0 : -1)! : nearestToPresent(variable, points);
  return { answer: 'everywhere', point, limit };
}

/** On a plateau the answer is its edge, since going further buys nothing. */
export function atBest(
  curve: Curve,
  candidates: readonly Point[],
  variable: Variable,
  target: number,
): Choice {
  const coarse = bestOf(candidates);
  const zoomed = curve.zoom(coarse, MINIMUM_ROUNDS);
  const isBetter = !isAlike(zoomed.cost, coarse.cost);
  const best = isBetter && zoomed.doubtfulHops <= coarse.doubtfulHops ? zoomed : coarse;
  const alike = worsened(curve.metric, best.cost, NOTABLE_SHARE);
  const ceiling = best.cost <= target ? target : Infinity;
  const limit = Math.min(Math.abs(alike) < NEGLIGIBLE_COST ? NEGLIGIBLE_COST : alike, ceiling);
  const valid = curve.samples.filter(({ isValid }) => isValid);
  if (valid.every(({ cost }) => cost <= limit))
    return { answer: 'flat', point: nearestToPresent(variable, valid), limit };

  const level = curve.rangesUnder(limit).find(({ points }) => points.includes(best))!;
  const isWide = level.high.point.x - level.low.point.x > LEAST_PLATEAU_SHARE * curve.span;
  const edge = isWide ? chooseEdge([level], variable) : undefined;
  return edge
    ? { answer: 'plateau', point: edge.point, limit, edge }
    : { answer: 'minimum', point: best, limit };
}

/** The chosen value in the fewest digits that still keep to its limit. */
export function roundSafely(
  tryValue: (value: number) => Trial,
  { parameter, bounds, valueAt }: Variable,
  { point, limit }: Choice,
): Trial & { readonly value: number } {
  const exact = valueAt(point.x);
  for (let extraDigits = 1; extraDigits <= MOST_EXTRA_DIGITS; extraDigits++) {
    for (const round of [Math.round, Math.floor, Math.ceil]) {
      const value = tidy(parameter, exact, round, extraDigits);
      if (value < bounds.min || value > bounds.max) continue;
      const trial = tryValue(value);
      if (trial.cost <= limit) return { ...trial, value };
    }
  }
  return { ...point, value: exact };
}
