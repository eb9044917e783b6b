import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sphericalRay } from '../../core/geometry/ray.ts';
import { interpolateLinear } from '../../core/math/interpolate.ts';
import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import { diffractionLimitRad } from '../../core/optical/beam.ts';
import { opticalOutage } from '../../core/optical/fading.ts';
import { analysePlannedPath, pathMeans, prepareBeam, samplePath } from '../../core/optical/planned-path.ts';
import { hufnagelValleyCn2 } from '../../core/weather/turbulence-presets.ts';
import { referenceRows } from '../support/reference.ts';

const OPTICS = {
  wavelengthNm: 1550,
  beamRadiusM: 0.03,
  divergenceRad: 80e-6,
  apertureDiameterM: 0.2,
  jitterRad: 8e-6,
  boresightRad: 0,
};

function analyse(optics, ray, cn2At, extinctionAt = () => 0, reversed = false) {
  const path = samplePath(ray);
  const weather = { cn2: path.heightsKm.map(cn2At), extinctionPerKm: path.heightsKm.map(extinctionAt) };
  const beam = prepareBeam(optics, path, reversed);
  return analysePlannedPath(beam, pathMeans(beam, weather));
}

function analyseRow(row, reversed = false) {
  const altitudesKm = [row.tx_altitude_km, row.rx_altitude_km];
  return analyse(
    {
      wavelengthNm: row.wavelength_nm,
      beamRadiusM: row.beam_radius_m,
      divergenceRad: row.divergence_urad * 1e-6,
      apertureDiameterM: row.aperture_diameter_m,
      jitterRad: row.jitter_urad * 1e-6,
      boresightRad: 0,
    },
    sphericalRay(row.distance_km, ...(reversed ? altitudesKm.toReversed() : altitudesKm)),
    (heightKm) => hufnagelValleyCn2(heightKm, row.wind_mps),
    (heightKm) =>
      (row.extinction_20km_db_per_km / DB_PER_E_FOLD) * Math.exp((20 - heightKm) / row.scale_height_km),
    reversed,
  );
}

function expectTurbulence({ turbulence, fading }, row, tolerance) {
  expect(turbulence.rytovVariance).toBeRelativelyCloseTo(row.expected_rytov_variance, tolerance);
  expect(turbulence.beamRytovVariance).toBeRelativelyCloseTo(row.expected_beam_rytov_variance, tolerance);
  expect(turbulence.longTermRadiusM).toBeRelativelyCloseTo(row.expected_long_term_radius_m, tolerance);
  expect(turbulence.wanderVarianceM2).toBeRelativelyCloseTo(row.expected_wander_variance_m2, tolerance);
  expect(fading.alpha).toBeRelativelyCloseTo(row.expected_alpha, tolerance);
  expect(fading.beta).toBeRelativelyCloseTo(row.expected_beta, tolerance);
}

describe('a planned path', () => {
  it('meets optical-path.csv', () => {
    for (const row of referenceRows('optical-path.csv')) {
      const analysis = analyseRow(row);
      const receivedDbm = row.tx_power_dbm - row.optics_loss_db - analysis.pathLossDb;
      const outageOf = (fading) => opticalOutage(fading, receivedDbm - row.sensitivity_dbm);
      const outage = outageOf(analysis.fading);
      const atMost = Math.max(outage, outageOf(analysis.saturatedFading ?? analysis.fading));
      expectTurbulence(analysis, row, 1e-6);
      expect(analysis.extinctionDb).toBeRelativelyCloseTo(row.expected_extinction_db, 1e-6);
      expect(analysis.scintillation.scintillationIndex).toBeRelativelyCloseTo(
        row.expected_scintillation_index,
        1e-6,
      );
      expect(receivedDbm).toBeRelativelyCloseTo(row.expected_received_dbm, 1e-6);
      expect(outage).toBeRelativelyCloseTo(row.expected_outage, 1e-4);
      expect(atMost).toBeRelativelyCloseTo(row.expected_outage_at_most, 1e-4);
    }
  });

  it.each([false, true])('agrees with SciPy far outside that table (reversed: %s)', (reversed) => {
    for (const row of referenceRows('optical-paths/planned-paths.csv')) {
      const analysis = analyseRow(row, reversed);
      const safe = analysis.saturatedFading ?? analysis.fading;
      expectTurbulence(analysis, row, 1e-6);
      expect(safe.alpha).toBeRelativelyCloseTo(row.expected_safe_alpha, 1e-6);
      expect(safe.beta).toBeRelativelyCloseTo(row.expected_safe_beta, 1e-6);
      expect(safe.gamma2).toBeRelativelyCloseTo(row.expected_gamma2, 1e-6);
      expect(analysis.pathLossDb).toBeRelativelyCloseTo(row.expected_path_loss_db, 1e-6);
      expect(analysis.coherenceDiameterM).toBeRelativelyCloseTo(row.expected_coherence_diameter_m, 1e-6);
    }
  });

  it('follows a Cn² that jumps by decades every 100 m to within 1 %', async () => {
    const gridKm = Array.from({ length: 301 }, (_, index) => index / 10);
    const decades = await fc.sample(fc.noBias(fc.integer({ min: 0, max: 200 })), { numRuns: gridKm.length });
    const cn2s = decades.map((hundredths) => 1e-19 * 10 ** (hundredths / 100));
    const cn2At = (heightKm) => interpolateLinear(gridKm, cn2s, heightKm);
    for (let lengthKm = 50; lengthKm <= 900; lengthKm += 50) {
      const ray = sphericalRay(lengthKm, 21, 18.5);
      const steps = 20_000;
      let mean = 0;
      for (let step = 0.5; step < steps; step++) {
        mean += (cn2At(ray.heightKmAt(step / steps)) * (1 - step / steps) ** (5 / 6)) / steps;
      }
      const expected = 2.255 * ((2 * Math.PI) / 1550e-9) ** (7 / 6) * (1000 * lengthKm) ** (11 / 6) * mean;
      expect(analyse(OPTICS, ray, cn2At).turbulence.rytovVariance).toBeRelativelyCloseTo(expected, 0.01);
    }
  });

  it('has no fading in still air with no jitter, where a boresight error is a fixed loss', () => {
    const optics = { ...OPTICS, jitterRad: 0, boresightRad: 20e-6 };
    const analysis = analyse(optics, sphericalRay(400, 20, 20), () => 0);
    expect(analysis.fading).toEqual({
      alpha: Infinity,
      beta: Infinity,
      gamma2: Infinity,
      boresightSigmas: 0,
    });
    expect(analysis.saturatedFading).toBeNull();
    expect(analysis.coherenceDiameterM).toBe(Infinity);
    // Far field: a 16 m spot gives 2 (0.1 / 16)² = -41.07 dB, and 8 m off its centre exp(-1/2) = -2.17 dB.
    expect(analysis.pathLossDb).toBeCloseTo(43.24, 1);
  });

  it('gives a probability for any hop, edges included', async () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const orZero = (min, max) => fc.oneof(fc.constant(0), between(min, max));
    const hops = fc.record({
      lengthKm: between(1, 1500),
      climb: between(-1, 1),
      cn2Scale: orZero(1e-3, 100),
      wavelengthNm: between(500, 2200),
      beamRadiusM: between(0.002, 0.3),
      timesLimit: between(1, 100),
      apertureDiameterM: between(0.01, 1),
      jitterRad: orZero(1e-9, 1e-3),
      boresightRad: orZero(1e-9, 1e-3),
      marginDb: between(-20, 60),
    });
    const givesProbability = (hop) => {
      const divergenceRad = hop.timesLimit * diffractionLimitRad(hop.wavelengthNm, hop.beamRadiusM);
      const ray = sphericalRay(hop.lengthKm, 20, 20 + hop.climb * Math.min(hop.lengthKm, 10));
      const cn2At = (heightKm) => hop.cn2Scale * hufnagelValleyCn2(heightKm, 21);
      const { fading, saturatedFading, pathLossDb } = analyse({ ...hop, divergenceRad }, ray, cn2At);
      expect(pathLossDb).toBeGreaterThanOrEqual(0);
      for (const law of [fading, saturatedFading ?? fading]) {
        expect(law.alpha).toBeLessThanOrEqual(fading.alpha);
        expect(law.beta).toBeLessThanOrEqual(fading.beta);
        const outage = opticalOutage(law, hop.marginDb);
        expect(outage).toBeGreaterThanOrEqual(0);
        expect(outage).toBeLessThanOrEqual(1);
      }
    };
    await fc.assert(fc.property(hops, givesProbability), { numRuns: 400 });
  });
});
