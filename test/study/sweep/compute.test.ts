import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { chartValues } from '../../../presentation/charts/chart-values.ts';
import { PALETTES } from '../../../presentation/charts/palette.ts';
import { toPlot } from '../../../presentation/charts/drawing.ts';
import { hopLengthKm } from '../../../core/scenario/hop-length.ts';
import { Engine } from '../../../core/engine/engine.ts';
import { OUTAGE } from '../../../core/engine/metric.ts';
import { parseAxis } from '../../../core/study/sweep/axis.ts';
import { computeSweep, workOrder } from '../../../core/study/sweep/compute.ts';
import { hasScenarioChanged } from '../../../core/study/sweep/out-of-date.ts';
import { sweepNotes } from '../../../presentation/sweep/notes.ts';
import { sweepPicture } from '../../../presentation/sweep/picture.ts';
import { planSweep, scenarioAt } from '../../../core/study/sweep/plan.ts';
import { defaultView, pickedValues } from '../../../presentation/sweep/view.ts';
import { cornerWarnings } from '../../../core/study/sweep/warnings.ts';
import { changed, example } from '../../scenario/build.ts';

const [paper, route] = ['triple-hop', 'route'].map(example);
const planOf = (scenario, ...texts) => planSweep(scenario, texts.map(parseAxis));

function sweepOf(scenario, ...texts) {
  const plan = planOf(scenario, ...texts);
  const table = computeSweep(new Engine(), OUTAGE, plan);
  return { name: 'Test', plan, axes: plan.sweepAxes, metric: OUTAGE, table };
}

const notesOf = ({ table }) => [...table.noteIndexes].map((index) => table.notes[index]);

it('marks each point that has no answer or is blocked, and goes on', () => {
  const sweep = sweepOf(route, 'distanceKm=3000,1200,800,300', 'divergenceUrad=1,100');
  const reasons = [
    /out of range/,
    /out of range/,
    /diffraction/,
    /no line of sight/,
    /diffraction/,
    /cloud/,
    /diffraction/,
    /^$/,
  ];
  expect(notesOf(sweep)).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
  expect([...sweep.table.endToEnd.bound.slice(0, 7)]).toEqual([NaN, NaN, NaN, 1, NaN, 1, NaN]);
  expect(sweep.table.endToEnd.bound[7]).toBeLessThan(1e-3);
  expect(notesOf(sweepOf(route, 'distanceKm=1,200', 'hapB.altitudeKm=25'))).toEqual([
    expect.stringMatching(/cannot span/),
    '',
  ]);
});

it('keeps the reason, in bounded space, when every point has its own', () => {
  const sweep = sweepOf(paper, 'windMps=-9:-1:120000');
  const notes = notesOf(sweep);
  expect(notes[0]).toMatch(/-9 is out of range/);
  expect(notes.at(-2)).toMatch(/-… is out of range; give a number from 0 to 100/);
  expect(sweep.table.notes.length).toBeLessThan(100_010);
});

it('keeps a planned hop at its length whatever altitude a later axis sets', () => {
  const scenario = scenarioAt(planOf(route, 'distanceKm=50', 'hapB.altitudeKm=26'), [50, 26]);
  expect(hopLengthKm(scenario, scenario.hops[1])).toBeRelativelyCloseTo(50, 1e-9);
});

it('works out each point of a block once, within that block', async () => {
  const length = (max) => fc.integer({ min: 2, max });
  const property = fc.property(
    length(3),
    length(900),
    length(1000),
    fc.nat(),
    (outer, levels, inner, seed) => {
      const plan = planOf(paper, `kDb=0:9:${outer}`, `opticalSnrDb=0:9:${levels}`, `windMps=0:9:${inner}`);
      const { pointAt, blockEnd } = workOrder(plan);
      fc.pre(blockEnd !== undefined);
      const ends = [0];
      while (ends.at(-1) < plan.pointCount) ends.push(blockEnd(ends.at(-1)));
      expect(ends.at(-1)).toBe(plan.pointCount);
      const [start, end] = ends.slice(seed % (ends.length - 1));
      const visits = new Uint8Array(end - start);
      for (let step = start; step < end; step++) visits[pointAt(step) - start]++;
      expect(visits.every((count) => count === 1)).toBe(true);
    },
  );
  await fc.assert(property, { numRuns: 15, examples: [[2, 700, 1000, 2]] });
});

it('warns of a model stretched at the far end, even where the very end is blocked', () => {
  expect(cornerWarnings(new Engine(), planOf(route, 'distanceKm=100:200:3')).join()).not.toMatch(
    /table of wave optics/,
  );
  expect(cornerWarnings(new Engine(), planOf(route, 'distanceKm=100:1100:11')).join()).toMatch(
    /Distance [67]00 km: The Rytov variance .* table of wave optics ends/,
  );
});

it('is out of date only when an input that it did not sweep has changed', () => {
  const axes = ['distanceKm=100,200', 'laserPowerDbm=20,30'].map(parseAxis);
  const isStale = (now) => hasScenarioChanged(route, now, axes);
  expect(isStale({ ...route, name: 'Other', notes: 'More' })).toBe(false);
  expect(isStale(changed(route, { distanceKm: 555, laserPowerDbm: 12 }))).toBe(false);
  expect(isStale(changed(route, { 'hapB.longitudeDeg': 2.211 }))).toBe(true);
  expect(isStale(changed(route, { 'hapB.jitterUrad': 9.9 }))).toBe(true);
  expect(isStale(changed(route, { polarisation: 'vertical' }))).toBe(true);
  expect(isStale(paper)).toBe(true);
});

// Outages at 50 dB, 400 km and 10 or 30 m/s are the first two rows of triple-hop.csv.
it('draws a map with the first axis across, and tells which point was picked', () => {
  const sweep = sweepOf(paper, 'windMps=-10:70:9', 'kDb=0,10', 'opticalSnrDb=40:90:11');
  const view = { ...defaultView(sweep.axes), held: [0, 1, 0] };
  const picture = sweepPicture(sweep, view);
  const { kind, title, outages, notes, target } = picture.chart;
  expect([kind, title, target]).toEqual(['heat-map', 'Test (Rician factor 10 dB)', 1e-3]);
  expect(outages[2 * 9 + 4]).toBeRelativelyCloseTo(0.1793446458, 1e-6);
  expect([outages[9], notes.texts[notes.indexes[9]]]).toEqual([
    NaN,
    expect.stringMatching(/-10 is out of range/),
  ]);
  expect(pickedValues(sweep.axes, view, picture, { series: 0, index: 22, x: 30, y: 50 })).toEqual([
    30, 10, 50,
  ]);
});

it('draws one axis as the link and its hops, in order of value', () => {
  const sweep = sweepOf(paper, 'windMps=30,-1,10');
  const { series } = sweepPicture(sweep, defaultView(sweep.axes)).chart;
  expect(series.map(({ label }) => label)).toEqual([
    'End to end',
    'Source → HAP A',
    'HAP A → HAP B',
    'HAP B → Destination',
  ]);
  expect(series[2].x).toEqual([-1, 10, 30]);
  expect(series[2].y[1]).toBeRelativelyCloseTo(0.0006210338428, 1e-6);
  expect(series[0].notes).toEqual({ 0: expect.stringMatching(/out of range/) });
});

it('shades where curves are invalid or blocked', () => {
  const bandsOf = (sweep, hop = null) =>
    sweepPicture(sweep, { ...defaultView(sweep.axes), hop }).chart.bands.map(({ from, to, label }) => [
      from,
      to,
      label,
    ]);
  expect(bandsOf(sweepOf(route, 'distanceKm=1300,-100,300,900'))).toEqual([
    [-100, 100, 'Invalid'],
    [600, 1300, 'Blocked'],
  ]);
  const family = sweepOf(route, 'distanceKm=200,300,1300', 'divergenceUrad=1,100');
  expect(bandsOf(family)).toEqual([
    [200, 800, 'Invalid on some curves'],
    [800, 1300, 'Invalid or blocked'],
  ]);
  expect(bandsOf(family, 0)).toEqual([[200, 1300, 'Invalid on some curves']]);
});

it('says so when a chart leaves curves or points out', () => {
  const sweep = sweepOf(paper, 'rfSnrDb=0:50:2500', 'kDb=0:10:9');
  const { chart, remark } = sweepPicture(sweep, { ...defaultView(sweep.axes), kind: 'curves' });
  expect(remark).toMatch(/8 of 9 curves and 2000 of each curve’s 2500 points/);
  expect([chart.series.at(-1).label, chart.series[0].x.at(-1)]).toEqual(['Rician factor 10 dB', 50]);
});

const pictureOf = (sweep, kind) => sweepPicture(sweep, { ...defaultView(sweep.axes), kind, across: 0 });

it('draws the same heat map whatever the order of its lists', () => {
  const { chart } = pictureOf(sweepOf(paper, 'windMps=30,10,20,10', 'distanceKm=400,500,300'), 'map');
  expect([chart.x.values, chart.y.values]).toEqual([
    [10, 20, 30],
    [300, 400, 500],
  ]);
  // From triple-hop.csv: 10 m/s at 400 km, and 30 m/s at 500 km.
  expect(chart.outages[3]).toBeRelativelyCloseTo(6.366e-4, 1e-4);
  expect(chart.outages[8]).toBeRelativelyCloseTo(0.3152140241, 1e-6);
});

it.each(['curves', 'map'])('marks the bounds on %s, when read out and when copied', (kind) => {
  // At 70 dBm no modelled rain matters, which leaves the 0.001 % at each station that the model does not reach.
  const { chart } = pictureOf(
    sweepOf(changed(route, { fadingLaw: 'gamma-gamma' }), 'radioPowerDbm=0,70', 'laserPowerDbm=40'),
    kind,
  );
  const { probe } = toPlot(chart, PALETTES.light, () => 600);
  const [weak, strong] = [0, 1].map((index) => probe.read({ series: 0, index }).rows[0].text);
  expect(weak).toMatch(/^\d/);
  expect(strong).toBe('≤ 2.000e-5');
  expect(chartValues(chart).join()).toMatch(/bound/);
});

it('draws a planned hop as a bound only where it is one', () => {
  const sweep = sweepOf(route, 'radioPowerDbm=0,70');
  const [, radio] = pictureOf(sweep, 'curves').chart.series;
  expect(radio.y[0]).toBeLessThan(1);
  expect(radio.isBound).toEqual([false, true]);
});

it('says how far a planned distance moves a station, over the values that are possible', () => {
  // The platforms are 304.6 km apart over the ground, and a beam of 600 km at 20 km spans 598.3 km of it.
  const estimated = expect.stringContaining('is estimated');
  const farthest = [expect.stringMatching(/ground station Paris by up to 29[34] km/), estimated];
  expect(sweepNotes(planOf(route, 'distanceKm=300,600,9000'))).toEqual(farthest);
  expect(sweepNotes(planOf(route, 'distanceKm=1,600', 'hapB.altitudeKm=25'))).toEqual(farthest);
  expect(sweepNotes(planOf(route, 'hapB.latitudeDeg=49,50', 'groundB.latitudeDeg=48,49'))).toEqual([
    estimated,
  ]);
  expect(sweepNotes(planOf(paper, 'distanceKm=300,600'))).toEqual([expect.stringContaining('held fixed')]);
});

it('names the input at fault as the window does', () => {
  expect(notesOf(sweepOf(route, 'hapA.divergenceUrad=1,-1'))).toEqual([
    expect.stringMatching(/^HAP A: Divergence: 1 µrad is under/),
    expect.stringMatching(/^HAP A: Divergence: -1 is out of range/),
  ]);
});

it('points out a list that may have been meant with decimal commas', () => {
  expect(sweepNotes(planOf(paper, 'jitterM=0,1,0,2'))).toEqual([
    expect.stringMatching(/repeats.*semicolons/),
  ]);
});
