// The data rate over the year.
import type {
  DirectionRates,
  HopRates,
  ModeShare,
  RateCurve,
  RateCurves,
  RateResult,
  Rates,
} from '../../core/engine/rate-result.ts';
import type { NominalResult } from '../../core/engine/result.ts';
import { isBound } from '../../core/math/figure.ts';
import {
  formatAvailability,
  formatDb,
  formatDowntime,
  formatNumber,
  formatRate,
  formatRateCeiling,
  formatRequiredRate,
} from '../../core/notation/display.ts';
import { isSameData } from '../../core/scenario/changes.ts';
import type { LineChart, Series } from '../charts/chart.ts';
import { fixedCell, NONE, numberColumn } from './cells.ts';
import { CEILING_NOTE } from './metric.ts';
import type { TableCell, TableColumn, TableRow, TableView } from './table-view.ts';

/** What a chart of rates is measured against. */
export interface RateGoal {
  readonly requiredMbps: number | null;
  readonly targetOutage: number;
}

export const rateGoalOf = ({ rate, targetOutage }: NominalResult): RateGoal => ({
  requiredMbps: rate?.requiredMbps ?? null,
  targetOutage,
});

/** With the end-to-end curve, as many as the palette has colours. */
const MOST_HOPS_DRAWN = 7;
/** A curve that is more than so many times as fast as the slowest would flatten it, and runs off the chart. */
const MOST_RATE_SPREAD = 3;
const NINES_PAST_TARGET = 2;
const MOST_NINES = 10;
const JUST_ABOVE = 1 + 1e-9;
/** A share is a difference of two integrals, and under this it is their rounding. */
const LEAST_SHARE = 1e-8;
/** Of a percentage: the last is three seconds a year. */
const SHARE_DECIMALS = 5;

const toPercent = (outage: number): number => 100 * (1 - outage);

export const rateColumn = (label: string): TableColumn => ({ ...numberColumn(label), valueUnit: 'Mbit/s' });

/** A safe bound that is far under the model's own value is shown as a floor. */
export function rateCell(
  rateMbps: number,
  plainMbps: number,
  isCeiling: boolean,
): Exclude<TableCell, string> {
  const text = formatRate(rateMbps);
  if (isCeiling && rateMbps > 0)
    return { text: `≤ ${formatRateCeiling(rateMbps)}`, value: rateMbps, bound: 'upper' };
  if (isBound({ estimate: plainMbps, bound: rateMbps }))
    return { text: `≥ ${text}`, value: rateMbps, bound: 'lower' };
  return { text, value: rateMbps };
}

export const atTargetCell = (rates: Rates) =>
  rateCell(rates.atTargetMbps, rates.plainAtTargetMbps, rates.isCeiling);
export const meanRateCell = (rates: Rates) => rateCell(rates.meanMbps, rates.plainMeanMbps, rates.isCeiling);

/** "500 Mbit/s at 99.9 %", or the availability alone. */
export function describeGoal({ requiredMbps, targetOutage }: RateGoal): string {
  const availability = formatAvailability(targetOutage);
  return requiredMbps === null ? availability : `${formatRequiredRate(requiredMbps)} at ${availability}`;
}

export function describeLatency({ latencyMs, equipmentDelayMs }: RateResult): string {
  if (latencyMs === null) return 'The latency is unknown, since a stated radio hop has no length.';
  const equipment =
    equipmentDelayMs > 0
      ? `of which ${formatNumber(equipmentDelayMs)} ms is the equipment’s`
      : 'propagation only';
  return `The latency is ${formatNumber(latencyMs)} ms one way, ${equipment}.`;
}

/** From the lowest rate up to where the availability falls to nothing. */
export function rateSeries({ name, points, isContinuous, isCeiling }: RateCurve): Series {
  const corners = points.flatMap((point, index) => {
    const fromMbps = (points[index - 1]?.rateMbps ?? 0) * JUST_ABOVE;
    return isContinuous && index > 0 ? [point] : [{ ...point, rateMbps: fromMbps }, point];
  });
  corners.push({ rateMbps: (points.at(-1)?.rateMbps ?? 0) * JUST_ABOVE, outage: 1, plainOutage: 1 });
  return {
    label: isCeiling ? `${name}, at most` : name,
    x: corners.map(({ rateMbps }) => rateMbps),
    y: corners.map(({ outage }) => toPercent(outage)),
    isBound: corners.map(({ outage, plainOutage }) => isBound({ estimate: plainOutage, bound: outage })),
  };
}

/** Any curves on one chart, with a mark at the goal. A curve that passes above it meets it. */
export function rateChart(
  title: string,
  curves: readonly RateCurve[],
  { requiredMbps, targetOutage }: RateGoal,
): LineChart {
  const tops = curves.flatMap(({ topMbps }) => (topMbps > 0 ? topMbps : []));
  const reachMbps = MOST_RATE_SPREAD * Math.max(Math.min(...tops), requiredMbps ?? 0);
  const shownMbps = Math.max(...tops.filter((topMbps) => topMbps <= reachMbps), requiredMbps ?? 0) || 1;
  const nines = Math.min(MOST_NINES, Math.ceil(-Math.log10(targetOutage) - 1e-9) + NINES_PAST_TARGET);
  const faster = curves.filter(({ topMbps }) => topMbps > reachMbps);
  const fastest = formatRate(Math.max(...tops));
  return {
    kind: 'line',
    title,
    vertical: true,
    x: { label: 'Rate', unit: 'Mbit/s', min: 0, max: 1.15 * shownMbps },
    y: {
      label: 'Availability',
      unit: '%',
      scale: 'availability',
      better: 'higher',
      max: toPercent(10 ** -nines),
    },
    series: curves.map(rateSeries),
    ...(requiredMbps === null
      ? { references: [{ axis: 'y', value: toPercent(targetOutage), label: 'Target' }] }
      : { markers: [{ x: requiredMbps, y: toPercent(targetOutage), label: 'Target' }] }),
    footnotes:
      faster.length === 0
        ? []
        : [
            `Off the top of the chart: ${faster.length === 1 ? faster[0]!.name : `${faster.length} curves`}, at up to ${fastest}.`,
          ],
  };
}

/** The hops that lose most at the chain's top rate, in the order of the chain. */
function weakestHops({ hops, endToEnd }: RateCurves): readonly HopRates[] {
  const lossOf = ({ points }: HopRates): number =>
    points.find(({ rateMbps }) => rateMbps >= endToEnd.topMbps)?.outage ?? 1;
  const weakest = hops.toSorted((a, b) => lossOf(b) - lossOf(a)).slice(0, MOST_HOPS_DRAWN);
  return hops.filter((hop) => weakest.includes(hop));
}

export function chainRateChart(curves: RateCurves, goal: RateGoal): LineChart {
  const hops = curves.hops.length > 1 ? weakestHops(curves) : [];
  const chart = rateChart('Rate against availability', [...hops, curves.endToEnd], goal);
  const omitted = hops.length === MOST_HOPS_DRAWN && curves.hops.length > hops.length;
  return {
    ...chart,
    series: chart.series.with(-1, { ...chart.series.at(-1)!, colour: 'strong' }),
    footnotes: [
      ...(chart.footnotes ?? []),
      ...(omitted ? [`Only the ${hops.length} weakest hops are drawn.`] : []),
    ],
  };
}

export function hopRateChart(hop: HopRates, goal: RateGoal): LineChart {
  const chart = rateChart(
    `Rate against availability: ${hop.name}`,
    [...hop.directions, { ...hop, name: 'Both ways' }],
    goal,
  );
  return { ...chart, series: chart.series.with(-1, { ...chart.series.at(-1)!, colour: 'strong' }) };
}

function ratesRow(
  curve: RateCurve,
  { requiredMbps }: RateGoal,
  latencyMs: number | null,
  label = curve.name,
): TableRow {
  const { atTargetMbps, topMbps, isCeiling } = curve;
  const isShort = requiredMbps !== null && atTargetMbps * JUST_ABOVE < requiredMbps;
  const atTarget = { ...atTargetCell(curve), ...(isShort && { tone: 'bad' as const }) };
  const top = rateCell(topMbps, topMbps, isCeiling);
  return {
    cells: [label, atTarget, meanRateCell(curve), top, latencyMs === null ? '' : fixedCell(latencyMs, 3)],
  };
}

function ratesTableOf(rows: readonly TableRow[], { targetOutage }: RateGoal): TableView {
  const rates = [`Rate at ${formatAvailability(targetOutage)}`, 'Mean rate', 'Top rate'].map(rateColumn);
  return { title: 'Rates', columns: [{ label: 'Part' }, ...rates, numberColumn('Latency', 'ms')], rows };
}

export function chainRatesTable(
  { endToEnd, directions, hops }: RateCurves,
  rate: RateResult,
  goal: RateGoal,
): TableView {
  return ratesTableOf(
    [
      { ...ratesRow(endToEnd, goal, rate.latencyMs, 'End to end, both ways'), emphasis: 'total' },
      ...directions.map((direction) => ratesRow(direction, goal, null)),
      { cells: ['Each hop alone, both ways'], emphasis: 'heading' },
      ...hops.map((hop) => ratesRow(hop, goal, hop.latencyMs)),
    ],
    goal,
  );
}

export function hopRatesTable(hop: HopRates, goal: RateGoal): TableView {
  const both: TableRow = { ...ratesRow(hop, goal, hop.latencyMs, 'Both ways'), emphasis: 'total' };
  return ratesTableOf([both, ...hop.directions.map((direction) => ratesRow(direction, goal, null))], goal);
}

function shareCells({ share }: ModeShare): TableCell[] {
  if (share < LEAST_SHARE) return [{ text: NONE, value: 100 * share }, NONE];
  const step = 10 ** -SHARE_DECIMALS;
  const text =
    100 * share < step
      ? `< ${step.toFixed(SHARE_DECIMALS)}`
      : Math.min(100 * share, 100 - step).toFixed(SHARE_DECIMALS);
  return [{ text, value: 100 * share }, formatDowntime(share)];
}

function modesTable(
  hop: HopRates,
  directions: readonly DirectionRates[],
  { requiredMbps }: RateGoal,
): TableView {
  const [{ name, modes, isCeiling }] = directions as [DirectionRates];
  return {
    title: `Time in each mode: ${directions.length === 1 ? name : hop.name}`,
    columns: [
      { label: 'Mode' },
      rateColumn('Rate'),
      hop.kind === 'radio' ? numberColumn('Least C/N', 'dB') : numberColumn('Sensitivity', 'dBm'),
      ...directions.flatMap(({ way }) => [
        numberColumn(directions.length === 1 ? 'Share' : way, '%'),
        numberColumn('Time a year'),
      ]),
    ],
    rows: modes.map(({ name, rateMbps, thresholdDb }, index) => ({
      cells: [
        name,
        thresholdDb === null ? NONE : rateCell(rateMbps, rateMbps, isCeiling),
        thresholdDb === null ? NONE : { text: formatDb(thresholdDb), value: thresholdDb },
        ...directions.flatMap(({ modes }) => shareCells(modes[index]!)),
      ],
      ...(rateMbps * JUST_ABOVE < (requiredMbps ?? 0) && { emphasis: 'muted' }),
    })),
  };
}

/** One for both directions where they have the same modes, and otherwise one for each. */
export function modesTables(hop: HopRates, goal: RateGoal): TableView[] {
  const [first, second] = hop.directions.map(({ modes }) => modes.map(({ share, ...mode }) => mode));
  if (first === undefined) return [];
  return isSameData(first, second)
    ? [modesTable(hop, hop.directions, goal)]
    : hop.directions.map((direction) => modesTable(hop, [direction], goal));
}

/** With one mode, a table would only repeat the outage. */
export function adaptiveModesTables({ hops }: RateCurves, goal: RateGoal): TableView[] {
  const isAdaptive = ({ directions }: HopRates): boolean => directions.some(({ modes }) => modes.length > 2);
  return hops.filter(isAdaptive).flatMap((hop) => modesTables(hop, goal));
}

export const MODES_NOTE =
  'With ideal adaptation: a real modem follows rain, but not fades of milliseconds. Weather that is rarer than the models reach counts as outage. Modes under the required rate are greyed.';

export function rateNotes(rate: RateResult): string[] {
  return [
    `Rates are each way, before packet overhead. The mean is with ideal adaptation, and counts outage as no rate. ${describeLatency(rate)}`,
    ...(rate.isCeiling
      ? [`${CEILING_NOTE} Such rates are marked ≤. Choose a modem on each radio hop to get real ones.`]
      : []),
  ];
}
