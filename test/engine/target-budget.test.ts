// A radio budget from its clear-sky margin down to what the target leaves.
import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { lookAngles } from '../../core/geometry/look-angles.ts';
import { findRoot } from '../../core/math/search.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { RandomSource } from '../../core/math/random.ts';
import { chartToSvg } from '../../presentation/charts/svg.ts';
import { outageCurve } from '../../presentation/views/hop-curve.ts';
import {
  budgetChart,
  budgetTable,
  limitCells,
  statesTable,
  targetNotes,
} from '../../presentation/views/hop.ts';
import { cellText } from '../../presentation/views/table-view.ts';
import { chain, example, platform, station } from '../scenario/build.ts';

const engine = new Engine();
const set = (scenario, values) =>
  withOverrides(
    scenario,
    Object.entries(values).map(([name, value]) => `${name}=${value}`),
  );
const hopOf = (scenario, index = 0) => engine.nominalResult(scenario).hops[index];
const linesOf = ({ continuation }) => [...continuation.toThreshold, ...continuation.toTarget];
const lineOf = (direction, label) => linesOf(direction).find((line) => line.label.startsWith(label));
const sumOf = (direction, role) =>
  linesOf(direction).reduce((sum, line) => sum + (line.role === role ? line.value : 0), 0);
const rowOf = (hop, label) =>
  budgetTable(hop)
    .rows.map(({ cells }) => cells.map(cellText))
    .find(([first]) => first.startsWith(label))
    ?.slice(1, -1);

// Rain alone at 47 GHz and 40°: a 35 m dish averages all scintillation away.
const ground = { latitudeDeg: 50, longitudeDeg: 0 };
const northAt = (latitudeDeg) => ({ latitudeDeg, longitudeDeg: 0, altitudeKm: 20 });
const elevationDegAt = (latitudeDeg) =>
  lookAngles({ ...ground, altitudeKm: 0.1 }, northAt(latitudeDeg)).elevationDeg;
const hap = northAt(findRoot((latitudeDeg) => elevationDegAt(latitudeDeg) - 40, 50, 51, 1e-12));
const rainy = set(chain([station('ground', { ...ground, heightM: 100 }), platform('hap', hap)]), {
  uplinkFrequencyGhz: 47,
  rainRateMmH: 30,
  rainHeightKm: 3,
  cloudWaterKgM2: 0,
  'ground.dishDiameterM': 35,
  modem: 'dvb-s2',
  bandwidthMhz: 250,
  requiredRateMbps: 500,
});

// The last column is where SciPy's integral of its noncentral chi-square over the rain meets the target.
it.each([
  [10, 1e-3, 18.584, 19.4357],
  [10, 1e-4, 47.275, 47.843],
  [30, 1e-3, 18.584, 18.591],
])(
  'with K = %s dB and a target of %s, takes %s dB of rain and needs %s dB',
  (kDb, targetOutage, rainDb, neededDb) => {
    const [up] = hopOf(set(rainy, { kDb, targetOutage })).directions;
    expect(lineOf(up, 'Rain').value).toBeCloseTo(-rainDb, 2);
    expect(lineOf(up, 'Allowance').value).toBeCloseTo(rainDb - neededDb, 2);
    expect(lineOf(up, 'Margin left').value).toBeCloseTo(up.marginDb - neededDb, 2);
  },
);

it('names the mode that the required SNR is for', () => {
  // 500 Mbit/s in 208.3 Mbaud takes 2.4 bits. 16APSK 2/3 has 2.637 at 8.97 dB, less 0.79 dB of roll-off.
  const hop = hopOf(rainy);
  const labels = [
    'Bandwidth',
    'Noise power',
    'Mode',
    'Rate in',
    'Required SNR',
    'Implementation',
    'Noise plus',
  ];
  expect(labels.map((label) => rowOf(hop, label)[0])).toEqual([
    '250',
    '-86.49',
    '16APSK 2/3',
    '549.4',
    '8.18',
    '1.00',
    '-77.31',
  ]);
  expect(rowOf(hop, 'The same in watts')).toEqual(['2 W', '1 W']);
});

it('adds up, and leaves the margin whose loss would just miss the target', () => {
  const random = new RandomSource(5, 0);
  const between = (low, high) => low + (high - low) * random.uniform();
  const verdicts = new Set();
  for (let trial = 0; trial < 40; trial++) {
    const targetOutage = 10 ** between(-4.9, -0.31);
    const scenario = set(rainy, {
      targetOutage,
      kDb: between(-20, 50),
      rainRateMmH: trial % 5 && between(1, 120),
      cloudWaterKgM2: between(0, 1),
      dishDiameterM: between(0.1, 0.6),
      uplinkFrequencyGhz: between(2, 48),
      'hap.latitudeDeg': between(50, 51),
      ...(trial % 2 && { 'ground.receiveGivenAs': 'g-over-t', 'hap.transmitGivenAs': 'eirp' }),
    });
    hopOf(scenario).directions.forEach((direction, way) => {
      const leftDb = sumOf(direction, 'left');
      expect(sumOf(direction, 'need')).toBeCloseTo(direction.budget.at(-2).value, 9);
      expect(direction.marginDb + sumOf(direction, 'fade')).toBeCloseTo(leftDb, 9);
      expect(leftDb >= 0).toBe(direction.outage <= targetOutage);
      verdicts.add(leftDb >= 0);
      if (leftDb < 0.01 || leftDb > 39) return;
      const outageLosing = (pointingLossDb) =>
        hopOf(set(scenario, { 'hap.pointingLossDb': pointingLossDb })).directions[way].outage;
      expect(outageLosing(leftDb - 0.01)).toBeLessThan(targetOutage);
      expect(outageLosing(leftDb + 0.01)).toBeGreaterThan(targetOutage);
    });
  }
  expect(verdicts.size).toBe(2);
});

describe('a target beyond the rain model', () => {
  const beyond = (values) => hopOf(set(rainy, { targetOutage: 1e-6, ...values }));

  it('is missed by at least so much, or cannot be shown', () => {
    // The model ends at 84.754 dB.
    const weak = beyond({ 'ground.radioPowerDbm': 10 });
    expect(rowOf(weak, 'Rain')[0]).toBe('≤ (-84.75)');
    expect(rowOf(weak, 'Margin left')[0]).toMatch(/^≤ -\d/);
    const strong = beyond({ radioPowerDbm: 80 });
    expect(rowOf(strong, 'Margin left')).toEqual(['Cannot be shown', 'Cannot be shown']);
    expect(targetNotes(strong).join()).toContain('beyond the rain model');
  });

  it('is no obstacle where it never rains', () => {
    expect(rowOf(beyond({ rainRateMmH: 0 }), 'Margin left')[0]).toMatch(/^\d/);
  });

  it('agrees with the outage when it is just where the model ends', () => {
    for (const kDb of [-100, 10, 30, 50]) {
      for (const direction of beyond({ targetOutage: 1e-5, radioPowerDbm: 70, kDb }).directions)
        expect(lineOf(direction, 'Margin left').value > 0).toBe(direction.outage <= 1e-5);
    }
  });
});

it('quotes and draws the direction with more outage, though it has more margin', () => {
  const scenario = set(rainy, {
    downlinkFrequencyGhz: 10,
    'hap.radioPowerDbm': 20,
    'ground.radioPowerDbm': 15,
  });
  const hop = hopOf(scenario);
  const [up, down] = hop.directions;
  expect(up.marginDb).toBeGreaterThan(down.marginDb);
  expect(hop.marginDb).toBe(down.marginDb);
  expect(limitCells(hop)).toMatchObject({ direction: 'Uplink', margin: { value: up.marginDb } });
  expect(budgetChart(hop).title).toContain('(uplink)');
  const margins = budgetChart(hop).steps.filter(({ kind }) => kind === 'margin');
  expect(margins.map(({ value }) => value)).toEqual([up.marginDb, lineOf(up, 'Margin left').value]);
  const { x, markers } = outageCurve(engine.links(scenario)[0], 1e-3);
  expect(x.label).toContain('uplink');
  expect(markers[0].x).toBeCloseTo(up.marginDb + 9.178, 3);
});

it('blames neither direction of a laser between like terminals', () => {
  expect(hopOf(example('route'), 1).limit).toEqual({ direction: 0, name: 'either way' });
  expect(hopOf(set(example('route'), { 'hapB.laserPowerDbm': 29 }), 1).limit).toEqual({
    direction: 1,
    name: 'from HAP B',
  });
});

it.each([
  ['radio', 0, { bandwidthMhz: 0.001 }],
  ['laser', 1, { dataRateGbps: 0.1 }],
])('shows no margin on a %s that is too slow', (_, index, values) => {
  const scenario = set(example('route'), { requiredRateMbps: 500, ...values });
  const hop = hopOf(scenario, index);
  expect(rowOf(hop, 'Margin')).toEqual(['Too slow', 'Too slow']);
  expect(rowOf(hop, 'Clear-sky margin')).toBeUndefined();
  expect(cellText(limitCells(hop).margin)).toBe('Too slow');
  expect(budgetChart(hop).threshold).toBeUndefined();
  expect(statesTable(hop)?.rows[0].cells[2] ?? '–').toBe('–');
  const curve = outageCurve(engine.links(scenario)[index], 1e-3);
  expect(curve.x.label).not.toContain('Margin');
  expect(curve.markers).toMatchObject([{ y: 1, label: 'Too slow at any level' }]);
});

it('draws no outage under 1e-12, unless the target is there', () => {
  const [link] = engine.links(set(example('triple-hop'), { kDb: 20, rfSnrDb: 20, 'hops[0].thresholdDb': 5 }));
  const drawn = (targetOutage) => chartToSvg(outageCurve(link, targetOutage), { width: 600, height: 300 });
  expect(outageCurve(link, 1e-3).markers[0].y).toBeLessThan(1e-25);
  expect(drawn(1e-3)).toMatch(/under (1e-12|10⁻¹²) /);
  expect(drawn(1e-15)).toMatch(/under (1e-17|10⁻¹⁷) /);
});
