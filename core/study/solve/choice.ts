// Which of the values that were tried is the answer.
import { clamp } from '../../math/interpolate.ts';
import type { ScenarioFile } from '../../scenario/scenario.ts';
import type { Scan } from '../search/scan.ts';
import { tidy } from '../search/tidy.ts';
import { bestOf, isValid, tryChange, type Trial } from '../search/trial.ts';
import { chooseEdge, spanOf, stretchesUnder, type Edge, type Point, type Stretch } from './stretches.ts';
import type { Variable } from './variable.ts';

/** `plateau` and `minimum` give the least outage; `flat` is an input with no effect on it. */
export type Answer = 'crossing' | 'step' | 'everywhere' | 'minimum' | 'plateau' | 'flat';

interface Choice {
  readonly answer: Answer;
  readonly point: Point;
  /** The outage that a rounded value must keep to. */
  readonly limit: number;
  readonly edge?: Edge;
}

/** Outages within this ratio look the same in four figures. */
const SAME_OUTAGE = 1.0001;
/** Under this, outages have lost their relative accuracy. */
const NO_OUTAGE = 1e-290;
const MINIMUM_ROUNDS = 20;
/** A level stretch narrower than this share of the range is only the bottom of a dip. */
const LEAST_PLATEAU_SHARE = 0.02;
const MOST_EXTRA_DIGITS = 8;

function presentPlace({ inputs, bounds, placeOf }: Variable): number {
  return placeOf(inputs[0]!.value ?? bounds.min);
}

function nearestTo(place: number, points: readonly Point[]): Point {
  return points.reduce((best, point) =>
    Math.abs(point.x - place) < Math.abs(best.x - place) ? point : best,
  );
}

export function atTarget(meeting: readonly Stretch[], variable: Variable, limit: number): Choice {
  const near = presentPlace(variable);
  const edge = chooseEdge(meeting, variable.sense, near);
  if (edge) return { answer: edge.kind === 'step' ? 'step' : 'crossing', point: edge.point, limit, edge };
  const points = meeting.flatMap((stretch) => stretch.points);
  const point = { least: points[0]!, most: points.at(-1)!, nearest: nearestTo(near, points) }[variable.sense];
  return { answer: 'everywhere', point, limit };
}

/** On a plateau the answer is its edge, since going further buys nothing. */
export function leastOutage(
  scan: Scan<Trial>,
  candidates: readonly Point[],
  variable: Variable,
  targetOutage: number,
): Choice {
  const near = presentPlace(variable);
  const coarse = bestOf(candidates);
  const zoomed = scan.zoom(coarse, MINIMUM_ROUNDS);
  const best = zoomed.doubtfulHops > coarse.doubtfulHops ? coarse : zoomed;
  const ceiling = best.outage <= targetOutage ? targetOutage : 1;
  const limit = clamp(SAME_OUTAGE * best.outage, NO_OUTAGE, ceiling);
  const valid = scan.samples.filter(isValid);
  if (valid.every(({ outage }) => outage <= limit))
    return { answer: 'flat', point: nearestTo(near, valid), limit };

  const level = stretchesUnder(scan, limit).find(({ points }) => points.includes(best))!;
  const isWide = level.high.point.x - level.low.point.x > LEAST_PLATEAU_SHARE * spanOf(scan);
  const edge = isWide ? chooseEdge([level], variable.sense, near) : undefined;
  return edge
    ? { answer: 'plateau', point: edge.point, limit, edge }
    : { answer: 'minimum', point: best, limit };
}

/** The chosen value in the fewest digits that still keep to its limit. */
export function roundSafely(
  file: ScenarioFile,
  { parameter, bounds, valueAt, set }: Variable,
  { point, limit }: Choice,
): Trial & { readonly value: number } {
  const exact = valueAt(point.x);
  for (let extraDigits = 1; extraDigits <= MOST_EXTRA_DIGITS; extraDigits++) {
    for (const round of [Math.round, Math.floor, Math.ceil]) {
      const value = tidy(parameter, exact, round, extraDigits);
      if (value < bounds.min || value > bounds.max) continue;
      const trial = tryChange(file, (scenario) => set(scenario, value));
      if (trial.outage <= limit) return { ...trial, value };
    }
  }
  return { ...point, value: exact };
}
