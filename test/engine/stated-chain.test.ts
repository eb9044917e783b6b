import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { BIT_ERROR_RATE, CAPACITY, metricIdsFor, OUTAGE } from '../../core/engine/metric.ts';
import { MAX_AMPLIFIED_HOPS } from '../../core/scenario/catalogue/stated.ts';
import { heldInputNotes } from '../../core/scenario/held-inputs.ts';
import { findInputs, listInputs } from '../../core/scenario/inputs.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { compare, POWER_CHANGES_DB } from '../../core/study/compare.ts';
import { batchesOf, experimentOn, simulationOf } from '../../core/study/simulate.ts';
import { sampleBatch } from '../../core/study/simulate/sample.ts';
import { solve } from '../../core/study/solve.ts';
import { computeSweep } from '../../core/study/sweep/compute.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { outageCurve } from '../../presentation/views/hop-curve.ts';
import { changed, codesOf, example, messageOf, valueOf } from '../scenario/build.ts';
import { referenceRows } from '../support/reference.ts';

const paper = example('triple-hop');
const amplified = changed(paper, { relaying: 'amplify' });
const [radio, laser] = paper.hops;
const [PAPER, GALE, HETERODYNE] = referenceRows('chain-metrics.csv');

const measured = (metric, scenario) => new Engine().measure(metric, scenario).bound;
const fileOf = (scenario) => ({ scenario, soundings: new Map() });

function scenarioOf(row) {
  const inputs = Object.entries(row).filter(([column]) => !column.startsWith('expected_'));
  return changed(paper, Object.fromEntries(inputs));
}

/** Not checked, so that a radio can be exactly Rayleigh. */
function chainOf(hops, relaying = 'amplify') {
  return {
    ...paper,
    relaying,
    nodes: [0, ...hops].map((_, index) => ({ id: `n${index}`, kind: 'platform', name: `N${index}` })),
    hops: hops.map((hop, index) => ({ ...hop, id: `h${index}`, from: `n${index}`, to: `n${index + 1}` })),
  };
}

const rayleigh = (rfSnrDb, thresholdDb = 0) => ({ ...radio, kDb: -Infinity, rfSnrDb, thresholdDb });

it.each([
  ['chain-metrics.csv', 1e-7],
  ['stated-chains.csv', 1e-8],
])('meets %s as scenarios', (table, tolerance) => {
  for (const row of referenceRows(table)) {
    const scenario = scenarioOf(row);
    const [decoding, amplifying] = [evaluate(scenario), evaluate({ ...scenario, relaying: 'amplify' })];
    const found = {
      ber_bpsk: decoding.chainMetrics.ber,
      capacity_bps_hz: decoding.chainMetrics.capacityBpsHz,
      outage: decoding.outage,
      outage_af: amplifying.outage,
      ber_bpsk_af: amplifying.chainMetrics.ber,
      capacity_af_bps_hz: amplifying.chainMetrics.capacityBpsHz,
    };
    for (const [column, expected] of Object.entries(row).filter(([name]) => name.startsWith('expected_')))
      expect(found[column.replace('expected_', '')], column).toBeRelativelyCloseTo(expected, tolerance);
  }
});

describe('bit errors and capacity', () => {
  it.each([
    ['bpsk', 1.773028e-3, (snr) => (1 - Math.sqrt(snr / (1 + snr))) / 2],
    ['dpsk', 5.771476e-3, (snr) => 1 / (2 * (1 + snr))],
    ['ook', 1.085381e-2, (snr) => (1 - Math.sqrt(snr / (2 + snr))) / 2],
  ])(
    'gives %s on the paper’s laser, and the textbook’s on a Rayleigh hop',
    (modulation, onLaser, onRayleigh) => {
      expect(evaluate({ ...paper, modulation }).chainMetrics.hops[1].ber).toBeRelativelyCloseTo(
        onLaser,
        1e-6,
      );
      for (const snrDb of [-30, 0, 20, 50]) {
        const ber = measured(BIT_ERROR_RATE, { ...chainOf([rayleigh(snrDb)]), modulation });
        expect(ber).toBeRelativelyCloseTo(onRayleigh(10 ** (snrDb / 10)), 1e-9);
      }
    },
  );

  it('keeps the digits of a tiny bit error rate', () => {
    const [k, snr] = [1000, 100];
    const scenario = { ...chainOf([{ ...radio, kDb: 30 }]), modulation: 'dpsk' };
    const rician = ((1 + k) / (2 * (1 + k + snr))) * Math.exp((-k * snr) / (1 + k + snr));
    expect(measured(BIT_ERROR_RATE, scenario)).toBeRelativelyCloseTo(rician, 1e-8);
  });

  it('gives the capacity, with the e/2π bound only by name and only for direct detection', () => {
    const capacityWith = (values) => measured(CAPACITY, changed(paper, values));
    const capacityFormula = 'intensity-bound';
    expect(capacityWith({})).toBeRelativelyCloseTo(3.07302, 1e-6);
    expect(capacityWith({ capacityFormula })).toBeRelativelyCloseTo(2.094565, 1e-6);
    expect(capacityWith({ capacityFormula, detection: 'heterodyne' })).toBeRelativelyCloseTo(
      HETERODYNE.expected_capacity_bps_hz,
      1e-7,
    );
    // exp(1/100) E1(1/100) / ln 2, from mpmath.
    expect(measured(CAPACITY, chainOf([rayleigh(20)]))).toBeRelativelyCloseTo(5.88404823368, 1e-9);
  });

  it('shares the capacity among the hops at half duplex, and changes nothing else', () => {
    const { outage, chainMetrics } = evaluate(changed(paper, { duplex: 'half' }));
    expect(chainMetrics.capacityBpsHz).toBeRelativelyCloseTo(PAPER.expected_capacity_bps_hz / 3, 1e-7);
    expect(chainMetrics.ber).toBeRelativelyCloseTo(PAPER.expected_ber_bpsk, 1e-7);
    expect(outage).toBeRelativelyCloseTo(PAPER.expected_outage, 1e-7);
  });

  it('tends to those of a steady SNR as the fading vanishes', () => {
    const still = { ...laser, cn2: 1e-22, distanceKm: 0.1, jitterM: 0, opticalSnrDb: 40, theta0: 1 };
    const { hops, chainMetrics } = evaluate({ ...chainOf([still, still]), modulation: 'dpsk' });
    const snr = 10 ** (hops[0].marginDb / 10);
    const atFarEnd = (snr * snr) / (2 * snr + 1);
    expect(chainMetrics.ber).toBeRelativelyCloseTo(Math.exp(-atFarEnd) / 2, 1e-7);
    expect(chainMetrics.capacityBpsHz).toBeRelativelyCloseTo(Math.log2(1 + atFarEnd), 1e-7);
  });

  it('has none on a planned chain, which says what it ignores', () => {
    const route = example('route');
    const result = evaluate({ ...route, relaying: 'amplify', duplex: 'half' });
    expect(result).toMatchObject({ chainMetrics: null, outage: evaluate(route).outage });
    expect(messageOf(result, 'not-all-stated')).toContain('relaying = amplify, duplex = half.');
    expect(codesOf(evaluate(route))).not.toContain('not-all-stated');
    expect(metricIdsFor(route)).not.toContain('ber');
    expect(metricIdsFor(paper)).toEqual(['outage', 'ber', 'capacity']);
  });
});

describe('relays that amplify', () => {
  // 1 - r exp(-x/a - x/b) K1(r), with r² = 4 x (x + 1) / (a b), from mpmath at 50 digits.
  it.each([
    [20, 20, 0, 0.0214409536659],
    [10, 30, 5, 0.279608765891],
    [5, 8, 3, 0.781682571455],
    [150, 120, -10, 1.001e-13],
    [60, 45, 40, 0.291169887998],
  ])(
    'meet the closed form for Rayleigh hops of %d and %d dB at %d dB',
    (first, second, thresholdDb, outage) => {
      const scenario = chainOf([rayleigh(first, thresholdDb), rayleigh(second, thresholdDb)]);
      expect(measured(OUTAGE, scenario)).toBeRelativelyCloseTo(outage, 1e-9);
    },
  );

  it('set the verdict, and are blamed where no hop is', () => {
    const result = evaluate({ ...amplified, targetOutage: 7e-4 });
    expect(result).toMatchObject({ verdict: 'missed', limit: { cause: 'turbulence' }, slowShare: 0 });
    expect(result.directions[0].outage).toBe(result.outage);
    expect(result.limit.sentence).toContain('The relays amplify.');
    // Each hop has 2 dB of margin and hardly fades, but the two together leave -2.2 dB.
    const steady = { ...radio, kDb: 40, rfSnrDb: 2 };
    expect(evaluate(chainOf([steady, steady]))).toMatchObject({
      outage: 1,
      slowShare: 1,
      limit: { cause: 'relayed-noise' },
    });
  });

  it('hold the far end to the highest threshold, and say so', () => {
    const result = evaluate(changed(amplified, { 'radioA.thresholdDb': -4, 'radioB.thresholdDb': -9 }));
    expect(result.outage).toBeRelativelyCloseTo(PAPER.expected_outage_af, 1e-7);
    expect(messageOf(result, 'unlike-thresholds')).toContain('highest of them, 0 dB');
  });

  it('are followed by sweeps, solving and comparison', () => {
    const plan = planSweep(amplified, [{ name: 'windMps', values: [10, 30] }]);
    const swept = computeSweep(new Engine(), OUTAGE, plan).endToEnd.bound;
    expect(swept[1]).toBeRelativelyCloseTo(GALE.expected_outage_af, 1e-7);

    const atGale = fileOf({ ...amplified, targetOutage: GALE.expected_outage_af });
    expect(solve(new Engine(), OUTAGE, atGale, { name: 'windMps', from: 5, to: 40 }).value).toBeCloseTo(
      30,
      5,
    );

    const weaker = fileOf(changed(amplified, { rfSnrDb: 17, opticalSnrDb: 44 }));
    const [{ curve }] = compare(new Engine(), OUTAGE, [weaker, fileOf(paper)]);
    expect(curve[POWER_CHANGES_DB.indexOf(3)].bound).toBeRelativelyCloseTo(PAPER.expected_outage_af, 1e-7);
  });

  it('are refused past their limit', () => {
    const hops = Array(MAX_AMPLIFIED_HOPS + 1).fill(radio);
    expect(() => parseScenario(chainOf(hops))).toThrow('up to 16 hops, and this chain has 17');
    expect(parseScenario(chainOf(hops, 'decode')).hops).toHaveLength(17);
  });

  it('never beat relays that decode, in whatever order the hops come', async () => {
    const anyRadio = fc.record({
      rfSnrDb: fc.integer({ min: -10, max: 80 }),
      kDb: fc.integer({ min: -20, max: 50 }),
    });
    const anyLaser = fc.record({
      opticalSnrDb: fc.integer({ min: 30, max: 120 }),
      cn2: fc.constantFrom(1e-22, 1e-19, 1e-16),
      jitterM: fc.constantFrom(0, 0.15, 3),
      boresightM: fc.constantFrom(0, 0.5),
      detection: fc.constantFrom('direct', 'heterodyne'),
    });
    const anyHop = fc.oneof(
      anyRadio.map((own) => ({ ...radio, ...own })),
      anyLaser.map((own) => ({ ...laser, ...own })),
    );
    await fc.assert(
      fc.property(fc.array(anyHop, { minLength: 2, maxLength: 5 }), (hops) => {
        const outage = measured(OUTAGE, chainOf(hops));
        expect(measured(CAPACITY, chainOf(hops))).toBeLessThan(
          (1 + 1e-7) * measured(CAPACITY, chainOf(hops, 'decode')),
        );
        expect(measured(OUTAGE, chainOf(hops.toReversed()))).toBeRelativelyCloseTo(outage, 1e-7, 1e-200);
      }),
      { numRuns: 12, seed: 11 },
    );
  });
});

it.each([
  ['heterodyne detection', changed(paper, { detection: 'heterodyne', opticalSnrDb: 23 })],
  ['amplifying relays', changed(amplified, { rfSnrDb: 8, opticalSnrDb: 52 })],
  [
    'both, with unlike thresholds',
    changed(amplified, { detection: 'heterodyne', opticalSnrDb: 27, 'radioB.thresholdDb': 3 }),
  ],
  [
    'the longest amplified chain',
    chainOf(
      Array.from({ length: MAX_AMPLIFIED_HOPS }, (_, index) =>
        index % 3 ? { ...laser, opticalSnrDb: 48 + index } : radio,
      ),
    ),
  ],
])('agrees with the Monte Carlo check on %s', (_, scenario) => {
  const samples = 2e5;
  const experiment = experimentOn(new Engine(), fileOf(scenario));
  const simulation = simulationOf(experiment, batchesOf(experiment, samples, 1).map(sampleBatch), samples, 1);
  const { exact, outage } = simulation;
  expect(exact * (1 - exact)).toBeGreaterThan(0.005);
  expect(Math.abs(outage - exact)).toBeLessThan(3.5 * Math.sqrt((exact * (1 - exact)) / samples));
});

describe('a stated laser', () => {
  it('loses one dB for each dB of light when heterodyne, and warns against comparing it', () => {
    const scenario = changed(paper, { detection: 'heterodyne' });
    const result = evaluate(scenario);
    // 4 dB of extinction, and a collected share of 0.0233397.
    expect(result.hops[1].marginDb).toBeCloseTo(50 - 4 + 10 * Math.log10(0.0233397), 4);
    expect(messageOf(result, 'unlike-receivers')).toMatch(/no fair comparison.*20\.3 dB.*40\.6 dB/);
    const [{ x, y }] = outageCurve(new Engine().links(scenario)[1], 1e-3).series;
    const at40Db = evaluate(changed(scenario, { opticalSnrDb: 40 })).hops[1].outage;
    expect(y[x.indexOf(40)]).toBeRelativelyCloseTo(at40Db, 1e-9);
  });

  it('takes Cn² in place of the wind and the altitude', () => {
    // The Hufnagel-Valley value at 20 km for 30 m/s.
    const scenario = changed(paper, { cn2: 1.548226251e-18 });
    expect(evaluate(scenario).outage).toBeRelativelyCloseTo(GALE.expected_outage, 1e-7);
    expect(listInputs(scenario).filter(({ key }) => /wind|altitude/.test(key))).toEqual([]);
  });

  it('grows its spot, and its aim if asked, in proportion to the distance', () => {
    const at200Km = { distanceKm: 200, spotRadiusM: 0.69, opticalSnrDb: 36 };
    const grown = (spotGrowth) =>
      evaluate(changed(paper, { spotGrowth, distanceKm: 200, boresightM: 0.2, opticalSnrDb: 36 }));
    const fixed = (values) => evaluate(changed(paper, { ...at200Km, ...values })).outage;
    expect(grown('spot').outage).toBeRelativelyCloseTo(fixed({ boresightM: 0.2 }), 1e-12);
    expect(grown('spot-and-aim').outage).toBeRelativelyCloseTo(
      fixed({ boresightM: 0.1, jitterM: 0.075 }),
      1e-12,
    );
    expect(valueOf(grown('spot').hops[1].directions[0], 'spotRadiusM')).toBe(0.69);
  });

  it('says what a study holds fixed', () => {
    const notesOn = (scenario, ...names) =>
      heldInputNotes(
        scenario,
        names.flatMap((name) => findInputs(scenario, name)),
      );
    expect(notesOn(paper, 'distanceKm')).toEqual([
      expect.stringContaining('spot radius and the jitter are held fixed'),
    ]);
    expect(notesOn(changed(paper, { spotGrowth: 'spot' }), 'distanceKm')[0]).toContain('The spot grows');
    expect(notesOn(changed(paper, { spotGrowth: 'spot-and-aim' }), 'distanceKm')).toEqual([]);
    expect(notesOn(paper, 'cn2', 'windMps')[0]).toContain('change nothing');
    expect(notesOn(paper, 'windMps')).toEqual([]);
  });
});
