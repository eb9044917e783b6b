// How any metric's figures are labelled and written.
import { METRICS, metricIdsFor, type Metric } from '../../core/engine/metric.ts';
import { isBound, type Figure } from '../../core/math/figure.ts';
import { formatNumber, formatOutage, formatProbability, formatRate } from '../../core/notation/display.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { Axis, ReferenceLine } from '../charts/chart.ts';

export const CEILING_NOTE =
  'A radio with one required SNR is credited with Shannon’s limit at that SNR, and a stated hop with any rate, so real equipment carries less.';

/** Within a sentence: "mean rate". */
export const metricName = ({ label }: Metric): string => label.charAt(0).toLowerCase() + label.slice(1);

/** What a chooser offers for a scenario. */
export function metricOptions(scenario: Scenario) {
  return metricIdsFor(scenario).map((value) => ({ value, label: METRICS[value].label }));
}

/** A rate is rounded down, as in the verdict. A target keeps the digits that the user gave it. */
function valueText({ unit }: Metric, value: number, digits?: number): string {
  return unit === 'Mbit/s' ? formatRate(value, digits) : withUnit(formatNumber(value, digits), unit);
}

export function metricText(metric: Metric, figure: Figure, isCeiling = false): string {
  if (metric.scale === 'probability') return formatOutage(figure);
  const text = valueText(metric, figure.bound);
  if (isCeiling) return figure.bound > 0 ? `at most ${text}` : text;
  return (isBound(figure) ? (metric.better === 'lower' ? '≤ ' : '≥ ') : '') + text;
}

export function targetText(metric: Metric, target: number): string {
  return metric.scale === 'probability' ? formatProbability(target) : valueText(metric, target, 10);
}

export function metricAxis(
  { label, unit, scale, better }: Metric,
  hasBounds = false,
  isCeiling = false,
): Axis {
  const qualifier = isCeiling ? ', at most' : hasBounds ? ', at the safe bound' : '';
  return { label: label + qualifier, ...(unit && { unit }), scale, better, ...(isCeiling && { isCeiling }) };
}

export function targetLine({ unit, targetLabel = 'Target' }: Metric, target: number): ReferenceLine {
  return { axis: 'y', value: target, label: `${targetLabel} ${withUnit(formatNumber(target), unit)}` };
}
