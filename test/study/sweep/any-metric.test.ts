import { expect, it } from 'vitest';
import { Engine } from '../../../core/engine/engine.ts';
import { parseAxis } from '../../../core/study/sweep/axis.ts';
import { computeSweep } from '../../../core/study/sweep/compute.ts';
import { planSweep, valuesAt } from '../../../core/study/sweep/plan.ts';
import { PALETTES } from '../../../presentation/charts/palette.ts';
import { toPlot } from '../../../presentation/charts/drawing.ts';
import { targetContour } from '../../../presentation/charts/contour.ts';
import { sweepCsv } from '../../../presentation/sweep/csv.ts';
import { sweepPicture } from '../../../presentation/sweep/picture.ts';
import { defaultView } from '../../../presentation/sweep/view.ts';
import { changed, example } from '../../scenario/build.ts';
import { LEAST_MARGIN } from '../../support/least-margin.ts';

const paper = changed(example('triple-hop'), { thresholdDb: 4 });

function sweepOf(scenario, ...texts) {
  const axes = texts.map(parseAxis);
  const plan = planSweep(scenario, axes);
  const table = computeSweep(new Engine(), LEAST_MARGIN, plan);
  return { name: 'Test', scenario, axes, metric: LEAST_MARGIN, plan, table };
}

it('sweeps a metric that it has never heard of, end to end and by hop', () => {
  const { plan, table } = sweepOf(paper, 'radioA.rfSnrDb=0:60:7', 'opticalSnrDb=30,90', 'radioB.rfSnrDb=40');
  expect([...table.hops.keys()]).toEqual(['radioA', 'laserA', 'radioB']);
  expect(table.endToEnd.bound).toHaveLength(14);
  table.endToEnd.bound.forEach((bound, point) => {
    const [rfSnrDb, opticalSnrDb] = valuesAt(plan, point);
    // With direct detection, a dB of light is two of SNR.
    const marginsDb = [rfSnrDb - 4, (opticalSnrDb - 4) / 2, 36];
    expect([...table.hops.values()].map(({ estimate }) => estimate[point])).toEqual(marginsDb);
    expect(table.endToEnd.estimate[point]).toBe(Math.min(...marginsDb));
    expect(bound).toBe(Math.min(...marginsDb) - 3);
  });
});

it('takes the labels, the scale and the target of its chart and CSV from the metric', () => {
  const sweep = sweepOf(paper, 'rfSnrDb=14,24');
  const { y, references, series } = sweepPicture(sweep, defaultView(sweep.axes)).chart;
  expect(y).toMatchObject({ label: 'Least margin', unit: 'dB', scale: 'linear' });
  expect(references).toEqual([{ axis: 'y', value: 10, label: 'Target 10 dB' }]);
  expect(series[0].notes[0]).toBe('End to end, ≥ 7 dB is a bound; the model estimate is 10 dB.');
  const { header, lines } = sweepCsv(LEAST_MARGIN, sweep.plan, {});
  expect(header.trim()).toBe('rfSnrDb,margin,plain_margin,margin_radioA,margin_laserA,margin_radioB,note');
  expect([...lines(sweep.table)].join()).toMatch(/^14,7,10,7,/);
});

it('maps it on its own scale, with a bound that points its own way', () => {
  const sweep = sweepOf(paper, 'rfSnrDb=-3:27:11', 'kDb=0:8:9');
  const { chart } = sweepPicture(sweep, defaultView(sweep.axes));
  const { probe, legend, footnotes } = toPlot(chart, PALETTES.light, () => 600);
  expect(probe.read({ series: 0, index: 0 }).rows).toMatchObject([
    { label: 'Least margin (dB)', text: '≥ -10 dB' },
  ]);
  expect(legend.map(({ label }) => label)).toEqual(['Target: 10 dB']);
  expect(footnotes).toEqual(['Least margin is at the safe bound.']);
  // The bound is -10 dB in the first column, at 0.5, and rises by 3 dB a column.
  expect(targetContour(chart.outages, 11, chart.target, true)[0][0][0]).toBeCloseTo(0.5 + 20 / 3, 12);
});

it('marks a blocked hop, and no other, whatever the metric', () => {
  const sweep = sweepOf(example('route'), 'distanceKm=300,1300', 'radioPowerDbm=30');
  const labelsOf = (hop) =>
    sweepPicture(sweep, { ...defaultView(sweep.axes), hop }).chart.bands.map(({ label }) => label);
  expect([null, 0, 1].map(labelsOf)).toEqual([['Blocked'], [], ['Blocked']]);
});
