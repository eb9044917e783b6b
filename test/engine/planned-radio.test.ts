import { describe, expect, it } from 'vitest';
import { lookAngles } from '../../core/geometry/look-angles.ts';
import { findRoot } from '../../core/math/search.ts';
import { evaluate } from '../../core/engine/engine.ts';
import {
  chain,
  changed,
  codesOf,
  example,
  lineOf,
  messageOf,
  platform,
  station,
  valueOf,
} from '../scenario/build.ts';

const HERE = { latitudeDeg: 50, longitudeDeg: 0 };
const hopTo = (position, ground = HERE) => chain([station('ground', ground), platform('hap', position)]);

describe('a platform overhead at 28 GHz', () => {
  // 58.25 % at 15 °C is the standard 7.5 g/m³.
  const overhead = changed(hopTo(HERE), {
    '.modem': 'snr',
    uplinkFrequencyGhz: 28,
    downlinkFrequencyGhz: 28,
    temperatureC: 15,
    humidityPercent: 58.25,
  });

  it('has the budget worked by hand', () => {
    const [hop] = evaluate(overhead).hops;
    const [up, down] = hop.directions;
    expect(valueOf(hop, 'azimuthDeg')).toBeNull();
    // 92.448 + 20 log10(28 × 20); 10 log10(0.6 (π D / 0.010707)²); -173.975 dBm/Hz at 290 K.
    expect(lineOf(up, 'Free space')).toBeCloseTo(-147.412, 2);
    expect(lineOf(up, 'Transmit antenna gain')).toBeCloseTo(48.715, 2);
    expect(lineOf(up, 'Receive antenna gain')).toBeCloseTo(33.152, 2);
    expect(lineOf(up, 'Gases')).toBeCloseTo(-0.2353, 3);
    expect(valueOf(up, 'noiseDbm')).toBeCloseTo(-86.491, 2);
    expect(up.marginDb).toBeCloseTo(33 - 1.5 + 48.715 - 147.412 - 0.235 + 33.152 - 2 + 86.491 - 10, 2);
    // 3 dB less power, into 250 K instead of 650 K.
    expect(down.marginDb).toBeCloseTo(up.marginDb - 3 + 4.15, 2);
    expect([up.name, down.name]).toEqual(['ground → hap (uplink)', 'hap → ground (downlink)']);
  });

  it('raises the noise in rain only on the ground', () => {
    const [up, down] = evaluate(overhead).hops[0].directions;
    expect(valueOf(up, 'noiseRiseDb')).toBe(0);
    expect(valueOf(down, 'noiseRiseDb')).toBeGreaterThan(2);
  });

  it('loses 3 dB each way at the edge of a fixed beam', () => {
    const fixed = evaluate(
      changed(overhead, { 'hap.radio.steering': 'fixed', beamwidthDeg: 30, aimOffNadirDeg: 15 }),
    );
    evaluate(overhead).hops[0].directions.forEach(({ marginDb }, way) => {
      expect(fixed.hops[0].directions[way].marginDb).toBeCloseTo(marginDb - 3, 9);
    });
    expect(codesOf(fixed)).toContain('gain-beyond-beamwidth');
  });

  it('warns of an antenna too large to have its gain at 20 km', () => {
    // 2 D² / λ is 20 km for D = 10.35 m, which has at most 69.65 dBi.
    const codesWith = (values) => codesOf(evaluate(changed(overhead, values)));
    expect(codesWith({ 'ground.dishDiameterM': 10.4 })).toContain('near-field');
    expect(codesWith({ 'ground.dishDiameterM': 10.3 })).not.toContain('near-field');
    expect(codesWith({ 'hap.radio.antenna': 'gain', gainDbi: 69.7 })).toContain('near-field');
    expect(codesWith({ 'hap.radio.antenna': 'gain', gainDbi: 69.6 })).not.toContain('near-field');
  });

  it('warns of a ground receiver colder than its clear sky', () => {
    // 0.2353 dB of gas at 275 K, and the cosmic background, make 17.06 K.
    const codesAt = (kelvin) => codesOf(evaluate(changed(overhead, { 'ground.systemTemperatureK': kelvin })));
    expect(codesAt(16.9)).toContain('cold-ground-receiver');
    expect(codesAt(17.2)).not.toContain('cold-ground-receiver');
  });

  it('warns when the station stands above the rain that it was given', () => {
    // The rain height at 50° is 2.975 km.
    const codesWith = (values) => codesOf(evaluate(changed(overhead, values)));
    expect(codesWith({ heightM: 3000 })).toContain('above-rain');
    expect(codesWith({ heightM: 2950 })).not.toContain('above-rain');
    expect(codesWith({ heightM: 3000, rainRateMmH: 0 })).not.toContain('above-rain');
  });

  it('takes K and the chance of line of sight from the 3GPP table', () => {
    const result = evaluate(changed(overhead, { kSource: '3gpp', environment: 'urban' }));
    expect(valueOf(result.hops[0].directions[0], 'kDb')).toBeCloseTo(3.81, 9);
    expect(messageOf(result, '3gpp-line-of-sight')).toMatch(/wide-beam.*99\.2 %/);
  });
});

it('is out for the worked 0.08572 % with 20 dB against rain alone', () => {
  const ground = { ...HERE, heightM: 100 };
  const northAt = (latitudeDeg) => ({ latitudeDeg, longitudeDeg: 0, altitudeKm: 20 });
  const latitudeDeg = findRoot(
    (lat) => lookAngles({ ...HERE, altitudeKm: 0.1 }, northAt(lat)).elevationDeg - 40,
    50,
    51,
    1e-12,
  );
  // A 35 m dish averages all scintillation away.
  const rainy = changed(hopTo(northAt(latitudeDeg), ground), {
    uplinkFrequencyGhz: 47,
    rainRateMmH: 30,
    rainHeightKm: 3,
    cloudWaterKgM2: 0,
    'ground.dishDiameterM': 35,
    kDb: 50,
  });
  const { marginDb } = evaluate(rainy).hops[0].directions[0];
  const result = evaluate(changed(rainy, { 'ground.radioPowerDbm': 33 - marginDb + 20 }));
  expect(result.hops[0].directions[0].outage).toBeRelativelyCloseTo(0.08572e-2, 2e-4);
  expect(result.slowShare).toBeRelativelyCloseTo(0.08572e-2, 2e-4);
  expect(result.limit.cause).toBe('rain');
});

it('is out below the horizon, and warns at low elevation', () => {
  const hidden = evaluate(hopTo({ latitudeDeg: 56, longitudeDeg: 0 }));
  expect(hidden).toMatchObject({
    outage: 1,
    verdict: 'missed',
    limit: { cause: 'horizon' },
    hops: [{ marginDb: null }],
  });
  expect(
    messageOf(evaluate(hopTo({ latitudeDeg: 52.5, longitudeDeg: 0 })), 'outside-radio-method'),
  ).toContain('under 5°');
});

it('cannot show two rainy stations below 2e-5', () => {
  const strong = changed(example('route'), {
    radioPowerDbm: 80,
    laserPowerDbm: 60,
    fadingLaw: 'gamma-gamma',
  });
  const result = evaluate({ ...strong, targetOutage: 1e-5 });
  expect(result.outage).toBeRelativelyCloseTo(2e-5, 1e-4);
  expect(result).toMatchObject({ isBound: true, verdict: 'cannot-be-shown' });
  expect(codesOf(result)).toContain('rain-model-bound');
  expect(evaluate(changed(strong, { rainRateMmH: 0 })).outage).toBeLessThan(1e-10);
});

it('counts rain at both ends, which one direction alone understates', () => {
  const { outage, directions, hops } = evaluate(
    changed(example('route'), {
      'hapA.radioPowerDbm': 60,
      'hapB.radioPowerDbm': 60,
      'groundA.radioPowerDbm': 15,
      'groundB.radioPowerDbm': 15,
    }),
  );
  expect(outage).toBeGreaterThan(1.5 * Math.max(...directions.map((way) => way.outage)));
  expect(hops[2].directions[1].name).toBe('Paris → HAP B (uplink)');
});

it('warns of stations that share their rain', () => {
  const near = (latitudeDeg) =>
    chain([station('a', HERE), platform('hap', HERE), station('b', { ...HERE, latitudeDeg })]);
  expect(codesOf(evaluate(near(50.4)))).toContain('shared-rain');
  expect(codesOf(evaluate(near(50.5)))).not.toContain('shared-rain');
});
