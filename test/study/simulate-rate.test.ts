import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { DVB_S2_MODCODS } from '../../core/modem/dvb-s2.ts';
import { tableModem } from '../../core/modem/modem.ts';
import { batchesOf, experimentOn, simulationOf } from '../../core/study/simulate.ts';
import { sampledMeanRate, sampledRateAtOutage } from '../../core/study/simulate/interval.ts';
import { addRate, noRates } from '../../core/study/simulate/rate-tally.ts';
import { sampleBatch } from '../../core/study/simulate/sample.ts';
import { simulationChecks } from '../../presentation/views/simulation.ts';
import { example } from '../scenario/build.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { design, measuredDesign } from './designs.ts';

function simulate(file, samples, seed = 1) {
  const experiment = experimentOn(new Engine(), file);
  return simulationOf(experiment, batchesOf(experiment, samples, seed).map(sampleBatch), samples, seed);
}

function drawn(ratesMbps, topMbps) {
  const tally = noRates();
  for (const rateMbps of ratesMbps) addRate(tally, rateMbps);
  return { tally, samples: ratesMbps.length, topMbps };
}

const withHops = ({ scenario, soundings }, changeOf) => ({
  scenario: { ...scenario, hops: scenario.hops.map((hop) => ({ ...hop, ...changeOf(hop) })) },
  soundings,
});

it('samples two Rician hops on DVB-S2 as SciPy integrates them', () => {
  // K = 10 dB, a mean Es/N0 of 20 dB, 100 MHz, a roll-off of 0.2 and 1 dB of margin.
  const modem = tableModem(DVB_S2_MODCODS, { bandwidthMhz: 100, polarisationCount: 1 }, 0.2, 1);
  const direction = {
    modem,
    levelDb: 20 - 10 * Math.log10(1.2),
    thresholdDb: 0,
    kLinear: 10,
    fadePath: null,
  };
  const hop = { kind: 'radio', isStated: false, isTooSlow: false, directions: [direction], receivers: [] };
  const model = {
    stateShares: Float64Array.of(1),
    hops: [hop, hop],
    layout: { isChain: true, units: [] },
    topMbps: 371.09,
  };
  const { rates: tally } = sampleBatch({ model, seed: 1, index: 0, samples: 4e5 });
  const samples = { tally, samples: 4e5, topMbps: 371.09 };
  expect(sampledMeanRate(samples, NaN).sampledMbps).toBeCloseTo(364.06, 0);
  expect(sampledRateAtOutage(samples, 1e-3, NaN).sampledMbps).toBeCloseTo(185.68, 2);
});

describe.each([
  ['preset air', (values) => design('route', values)],
  ['soundings', (values) => measuredDesign(8, values)],
])('the rate formulas against the Monte Carlo, in %s', (_, designWith) => {
  const FADING = { targetOutage: 0.02, kDb: 8, radioPowerDbm: -5 };
  const onLasers = (change) => (hop) => hop.kind === 'optical' && change;

  it.each([
    ['DVB-S2', () => designWith(FADING)],
    ['the 3GPP bound', () => designWith({ ...FADING, modem: '3gpp-nr' })],
    ['dual polarisation', () => designWith({ ...FADING, polarisation: 'dual-circular' })],
    ['a required rate that is never carried', () => designWith({ ...FADING, requiredRateMbps: 5000 })],
    [
      'a laser that falls back',
      () =>
        withHops(
          designWith({ targetOutage: 0.03, laserPowerDbm: 2, jitterUrad: 12 }),
          onLasers({ dataRateGbps: 0.8, fallbackRatesGbps: [0.6, 0.4, 0.2, 0.1, 0.05, 0.01] }),
        ),
    ],
  ])('agrees for %s', (_, fileOf) => {
    const file = fileOf();
    const { mean, atTarget } = simulate(file, 1e5).rate;
    const { plainMeanMbps, plainAtTargetMbps, topMbps } = new Engine().nominalResult(
      file.scenario,
      file.soundings,
    ).rate;
    // The rate really varies, so that agreeing means something.
    expect(plainAtTargetMbps).toBeGreaterThan(0);
    expect(plainAtTargetMbps).toBeLessThan(0.9 * plainMeanMbps);
    expect(plainMeanMbps).toBeLessThan(0.99 * topMbps);

    expect([mean.exactMbps, atTarget.exactMbps]).toEqual([
      expect.closeTo(plainMeanMbps, 6),
      expect.closeTo(plainAtTargetMbps, 6),
    ]);
    expect(['agrees', 'near']).toEqual(expect.arrayContaining([mean.judgement, atTarget.judgement]));
    expect(mean.highMbps - mean.lowMbps).toBeLessThan(0.01 * plainMeanMbps);
    expect(Math.abs(atTarget.sampledMbps / plainAtTargetMbps - 1)).toBeLessThan(0.02);
  });
});

it('lets a stated hop carry any rate while it is up', () => {
  const stated = example('triple-hop').hops[1];
  const { scenario, soundings } = design('route', { targetOutage: 0.3 });
  const hops = scenario.hops.with(1, { ...stated, opticalSnrDb: 45 });
  const { rate, hops: seen } = simulate({ scenario: { ...scenario, hops }, soundings }, 1e5);
  expect(seen[1].exact).toBeGreaterThan(0.01);
  expect([rate.mean.judgement, rate.atTarget.judgement]).toEqual(['agrees', 'agrees']);
});

it('says when there are too few samples for the target, and that one required SNR gives a ceiling', () => {
  const [, { summary, table }] = simulationChecks(simulate(design('route', { modem: 'snr' }), 2000));
  expect(summary).toContain('2,000 samples are too few to tell the rate at the target; take about 100000.');
  expect(table.rows[0].cells.slice(0, 4)).toEqual(['Rate at the target, at most', '–', '–', '–']);
  expect(simulate(design('triple-hop'), 10).rate).toBeNull();
});

it('gives the same rates on the pool as on one thread', async () => {
  const file = design('route', { modem: '3gpp-lte', kDb: 5 });
  const { api } = temporaryPlanner();
  expect(await api.simulate({ source: { scenario: file.scenario }, samples: 250_001, seed: 3 })).toEqual(
    simulate(file, 250_001, 3),
  );
});

describe('the intervals', () => {
  const ramp = drawn(
    Array.from({ length: 1000 }, (_, index) => index + 1),
    1000,
  );

  it('brackets a quantile by binomial ranks', () => {
    // scipy.stats.binom.interval(0.95, 1000, 0.1) is 82 to 119.
    const { sampledMbps, lowMbps, highMbps } = sampledRateAtOutage(ramp, 0.1, 100);
    expect([sampledMbps, lowMbps, highMbps]).toEqual([101, 81, 120]);
  });

  it.each([
    [110, 'agrees'],
    [130, 'near'],
    [150, 'disagrees'],
  ])('judges a quantile of %d: %s', (exactMbps, judgement) => {
    expect(sampledRateAtOutage(ramp, 0.1, exactMbps).judgement).toBe(judgement);
  });

  it('allows a mean the fades that are too rare to have been seen, and no more', () => {
    const steady = drawn(new Array(1e4).fill(100), 100);
    expect([99.99, 99].map((exactMbps) => sampledMeanRate(steady, exactMbps).judgement)).toEqual([
      'agrees',
      'disagrees',
    ]);
  });
});
