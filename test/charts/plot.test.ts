import { expect, test } from 'vitest';
import { chartValues } from '../../presentation/charts/chart-values.ts';
import { PALETTES } from '../../presentation/charts/palette.ts';
import { toPlot } from '../../presentation/charts/drawing.ts';
import { heatMap, lineChart, profileChart, waterfallChart } from '../support/charts.ts';

const plotOf = (chart) => toPlot(chart, PALETTES.light, () => 600);
function readAt(chart, point) {
  const { probe } = plotOf(chart);
  return probe.read(probe.nearest(point));
}

test('the pointer picks the nearest curve', () => {
  // 36 dB of 60 across; the laser's 1e-3 is three decades of twelve from the top.
  expect(readAt(lineChart, [0.6, 0.74]).pick).toEqual({ series: 1, index: 72, x: 36, y: 10 ** -3 });
});

test('a curve that falls under the scale leaves the chart, and does not level off', () => {
  const series = [{ label: 'Laser', x: [0, 1, 2], y: [1, 1e-18, 1e-24] }];
  const [run] = plotOf({ ...lineChart, series }).curves[0].runs;
  expect(run.map(([, level]) => level)).toEqual([1, -0.5, -1]);
});

test('an invalid point gives its reason', () => {
  const reading = plotOf(lineChart).probe.read({ series: 1, index: 40 });
  expect(reading).toMatchObject({
    note: 'The ray meets the ground.',
    pick: { x: 20, y: null },
    point: undefined,
  });
});

test('a profile has its height upwards, and the up arrow climbs', () => {
  const { up, probe } = plotOf(profileChart);
  expect(up.title).toBe('Height (km)');
  expect(probe.read(probe.step(probe.nearest([0.1, 0.5]), 0, 1)).pick.x).toBe(15.5);
});

test('a heat map starts at the bottom left, whatever the order of its values', () => {
  expect(readAt(heatMap(4), [0.01, 0.01]).pick).toMatchObject({ index: 0, x: 100, y: 40 });
  expect(readAt(heatMap(4), [0.99, 0.6]).pick).toMatchObject({ index: 11, x: 1000, y: 20 });
});

test('a waterfall ends with the margin over its threshold', () => {
  expect(readAt(waterfallChart, [0.5, 0]).heading).toBe('Margin: +24.60 dB');
});

test('copied data has units, and empty cells for gaps', () => {
  const rows = chartValues(lineChart);
  expect(rows[0]).toEqual(['Mean SNR (dB)', 'Uplink', 'Laser', 'Laser, safe bound']);
  expect(rows[41]).toEqual([20, Math.exp(-6.25), null, null]);
  expect(chartValues(heatMap(2))[2]).toEqual([10, 10 ** ((100 / 300) ** 2 - 2), null]);
});
