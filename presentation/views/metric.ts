// How any metric's figures are labelled and written.
import type { Metric } from '../../core/engine/metric.ts';
import { isBound, type Figure } from '../../core/math/figure.ts';
import { formatNumber, formatOutage } from '../../core/notation/display.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import type { Axis, ReferenceLine } from '../charts/chart.ts';

export const CEILING_NOTE =
  'A radio with one required SNR is credited with the Shannon limit there, so real equipment carries less.';

export function metricText({ scale, unit, better }: Metric, figure: Figure): string {
  if (scale === 'probability') return formatOutage(figure);
  const sign = better === 'lower' ? '≤ ' : '≥ ';
  return (isBound(figure) ? sign : '') + withUnit(formatNumber(figure.bound), unit);
}

export function metricAxis({ label, unit, scale, better }: Metric, hasBounds = false): Axis {
  return { label: hasBounds ? `${label}, at the safe bound` : label, ...(unit && { unit }), scale, better };
}

export function targetLine({ unit }: Metric, target: number): ReferenceLine {
  return { axis: 'y', value: target, label: `Target ${withUnit(formatNumber(target), unit)}` };
}
