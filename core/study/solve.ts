import { Engine } from '../engine/engine.ts';
import { requireTarget, type Metric } from '../engine/metric.ts';
import { InputError } from '../errors.ts';
import type { Figure } from '../math/figure.ts';
import { variedLabel } from '../scenario/input-choices.ts';
import type { Scenario, ScenarioFile } from '../scenario/scenario.ts';
import { runInPlace, runJob, runJobs, type Study, type StudyContext } from './search/jobs.ts';
import { targetCost, tryDesign, type Trial } from './search/trial.ts';
import { atBest, atTarget, roundSafely, type Answer } from './solve/answer.ts';
import { Curve, type EdgeKind, type Point } from './solve/curve.ts';
import { firstPlaces, variableOf, type SolveRequest } from './solve/variable.ts';

export interface MeetingRange {
  readonly from: number;
  readonly to: number;
  readonly fromKind: EdgeKind;
  readonly toKind: EdgeKind;
  /** Met only where a stated hop's formulas are not to be trusted. */
  readonly isDoubtful: boolean;
}

export interface Solution {
  readonly value: number;
  readonly figure: Figure;
  readonly target: number;
  /** Whether the figure's safe bound meets the target. If not, `value` is the best to be had. */
  readonly reached: boolean;
  readonly answer: Answer;
  /** Whether it is the least or the most that will do; null if it is no edge. */
  readonly side: 'least' | 'most' | null;
  /** Just past a step; null otherwise. */
  readonly figureBeyond: Figure | null;
  /** What stops an optimum short of the bottom of its curve; null if nothing does. */
  readonly heldBy: 'end' | 'invalid' | null;
  readonly paths: readonly string[];
  readonly present: number | null;
  readonly searched: { readonly from: number; readonly to: number };
  /** False where `value` lies outside the practical bounds of an input that has them. */
  readonly isPractical: boolean;
  /** The value in few digits, on the safe side and computed again. */
  readonly rounded: { readonly value: number; readonly figure: Figure };
  readonly ranges: readonly MeetingRange[];
  /** The design at the rounded value. */
  readonly scenario: Scenario;
  /** All that was tried, in order of value; the figure is null where the design is invalid. */
  readonly curve: {
    readonly values: readonly number[];
    readonly figures: readonly (Figure | null)[];
    readonly solutionIndex: number;
  };
}

const EXPECTED_REFINEMENTS = 40;

function obstacleAt(samples: readonly Point[], index: number, limit: number): Solution['heldBy'] {
  if (index === 0 || index === samples.length - 1) return 'end';
  const isWorse = ({ cost }: Point): boolean => cost > limit;
  const walls = [samples.slice(0, index).findLast(isWorse), samples.slice(index).find(isWorse)];
  return walls.some((wall) => wall && !wall.isValid) ? 'invalid' : null;
}

export function tryPlace(context: StudyContext, request: SolveRequest & { place: number }): Trial {
  const { set, valueAt } = variableOf(context.scenario, request);
  return tryDesign(context, () => set(valueAt(request.place)));
}

/** Closes in on the answer from the trials at the first places. Each step depends on the last, so it is one job. */
export function refineSolution(
  context: StudyContext,
  request: SolveRequest & { trials: ReadonlyMap<number, Trial> },
  onDone?: (done: number) => void,
): Solution {
  const { metric, scenario } = context;
  const variable = variableOf(scenario, request);
  const { inputs, parameter, bounds, present, valueAt, stored, set } = variable;
  const valueOf = ({ x }: Point): number => stored(valueAt(x));
  let done = 0;
  const tryValue = (value: number): Trial => {
    onDone?.(++done);
    return tryDesign(context, () => set(value));
  };
  const probe = (place: number): Trial => request.trials.get(place) ?? tryValue(valueAt(place));
  const curve = new Curve(metric, probe, [...request.trials.keys()]);
  const { samples } = curve;
  if (!samples.some(({ isValid }) => isValid)) {
    throw new InputError(
      `${variedLabel(inputs)}: no value from ${bounds.min} to ${bounds.max} gives a valid design.`,
    );
  }
  const target = targetCost(context);
  curve.exploreExtrema(target);
  const meeting = curve.rangesUnder(target);

  const fewestDoubtful = Math.min(...samples.map(({ doubtfulHops }) => doubtfulHops));
  const isSound = ({ doubtfulHops }: Point): boolean => doubtfulHops === fewestDoubtful;
  const trusted = meeting.filter(({ points }) => points.some(isSound));
  const choice =
    request.optimise || trusted.length === 0
      ? atBest(curve, samples.filter(isSound), variable, target)
      : atTarget(trusted, variable, target);

  const { answer, point, edge, limit } = choice;
  const value = valueOf(point);
  const rounded = roundSafely(tryValue, variable, choice);
  // A fading law's last digits depend on what it was asked before, and these must be those that `run` gives.
  const { estimate, bound } = new Engine().measure(metric, set(valueAt(point.x)), context.soundings);
  const solutionIndex = samples.indexOf(point);
  const { min, max } = parameter.choose ?? parameter;
  return {
    value,
    figure: { estimate, bound },
    target: requireTarget(metric, scenario),
    reached: point.cost <= target,
    answer,
    side: edge?.beyond ? (edge.beyond.x < point.x ? 'least' : 'most') : null,
    figureBeyond: edge?.beyond && edge.kind === 'step' ? edge.beyond.figure : null,
    heldBy: answer === 'minimum' ? obstacleAt(samples, solutionIndex, limit) : null,
    paths: inputs.map(({ path }) => path),
    present,
    searched: { from: bounds.min, to: bounds.max },
    isPractical: value >= min && value <= max,
    rounded: { value: stored(rounded.value), figure: rounded.figure },
    ranges: meeting.map((range) => ({
      from: valueOf(range.low.point),
      to: valueOf(range.high.point),
      fromKind: range.low.kind,
      toKind: range.high.kind,
      isDoubtful: !trusted.includes(range),
    })),
    scenario: set(rounded.value),
    curve: {
      values: samples.map(({ x }) => valueAt(x)),
      figures: samples.map(({ isValid, figure }) => (isValid ? figure : null)),
      solutionIndex,
    },
  };
}

export function* solveStudy(scenario: Scenario, request: SolveRequest): Study<Solution> {
  const places = firstPlaces(scenario, variableOf(scenario, request));
  const progress = (done: number) => ({
    done,
    total: Math.max(places.length + EXPECTED_REFINEMENTS, done + 10),
  });
  const found = yield* runJobs({
    job: tryPlace,
    inputs: places.map((place) => ({ ...request, place })),
    progress,
  });
  const trials = new Map(found.map((trial, index) => [places[index]!, trial]));
  return yield* runJob(refineSolution, { ...request, trials }, (done) => progress(places.length + done));
}

/** Finds where an input makes a metric's safe bound just meet its target. No shape of the curve is assumed. */
export function solve(engine: Engine, metric: Metric, file: ScenarioFile, request: SolveRequest): Solution {
  return runInPlace({ ...file, engine, metric }, solveStudy(file.scenario, request));
}
