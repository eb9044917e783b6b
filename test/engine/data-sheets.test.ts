// Terminals as their data sheets give them. The expected figures were worked by hand or with SciPy.
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../core/engine/engine.ts';
import { formatWatts } from '../../core/notation/power.ts';
import { listInputs } from '../../core/scenario/inputs.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { RADIO_PRESETS } from '../../core/scenario/presets.ts';
import { RandomSource } from '../../core/math/random.ts';
import {
  chain,
  codesOf,
  example,
  lasers,
  lineOf,
  messageOf,
  platform,
  station,
  valueOf,
} from '../scenario/build.ts';

const HERE = { latitudeDeg: 50, longitudeDeg: 0 };
const set = (scenario, values) =>
  withOverrides(
    scenario,
    Object.entries(values).map(([name, value]) => `${name}=${value}`),
  );
const dB = (ratio) => 10 * Math.log10(ratio);

// 58.25 % at 15 °C is the standard 7.5 g/m³: 0.2353 dB of gas and a sky of 17.06 K. The dishes have 48.715 and 33.152 dBi.
const overhead = set(chain([station('ground', HERE), platform('hap', HERE)]), {
  uplinkFrequencyGhz: 28,
  downlinkFrequencyGhz: 28,
  temperatureC: 15,
  humidityPercent: 58.25,
  modem: 'snr',
});
const resultWith = (values) => evaluate(set(overhead, values));
const waysWith = (values) => resultWith(values).hops[0].directions;

describe('a radio terminal', () => {
  it('gives the same results however it is stated', () => {
    const random = new RandomSource(11, 0);
    const between = (low, high) => low + (high - low) * random.uniform();
    for (let trial = 0; trial < 12; trial++) {
      const [upGhz, downGhz] = [between(10, 48), between(10, 48)];
      const [plain, byFigure, byMerit] = [{}, {}, {}];
      for (const [id, sendsGhz, hearsGhz] of [
        ['ground', upGhz, downGhz],
        ['hap', downGhz, upGhz],
      ]) {
        const [powerDbm, dishM, lossDb] = [between(5, 30), between(0.1, 1), between(0, 4)];
        const [figureDb, antennaK] = [between(1, 8), between(20, 300)];
        const gainDbi = (ghz) => dB(0.6 * ((Math.PI * dishM * ghz) / 0.299792458) ** 2);
        // Friis's formula at the antenna, carried through the loss to the receiver.
        const systemK = (antennaK + 290 * (10 ** ((lossDb + figureDb) / 10) - 1)) / 10 ** (lossDb / 10);
        const give = (to, values) =>
          Object.entries(values).forEach(([key, value]) => (to[`${id}.${key}`] = value));
        give(plain, {
          radioPowerDbm: powerDbm,
          dishDiameterM: dishM,
          radioLossDb: lossDb,
          pointingLossDb: between(0, 2),
          systemTemperatureK: systemK,
        });
        give(byFigure, {
          receiveGivenAs: 'noise-figure',
          noiseFigureDb: figureDb,
          antennaTemperatureK: antennaK,
        });
        give(byMerit, {
          transmitGivenAs: 'eirp',
          eirpDbw: powerDbm - 30 - lossDb + gainDbi(sendsGhz),
          receiveGivenAs: 'g-over-t',
          gOverTDbK: gainDbi(hearsGhz) - lossDb - dB(systemK),
        });
      }
      const base = set(overhead, {
        ...plain,
        uplinkFrequencyGhz: upGhz,
        downlinkFrequencyGhz: downGhz,
        polarisation: trial % 2 ? 'dual-linear' : 'circular',
        'hap.latitudeDeg': between(50, 50.3),
        ...(trial % 3 === 0 && { steering: 'fixed', beamwidthDeg: 90 }),
      });
      const expected = evaluate(base).hops[0].directions;
      for (const restated of [byFigure, byMerit]) {
        evaluate(set(base, restated)).hops[0].directions.forEach((direction, way) => {
          expect(direction.marginDb).toBeCloseTo(expected[way].marginDb, 9);
          expect(direction.outage).toBeRelativelyCloseTo(expected[way].outage, 1e-6);
          expect(valueOf(direction, 'noiseRiseDb')).toBeCloseTo(valueOf(expected[way], 'noiseRiseDb'), 9);
        });
      }
    }
  });

  const SHEET = {
    'ground.transmitGivenAs': 'eirp',
    eirpDbw: 50,
    'hap.receiveGivenAs': 'g-over-t',
    gOverTDbK: 3,
  };

  it('closes as EIRP + G/T − losses + 228.6 − 10 log B, whatever the dishes and feeds', () => {
    const marginDb = 50 + 3 - 147.412 - 0.235 + 228.599 - 83.979 - 10;
    expect(waysWith(SHEET)[0].marginDb).toBeCloseTo(marginDb, 2);
    expect(waysWith({ ...SHEET, dishDiameterM: 0.5, radioLossDb: 4 })[0].marginDb).toBeCloseTo(marginDb, 2);
    expect(waysWith({ ...SHEET, pointingLossDb: 0.5 })[0].marginDb).toBeCloseTo(marginDb - 1, 2);
    expect(waysWith(SHEET)[0].budget[0]).toMatchObject({ label: 'Stated EIRP', value: 80 });
  });

  it('adds a noise figure to the sky on the ground, and to the warm Earth aloft', () => {
    const [up, down] = waysWith({ receiveGivenAs: 'noise-figure', noiseFigureDb: 2 });
    // 290 × 1.5849 = 459.6 K; and 47.06 × 0.7079 + 290 × 0.2921 + 169.6 = 287.6 K. kB is -114.620 dBm/K.
    expect(valueOf(up, 'noiseDbm')).toBeCloseTo(-114.62 + dB(459.6), 2);
    expect(valueOf(down, 'noiseDbm')).toBeCloseTo(-114.62 + dB(287.6), 2);
  });

  it('is warned of noise that does not fit its antenna', () => {
    const byMerit = (id, gOverTDbK) => resultWith({ [`${id}.receiveGivenAs`]: 'g-over-t', gOverTDbK });
    // 33.152 − 2 − 10 log 290 = 6.53 dB/K; 48.715 − 1.5 − 10 log 17.06 = 34.90 dB/K; and 14.20 dB/K for 2000 K.
    expect(messageOf(byMerit('hap', 6.6), 'cold-platform-receiver')).toContain('stands for 285 K');
    expect(codesOf(byMerit('hap', 6.5))).not.toContain('cold-platform-receiver');
    expect(codesOf(byMerit('ground', 35))).toContain('cold-ground-receiver');
    expect(codesOf(byMerit('ground', 34.8))).not.toContain('cold-ground-receiver');
    expect(codesOf(byMerit('ground', 14.1))).toContain('hot-ground-receiver');
    expect(codesOf(byMerit('ground', 14.3))).not.toContain('hot-ground-receiver');
    const byFigure = (values) => codesOf(resultWith({ receiveGivenAs: 'noise-figure', ...values }));
    expect(byFigure({ antennaTemperatureK: 10 })).toEqual(
      expect.arrayContaining(['cold-platform-receiver', 'cold-ground-receiver']),
    );
    expect(byFigure({ 'ground.antenna': 'gain', gainDbi: 3 })).toContain('wide-beam-sees-ground');
    expect(byFigure({}).join()).not.toMatch(/cold|wide-beam/);
  });

  it('must give the EIRP that it is stated by, and need not give a power', () => {
    const { radioPowerDbm, eirpDbw, ...rest } = { ...RADIO_PRESETS.gateway, transmitGivenAs: 'eirp' };
    const withRadio = (radio) =>
      parseScenario({ ...overhead, nodes: [{ ...overhead.nodes[0], radio }, overhead.nodes[1]] });
    expect(() => withRadio(rest)).toThrow(/eirpDbw.*Missing/);
    expect(lineOf(evaluate(withRadio({ ...rest, eirpDbw: 45 })).hops[0].directions[0], 'EIRP')).toBe(75);
  });
});

it('reads every power in watts, and shows it so', () => {
  const scenario = set(example('route'), { 'groundA.transmitGivenAs': 'eirp' });
  const powers = listInputs(scenario).filter(({ parameter }) => /^dB[mW]$/.test(parameter.unit));
  expect(new Set(powers.map(({ key }) => key)).size).toBe(4);
  for (const { path, parameter } of powers) {
    for (const text of ['2 mW', '0.002W', '3.0103 dBm', '-26.9897 dBW']) {
      const { value } = listInputs(set(scenario, { [path]: text })).find((input) => input.path === path);
      expect(value, `${path}=${text}`).toBeCloseTo(parameter.unit === 'dBm' ? 3.0103 : -26.9897, 4);
    }
  }
  expect([33, 23, -38, 80, 29.9999].map(formatWatts)).toEqual(['2 W', '200 mW', '158 nW', '100 kW', '1 W']);
});

it('carries a handheld at 2 GHz', () => {
  const nodes = [
    { ...station('phone', HERE), radio: RADIO_PRESETS.handheld },
    { ...platform('hap', HERE), radio: RADIO_PRESETS.baseStation },
  ];
  const hop = { uplinkFrequencyGhz: 2, downlinkFrequencyGhz: 2, bandwidthMhz: 10, modem: '3gpp-nr', kDb: 50 };
  const result = evaluate(set(chain(nodes), hop));
  const [up, down] = result.hops[0].directions;
  // 124.489 dB of free space and 0.035 dB of gas. The noise is -103.975 dBm and the noise figure.
  expect(valueOf(up, 'clearSkySnrDb')).toBeCloseTo(23 - 3 - 124.524 + 17 - 1 + 103.975 - 4, 2);
  expect(valueOf(down, 'clearSkySnrDb')).toBeCloseTo(37 - 1 + 17 - 124.524 - 3 + 103.975 - 7, 2);
  // 0.4 × 10 MHz × log2(1 + 10^1.1451).
  expect(result.rate.meanMbps).toBeRelativelyCloseTo(15.61, 3e-3);
  expect(codesOf(result).join()).not.toMatch(/receiver|sees-ground/);
});

describe('a laser’s transmit aperture', () => {
  const pair = lasers({ stepsKm: [200] });
  const byAperture = (values) => set(pair, { beamGivenAs: 'aperture', transmitApertureM: 0.08, ...values });

  it.each([
    ['gain-optimal', 0.0357142857, 0.368574],
    ['2w', 0.04, 0.631523],
    ['2sqrt2w', 0.0282842712, 0.080281],
    ['pi-w', 0.0254647909, 0.031347],
  ])('filled as %s is a beam of %s m that loses %s dB', (apertureConvention, beamRadiusM, clippedDb) => {
    const [way] = evaluate(byAperture({ apertureConvention, laserPowerDbm: 18 })).hops[0].directions;
    const [typed] = evaluate(set(pair, { beamRadiusM, laserPowerDbm: 18 - clippedDb })).hops[0].directions;
    expect(valueOf(way, 'beamRadiusM')).toBeCloseTo(beamRadiusM, 9);
    expect(lineOf(way, 'Clipped')).toBeCloseTo(-clippedDb, 5);
    expect(way.marginDb).toBeCloseTo(typed.marginDb, 5);
    expect(way.outage).toBeRelativelyCloseTo(typed.outage, 1e-4);
  });

  it('sets the diffraction limit, and warns until the clipped beam can be that narrow', () => {
    // 27.63 µrad for the whole beam. By the Fraunhofer integral the clipped one is as bright as 37.05 µrad.
    expect(() => byAperture({ divergenceUrad: 27.6 })).toThrow(/27\.63 µrad for a beam radius of 0\.03571 m/);
    const warned = evaluate(byAperture({ divergenceUrad: 30 }));
    expect(messageOf(warned, 'clipped-beam-spreads')).toMatch(/about 37 µrad.* 1\.8 dB/);
    expect(codesOf(evaluate(byAperture({ divergenceUrad: 37.1 })))).not.toContain('clipped-beam-spreads');
  });

  it('is warned of, as a typed beam is, when wider than the telescope', () => {
    const isWarned = (scenario) => codesOf(evaluate(scenario)).includes('beam-wider-than-terminal');
    expect([0.2, 0.21].map((transmitApertureM) => isWarned(byAperture({ transmitApertureM })))).toEqual([
      false,
      true,
    ]);
    expect([0.1, 0.11].map((beamRadiusM) => isWarned(set(pair, { beamRadiusM })))).toEqual([false, true]);
  });
});
