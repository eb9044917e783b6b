import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  beamwidthFromGainDeg,
  dishGainDbi,
  gainFromBeamwidthDbi,
  offAxisLossDb,
} from '../../core/radio/antenna.ts';
import { cloudLossDb } from '../../core/radio/cloud.ts';
import { freeSpaceLossDb } from '../../core/radio/free-space.ts';
import { oxygenDbPerKm, vapourDbPerKm } from '../../core/radio/gas-absorption.ts';
import { gasLayers, traceGasLayers } from '../../core/radio/gas-layers.ts';
import { SlantGas } from '../../core/radio/gas.ts';
import { radioMethodWarnings } from '../../core/radio/method-limits.ts';
import { ntnChannel } from '../../core/radio/ntn-channel.ts';
import { rainCurve } from '../../core/radio/rain.ts';
import { skyTemperatureK, weatherFade } from '../../core/radio/weather-fade.ts';
import { referenceAtmosphere } from '../../core/weather/reference-atmosphere.ts';
import { anyFadePath, between, KA_DOWNLINK, TROPICAL_UPLINK } from '../support/radio-paths.ts';

it('free space takes 92.45 dB at 1 GHz over 1 km, and 20 dB a decade', () => {
  expect(freeSpaceLossDb(1, 1)).toBeCloseTo(92.4478, 4);
  expect(freeSpaceLossDb(10, 100)).toBeCloseTo(152.4478, 4);
});

describe('antennas', () => {
  it('a dish of 100 wavelengths has 47.7 dBi and a beam of 0.7 degrees', () => {
    expect(dishGainDbi(1, 0.6, 29.9792458)).toBeCloseTo(47.7245, 4);
    expect(gainFromBeamwidthDbi(0.7)).toBeCloseTo(47.7245, 4);
    expect(beamwidthFromGainDeg(47.7245)).toBeCloseTo(0.7, 5);
  });

  it('a beam is 3 dB down at its edge and levels out at 30 dB', () => {
    expect([0, 5, 10, 90].map((angle) => offAxisLossDb(angle, 10))).toEqual([0, 3, 12, 30]);
  });
});

describe('gases', () => {
  const column = {
    frequencyGhz: 28,
    stationAltitudeKm: 0,
    platformAltitudeKm: 20,
    seaLevelVapourDensityGM3: 7.5,
  };

  it.each([
    [1.293, 1],
    [5.119, 5],
    [30.0202, 30],
  ])('a ray that leaves at %s degrees reaches a platform at %s', (apparent, geometric) => {
    expect(traceGasLayers(gasLayers(column), apparent).geometricElevationDeg).toBeCloseTo(geometric, 3);
  });

  it('absorb in every layer what the sum over all lines gives', async () => {
    const anyColumn = fc.record({
      frequencyGhz: fc.oneof(between(1, 1000), between(50, 70), fc.constantFrom(22.23508, 118.750334)),
      stationAltitudeKm: between(0, 9),
      platformAltitudeKm: between(10, 60),
      seaLevelVapourDensityGM3: fc.oneof(between(0, 30), between(0, 0.01)),
    });
    await fc.assert(
      fc.property(anyColumn, (column) => {
        const errors = gasLayers(column).map(({ radiusKm, thicknessKm, dbPerKm }) => {
          const air = referenceAtmosphere(radiusKm - 6371 + thicknessKm / 2, column.seaLevelVapourDensityGM3);
          const summed = oxygenDbPerKm(column.frequencyGhz, air) + vapourDbPerKm(column.frequencyGhz, air);
          return Math.abs(dbPerKm / summed - 1);
        });
        expect(Math.max(...errors)).toBeLessThan(1e-10);
      }),
    );
  });

  it('count a station below sea level as at sea level, and nothing above the platform', () => {
    expect(new SlantGas().lossDb({ ...column, stationAltitudeKm: -0.4, elevationDeg: 30 })).toBeCloseTo(
      0.46976,
      5,
    );
    expect(new SlantGas().lossDb({ ...column, stationAltitudeKm: 20, elevationDeg: 30 })).toBe(0);
  });

  it('refuse a ray that is trapped', () => {
    expect(() => new SlantGas().lossDb({ ...column, seaLevelVapourDensityGM3: 80, elevationDeg: 0 })).toThrow(
      /ducting/,
    );
  });

  it('take more from a lower ray, down to the horizon', async () => {
    const anyColumn = fc.record({
      frequencyGhz: between(1, 55),
      stationAltitudeKm: between(-0.5, 9),
      platformAltitudeKm: between(10, 50),
      seaLevelVapourDensityGM3: between(0, 30),
    });
    await fc.assert(
      fc.property(anyColumn, between(0.1, 85), (path, elevation) => {
        const [level, slant, zenith] = [0, elevation, 90].map((elevationDeg) =>
          new SlantGas().lossDb({ ...path, elevationDeg }),
        );
        expect(level).toBeGreaterThan(slant);
        expect(slant).toBeGreaterThan(zenith);
        expect(zenith).toBeGreaterThan(0);
      }),
    );
  });
});

describe('rain', () => {
  it('turns over in the tropics, where the envelope holds the peak', () => {
    const { fadeDb, envelopeDb, peakPercent } = rainCurve(TROPICAL_UPLINK);
    const worked = { 0.001: 181.04, 0.01: 195.99, 0.1: 142.08, 1: 28.659, 5: 10.522 };
    for (const [percent, db] of Object.entries(worked))
      expect(fadeDb(Number(percent))).toBeRelativelyCloseTo(db, 1e-4);
    expect(peakPercent).toBeCloseTo(0.00531, 5);
    expect(envelopeDb(0.001)).toBe(fadeDb(peakPercent));
    expect(envelopeDb(5.01)).toBe(0);
  });

  it('is absent in a dry climate and above the rain height', () => {
    expect(rainCurve({ ...KA_DOWNLINK, rainRateMmH: 0 })).toBeNull();
    expect(rainCurve({ ...KA_DOWNLINK, stationAltitudeKm: 4 })).toBeNull();
  });
});

describe('the fade', () => {
  it('warms the sky, which costs a downlink more than the loss alone', () => {
    expect(skyTemperatureK(0.5)).toBeCloseTo(32.31, 2);
    expect(skyTemperatureK(10.5)).toBeCloseTo(250.73, 2);
    const path = { ...KA_DOWNLINK, gasDb: 0.5, cloudDb: 10, groundSystemTemperatureK: 200 };
    expect(weatherFade(path).dropDb(60)).toBeCloseTo(13.206, 3);
    expect(weatherFade({ ...path, groundSystemTemperatureK: null }).dropDb(60)).toBe(10);
  });

  it.each(['rain', 'cloud', 'scintillation'])('can leave out %s alone', (cause) => {
    const { rainDb, cloudDb, scintillationDb, dropDb } = weatherFade(KA_DOWNLINK).partsAt(0.1);
    const parts = weatherFade(KA_DOWNLINK, cause).partsAt(0.1);
    expect(parts).toMatchObject({ rainDb, cloudDb, scintillationDb, [`${cause}Db`]: 0 });
    expect(parts.dropDb).toBeLessThan(dropDb);
  });

  it('is finite and never deeper in more common weather', async () => {
    await fc.assert(
      fc.property(anyFadePath, (path) => {
        const drops = [1e-4, 0.001, 0.002, 0.005, 0.01, 0.1, 0.9, 1.1, 5, 6, 50, 100].map(
          weatherFade(path).dropDb,
        );
        expect(drops.every((db) => Number.isFinite(db) && db >= 0)).toBe(true);
        expect(drops).toEqual(drops.toSorted((a, b) => b - a));
      }),
      { numRuns: 1000 },
    );
  });
});

it('holds cloud at its value for 1 degree on the horizon, and says so', () => {
  const path = { frequencyGhz: 28, elevationDeg: 0, liquidWaterKgM2: 0.4 };
  expect(cloudLossDb(path) / cloudLossDb({ ...path, elevationDeg: 90 })).toBeCloseTo(57.2987, 4);
  expect(radioMethodWarnings(path)).toEqual([
    expect.stringContaining('under 5°'),
    expect.stringContaining('held'),
  ]);
});

it('warns of frequencies outside the methods, and only those', () => {
  const counts = [2, 4, 55, 56].map(
    (frequencyGhz) => radioMethodWarnings({ frequencyGhz, elevationDeg: 5 }).length,
  );
  expect(counts).toEqual([1, 0, 0, 1]);
});

it('takes the nearest row of the 3GPP table and flags a path outside it', () => {
  expect(ntnChannel('rural', 28, 26)).toMatchObject({
    tabulatedElevationDeg: 30,
    kDb: 8.4,
    isWithinTable: true,
  });
  expect(ntnChannel('rural', 28, 2)).toMatchObject({ tabulatedElevationDeg: 10, isWithinTable: false });
  expect(ntnChannel('urban', 12, 90)).toMatchObject({ band: 'S', isWithinTable: false });
  expect(ntnChannel('urban', 47, 90)).toMatchObject({ band: 'Ka', isWithinTable: false });
});
