import type { Engine } from '../engine/engine.ts';
import { OUTAGE, RATE_AT_TARGET, requireApplicable, type Metric } from '../engine/metric.ts';
import type { Warning } from '../engine/result.ts';
import { InputError } from '../errors.ts';
import type { Figure } from '../math/figure.ts';
import { RATE_ROUNDING_SHARE } from '../modem/modem.ts';
import { RATE_GOAL } from '../scenario/catalogue/goal.ts';
import { stationsInUse } from '../scenario/horizon.ts';
import { variedLabel } from '../scenario/input-choices.ts';
import type { Scenario, ScenarioFile } from '../scenario/scenario.ts';
import { runInPlace, runJob, runJobs, type Study, type StudyContext } from './search/jobs.ts';
import { reviewDesign, type Review } from './search/review.ts';
import { costOf, tryDesign, type Trial } from './search/trial.ts';
import { atBest, atTarget, roundSafely, type Answer } from './solve/answer.ts';
import { Curve, type EdgeKind, type Point } from './solve/curve.ts';
import { firstPlaces, variableOf, type SolveRequest, type Variable } from './solve/variable.ts';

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
  /** Null where only the best figure was asked for, and the scenario has no target. */
  readonly target: number | null;
  /** Whether the figure's safe bound meets the target. If not, `value` is the best to be had. */
  readonly reached: boolean;
  /** The rate, whether it is the metric or the input, is only what real equipment stays under. */
  readonly isCeiling: boolean;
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

/** With `outageAtMbps`, it is the outage at that rate that is searched, in place of the study's metric. */
type Search = SolveRequest & { readonly outageAtMbps?: number };

const EXPECTED_REFINEMENTS = 40;
/** A mode that is faster by less than this is not worth a search. */
const NEXT_STEP_RATIO = 1.001;
const MOST_HIDDEN_STEPS = 4;

function contextOf(context: StudyContext, { outageAtMbps }: Search): StudyContext {
  if (outageAtMbps === undefined) return context;
  return { ...context, metric: OUTAGE, scenario: { ...context.scenario, requiredRateMbps: outageAtMbps } };
}

const isRequiredRate = ({ parameter }: Variable): boolean => parameter === RATE_GOAL.requiredRateMbps;

/** Why a figure cannot be aimed at. */
export function targetProblem({ label, scale }: Metric, target: number): string | undefined {
  if (scale === 'probability')
    return target > 0 && target < 1 ? undefined : `${label}: aim above 0 and under 1.`;
  return target > 0 && target < Infinity ? undefined : `${label}: aim above 0.`;
}

/** Whether the best figure is asked for. Asking for the worst is refused. */
export function seeksBest(
  { label, better }: Metric,
  asked: { minimise?: boolean; maximise?: boolean },
): boolean {
  const [right, wrong] =
    better === 'lower' ? (['minimise', 'maximise'] as const) : (['maximise', 'minimise'] as const);
  if (asked[wrong])
    throw new InputError(`${label} is better when ${better}: ${right} it, or choose another metric.`);
  return asked[right] ?? false;
}

function checkRequest(metric: Metric, scenario: Scenario, { target, optimise }: SolveRequest): void {
  requireApplicable(metric, scenario);
  const problem = target === undefined ? undefined : targetProblem(metric, target);
  if (problem !== undefined) throw new InputError(problem);
  if (!optimise && (target ?? metric.target(scenario)) === null)
    throw new InputError(
      `${metric.label} has no target in this scenario. Give one, or ask for its best value.`,
    );
}

/** The most that meets the target. With none, every valid design does. */
function costLimit(metric: Metric, target: number | null): number {
  if (target === null) return Number.MAX_VALUE;
  return costOf(metric, target) + (metric.hasSteps ? RATE_ROUNDING_SHARE * target : 0);
}

function obstacleAt(samples: readonly Point[], index: number, limit: number): Solution['heldBy'] {
  if (index === 0 || index === samples.length - 1) return 'end';
  const isWorse = ({ cost }: Point): boolean => cost > limit;
  const walls = [samples.slice(0, index).findLast(isWorse), samples.slice(index).find(isWorse)];
  return walls.some((wall) => wall && !wall.isValid) ? 'invalid' : null;
}

export function tryPlace(study: StudyContext, request: Search & { place: number }): Trial {
  const context = contextOf(study, request);
  const { set, valueAt } = variableOf(context.scenario, request);
  return tryDesign(context, () => set(valueAt(request.place)));
}

/** Closes in on the answer from the trials at the first places. Each step depends on the last, so it is one job. */
export function refineSolution(
  study: StudyContext,
  request: Search & { trials: ReadonlyMap<number, Trial> },
  onDone?: (done: number) => void,
): Solution {
  const context = contextOf(study, request);
  const { engine, metric, scenario, soundings } = context;
  const variable = variableOf(scenario, request);
  const { inputs, bounds, present, valueAt, stored, set } = variable;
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
  const wanted = request.target ?? metric.target(scenario);
  const target = costLimit(metric, wanted);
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
  // Bisection only comes near the most rate that meets the target, and the verdict gives it exactly.
  const isRateAtTarget =
    metric === OUTAGE && isRequiredRate(variable) && (answer === 'step' || answer === 'crossing');
  const exact = isRateAtTarget ? engine.measure(RATE_AT_TARGET, scenario, soundings).bound : valueAt(point.x);
  const valueOf = (at: Point): number => stored(at === point ? exact : valueAt(at.x));
  const value = valueOf(point);
  const rounded = roundSafely(tryValue, variable, choice);
  // A fading law's last digits depend on what it was asked before, and these must be those that `run` gives.
  const { estimate, bound } = engine.afresh().measure(metric, set(exact), soundings);
  const solutionIndex = samples.indexOf(point);
  return {
    value,
    figure: { estimate, bound },
    target: wanted,
    reached: point.cost <= target,
    isCeiling: (isRequiredRate(variable) ? RATE_AT_TARGET : metric).isCeiling?.(scenario.hops) ?? false,
    answer,
    side: edge?.beyond ? (edge.beyond.x < point.x ? 'least' : 'most') : null,
    figureBeyond: edge?.beyond && edge.kind === 'step' ? edge.beyond.figure : null,
    heldBy: answer === 'minimum' ? obstacleAt(samples, solutionIndex, limit) : null,
    paths: inputs.map(({ path }) => path),
    present,
    searched: { from: bounds.min, to: bounds.max },
    isPractical: inputs.every(
      ({ practical }) => !practical || (value >= practical.min && value <= practical.max),
    ),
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

export function* solveStudy(scenario: Scenario, request: SolveRequest, metric = OUTAGE): Study<Solution> {
  checkRequest(metric, scenario, request);
  const variable = variableOf(scenario, request);
  const first = firstPlaces(scenario, variable);
  const isStaircase = metric === RATE_AT_TARGET && !isRequiredRate(variable);
  const expected = (isStaircase ? 2 : 1) * (first.length + EXPECTED_REFINEMENTS);
  let doneBefore = 0;

  function* search(
    asked: Search,
    places: readonly number[],
    trials = new Map<number, Trial>(),
  ): Study<Solution> {
    const start = doneBefore;
    doneBefore += places.length + EXPECTED_REFINEMENTS;
    const progress = (done: number) => ({ done: start + done, total: Math.max(expected, start + done + 10) });
    const inputs = places.map((place) => ({ ...asked, place }));
    const found = yield* runJobs({ job: tryPlace, inputs, progress });
    found.forEach((trial, index) => trials.set(places[index]!, trial));
    return yield* runJob(refineSolution, { ...asked, trials }, (done) => progress(places.length + done));
  }

  const trials = new Map<number, Trial>();
  let solution = yield* search(request, first, trials);
  // A level stretch gives no sign of a narrow step between two samples. The outage at that step's rate is smooth, and
  // meets its target exactly where the step is.
  for (let round = 0; isStaircase && round < MOST_HIDDEN_STEPS; round++) {
    const isBest = request.optimise === true || !solution.reached;
    const outageAtMbps = isBest
      ? Math.max(NEXT_STEP_RATIO * solution.figure.bound, RATE_GOAL.requiredRateMbps.min)
      : solution.target!;
    const { name, from, to } = request;
    const { ranges, curve } = yield* search({ name, from, to, outageAtMbps }, first);
    if (ranges.length <= (isBest ? 0 : solution.ranges.length)) break;
    const meeting = curve.values.filter(
      (_, index) => (curve.figures[index]?.bound ?? 1) <= scenario.targetOutage,
    );
    solution = yield* search(request, meeting.map(variable.placeOf), trials);
  }
  return solution;
}

/** A search has no tiles, so it cannot work a horizon out again for a station that it moves. */
function fixedHorizonWarnings({ scenario, paths }: Solution): Warning[] {
  const isMoved = (id: string) =>
    ['latitudeDeg', 'longitudeDeg', 'heightM'].some((key) => paths.includes(`${id}.position.${key}`));
  return stationsInUse(scenario)
    .filter(({ id, position }) => position.horizon?.terrain && isMoved(id))
    .map(({ name }) => ({
      code: 'horizon-not-searched',
      hopId: null,
      message: `The horizon of ${name} is that of one place and height. The search keeps it at other heights and drops it at other places, so it cannot tell where a ridge is cleared. Work the horizon out again at each value that you mean to use.`,
    }));
}

/** What holds outage up is also what holds the rate at the target down, but says nothing of another metric. */
export function* reviewSolution(solution: Solution, metric: Metric): Study<Review> {
  const { scenario, reached, target } = solution;
  const review = yield* runJob(reviewDesign, scenario);
  const warnings = [...fixedHorizonWarnings(solution), ...review.warnings];
  if (metric === OUTAGE) return { ...review, warnings };
  if (metric !== RATE_AT_TARGET || reached) return { warnings, floor: null };
  const { floor } = yield* runJob(reviewDesign, { ...scenario, requiredRateMbps: target });
  return { warnings, floor };
}

/** Finds where an input makes a metric's safe bound just meet its target. No shape of the curve is assumed. */
export function solve(engine: Engine, metric: Metric, file: ScenarioFile, request: SolveRequest): Solution {
  return runInPlace({ ...file, engine, metric }, solveStudy(file.scenario, request, metric));
}
