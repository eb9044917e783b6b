// The data rate over the year.
import type { HopRates, RateCurve, RateCurves, RateResult, Rates } from '../../core/engine/rate-result.ts';
import type { NominalResult } from '../../core/engine/result.ts';
import { isBound } from '../../core/math/figure.ts';
import { carries } from '../../core/modem/modem.ts';
import {
  formatAvailability,
  formatNumber,
  formatRate,
  formatRateCeiling,
  formatRequiredRate,
  type Period,
} from '../../core/notation/display.ts';
import { fixedCell, numberColumn } from './cells.ts';
import { CEILING_NOTE } from './metric.ts';
import type { TableCell, TableColumn, TableRow, TableView } from './table-view.ts';

/** What rates are measured against. */
export interface RateGoal {
  readonly requiredMbps: number | null;
  readonly targetOutage: number;
  readonly targetPeriod: Period;
}

export const rateGoalOf = ({ rate, targetOutage, targetPeriod }: NominalResult): RateGoal => ({
  requiredMbps: rate?.requiredMbps ?? null,
  targetOutage,
  targetPeriod,
});

export const isShortOf = ({ requiredMbps }: RateGoal, rateMbps: number): boolean =>
  !carries(rateMbps, requiredMbps ?? 0);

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

/** "500 Mbit/s at 99.9 % wanted", or the availability alone. */
export function describeGoal({ requiredMbps, targetOutage, targetPeriod }: RateGoal): string {
  const availability =
    formatAvailability(targetOutage) + (targetPeriod === 'year' ? ' wanted' : ', worst month');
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

function ratesRow(curve: RateCurve, goal: RateGoal, latencyMs: number | null, label = curve.name): TableRow {
  const { atTargetMbps, topMbps, isCeiling } = curve;
  const atTarget = { ...atTargetCell(curve), ...(isShortOf(goal, atTargetMbps) && { tone: 'bad' as const }) };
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

export function rateNotes(rate: RateResult): string[] {
  return [
    `Rates are each way, before packet overhead. The mean is with ideal adaptation, and counts outage as no rate. ${describeLatency(rate)}`,
    ...(rate.isCeiling
      ? [`${CEILING_NOTE} Such rates are marked ≤. Choose a modem on each radio hop to get real ones.`]
      : []),
  ];
}
