// Rate against availability.
import type { HopRates, RateCurve, RateCurves } from '../../core/engine/rate-result.ts';
import { isBound } from '../../core/math/figure.ts';
import { formatRate } from '../../core/notation/display.ts';
import type { LineChart, Series } from '../charts/chart.ts';
import type { RateGoal } from './rate.ts';

/** With the end-to-end curve, as many as the palette has colours. */
const MOST_HOPS_DRAWN = 7;
/** A curve that is more than so many times as fast as the slowest would flatten it, and runs off the chart. */
const MOST_RATE_SPREAD = 3;
const NINES_PAST_TARGET = 2;
const MOST_NINES = 10;
const JUST_ABOVE = 1 + 1e-9;

const toPercent = (outage: number): number => 100 * (1 - outage);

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
  { requiredMbps, targetOutage, targetPeriod }: RateGoal,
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
      label: targetPeriod === 'year' ? 'Availability' : 'Availability in the worst month',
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
