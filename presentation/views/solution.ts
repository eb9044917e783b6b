import type { LineChart } from '../charts/chart.ts';
import { formatNumber, formatOutage, formatProbability } from '../../core/notation/display.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import { outageFields } from '../../core/engine/result.ts';
import { variedLabel } from '../../core/scenario/input-choices.ts';
import { findInputs } from '../../core/scenario/inputs.ts';
import type { Review } from '../../core/study/search/review.ts';
import type { MeetingRange, Solution } from '../../core/study/solve.ts';
import { describeReview } from './review.ts';

const RANGE_DIGITS = 5;
/** Outside the stretch of interest the chart goes on for this share of its width. */
const CHART_MARGIN = 0.35;
/** The chart keeps to outages within this ratio of the target and the solution. */
const CHART_RATIO = 300;

/** A solution for outage, as the Planner answers and `--json` prints it. */
export function solveAnswer(name: string, found: Solution, review: Review) {
  const { figure, target, figureBeyond, rounded, scenario, curve, ...same } = found;
  const inputs = findInputs(scenario, name);
  const { unit, logarithmic } = inputs[0].parameter;
  const { floor, warnings } = describeReview(scenario, review);
  const solution = {
    label: variedLabel(inputs),
    unit,
    ...outageFields(figure),
    targetOutage: target,
    ...same,
    outageBeyond: figureBeyond?.bound ?? null,
    rounded: { value: rounded.value, ...outageFields(rounded.figure) },
    floor: found.reached ? null : floor,
    warnings,
  };
  const { values, figures, solutionIndex } = curve;
  const outages = figures.map((tried) => tried?.bound ?? null);
  return {
    solution,
    scenario,
    curve: { values, outages, solutionIndex, isLogarithmic: logarithmic === true },
  };
}

export type SolveAnswer = ReturnType<typeof solveAnswer>;
type SolutionFields = SolveAnswer['solution'];

/** "Laser power: 22.41 dBm". */
export function solutionSetting({ label, unit, rounded }: SolutionFields): string {
  return `${label}: ${withUnit(rounded.value, unit)}`;
}

export function solutionHeadline(solution: SolutionFields): string {
  return solution.reached ? solutionSetting(solution) : `${solutionSetting(solution)} misses the target`;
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

function describeAnswer(solution: SolutionFields): string {
  const { answer, side, rounded, targetOutage, outageBeyond } = solution;
  const outage = formatOutage(rounded);
  const target = `the target of ${formatProbability(targetOutage)}`;
  switch (answer) {
    case 'crossing':
      return `The ${side!} that meets ${target}; the outage there is ${outage}.`;
    case 'step':
      return `The ${side!} that meets ${target}. This is a step: the outage jumps from ${outage} to ${formatOutage(outageBeyond!)} just ${side === 'least' ? 'below' : 'above'} it.`;
    case 'everywhere':
      return `The outage here is ${outage}; ${target} sets no limit on this input.`;
    case 'minimum':
      return `The least outage is here: ${outage}.`;
    case 'plateau':
      return `The outage levels out here at ${outage}, and ${side === 'least' ? 'more' : 'less'} gains nothing.`;
    case 'flat':
      return `It makes no difference: the outage stays at ${outage}.`;
  }
}

function describeReach(solution: SolutionFields): string {
  const { ranges, unit, floor, targetOutage } = solution;
  if (floor !== null) {
    return `No value ${describeSearch(solution)} was found to meet the target of ${formatProbability(targetOutage)}. ${floor.sentence}`;
  }
  const isMetThroughout = ranges.some(({ fromKind, toKind }) => fromKind === 'end' && toKind === 'end');
  const trusted = ranges.filter(({ isDoubtful }) => !isDoubtful);
  return `The target is met ${isMetThroughout ? describeSearch(solution) : describeRanges(trusted, unit)}.`;
}

/** What the value is, where the target is met or why it cannot be, and what to beware of. */
export function solutionSentences(solution: SolutionFields): string[] {
  const { ranges, unit, heldBy, isPractical } = solution;
  const doubtful = ranges.filter(({ isDoubtful }) => isDoubtful);
  return [
    describeAnswer(solution),
    heldBy === 'end' && 'This is where the search ends.',
    heldBy === 'invalid' && 'Just past it the design is physically impossible.',
    describeReach(solution),
    doubtful.length > 0 &&
      `The formulas give less than the target ${describeRanges(doubtful, unit)}, but cannot be trusted there: scintillation is past its peak, or the spot is hardly wider than the aperture.`,
    !isPractical && 'This value is outside the practical bounds of the input.',
  ].filter((sentence) => sentence !== false);
}

/** The indices between which the curve does something near the target or the solution. */
function stretchOfInterest({ solution, curve }: SolveAnswer): [first: number, last: number] {
  const { values, outages, solutionIndex, isLogarithmic } = curve;
  const ceiling = Math.min(0.99, CHART_RATIO * Math.max(solution.outage, solution.targetOutage));
  const least = Math.min(...outages.map((outage) => outage ?? 1));
  const floor = Math.max(1.01 * least, Math.min(solution.outage, solution.targetOutage) / CHART_RATIO);
  const isLive = (index: number): boolean => (outages[index] ?? 1) < ceiling && outages[index]! > floor;
  const marked = [...values.keys()].filter(
    (index) => isLive(index) || index === solutionIndex || values[index] === solution.present,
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
  const { label, unit, targetOutage, outage, present, reached } = solved.solution;
  const { values, outages, solutionIndex, isLogarithmic } = solved.curve;
  const [first, last] = showsWholeRange ? [0, values.length] : stretchOfInterest(solved);
  const presentOutage = present === null ? null : (outages[values.indexOf(present)] ?? null);
  const now =
    presentOutage === null ? [] : [{ x: present!, y: presentOutage, label: 'Now', colour: 'muted' as const }];
  return {
    kind: 'line',
    title: `Outage against ${label}`,
    x: { label, unit, scale: isLogarithmic ? 'log' : 'linear' },
    y: { label: 'Outage', scale: 'probability' },
    series: [{ label: 'Outage', x: values.slice(first, last + 1), y: outages.slice(first, last + 1) }],
    references: [{ axis: 'y', value: targetOutage, label: 'Target' }],
    markers: [
      ...now,
      {
        x: values[solutionIndex]!,
        y: outage,
        label: reached ? 'Solution' : 'Best',
        colour: reached ? 'good' : 'bad',
      },
    ],
  };
}
