import { describe, expect, it } from 'vitest';
import { cloudLossDb } from '../../core/radio/cloud.ts';
import { oxygenDbPerKm, vapourDbPerKm } from '../../core/radio/gas-absorption.ts';
import { gasLayers, traceGasLayers } from '../../core/radio/gas-layers.ts';
import { OXYGEN_LINES, VAPOUR_LINES } from '../../core/radio/gas-lines.ts';
import { ntnChannel } from '../../core/radio/ntn-channel.ts';
import { rainCoefficients } from '../../core/radio/rain-coefficients.ts';
import { rainCurve } from '../../core/radio/rain.ts';
import { scintillationFadeDb, scintillationSigmaDb } from '../../core/radio/scintillation.ts';
import { combinedAttenuationDb } from '../../core/radio/weather-fade.ts';
import { hasOutsideData, outsideRows } from '../support/reference.ts';

const expectClose = (actual, expected) =>
  expect(actual).toBeRelativelyCloseTo(expected, 1e-8, expected === 0 ? 1e-12 : 0);

const layersOf = (row) =>
  gasLayers({
    frequencyGhz: row.f_ghz,
    stationAltitudeKm: row.station_height_km,
    platformAltitudeKm: row.top_height_km,
    seaLevelVapourDensityGM3: row.rho0_g_m3,
  });

describe.skipIf(!hasOutsideData)("ITU-R's validation examples", () => {
  it('P.676: line tables', () => {
    const values = (name) => outsideRows(name).map(Object.values);
    expect(OXYGEN_LINES.map((line) => line.toSpliced(4, 0, 0))).toEqual(values('itu/p676-oxygen-lines.csv'));
    expect(VAPOUR_LINES).toEqual(values('itu/p676-water-vapour-lines.csv'));
  });

  it('P.676: specific attenuation', () => {
    for (const row of outsideRows('itu/p676-specific-attenuation.csv')) {
      const vapourPressureHpa = (row.vapour_density_g_m3 * row.temperature_k) / 216.7;
      const air = {
        temperatureK: row.temperature_k,
        pressureHpa: row.dry_pressure_hpa + vapourPressureHpa,
        vapourPressureHpa,
      };
      expectClose(oxygenDbPerKm(row.f_ghz, air), row.oxygen_db_km);
      expectClose(vapourDbPerKm(row.f_ghz, air), row.vapour_db_km);
    }
  });

  it('P.676: slant paths', () => {
    for (const row of outsideRows('itu/p676-slant-path.csv')) {
      const { lossDb } = traceGasLayers(layersOf(row), row.apparent_elevation_deg);
      expect(lossDb).toBeRelativelyCloseTo(row.gas_db, 1e-6);
    }
  });

  it('P.676: each layer of the published path', () => {
    const layers = layersOf(outsideRows('itu/p676-slant-path.csv').find(({ kind }) => kind === 'published'));
    const rows = outsideRows('itu/p676-slant-path-layers.csv');
    expect(layers).toHaveLength(rows.length);
    rows.forEach((row, i) => {
      expectClose(layers[i].radiusKm - 6371, row.bottom_km);
      expectClose(layers[i].thicknessKm, row.thickness_km);
      expectClose((1 / layers[i].inverseIndex - 1) * 1e6, row.refractivity_n);
      expectClose(layers[i].dbPerKm, row.gamma_db_km);
    });
  });

  it('P.838: the fitted curves from 1 to 1000 GHz', () => {
    const rows = outsideRows('itu/p838-coefficients.csv');
    const fit = (name, x) => {
      const terms = rows.filter(({ quantity }) => quantity === name);
      return terms.reduce(
        (sum, { a, b, c }) => sum + a * Math.exp(-(((x - b) / c) ** 2)),
        terms[0].slope * x + terms[0].offset,
      );
    };
    for (let x = 0; x <= 3; x += 0.125) {
      for (const [side, tiltDeg] of Object.entries({ h: 0, v: 90 })) {
        const { k, alpha } = rainCoefficients(10 ** x, 0, tiltDeg);
        expectClose(k, 10 ** fit(`k_${side}`, x));
        expectClose(alpha, fit(`alpha_${side}`, x));
      }
    }
  });

  it('P.838: specific attenuation', () => {
    for (const row of outsideRows('itu/p838-rain-specific-attenuation.csv')) {
      const { k, alpha } = rainCoefficients(row.f_ghz, row.elevation_deg, row.tilt_deg);
      expectClose(k, row.k);
      expectClose(alpha, row.alpha);
    }
  });

  it('P.618: rain', () => {
    for (const row of outsideRows('itu/p618-rain-attenuation.csv')) {
      const curve = rainCurve({
        frequencyGhz: row.f_ghz,
        elevationDeg: row.elevation_deg,
        tiltDeg: row.tilt_deg,
        latitudeDeg: row.latitude_deg,
        stationAltitudeKm: row.station_height_km,
        rainHeightKm: row.rain_height_km,
        rainRateMmH: row.r001_mm_h,
      });
      expectClose(curve?.fadeDb(row.p_percent) ?? 0, row.rain_db);
    }
  });

  it('P.618: scintillation', () => {
    for (const row of outsideRows('itu/p618-scintillation.csv')) {
      const sigmaDb = scintillationSigmaDb({
        frequencyGhz: row.f_ghz,
        elevationDeg: row.elevation_deg,
        wetRefractivity: row.n_wet,
        dishDiameterM: row.diameter_m,
        dishEfficiency: row.efficiency,
      });
      expectClose(sigmaDb, row.sigma_db);
      expectClose(scintillationFadeDb(sigmaDb, row.p_percent), row.scintillation_db);
    }
  });

  it('P.618: the total', () => {
    for (const row of outsideRows('itu/p618-total-attenuation.csv')) {
      expectClose(
        row.gas_db + combinedAttenuationDb(row.rain_db, row.cloud_db, row.scintillation_db),
        row.total_db,
      );
    }
  });

  it('P.840: cloud', () => {
    for (const row of outsideRows('itu/p840-cloud-attenuation.csv')) {
      const path = {
        frequencyGhz: row.f_ghz,
        elevationDeg: row.elevation_deg,
        liquidWaterKgM2: row.liquid_water_kg_m2,
      };
      expectClose(cloudLossDb(path), row.cloud_db);
    }
  });
});

it.skipIf(!hasOutsideData)('holds the channel table of 3GPP TR 38.811', () => {
  for (const row of outsideRows('3gpp/ntn-channel.csv')) {
    expect(
      ntnChannel(row.environment.replace('_', '-'), row.band === 'S' ? 2 : 28, row.elevation_deg),
    ).toEqual({
      band: row.band,
      tabulatedElevationDeg: row.elevation_deg,
      kDb: row.k_mean_db,
      lineOfSightProbability: row.los_probability,
      isWithinTable: true,
    });
  }
});
