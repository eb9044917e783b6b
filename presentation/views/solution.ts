import { estimateNotes } from '../../core/engine/explain/sites.ts';
import type { LineChart } from '../charts/chart.ts';
import { extent } from '../charts/scale.ts';
import { METRICS, OUTAGE, type Metric, type MetricId } from '../../core/engine/metric.ts';
import { exactly, type Figure } from '../../core/math/figure.ts';
import { RATE_GOAL } from '../../core/scenario/catalogue/goal.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import { outageFields } from '../../core/engine/outage-result.ts';
import { heldInputNotes } from '../../core/scenario/held-inputs.ts';
import { variedLabel } from '../../core/scenario/input-choices.ts';
import { findInputs } from '../../core/scenario/inputs.ts';
import type { Review } from '../../core/study/search/review.ts';
import type { MeetingRange, Solution } from '../../core/study/solve.ts';
import { CEILING_NOTE, metricAxis, metricName, metricText, targetText } from './metric.ts';
import { describeReview } from './review.ts';

const RANGE_DIGITS = 5;
/** Outside the stretch of interest the chart goes on for this share of its width. */
const CHART_MARGIN = 0.35;
/** The chart keeps to probabilities within this ratio of the target and the solution. */
const CHART_RATIO = 300;
/** Within this share of its range from an extreme, a linear metric looks level. */
const LEVEL_SHARE = 2e-3;

/** Outage's figures under their released names. */
function outageSpelling({ figure, target, figureBeyond }: Solution) {
  return { ...outageFields(figure), targetOutage: target, outageBeyond: figureBeyond?.bound ?? null };
}

/** A solution as the Planner answers and `--json` prints it. */
export function solveAnswer(name: string, found: Solution, review: Review, metricId: MetricId = 'outage') {
  const { rounded, scenario, curve, ...same } = found;
  const metric = METRICS[metricId];
  const isOutage = metric === OUTAGE;
  const inputs = findInputs(scenario, name);
  const [{ parameter }] = inputs;
  const { floor, warnings } = describeReview(scenario, review);
  const solution = {
    label: variedLabel(inputs),
    unit: parameter.unit,
    metric: metricId,
    ...(isOutage && outageSpelling(found)),
    ...same,
    answer: same.answer === 'minimum' && metric.better === 'higher' ? ('maximum' as const) : same.answer,
    rounded: { ...rounded, ...(isOutage && outageFields(rounded.figure)) },
    floor: found.reached ? null : floor,
    estimateNotes: estimateNotes(scenario, warnings),
    warnings: [
      ...heldInputNotes(scenario, inputs).map((message) => ({ code: 'held-input', hopId: null, message })),
      ...warnings,
    ],
  };
  const { values, figures, solutionIndex } = curve;
  const bounds = figures.map((tried) => tried?.bound ?? null);
  return {
    solution,
    scenario,
    curve: {
      values,
      bounds,
      ...(isOutage && { outages: bounds }),
      solutionIndex,
      isLogarithmic: parameter.logarithmic === true,
    },
  };
}

export type SolveAnswer = ReturnType<typeof solveAnswer>;
type SolutionFields = SolveAnswer['solution'];

/** "Laser power: 22.41 dBm". */
export function solutionSetting({ label, unit, rounded }: SolutionFields): string {
  return `${label}: ${withUnit(rounded.value, unit)}`;
}

export function solutionHeadline(solution: SolutionFields): string {
  const { reached, isCeiling, metric, label, unit, rounded } = solution;
  if (reached && isCeiling && metric === 'outage')
    return `${label}: at most ${withUnit(rounded.value, unit)}`;
  return reached ? solutionSetting(solution) : `${solutionSetting(solution)} misses the target`;
}

/** Rounds towards the inside of a range, so that an end as shown still meets the target. */
function formatEnd(value: number, inwards: (value: number) => number): string {
  if (Number(value.toPrecision(RANGE_DIGITS)) === value) return formatNumber(value, RANGE_DIGITS);
  const lastDigit = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - RANGE_DIGITS);
  return formatNumber(inwards(value / lastDigit) * lastDigit, RANGE_DIGITS);
}

function describeRanges(ranges: readonly MeetingRange[], unit: string): string {
  return ranges
    .map(
      ({ from, to }) => `from ${formatEnd(from, Math.ceil)} to ${withUnit(formatEnd(to, Math.floor), unit)}`,
    )
    .join(' and ');
}

function describeSearch({ searched, unit }: SolutionFields): string {
  return `from ${formatNumber(searched.from, 7)} to ${withUnit(formatNumber(searched.to, 7), unit)}`;
}

function describeTarget({ metric, target }: SolutionFields): string {
  return target === null ? 'the target' : `the target of ${targetText(METRICS[metric], target)}`;
}

function describeAnswer(solution: SolutionFields): string {
  const { answer, side, rounded, figureBeyond, isCeiling } = solution;
  const metric = METRICS[solution.metric];
  const textOf = (figure: Figure): string => metricText(metric, figure, isCeiling);
  const [name, figure, target] = [metricName(metric), textOf(rounded.figure), describeTarget(solution)];
  switch (answer) {
    case 'crossing':
      return `The ${side!} that meets ${target}; the ${name} there is ${figure}.`;
    case 'step':
      return `The ${side!} that meets ${target}. This is a step: the ${name} jumps from ${figure} to ${textOf(exactly(figureBeyond!.bound))} just ${side === 'least' ? 'below' : 'above'} it.`;
    case 'everywhere':
      return `The ${name} here is ${figure}; ${target} sets no limit on this input.`;
    case 'minimum':
      return `The least ${name} is here: ${figure}.`;
    case 'maximum':
      return `The highest ${name} is here: ${figure}.`;
    case 'plateau':
      return `The ${name} levels out here at ${figure}, and ${side === 'least' ? 'more' : 'less'} gains nothing.`;
    case 'flat':
      return `It makes no difference: the ${name} stays at ${figure}.`;
  }
}

function describeReach(solution: SolutionFields): string {
  const { ranges, unit, floor, reached } = solution;
  if (!reached) {
    const miss = `No value ${describeSearch(solution)} was found to meet ${describeTarget(solution)}.`;
    return floor === null ? miss : `${miss} ${floor.sentence}`;
  }
  const isMetThroughout = ranges.some(({ fromKind, toKind }) => fromKind === 'end' && toKind === 'end');
  const trusted = ranges.filter(({ isDoubtful }) => !isDoubtful);
  const met = solution.isCeiling ? 'could at best be met' : 'is met';
  return `The target ${met} ${isMetThroughout ? describeSearch(solution) : describeRanges(trusted, unit)}.`;
}

/** What the value is, where the target is met or why it cannot be, and what to beware of. */
export function solutionSentences(solution: SolutionFields): string[] {
  const { ranges, unit, heldBy, isPractical, target, isCeiling } = solution;
  const doubtful = ranges.filter(({ isDoubtful }) => isDoubtful);
  return [
    describeAnswer(solution),
    heldBy === 'end' && 'This is where the search ends.',
    heldBy === 'invalid' && 'Just past it the design is physically impossible.',
    target !== null && describeReach(solution),
    isCeiling && CEILING_NOTE,
    target !== null &&
      doubtful.length > 0 &&
      `The formulas give ${METRICS[solution.metric].better === 'lower' ? 'less' : 'more'} than the target ${describeRanges(doubtful, unit)}, but cannot be trusted there: scintillation is past its peak, or the spot is hardly wider than the aperture.`,
    !isPractical && 'This value is outside the practical bounds of the input.',
    ...solution.estimateNotes,
  ].filter((sentence) => sentence !== false);
}

/** The figures between which the curve does something: near the target or the solution, or short of its extremes. */
function liveFigures({ solution, curve }: SolveAnswer): [floor: number, ceiling: number] {
  const [least, most] = extent([curve.bounds]);
  if (METRICS[solution.metric].scale === 'linear') {
    const margin = LEVEL_SHARE * (most - least);
    return [least + margin, most - margin];
  }
  const [low, high] = extent([[solution.figure.bound, solution.target]]);
  return [Math.max(1.01 * least, low / CHART_RATIO), Math.min(0.99, CHART_RATIO * high)];
}

function stretchOfInterest(solved: SolveAnswer): [first: number, last: number] {
  const { values, bounds, solutionIndex, isLogarithmic } = solved.curve;
  const [floor, ceiling] = liveFigures(solved);
  const isLive = (index: number): boolean => (bounds[index] ?? Infinity) < ceiling && bounds[index]! > floor;
  const marked = [...values.keys()].filter(
    (index) => isLive(index) || index === solutionIndex || values[index] === solved.solution.present,
  );
  const places = isLogarithmic ? values.map(Math.log) : values;
  const [low, high] = [places[marked[0]!]!, places[marked.at(-1)!]!];
  const margin = high > low ? CHART_MARGIN * (high - low) : Infinity;
  return [
    Math.max(0, places.findIndex((place) => place >= low - margin) - 1),
    places.findLastIndex((place) => place <= high + margin) + 1,
  ];
}

export function solutionChart(solved: SolveAnswer, showsWholeRange: boolean): LineChart {
  const { label, unit, target, figure, present, reached, isCeiling } = solved.solution;
  const { values, bounds, solutionIndex, isLogarithmic } = solved.curve;
  const metric: Metric = METRICS[solved.solution.metric];
  const [first, last] = showsWholeRange ? [0, values.length] : stretchOfInterest(solved);
  const presentBound = present === null ? null : (bounds[values.indexOf(present)] ?? null);
  const now =
    presentBound === null ? [] : [{ x: present!, y: presentBound, label: 'Now', colour: 'muted' as const }];
  return {
    kind: 'line',
    title: `${metric.label} against ${label}`,
    x: { label, unit, scale: isLogarithmic ? 'log' : 'linear' },
    y: metricAxis(metric, false, isCeiling && metric !== OUTAGE),
    series: [
      {
        label: metric.label,
        x: values.slice(first, last + 1),
        y: bounds.slice(first, last + 1),
        hasSteps: metric.hasSteps === true || label === RATE_GOAL.requiredRateMbps.label,
      },
    ],
    references: target === null ? [] : [{ axis: 'y', value: target, label: 'Target' }],
    markers: [
      ...now,
      {
        x: values[solutionIndex]!,
        y: figure.bound,
        label: reached ? 'Solution' : 'Best',
        colour: reached ? 'good' : 'bad',
      },
    ],
  };
}
