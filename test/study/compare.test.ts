import { describe, expect, it } from 'vitest';
import { cellText } from '../../presentation/views/table-view.ts';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { insertPlatform } from '../../core/scenario/edit-chain.ts';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { listInputs } from '../../core/scenario/inputs.ts';
import { defaultsOf, isChoice, isList } from '../../core/scenario/parameter.ts';
import { NO_SOUNDINGS } from '../../core/scenario/scenario.ts';
import { compare as compareBy, POWER_CHANGES_DB } from '../../core/study/compare.ts';
import { comparisonOf, verdictsWithRates } from '../../presentation/compare/comparison.ts';
import { differenceRows } from '../../presentation/compare/differences.ts';
import { changed, example, exampleText, readText } from '../scenario/build.ts';
import { LEAST_MARGIN } from '../support/least-margin.ts';

const paper = example('triple-hop');
const route = example('route');
const numbersOf = (metric, scenarios) =>
  compareBy(
    new Engine(),
    metric,
    scenarios.map((scenario) => ({ scenario, soundings: NO_SOUNDINGS })),
  );
const compare = (...scenarios) => comparisonOf(OUTAGE, numbersOf(OUTAGE, scenarios));
const texts = (rows) => rows.map(({ cells }) => cells.map(cellText));
const differences = (...scenarios) => texts(differenceRows(scenarios));

it('lists only the inputs that differ', () => {
  expect(differences(paper, changed(paper, { windMps: 30 }), changed(paper, { 'radioB.kDb': 6 }))).toEqual([
    ['HAP A → HAP B'],
    ['Rms wind (m/s)', '10', '30', '10'],
    ['HAP B → Destination'],
    ['Rician factor (dB)', '10', '10', '6'],
  ]);
});

it('marks a worst case that is over its own scenario’s target', () => {
  const { verdicts } = compare(route, example('dateline'));
  const column = verdicts.columns.findIndex(({ label }) => label === 'At worst positions');
  expect(verdicts.rows.map(({ cells }) => cells[column].tone)).toEqual([undefined, 'warning']);
});

it('misses no change to any input, however small', () => {
  for (const { path, parameter, value, set } of listInputs(route)) {
    const other = isChoice(parameter)
      ? Object.keys(parameter.options).find((option) => option !== value)
      : isList(parameter)
        ? [...value, 1e-6]
        : (value ?? 1) + 1e-9;
    const labels = differences(route, set(route, other)).map(([label]) => label);
    expect(labels, path).toContainEqual(expect.stringContaining(parameter.label));
  }
});

it('matches chains whose ids differ by their places', () => {
  const renamed = readText(
    exampleText('route').replaceAll(/"(hap|ground|radio|laser)([AB])"/g, '"my$1$2"'),
  ).scenario;
  expect(renamed.nodes[0].id).not.toBe(route.nodes[0].id);
  expect(differences(route, renamed)).toEqual([]);
});

it('gives an inserted platform one line, and leaves the others matched', () => {
  const longer = insertPlatform(route, 'laserA');
  const rows = differences(route, longer);
  expect(rows.map(([label]) => label).filter((label) => !/hop|→|HAP/.test(label))).toEqual([
    'Distance (km)',
    'Name',
    'Kind',
  ]);
  const outages = texts(compare(route, longer).hops.rows).filter(([label]) => label === 'Outage');
  expect(
    outages.map(([, short, long]) => (short === long ? 'same' : short === '–' ? 'new' : 'other')),
  ).toEqual(['same', 'other', 'new', 'same']);
});

it('sets stated against planned without listing all that one lacks, or mixing their margins', () => {
  const { differences, hops } = compare(paper, route);
  const rows = texts(differences.rows);
  expect(rows).toContainEqual(['Kind', 'Stated optical', 'Planned optical']);
  expect(rows).toContainEqual(['Distance (km)', '400', expect.stringMatching(/^305\./)]);
  expect(rows.flat().join()).not.toMatch(/Latitude|Jitter/);
  expect(texts(hops.rows)).toContainEqual(['Electrical margin (dB)', '9.36', '–']);
});

it('tells two sets of soundings of one size apart', () => {
  const on = (...soundingIds) => ({
    ...route,
    upperAir: { source: 'soundings', name: 'Year', soundingIds, ...defaultsOf(MEASURED_AIR) },
  });
  expect(differences(on('a', 'b'), on('b', 'a'), on('a', 'c'))).toEqual([
    ['Upper air'],
    ['Made of', '2 soundings, set 1', '2 soundings, set 1', '2 soundings, set 2'],
  ]);
});

it('draws the outage that each scenario would have with that much more power', () => {
  const [stated, planned] = compare(paper, route).curves.endToEnd.series;
  const at = ({ x, y }, changeDb) => y[x.indexOf(changeDb)];
  expect(at(stated, 0)).toBeRelativelyCloseTo(6.366e-4, 1e-4);
  // A detector's electrical SNR goes as the square of the light.
  expect(at(stated, -3)).toBeRelativelyCloseTo(
    evaluate(changed(paper, { rfSnrDb: 17, opticalSnrDb: 44 })).outage,
    1e-9,
  );
  const weaker = listInputs(route)
    .filter(({ key }) => key.endsWith('PowerDbm'))
    .reduce((scenario, { value, set }) => set(scenario, value - 6), route);
  expect(at(planned, -6)).toBeRelativelyCloseTo(evaluate(weaker).outage, 1e-6);
});

it('keeps a scenario’s colour in a chart that others are missing from', () => {
  const { hops } = compare(route, example('dateline')).curves;
  expect(hops.map(({ series }) => series.map(({ colour }) => colour).join())).toEqual([
    '0,1',
    '0,1',
    '1',
    '1',
    '1',
    '0,1',
  ]);
});

it('numbers scenarios of one name, and shows their targets only where they differ', () => {
  const labels = ({ verdicts }) => verdicts.columns.map(({ label }) => label);
  expect(compare(route, route).names).toEqual(['1. London to Paris', '2. London to Paris']);
  expect(labels(compare(route, route))).not.toContain('Target');
  expect(labels(compare(route, { ...route, targetOutage: 1e-5 }))).toContain('Target');
});

it.each([1, 9])('refuses %i scenarios', (count) => {
  expect(() => compare(...Array(count).fill(paper))).toThrow(`2 to 8 scenarios, not ${count}`);
});

it('draws any metric against power', () => {
  const scenarios = [20, 24].map((rfSnrDb) => changed(paper, { rfSnrDb, thresholdDb: 4, opticalSnrDb: 90 }));
  const { title, y, series } = comparisonOf(LEAST_MARGIN, numbersOf(LEAST_MARGIN, scenarios)).curves.endToEnd;
  expect([title, y.unit, y.scale]).toEqual(['End-to-end least margin', 'dB', 'linear']);
  expect(series.map((one) => one.y)).toEqual(
    [20, 24].map((snrDb) => POWER_CHANGES_DB.map((changeDb) => snrDb + changeDb - 4 - 3)),
  );
});

it('gets the same outage curve link by link as from all the links at once', () => {
  const scenarios = [paper, insertPlatform(example('tropical'), 'laserA')];
  const [folded, atOnce] = [OUTAGE, { ...OUTAGE, atPowerChanges: undefined }].map((metric) =>
    numbersOf(metric, scenarios)
      .flatMap(({ curve }) => curve.flatMap((point) => [point, ...point.hops]))
      .flatMap(({ estimate, bound }) => [estimate, bound]),
  );
  expect(folded).toHaveLength(31 * 2 * (4 + 5));
  folded.forEach((outage, index) => expect(outage).toBeRelativelyCloseTo(atOnce[index], 1e-9));
});

describe('rates', () => {
  const route = example('route');
  const comparisonFor = (...scenarios) =>
    comparisonOf(
      OUTAGE,
      compareBy(
        new Engine(),
        OUTAGE,
        scenarios.map((scenario) => ({ scenario, soundings: new Map() })),
      ),
    );

  it('stand beside the verdicts, and say when the outages are not alike', () => {
    const narrow = changed({ ...route, name: 'Narrow' }, { bandwidthMhz: 25, requiredRateMbps: 50 });
    const single = changed(
      { ...route, name: 'Single' },
      { modem: 'snr', requiredSnrDb: 0, requiredRateMbps: 200 },
    );
    const comparison = comparisonFor(example('triple-hop'), narrow, single);
    // 32APSK 9/10 in 25 MHz, and one bit a hertz in 250 MHz.
    expect(verdictsWithRates(comparison).rows.map(({ cells }) => cells.slice(-5, -2).map(cellText))).toEqual([
      ['–', '–', '–'],
      ['50 Mbit/s', '92.7 Mbit/s', '92.7 Mbit/s'],
      ['200 Mbit/s', '≤ 250 Mbit/s', '≤ 250 Mbit/s'],
    ]);
    expect(comparison.rates.table.rows[1].cells.slice(0, 2).map(cellText)).toEqual(['Narrow', '50 Mbit/s']);
    expect(comparison.hasOneRate).toBe(false);
    expect(comparison.notes).toEqual([
      expect.stringContaining('required rates differ'),
      expect.stringContaining('Shannon'),
      expect.stringContaining('estimated site values'),
    ]);
    expect(comparison.curves.endToEnd.series[1].label).toBe('Narrow, at 50 Mbit/s');
    expect(comparison.rates.chart.series.map(({ label, colour }) => [label, colour])).toEqual([
      ['Narrow', 1],
      ['Single, at most', 2],
    ]);
    expect(comparison.rates.chart.markers.map(({ x, colour }) => [x, colour])).toEqual([
      [50, 1],
      [200, 2],
    ]);
  });

  it('are left out where no scenario has one', () => {
    const comparison = comparisonFor(example('triple-hop'), example('triple-hop'));
    expect(comparison).toMatchObject({ rates: null, notes: [], hasOneRate: true });
    expect(
      verdictsWithRates(comparison)
        .columns.map(({ label }) => label)
        .join(),
    ).not.toMatch(/rate/i);
  });
});
