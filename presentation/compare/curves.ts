import type { Metric } from '../../core/engine/metric.ts';
import { isBound, type Figure } from '../../core/math/figure.ts';
import { POWER_CHANGES_DB, type ComparedScenario } from '../../core/study/compare.ts';
import type { LineChart } from '../charts/chart.ts';
import { metricAxis } from '../views/metric.ts';
import type { MatchedParts } from './matching.ts';

export interface ComparedCurves {
  readonly endToEnd: LineChart;
  /** One for each place in the chain. */
  readonly hops: readonly LineChart[];
}

/** The metric, at the safe bound, against a change of transmit power. A scenario keeps its colour in every chart. */
export function comparedCurves(
  metric: Metric,
  compared: readonly ComparedScenario[],
  names: readonly string[],
  matchedHops: readonly MatchedParts[],
): ComparedCurves {
  const targets = [...new Set(compared.map(({ scenario }) => metric.target(scenario)))];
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
