import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { tuned } from '../../core/engine/links/link.ts';
import { MEAN_RATE, OUTAGE, RATE_AT_TARGET } from '../../core/engine/metric.ts';
import { Series } from '../../core/engine/paths/series.ts';
import { RateDistribution } from '../../core/engine/rate.ts';
import { DVB_S2_MODCODS } from '../../core/modem/dvb-s2.ts';
import { tableModem } from '../../core/modem/modem.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { roundRateCarriedMbps } from '../../core/study/carried-rate.ts';
import {
  chain,
  codesOf,
  example,
  lineOf,
  messageOf,
  platform,
  readText,
  station,
} from '../scenario/build.ts';
import { projectPath } from '../support/cli.ts';
import { uniform } from '../support/ranges.ts';

const route = (...settings) => withOverrides(example('route'), settings);
const released = (name) => readText(readFileSync(projectPath(`test/fixtures/${name}.json`), 'utf8')).scenario;

it('gives the worked rates of two Rician hops: K = 10 dB, Es/N0 = 20 dB, DVB-S2 in 100 MHz', () => {
  const modem = tableModem(DVB_S2_MODCODS, { bandwidthMhz: 100, polarisationCount: 1 }, 0.2, 1);
  const direction = {
    levelDb: 20 - 10 * Math.log10(1.2),
    kLinear: 10,
    fadePath: null,
    sunShare: 0,
    ...tuned(modem, null),
  };
  const hop = () => ({
    kind: 'radio',
    hasLineOfSight: true,
    directions: [direction],
    weatherId: null,
    outage: null,
  });
  const rates = new RateDistribution(new Series([hop(), hop()]));
  expect(rates.meanMbps().bound).toBeCloseTo(364.06, 2);
  expect([1e-3, 1e-4, 1e-5].map((outage) => rates.atOutageMbps(outage).bound.toFixed(2))).toEqual([
    '185.68',
    '110.19',
    '0.00',
  ]);
});

describe('the verdict', () => {
  it('says what is carried, for how long, and where the bottleneck is', () => {
    // SciPy's outage is 1.165e-4, and 32APSK 9/10 in 250 MHz is 927.7 Mbit/s.
    expect(evaluate(route('fadingLaw=gamma-gamma')).rate.sentence).toBe(
      '500 Mbit/s for 99.988 % of the year; 927 Mbit/s on average; the bottleneck is Paris’s uplink.',
    );
  });

  it.each([
    ['hapA.radioPowerDbm=5', 'London’s downlink'],
    ['groundA.radioPowerDbm=5', 'London’s uplink'],
    ['hapB.laserPowerDbm=10', 'the laser from HAP B to HAP A'],
    ['radioB.downlinkBandwidthMhz=50', 'Paris’s downlink'],
  ])('blames the right direction with %s, whether or not a rate is required', (setting, name) => {
    const { rate, limit } = evaluate(route(setting));
    expect(rate.bottleneck).toMatchObject({ name, hopId: limit.hopId });
    expect(evaluate(route(setting, 'requiredRateMbps=none')).rate.bottleneck.name).toBe(name);
  });

  it.each([
    ['bandwidthMhz=0.001', /this hop carries 3.71 kbit\/s, and 500 Mbit\/s is required/],
    ['dataRateGbps=0.1', /this hop carries 100 Mbit\/s.*a higher data rate/],
    ['radioB.downlinkBandwidthMhz=100', /Paris’s downlink carries 371 Mbit\/s/],
  ])('is missed for want of capacity with %s', (setting, message) => {
    const result = evaluate(route(setting));
    expect(result).toMatchObject({ verdict: 'missed', outage: 1, limit: { cause: 'too-slow' } });
    expect(result.rate.sentence).toMatch(/^500 Mbit\/s is never carried/);
    expect(result.hops.find(({ id }) => id === result.limit.hopId).marginDb).toBeNull();
    expect(messageOf(result, 'too-slow')).toMatch(message);
  });

  it('says so where a stated hop is taken to carry the rate', () => {
    const stated = example('triple-hop').hops;
    const hops = route().hops.map((hop, index) =>
      hop.kind === 'radio' ? { ...stated[index], id: hop.id, from: hop.from, to: hop.to } : hop,
    );
    const mixed = parseScenario({ ...route('requiredRateMbps=10 Gbit/s'), hops });
    const result = evaluate(mixed);
    expect(result.rate).toMatchObject({ isCeiling: true, isUnproven: true, latencyMs: null });
    expect(result.rate.sentence).toMatch(/^At best 10 Gbit\/s .*; at most 10 Gbit\/s on average/);
    expect(codesOf(result)).toContain('rate-on-stated-hop');
    expect(MEAN_RATE.isCeiling(mixed.hops)).toBe(true);
  });

  it('carries nothing without line of sight', () => {
    const { rate } = evaluate(released('released/blocked'));
    expect(rate).toMatchObject({ meanMbps: 0, atTargetMbps: 0, topMbps: 0 });
    expect(rate.sentence).toMatch(/^Nothing is carried: .* has no line of sight/);
  });

  it('has no rate on stated hops alone, and lets them carry any in a mixed chain', () => {
    expect(evaluate(example('triple-hop'))).toMatchObject({ rate: null, rateCurves: null });
    const { rate, outage } = evaluate(released('released/mixed'));
    expect(rate.meanMbps).toBeRelativelyCloseTo(rate.topMbps * (1 - outage), 1e-12);
  });
});

describe('one required SNR', () => {
  const old = (...settings) => evaluate(route('modem=snr', 'requiredSnrDb=10', ...settings));

  it('needs no rate, and says what it could carry at most', () => {
    const { rate } = old('requiredRateMbps=none');
    expect(rate).toMatchObject({ requiredMbps: null, isCeiling: true });
    expect(rate.topMbps).toBeRelativelyCloseTo(250 * Math.log2(11), 1e-12);
    expect(rate.sentence).toContain('at most 865 Mbit/s');
  });

  it('is believed up to Shannon’s limit, with a warning past what DVB-S2 does', () => {
    // At an Es/N0 of 10.79 dB that is 16APSK 3/4, or 618 Mbit/s.
    const [modest, bold, impossible] = [600, 700, 870].map((rateMbps) => old(`requiredRateMbps=${rateMbps}`));
    expect([modest.outage, bold.outage]).toEqual(Array(2).fill(old('requiredRateMbps=none').outage));
    expect(codesOf(modest)).not.toContain('rate-near-shannon');
    expect(messageOf(bold, 'rate-near-shannon')).toContain('only 618 Mbit/s');
    expect([modest, bold].map(({ rate }) => rate.sentence.startsWith('At best'))).toEqual([false, true]);
    expect(impossible.outage).toBe(1);
  });
});

describe('a hop’s choices', () => {
  const hopOf = (...settings) => evaluate(route(...settings)).hops[0].directions;

  it('double the rate with two polarisations, each at half the power', () => {
    const [single, dual] = [route(), route('polarisation=dual-circular', 'requiredRateMbps=1 Gbit/s')].map(
      (each) => evaluate(each),
    );
    expect(dual.rate.topMbps).toBe(2 * single.rate.topMbps);
    expect(dual.hops[0].marginDb).toBeCloseTo(single.hops[0].marginDb - 3.0103, 4);
    expect(lineOf(dual.hops[0].directions[0], 'Shared by two')).toBeCloseTo(-3.0103, 4);
  });

  it('give the downlink a bandwidth and a modem of its own', () => {
    const [up, down] = hopOf();
    const [sameUp, ownDown] = hopOf(
      'downlinkBandwidthMhz=500',
      'downlinkModem=dvb-s2-fixed',
      'downlinkModcod=8psk-3/4',
      'downlinkImplementationMarginDb=2',
    );
    expect(sameUp.marginDb).toBe(up.marginDb);
    // 500 Mbit/s in 250 MHz takes 16APSK 2/3, at 8.97 dB.
    expect(ownDown.marginDb).toBeCloseTo(down.marginDb - 3.0103 + 8.97 - 7.91 - 1, 4);
  });

  it('take a table as they take the MODCODs that it lists', () => {
    const modemTable = { name: 'Mine', rollOff: 0.2, modcods: DVB_S2_MODCODS };
    const hops = route().hops.map((hop) =>
      hop.kind === 'radio' ? { ...hop, modem: 'table', implementationMarginDb: 1, modemTable } : hop,
    );
    expect(evaluate(parseScenario({ ...route(), hops })).rate).toEqual(evaluate(route()).rate);
  });

  it('let a laser fall back only to a listed rate, 3.01 dB for each halving', () => {
    const marginAt = (rates) =>
      evaluate(route(`fallbackRatesGbps=${rates}`)).hops[1].marginDb - evaluate(route()).hops[1].marginDb;
    expect(marginAt('5, 2.5')).toBeCloseTo(6.0206, 4);
    expect(marginAt('5, 400 Mbit/s')).toBeCloseTo(3.0103, 4);
  });
});

it('has the latency of light, and of the equipment where it is given', () => {
  const overhead = chain([
    station('ground', { latitudeDeg: 50, longitudeDeg: 0 }),
    platform('hap', { latitudeDeg: 50, longitudeDeg: 0 }),
  ]);
  expect(evaluate(overhead).rate.latencyMs).toBeCloseTo(20 / 299.792458, 9);
  expect(evaluate(withOverrides(overhead, ['delayMs=1.5'])).rate).toMatchObject({
    latencyMs: expect.closeTo(1.566713, 6),
    equipmentDelayMs: 1.5,
  });
});

it('agrees with itself on any design: the verdict, the rate at the target, the curves and the modes', async () => {
  const engine = new Engine();
  const modem = fc.constantFrom('dvb-s2', 'dvb-s2-fixed', '3gpp-nr', '3gpp-lte', 'snr');
  const holds = (up, down, powerDbm, laserDbm, logOutage, requiredMbps) => {
    const scenario = route(
      `modem=${up}`,
      `radioB.downlinkModem=${down}`,
      `radioPowerDbm=${powerDbm}`,
      `laserPowerDbm=${laserDbm}`,
      `targetOutage=${10 ** logOutage}`,
      `requiredRateMbps=${requiredMbps}`,
      'fallbackRatesGbps=0.3',
    );
    const { rate, verdict } = engine.nominalResult(scenario);
    const outageAt = (requiredRateMbps) => engine.measure(OUTAGE, { ...scenario, requiredRateMbps }).bound;
    expect(verdict === 'met').toBe(rate.atTargetMbps >= requiredMbps);
    if (rate.atTargetMbps > 0) expect(outageAt(rate.atTargetMbps)).toBeLessThanOrEqual(scenario.targetOutage);
    expect(outageAt(rate.atTargetMbps * 1.0001 + 1e-3)).toBeGreaterThan(scenario.targetOutage);
    expect([MEAN_RATE, RATE_AT_TARGET].map((metric) => engine.measure(metric, scenario).bound)).toEqual(
      [rate.meanMbps, rate.atTargetMbps].map((value) => expect.closeTo(value, 6)),
    );

    const { endToEnd, directions, hops } = engine.rateCurves(scenario);
    for (const part of [...directions, ...hops])
      expect(part.meanMbps).toBeGreaterThanOrEqual(endToEnd.meanMbps * (1 - 1e-4));
    for (const { modes, meanMbps, isContinuous } of hops.flatMap((hop) => hop.directions)) {
      expect(modes.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 6);
      const fromModesMbps = modes.reduce((sum, { share, rateMbps }) => sum + share * rateMbps, 0);
      if (isContinuous) expect(fromModesMbps).toBeLessThanOrEqual(meanMbps * (1 + 1e-4));
      else expect(fromModesMbps).toBeCloseTo(meanMbps, 3);
    }
  };
  await fc.assert(
    fc.property(modem, modem, uniform(-10, 45), uniform(5, 30), uniform(-5, -0.5), uniform(10, 1000), holds),
    { numRuns: 40 },
  );
});

it.each([
  [927.7, 500],
  [200, 200],
  [19.9, 10],
  [0.3, 0.2],
])('requires of a new scenario that carries %d Mbit/s a round %d', (atTargetMbps, roundMbps) => {
  expect(roundRateCarriedMbps({ atTargetMbps, points: [] })).toBe(roundMbps);
});

it('requires of one that misses at any rate, a rate that costs it little more', () => {
  const points = [
    { rateMbps: 100, outage: 0.01 },
    { rateMbps: 300, outage: 0.012 },
    { rateMbps: 600, outage: 0.02 },
  ];
  expect(roundRateCarriedMbps({ atTargetMbps: 0, points })).toBe(200);
});
