// Advice holds the rate, stays in the bands, and keeps to the bounds.
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { withLimitOptions } from '../../core/scenario/limit-options.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { advise } from '../../core/study/advice.ts';
import { place } from '../../core/study/place.ts';
import { adviceAnswer, adviceSummary } from '../../presentation/views/advice.ts';
import { example } from '../scenario/build.ts';

const engine = new Engine();
const soundings = new Map();
/** With no room to stray, there is no search for the worst positions to wait for. */
const STILL = ['sinkKm=0', 'climbKm=0', 'stationKeepingKm=0'];

const route = (sets, limits = {}) =>
  withLimitOptions(withOverrides(example('route'), [...STILL, ...sets.split(' ').filter(Boolean)]), limits);
const adviceOn = (scenario) => adviceAnswer(scenario, advise(engine, OUTAGE, { scenario, soundings }));
const advised = (sets, limits = {}) => adviceOn(route(sets, limits));
const changesOf = ({ effects, fixes, newPaths, partialSteps, bands }) =>
  [...effects, ...fixes, ...newPaths, ...partialSteps, bands?.nearest ?? []].flat();
const keysOf = (changes) =>
  changes.flatMap(({ settings }) => settings.map(({ path }) => path.split('.').at(-1)));
const radiosOf = ({ hops }) => hops.filter(({ kind }) => kind === 'radio');
const settingTo = (changes, key) =>
  changes.flatMap(({ settings }) => settings.filter(({ path }) => path.endsWith(key)).map(({ to }) => to));

/** Nos. 5.543B, 5.550D and 5.552A: all that Region 1 has above 7 GHz without naming countries. */
const WORLDWIDE_GHZ = [
  [31, 31.3],
  [38, 39.5],
  [47.2, 47.5],
  [47.9, 48.2],
];

function occupiedGhz({ uplinkFrequencyGhz, downlinkFrequencyGhz, bandwidthMhz, downlinkBandwidthMhz }) {
  const around = (ghz, mhz) => [ghz - mhz / 2000, ghz + mhz / 2000];
  return [
    around(uplinkFrequencyGhz, bandwidthMhz),
    around(downlinkFrequencyGhz, downlinkBandwidthMhz ?? bandwidthMhz),
  ];
}

const isWithin = ([from, to], [low, high]) => from >= low - 1e-9 && to <= high + 1e-9;
const isInBand = (range) => WORLDWIDE_GHZ.some((band) => isWithin(range, band));

describe('too little capacity', () => {
  it('is cured by the least bandwidth, on every hop that needs it', () => {
    const advice = advised('bandwidthMhz=0.001');
    // 32APSK 9/10 has 4.453 bit a symbol, and the roll-off is 0.2: 500 * 1.2 / 4.453 is 134.7 MHz.
    expect(advice.fixes[0].settings).toEqual(
      ['radioA', 'radioB'].map((id) => ({ path: `${id}.bandwidthMhz`, from: 0.001, to: 135 })),
    );
    expect(advice.rate.slowHopIds).toEqual(['radioA', 'radioB']);
  });

  it('is cured by dual polarisation or a wider band where the band is full, and the present rate is told', () => {
    const advice = advised('requiredRateMbps=1500');
    const [dual, wider] = advice.fixes;
    expect(settingTo([dual], 'polarisation')).toEqual(['dual-circular', 'dual-circular']);
    expect(settingTo([wider], 'bandwidthMhz')).toEqual([405, 405]);
    expect(wider.cautions[0]).toMatch(/down in 38–39.5 GHz \(No. 5.550D, .*protection/);
    // 250 MHz carry 250 / 1.2 * 4.453 Mbit/s.
    expect(adviceSummary(advice)).toContain('carries 927 Mbit/s at that target');
  });

  it('is cured by several changes together where no one will do, and otherwise said to have no cure', () => {
    expect(new Set(keysOf(advised('requiredRateMbps=3000').fixes))).toEqual(
      new Set(['uplinkFrequencyGhz', 'downlinkFrequencyGhz', 'bandwidthMhz', 'polarisation']),
    );
    const hopeless = advised('requiredRateMbps=9000');
    expect(changesOf(hopeless)).toEqual([]);
    expect(adviceSummary(hopeless)).toContain('No bandwidth, band, polarisation or modem');
  });

  it('is cured by a faster laser, along with the radios if they are slow too', () => {
    expect(advised('dataRateGbps=0.1').fixes.map(({ action }) => action)).toEqual(['0.1 → 0.5 Gbit/s']);
    expect(keysOf(advised('dataRateGbps=0.1 bandwidthMhz=10').fixes.slice(0, 1))).toEqual([
      'bandwidthMhz',
      'bandwidthMhz',
      'dataRateGbps',
    ]);
  });

  it('is cured by another MODCOD or an adaptive modem', () => {
    const { fixes } = advised('modem=dvb-s2-fixed modcod=qpsk-1/2');
    // It takes 2.4 bit a symbol, and of the MODCODs with as many 16APSK 2/3 needs least.
    expect(settingTo(fixes, 'modcod')).toEqual(['16apsk-2/3', '16apsk-2/3']);
    expect(settingTo(fixes, 'modem')).toEqual(['dvb-s2', 'dvb-s2']);
  });

  it('gives one required SNR the bandwidth that a real modem needs, not Shannon’s', () => {
    // At a C/N of 10 dB, Es/N0 is 10.79 dB and 16APSK 3/4 closes: 500 * 1.2 / 2.967 is 202.2 MHz.
    expect(settingTo(advised('modem=snr bandwidthMhz=20').fixes.slice(0, 1), 'bandwidthMhz')).toEqual([
      203, 203,
    ]);
  });

  it('offers no cure that only Shannon’s limit would carry', () => {
    // Two polarisations at 10 dB: 1.73 Gbit/s by Shannon, but 1.24 by DVB-S2, which needs more SNR for 1.7.
    const { fixes } = advised('modem=snr requiredRateMbps=1700');
    expect(settingTo(fixes, 'modem')).toContain('dvb-s2');
    expect(fixes.flatMap(({ cautions }) => cautions).join()).not.toContain('Shannon');
  });
});

it('brings hops on unlike frequencies into the bands in turn', () => {
  const { bands } = advised(
    'radioA.downlinkFrequencyGhz=25.875 radioB.uplinkFrequencyGhz=3 radioB.downlinkFrequencyGhz=3.5',
  );
  expect(bands.hopIds).toEqual(['radioA']);
  expect(bands.nearest.settings).toEqual([{ path: 'radioA.downlinkFrequencyGhz', from: 25.875, to: 31.15 }]);
});

it('leaves alone the antenna of a terminal whose G/T is stated', () => {
  const keys = keysOf(changesOf(advised('receiveGivenAs=g-over-t gOverTDbK=10 targetOutage=1e-4')));
  expect(keys).toContain('gOverTDbK');
  expect(keys.filter((key) => /^dish|radioLossDb/.test(key))).toEqual([]);
});

it('says when a change takes a downlink over its flux-density mask', () => {
  const { fixes } = advised(
    'radioPowerDbm=25 groundA.radioPowerDbm=45 groundB.radioPowerDbm=45 targetOutage=6e-5',
  );
  const cautionsOf = (name) => fixes.find(({ subject }) => subject === name).cautions.join();
  expect(cautionsOf('Both platforms: Transmit power')).toContain('over the flux-density limit');
  expect(cautionsOf('Both stations: Dish diameter')).not.toContain('flux-density');
});

it('finds the narrowest step of the staircase that meets the target', () => {
  const sets = 'requiredRateMbps=100 radioPowerDbm=5';
  const scenario = route(`${sets} bandwidthMhz=28`);
  const [fix] = adviceOn(scenario).fixes.filter(({ subject }) => subject === 'Both radio hops: Bandwidth');
  const meets = (mhz) => engine.measure(OUTAGE, route(`${sets} bandwidthMhz=${mhz}`)).bound <= 1e-3;
  const [foundMhz] = settingTo([fix], 'bandwidthMhz');
  const everyHalfMhz = Array.from({ length: 200 }, (_, step) => 28 + step / 2);
  expect(foundMhz).toBeGreaterThan(31);
  expect(meets(foundMhz)).toBe(true);
  expect(everyHalfMhz.find(meets)).toBe(Math.ceil(2 * foundMhz) / 2);
});

describe('bands', () => {
  const RAINY = 'requiredRateMbps=none modem=snr rainRateMmH=90 targetOutage=3e-4';
  const bandChanges = (advice) => changesOf(advice).filter(({ kind }) => kind === 'band');

  it('are those of the Region, and are named with their footnotes', () => {
    const [change] = bandChanges(advised(`${RAINY} ituRegion=2`));
    expect(change.cautions[0]).toMatch(/No. 5.534A, Region 2 only/);
  });

  it.each(['antenna=gain gainDbi=40', 'transmitGivenAs=eirp', 'receiveGivenAs=g-over-t'])(
    'are not left with %s',
    (stated) => {
      expect(
        bandChanges(advised(`${RAINY} ituRegion=2 ${stated}`))
          .flatMap(({ settings }) => settings)
          .filter(({ from, to }) => Math.abs(to / from - 1) > 0.1),
      ).toEqual([]);
    },
  );

  it('are offered to a design that is outside them, though it meets its target', () => {
    const { verdict, bands } = advised('downlinkFrequencyGhz=28');
    expect(verdict).toBe('met');
    expect(settingTo([bands.nearest], 'FrequencyGhz')).toEqual([31.15, 31.15]);
    expect(bands.sentence).toContain('down in 31–31.3 GHz (No. 5.543B)');
  });

  it('are only named where the antennas cannot be judged there, or a lock forbids them', () => {
    expect(advised('downlinkFrequencyGhz=20 antenna=gain').bands).toMatchObject({
      nearest: null,
      sentence: expect.stringContaining('antennas cannot be judged'),
    });
    expect(advised('downlinkFrequencyGhz=28', { lock: ['band'] }).bands).toMatchObject({
      nearest: null,
      sentence: expect.stringContaining('Your limits do not allow it'),
    });
  });
});

describe('limits', () => {
  it('are told, with the fix that each bars', () => {
    const advice = advised('laserPowerDbm=16', {
      lock: ['laserPowerDbm', 'insert', 'backup'],
      bounds: ['position=:5'],
    });
    expect(keysOf(changesOf(advice))).not.toContain('laserPowerDbm');
    expect(advice.newPaths).toEqual([]);
    expect(advice.fixes.filter(({ kind }) => kind !== 'input')).toEqual([]);
    expect(advice.barred.map(({ barredBy }) => barredBy)).toEqual(
      expect.arrayContaining([
        'Your lock on laser power',
        'Your lock on inserting a platform',
        'Your limit of 5 km',
      ]),
    );
    expect(advice.terms).toContain('Position, at most 5 km; Laser power, locked');
  });

  it('of the catalogue are named when they stop a fix, and the user may widen them', () => {
    const sets = 'requiredRateMbps=none modem=snr targetOutage=3e-5';
    const limits = { lock: ['radioPowerDbm', 'position', 'band'] };
    const stuck = advised(sets, limits);
    expect(stuck.fixes).toEqual([]);
    expect(stuck.barred.map(({ barredBy }) => barredBy).join()).toContain('practical bound of 0.5 m');
    const { fixes } = advised(sets, { ...limits, bounds: ['platforms.dishDiameterM=:2'] });
    expect(Math.max(...settingTo(fixes, 'hapA.radio.dishDiameterM'))).toBeGreaterThan(0.5);
  });

  it('hold in placing, which keeps the rate, the modems and the bands', () => {
    const placed = (limits) => place(engine, { scenario: route('', limits), soundings });
    const altitudesOf = ({ scenario }) => scenario.nodes.flatMap(({ position }) => position.altitudeKm ?? []);
    const raised = placed({ bounds: ['altitudeKm=22:25'] });
    expect(new Set(altitudesOf(raised))).toEqual(new Set([22]));
    expect(raised.assumptions).toContain('altitude-limits');
    expect(raised.scenario.requiredRateMbps).toBe(500);
    const unjoined = (scenario) => radiosOf(scenario).map(({ from, to, ...inputs }) => inputs);
    expect(unjoined(raised.scenario)).toEqual(unjoined(route('')));
    expect(new Set(altitudesOf(placed({ bounds: ['altitudeKm=22:25'], lock: ['altitudeKm'] })))).toEqual(
      new Set([20]),
    );
  });
});

it('never lowers the rate carried, leaves a band or passes a bound', async () => {
  const oneOf = (name, ...values) => fc.constantFrom(...values.map((value) => `${name}=${value}`));
  const anySets = fc.tuple(
    oneOf('requiredRateMbps', 'none', 'none', 50, 500, 1400),
    oneOf('modem', 'snr', 'dvb-s2', 'dvb-s2-fixed', '3gpp-nr'),
    oneOf('bandwidthMhz', 5, 100, 250, 400),
    oneOf('downlinkFrequencyGhz', 28, 31.1, 31.15, 38.75),
    oneOf('radioPowerDbm', 5, 30),
    oneOf('laserPowerDbm', 17, 30),
    oneOf('dataRateGbps', 0.3, 10),
    oneOf('targetOutage', 1e-3, 1e-4),
  );
  const anyLimits = fc.record({
    lock: fc.subarray(['hapA.laserPowerDbm', 'bandwidthMhz', 'polarisation', 'uplinkFrequencyGhz']),
    bounds: fc.subarray(['groundA.dishDiameterM=:1.4', 'divergenceUrad=30:60']),
  });
  let checked = 0;
  const holds = (sets, limits) => {
    const before = route(sets.join(' '), limits);
    const rateBefore = engine.nominalResult(before).rate;
    for (const { scenario, settings, kind } of changesOf(adviceOn(before))) {
      checked++;
      const after = parseScenario(scenario);
      expect([after.requiredRateMbps, after.targetOutage]).toEqual([
        before.requiredRateMbps,
        before.targetOutage,
      ]);
      expect(keysOf([{ settings }]).filter((key) => /SnrDb|MarginDb/.test(key))).toEqual([]);
      const { rate } = engine.nominalResult(after);
      if (before.requiredRateMbps !== null)
        expect(rate.topMbps).toBeGreaterThanOrEqual(Math.min(before.requiredRateMbps, rateBefore.topMbps));
      else
        for (const key of ['topMbps', 'atTargetMbps'])
          expect(rate[key], key).toBeGreaterThanOrEqual(rateBefore[key] * (1 - 1e-9));

      radiosOf(after).forEach((hop) => {
        // No HAPS band is for links between platforms, and a second gateway is a copy of the first.
        if (hop.from.startsWith('hap') && hop.to.startsWith('hap')) return;
        const old = radiosOf(before).find(({ id }) => id === hop.id) ?? radiosOf(before)[0];
        const [[up, down], was] = [occupiedGhz(hop), occupiedGhz(old)];
        const isNoWider = [up, down].map((range, way) => isWithin(range, was[way]));
        [up, down].forEach((range, way) =>
          expect(isInBand(range) || isNoWider[way], String(range)).toBe(true),
        );
        expect(up[0] >= down[1] || down[0] >= up[1] || isNoWider.every(Boolean)).toBe(true);
      });

      for (const { path, from, to } of settings.filter(({ from, to }) => from !== to)) {
        const isLocked = limits.lock.some((name) =>
          path.replace('.optical', '').toLowerCase().endsWith(name.toLowerCase()),
        );
        expect(isLocked, path).toBe(false);
        if (/^hap.*dishDiameterM/.test(path)) expect(to).toBeLessThanOrEqual(0.5);
        if (/^hap.*radioPowerDbm/.test(path)) expect(to).toBeLessThanOrEqual(40);
        if (path.endsWith('altitudeKm')) expect(to).toBeGreaterThanOrEqual(20);
        if (
          path === 'groundA.radio.dishDiameterM' &&
          limits.bounds.some((each) => each.startsWith('groundA'))
        )
          expect(to).toBeLessThanOrEqual(1.4);
        if (path.endsWith('divergenceUrad') && limits.bounds.some((each) => each.startsWith('divergence')))
          expect(to >= 30 && to <= 60, `${from} to ${to}`).toBe(true);
      }
      if (kind !== 'insert' && kind !== 'redundancy')
        expect(
          withOverrides(
            before,
            settings.map(({ path, to }) => `${path}=${to}`),
          ).hops,
        ).toEqual(after.hops);
    }
  };
  await fc.assert(fc.property(anySets, anyLimits, holds), {
    seed: 11,
    numRuns: 12,
    endOnFailure: true,
  });
  expect(checked).toBeGreaterThan(50);
});

it('does not buy outage with the rate of an adaptive modem, unless a required rate says how much is needed', () => {
  const sets = 'radioPowerDbm=0 laserPowerDbm=19.5 targetOutage=1e-2';
  const free = route(`${sets} requiredRateMbps=none`);
  const meanOf = (scenario) => engine.nominalResult(scenario).rate.meanMbps;
  const changes = changesOf(adviceOn(free));
  expect(Math.min(...changes.map(({ scenario }) => meanOf(scenario)))).toBeGreaterThanOrEqual(meanOf(free));
  // A higher platform has a better laser, and a slower radio.
  expect(keysOf(changes)).not.toContain('altitudeKm');
  expect(keysOf(advised(`${sets} requiredRateMbps=10`).effects)).toContain('altitudeKm');
});
