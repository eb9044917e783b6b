import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyOut } from '../../core/math/figure.ts';
import { fromDb } from '../../core/math/units.ts';
import { annualOutage } from '../../core/radio/annual-outage.ts';
import { ricianOutage } from '../../core/radio/rician.ts';
import { weatherFade } from '../../core/radio/weather-fade.ts';
import { anyFadePath, between, KA_DOWNLINK, TROPICAL_UPLINK } from '../support/radio-paths.ts';

const channel = (path, kDb, marginDb) => ({ fade: weatherFade(path), kLinear: fromDb(kDb), marginDb });
const DRY = { ...KA_DOWNLINK, rainRateMmH: 0 };
const RAIN_ONLY = { ...TROPICAL_UPLINK, cloudDb: 0, dishDiameterM: 100 };

/** The midpoint rule on a fine grid in ln p, which knows nothing of where the steps are. */
function bruteForceOutage(channels, steps) {
  const at = (percent) =>
    anyOut(channels.map((c) => ricianOutage(c.kLinear, c.marginDb - c.fade.dropDb(percent))));
  let total = 0.001 * at(0.001) + 50 * at(100);
  for (const [from, to] of [
    [0.001, 5],
    [5, 50],
  ]) {
    const width = Math.log(to / from) / steps;
    for (let i = 0; i < steps; i++) {
      const percent = from * Math.exp((i + 0.5) * width);
      total += width * percent * at(percent);
    }
  }
  return total / 100;
}

describe('agrees with a brute-force sum', () => {
  const deepestDb = weatherFade(KA_DOWNLINK).dropDb(0.001);
  it.each([
    ['a near step at K = 50 dB', [channel(KA_DOWNLINK, 50, 20)]],
    ['a step just beyond the deepest fade', [channel(KA_DOWNLINK, 40, deepestDb + 0.2)]],
    ['a margin inside the jump at 5 %', [channel(KA_DOWNLINK, 50, 1.5)]],
    ['a tiny outage without rain', [channel(DRY, 30, 6)]],
    ['Rayleigh fading', [channel(KA_DOWNLINK, -Infinity, 30)]],
    [
      'two directions that cross together',
      [channel(KA_DOWNLINK, 30, 15), channel({ ...KA_DOWNLINK, frequencyGhz: 31 }, 45, 17)],
    ],
    ['a fit that turns over', [channel(TROPICAL_UPLINK, 30, 198)]],
  ])('for %s', (_, channels) => {
    expect(annualOutage(channels).estimate).toBeRelativelyCloseTo(bruteForceOutage(channels, 40_000), 2e-5);
  });
});

describe('the slow share', () => {
  it('is the time for which rain exceeds the margin', () => {
    expect(annualOutage([channel(RAIN_ONLY, Infinity, 20)]).estimate).toBeCloseTo(0.01841, 5);
  });

  it('of two directions is that of the worse', () => {
    const both = [channel(RAIN_ONLY, Infinity, 40), channel(RAIN_ONLY, Infinity, 20)];
    expect(annualOutage(both).estimate).toBeCloseTo(0.01841, 5);
  });

  it('is 5 % for a margin under the lightest rain, and 0 with no weather at all', () => {
    expect(annualOutage([channel(RAIN_ONLY, Infinity, 1)]).estimate).toBeCloseTo(0.05, 10);
    expect(annualOutage([channel({ ...RAIN_ONLY, rainRateMmH: 0 }, Infinity, 1)])).toEqual({
      estimate: 0,
      bound: 0,
    });
  });
});

it('counts weather beyond the rain model as outage, from the larger peak of the two directions', () => {
  expect(annualOutage([channel(KA_DOWNLINK, 30, 300)])).toEqual({ estimate: 0, bound: 1e-5 });
  expect(annualOutage([channel(KA_DOWNLINK, 30, 300), channel(TROPICAL_UPLINK, 30, 300)]).bound).toBeCloseTo(
    5.31e-5,
    7,
  );
});

it('is exactly 1 for a link that never closes', () => {
  expect(annualOutage([channel(TROPICAL_UPLINK, 30, -10)])).toEqual({ estimate: 1, bound: 1 });
});

it('is a probability under its bound, and falls as the margin rises', async () => {
  const anyKDb = fc.oneof(between(-10, 50), fc.constantFrom(-Infinity, Infinity));
  await fc.assert(
    fc.property(anyFadePath, anyKDb, between(-10, 80), (path, kDb, marginDb) => {
      const [low, high] = [marginDb, marginDb + 0.5].map((db) => annualOutage([channel(path, kDb, db)]));
      expect(high.estimate).toBeGreaterThanOrEqual(0);
      expect(low.bound).toBeLessThanOrEqual(1);
      expect(low.estimate).toBeLessThanOrEqual(low.bound);
      expect(high.estimate).toBeLessThanOrEqual(low.estimate * (1 + 1e-6));
      expect(high.bound).toBeLessThanOrEqual(low.bound * (1 + 1e-6));
    }),
    { numRuns: 1000 },
  );
});
