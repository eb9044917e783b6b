import type { TableCell, TableRow, TableView } from '../views/table-view.ts';
import { periodNotes } from '../../core/engine/explain/sites.ts';
import type { Metric } from '../../core/engine/metric.ts';
import { CAUSE_LABELS } from '../../core/engine/outage-result.ts';
import type { HopResult, Result } from '../../core/engine/result.ts';
import {
  mainCauseCell,
  NONE,
  numberColumn,
  outageCell,
  targetCell,
  worstCaseCell,
  periodColumns,
  periodCells,
} from '../views/cells.ts';
import { differenceRows } from './differences.ts';
import { type ComparedScenario, POWER_CHANGES_DB } from '../../core/study/compare.ts';
import { matchParts, type MatchedParts } from './matching.ts';
import { isBound, type Figure } from '../../core/math/figure.ts';
import type { LineChart } from '../charts/chart.ts';
import { limitCells } from '../views/hop.ts';
import { CEILING_NOTE, metricAxis } from '../views/metric.ts';
import { atTargetCell, meanRateCell, rateColumn, rateGoalOf } from '../views/rate.ts';
import { rateChart } from '../views/rate-chart.ts';
import { ESTIMATE_FLAG_NOTE, flaggedVerdictCell } from '../views/verdict.ts';
import { isSameData } from '../../core/scenario/changes.ts';
import { capitalised, formatAvailability, formatRequiredRate } from '../../core/notation/display.ts';
import { formatPlaceShare } from '../../core/radio/ntn-channel.ts';

export interface Comparison {
  /** The scenarios' names, numbered where two are the same. */
  readonly names: readonly string[];
  readonly results: readonly Result[];
  readonly verdicts: TableView;
  /** What the verdicts must be read with. */
  readonly notes: readonly string[];
  /** Their outages are of the same rate, so they can be ranked by outage. */
  readonly hasOneRate: boolean;
  /** Likewise of the same period. */
  readonly hasOnePeriod: boolean;
  /** They hold in the same share of places. Otherwise the one that serves fewest may show the least outage. */
  readonly hasOneLineOfSight: boolean;
  /** From end to end; null if no scenario has a rate. */
  readonly rates: { readonly table: TableView; readonly chart: LineChart } | null;
  readonly hops: TableView;
  /** It has no rows when no input differs. */
  readonly differences: TableView;
  /** With a chart for each hop's place in the chain. */
  readonly curves: { readonly endToEnd: LineChart; readonly hops: readonly LineChart[] };
}

function distinctNames(results: readonly Result[]): string[] {
  const names = results.map(({ name }) => name);
  return new Set(names).size === names.length ? names : names.map((name, index) => `${index + 1}. ${name}`);
}

const HEADROOM = 1.1;
const RATE_COLUMNS = ['Required rate', 'Rate at the target', 'Mean rate'].map(rateColumn);

function rateCells({ rate }: Result): TableCell[] {
  if (rate === null) return RATE_COLUMNS.map(() => NONE);
  const { requiredMbps } = rate;
  const required =
    requiredMbps === null ? 'Any' : { text: formatRequiredRate(requiredMbps), value: requiredMbps };
  return [required, atTargetCell(rate), meanRateCell(rate)];
}

function ratesTable(results: readonly Result[], names: readonly string[]): TableView {
  return {
    title: 'Rates',
    columns: [{ label: 'Scenario' }, ...RATE_COLUMNS],
    rows: results.map((result, index) => ({ cells: [names[index]!, ...rateCells(result)] })),
  };
}

/** The rates go before the verdict and the limit. That is too wide for a page or a terminal. */
export function verdictsWithRates({ verdicts, results, rates }: Comparison): TableView {
  if (rates === null) return verdicts;
  return {
    ...verdicts,
    columns: verdicts.columns.toSpliced(-2, 0, ...RATE_COLUMNS),
    rows: verdicts.rows.map(({ cells }, index) => ({
      cells: cells.toSpliced(-2, 0, ...rateCells(results[index]!)),
    })),
  };
}

function limitCell({ limit: { cause, failures, sentence } }: Result): string {
  if (failures.length > 1) return capitalised(sentence.replace(/^(Limited by|There is) |\.$/g, ''));
  return cause === null ? NONE : `${CAUSE_LABELS[cause]}, ${failures[0]!.name}`;
}

/** A scenario keeps its colour, and has a mark at its own goal where the goals differ. */
function ratesChart(results: readonly Result[], names: readonly string[]): LineChart {
  const rated = results.flatMap((result, colour) =>
    result.rateCurves
      ? { colour, goal: rateGoalOf(result), curve: { ...result.rateCurves.endToEnd, name: names[colour]! } }
      : [],
  );
  const goals = rated.map(({ goal }) => goal);
  const hardest = {
    requiredMbps: Math.max(...goals.map(({ requiredMbps }) => requiredMbps ?? 0)) || null,
    targetOutage: Math.min(...goals.map(({ targetOutage }) => targetOutage)),
    targetPeriod: goals.some(({ targetPeriod }) => targetPeriod === 'year')
      ? ('year' as const)
      : goals[0]!.targetPeriod,
  };
  const curves = rated.map(({ curve }) => curve);
  const chart = rateChart('End-to-end rate against availability', curves, hardest);
  const topMbps = Math.max(...curves.map((curve) => curve.topMbps), hardest.requiredMbps ?? 0);
  const markers = rated.map(({ colour, goal }) => ({
    x: goal.requiredMbps ?? 0,
    y: 100 * (1 - goal.targetOutage),
    label: 'Target',
    colour,
  }));
  return {
    ...chart,
    x: { ...chart.x, max: Math.max(chart.x.max ?? 0, HEADROOM * topMbps) },
    series: chart.series.map((series, index) => ({ ...series, colour: rated[index]!.colour })),
    alwaysNamed: true,
    footnotes: [],
    ...(!goals.every((goal) => isSameData(goal, hardest)) && { references: [], markers }),
  };
}

function lineOfSightCell({ lineOfSight }: Result): TableCell {
  return lineOfSight
    ? { text: formatPlaceShare(lineOfSight.share), value: 100 * lineOfSight.share, tone: 'warning' }
    : NONE;
}

function lineOfSightNotes(results: readonly Result[], names: readonly string[], isAlike: boolean): string[] {
  if (results.every(({ lineOfSight }) => lineOfSight === null)) return [];
  const holds = 'In a 3GPP environment the figures hold only at the places that have line of sight.';
  if (isAlike) return [holds];
  const overAll = results.map(
    ({ lineOfSight, outage }, index) =>
      `${names[index]}, ${formatAvailability(1 - (lineOfSight?.share ?? 1) * (1 - outage))}`,
  );
  return [
    `${holds} Those shares differ, so do not rank by outage. With the other places counted as out, the availabilities are: ${overAll.join('; ')}.`,
  ];
}

function verdictsTable(results: readonly Result[], names: readonly string[]): TableView {
  const hasWorstCase = results.some(({ worstCase }) => worstCase !== null);
  const hasOneTarget = results.every(({ targetOutage }) => targetOutage === results[0]!.targetOutage);
  const hasShares = results.some(({ lineOfSight }) => lineOfSight !== null);
  return {
    title: 'Verdicts',
    columns: [
      { label: 'Scenario' },
      ...(hasShares ? [{ ...numberColumn('Places with line of sight'), valueUnit: '%' }] : []),
      ...periodColumns(...results.map(({ targetPeriod }) => targetPeriod)),
      ...(hasWorstCase ? [numberColumn('At worst positions')] : []),
      ...(hasOneTarget ? [] : [numberColumn('Target')]),
      { label: 'Verdict' },
      { label: 'Limited by' },
    ],
    rows: results.map((result, index) => {
      const worst = hasWorstCase ? [worstCaseCell(result.worstCase, result.targetOutage)] : [];
      const target = hasOneTarget ? [] : [targetCell(result.targetOutage)];
      const share = hasShares ? [lineOfSightCell(result)] : [];
      const figures = [...share, ...periodCells(result, result), ...worst, ...target];
      return { cells: [names[index]!, ...figures, flaggedVerdictCell(result), limitCell(result)] };
    }),
  };
}

function hopRows(results: readonly Result[], { label, parts }: MatchedParts): TableRow[] {
  const hops = results.map((result, index) => result.hops.find(({ id }) => id === parts[index]?.id));
  const row = (name: string, cellOf: (hop: HopResult) => TableCell): TableRow => ({
    cells: [name, ...hops.map((hop) => (hop ? cellOf(hop) : NONE))],
  });
  const isRenamed = hops.some((hop) => hop !== undefined && hop.name !== label);
  // A stated laser's margin is in electrical dB, so it must not stand in one row with margins in dB of light.
  const isElectrical = ({ kind, mode }: HopResult): boolean => kind === 'optical' && mode === 'stated';
  const marginRows = [false, true]
    .filter((electrical) => hops.some((hop) => hop && isElectrical(hop) === electrical))
    .map((electrical) =>
      row(electrical ? 'Electrical margin (dB)' : 'Margin (dB)', (hop) =>
        isElectrical(hop) === electrical ? limitCells(hop).margin : NONE,
      ),
    );
  return [
    { cells: [label], emphasis: 'heading' },
    ...(isRenamed ? [row('Between', ({ name }) => name)] : []),
    row('Outage', outageCell),
    ...marginRows,
    row('Main cause', mainCauseCell),
  ];
}

/** The metric, at the safe bound, against a change of transmit power. A scenario keeps its colour in every chart. */
function comparedCurves(
  metric: Metric,
  compared: readonly ComparedScenario[],
  names: readonly string[],
  matchedHops: readonly MatchedParts[],
): Comparison['curves'] {
  const targets = [...new Set(compared.flatMap(({ scenario }) => metric.target(scenario) ?? []))];
  const targetLabel = (value: number): string => (targets.length === 1 ? 'Target' : `Target ${value}`);

  const chart = (
    title: string,
    label: string,
    curves: readonly (readonly Figure[] | undefined)[],
  ): LineChart => {
    const series = curves.flatMap((curve, colour) => {
      if (!curve) return [];
      const y = curve.map(({ bound }) => bound);
      return { label: names[colour]!, x: POWER_CHANGES_DB, y, isBound: curve.map(isBound), colour };
    });
    const hasBounds = series.some((one) => one.isBound.includes(true));
    return {
      kind: 'line',
      title,
      x: { label, unit: 'dB' },
      y: metricAxis(metric, hasBounds),
      series,
      alwaysNamed: true,
      references: [
        ...targets.map((value) => ({ axis: 'y' as const, value, label: targetLabel(value) })),
        { axis: 'x', value: 0, label: 'As planned' },
      ],
    };
  };
  const hopCurves = ({ parts }: MatchedParts) =>
    compared.map(({ scenario, curve }, index) => {
      const hop = parts[index]?.hop;
      return hop && curve.map(({ hops }) => hops[scenario.hops.indexOf(hop)]!);
    });
  const curves = compared.map(({ curve }) => curve);
  return {
    endToEnd: chart(
      `End-to-end ${metric.label.toLowerCase()}`,
      'Change in the power of every transmitter',
      curves,
    ),
    hops: matchedHops.map((hop) =>
      chart(`${metric.label}: ${hop.label}`, 'Change in transmit power', hopCurves(hop)),
    ),
  };
}

function withRates(names: readonly string[], results: readonly Result[]): string[] {
  return results.map(({ rate }, index) =>
    rate?.requiredMbps ? `${names[index]}, at ${formatRequiredRate(rate.requiredMbps)}` : names[index]!,
  );
}

function withShares(names: readonly string[], results: readonly Result[]): string[] {
  return names.map((name, index) => {
    const share = results[index]?.lineOfSight?.share;
    return share === undefined ? name : `${name}, in ${formatPlaceShare(share)} of places`;
  });
}

export function comparisonOf(metric: Metric, compared: readonly ComparedScenario[]): Comparison {
  const scenarios = compared.map(({ scenario }) => scenario);
  const results = compared.map(({ result }) => result);
  const hasOnePeriod = new Set(results.map(({ targetPeriod }) => targetPeriod)).size === 1;
  const names = distinctNames(results).map((name, index) =>
    hasOnePeriod || results[index]!.targetPeriod === 'year' ? name : `${name} (worst month)`,
  );
  const matchedHops = matchParts(scenarios).filter(({ isHop }) => isHop);
  const hasOneRate = new Set(results.map(({ rate }) => rate?.requiredMbps ?? null)).size === 1;
  const curveNames = hasOneRate ? names : withRates(names, results);
  const hasOneLineOfSight = new Set(results.map(({ lineOfSight }) => lineOfSight?.share ?? 1)).size === 1;
  return {
    names,
    results,
    verdicts: verdictsTable(results, names),
    notes: [
      ...lineOfSightNotes(results, names, hasOneLineOfSight),
      ...(hasOneRate
        ? []
        : ['The required rates differ, and each outage is at its own. Compare the rates, not the outages.']),
      ...(hasOnePeriod
        ? periodNotes(scenarios[0]!)
        : ['Some figures are of the worst month and some of the average year, so do not rank by outage.']),
      ...(results.some(({ rate }) => rate?.isCeiling) ? [`${CEILING_NOTE} Such a rate is marked ≤.`] : []),
      ...(results.some(({ estimates }) => estimates !== null) ? [ESTIMATE_FLAG_NOTE] : []),
    ],
    hasOneRate,
    hasOnePeriod,
    hasOneLineOfSight,
    rates: results.some(({ rate }) => rate !== null)
      ? { table: ratesTable(results, names), chart: ratesChart(results, names) }
      : null,
    hops: {
      title: 'Hops',
      columns: [{ label: 'Hop' }, ...names.map((name) => numberColumn(name))],
      rows: matchedHops.flatMap((hop) => hopRows(results, hop)),
    },
    differences: {
      title: 'Inputs that differ',
      columns: [{ label: 'Input' }, ...names.map((label) => ({ label }))],
      rows: differenceRows(scenarios),
    },
    curves: comparedCurves(
      metric,
      compared,
      hasOneLineOfSight ? curveNames : withShares(curveNames, results),
      matchedHops,
    ),
  };
}
