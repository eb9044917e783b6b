import { expect, it } from 'vitest';
import { sweep } from '../../../api/index.ts';
import { Engine } from '../../../core/engine/engine.ts';
import { MEAN_RATE, OUTAGE, RATE_AT_TARGET } from '../../../core/engine/metric.ts';
import { parseAxis } from '../../../core/study/sweep/axis.ts';
import { computeSweep } from '../../../core/study/sweep/compute.ts';
import { planSweep } from '../../../core/study/sweep/plan.ts';
import { toPlot } from '../../../presentation/charts/drawing.ts';
import { PALETTES } from '../../../presentation/charts/palette.ts';
import { sweepCsv } from '../../../presentation/sweep/csv.ts';
import { sweepNotes } from '../../../presentation/sweep/notes.ts';
import { sweepPicture } from '../../../presentation/sweep/picture.ts';
import { defaultView } from '../../../presentation/sweep/view.ts';
import { changed, example } from '../../scenario/build.ts';

const route = example('route');
/** 32APSK 9/10 in 250 MHz with a roll-off of 0.2, by EN 302 307-1. */
const TOP_MBPS = (4.453027 * 250) / 1.2;

function sweepOf(metric, scenario, ...texts) {
  const plan = planSweep(scenario, texts.map(parseAxis));
  return { name: 'Test', metric, plan, table: computeSweep(new Engine(), metric, plan) };
}

const chartOf = (swept, view = {}) =>
  sweepPicture(swept, { ...defaultView(swept.plan.sweepAxes), ...view }).chart;
const plotOf = (chart) => toPlot(chart, PALETTES.light, () => 600);

it('gives the rate that the bandwidth allows while there is margin, through the library', () => {
  const { points, isCeiling } = sweep(route, { bandwidthMhz: [25, 50] }, { metric: 'rateAtTarget' });
  expect([...points].map(({ rateAtTarget, hops }) => [rateAtTarget.bound, hops.laserA.bound])).toEqual([
    [expect.closeTo(TOP_MBPS / 10, 9), 10_000],
    [expect.closeTo(TOP_MBPS / 5, 9), 10_000],
  ]);
  expect(isCeiling).toBe(false);
  expect(() => sweep(example('triple-hop'), { kDb: [1] }, { metric: 'meanRate' })).toThrow(/no bandwidth/);
});

it('has a mean rate that is the area under the availability of a sweep of the required rate', () => {
  const weak = changed(route, { radioPowerDbm: -5, kDb: 8 });
  const { bound } = sweepOf(OUTAGE, weak, 'requiredRateMbps=0.5:999.5:1000').table.endToEnd;
  const areaMbps = bound.reduce((sum, outage) => sum + 1 - outage, 0);
  expect(areaMbps).toBeLessThan(0.99 * TOP_MBPS);
  // The midpoint rule is out by at most half a step over a curve that falls from 1 to 0.
  expect(Math.abs(sweepOf(MEAN_RATE, weak, 'kDb=8').table.endToEnd.bound[0] - areaMbps)).toBeLessThan(0.5);
});

it('draws the required rate only where it is the same throughout the chart', () => {
  const linesOf = (...given) => chartOf(sweepOf(...given)).references.map(({ label }) => label);
  expect(linesOf(MEAN_RATE, route, 'kDb=20,30')).toEqual(['Required rate 500 Mbit/s']);
  expect(linesOf(MEAN_RATE, { ...route, requiredRateMbps: null }, 'kDb=20,30')).toEqual([]);
  expect(linesOf(MEAN_RATE, route, 'kDb=10,20,30', 'requiredRateMbps=100,200')).toEqual([]);
  expect(linesOf(OUTAGE, route, 'requiredRateMbps=100,200')).toEqual(['Target 0.001']);

  const held = sweepOf(RATE_AT_TARGET, route, 'kDb=20,30', 'radioPowerDbm=0,30', 'requiredRateMbps=100,200');
  const map = chartOf(held, { kind: 'map', held: [0, 0, 1] });
  expect(plotOf(map).legend.map(({ label }) => label)).toEqual(['Required rate: 200 Mbit/s']);
  expect(sweepNotes(held.plan, RATE_AT_TARGET)).toEqual([
    expect.stringContaining('does not change'),
    expect.stringContaining('is estimated'),
  ]);
});

it('fits the chart to the link and not to its laser, and holds the lower rate up to a jump', () => {
  const chart = chartOf(sweepOf(RATE_AT_TARGET, route, 'radioPowerDbm=-30,-29,30,31'));
  expect(chart.y.max).toBeCloseTo(1.1 * TOP_MBPS, 6);
  expect(chart.footnotes).toEqual(['HAP A → HAP B runs off the top of the chart.']);
  const [run] = plotOf(chart).curves[0].runs;
  expect(run.map(([along, level]) => [Math.round(61 * along) - 30, level > 0.5])).toEqual([
    [-30, false],
    [-29, false],
    [30, false],
    [30, true],
    [31, true],
  ]);
});

it('shows the rate of a radio with one required SNR as a ceiling', () => {
  const swept = sweepOf(RATE_AT_TARGET, changed(route, { modem: 'snr' }), 'requiredSnrDb=0', 'kDb=30');
  const chart = chartOf(swept);
  expect(chart.y.label).toBe('Rate at the target, at most');
  // 250 MHz at 0 dB is one bit a hertz.
  expect(plotOf(chart).probe.read({ series: 0, index: 0 }).rows[0].text).toBe('≤ 250 Mbit/s');
  expect(chartOf(swept, { hop: 1 }).y.label).not.toContain('at most');
  const { header, lines } = sweepCsv(RATE_AT_TARGET, swept.plan, {});
  expect(header.trim()).toMatch(/^requiredSnrDb,kDb,rate_at_target_mbps,plain_.*,note,at_most$/);
  expect([...lines(swept.table)].join().trim()).toBe('0,30,250,250,250,10000,250,,yes');
});
