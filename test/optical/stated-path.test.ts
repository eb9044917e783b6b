import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { opticalOutage } from '../../core/optical/fading.ts';
import { analyseStatedPath, statedPathCaveats } from '../../core/optical/stated-path.ts';
import { referenceRows } from '../support/reference.ts';

const PAPER = {
  distanceKm: 400,
  altitudeKm: 20,
  windMps: 10,
  attenuationDbPerKm: 0.01,
  wavelengthNm: 1550,
  beamRadiusM: 0.02,
  theta0: 0,
  apertureDiameterM: 0.3,
  spotRadiusM: 1.38,
  jitterM: 0.15,
  boresightM: 0,
};

const pathOf = (row) => ({
  distanceKm: row.distance_km,
  altitudeKm: row.altitude_km,
  windMps: row.wind_mps,
  attenuationDbPerKm: row.attenuation_db_per_km ?? 0,
  wavelengthNm: row.wavelength_nm,
  beamRadiusM: row.beam_radius_m,
  theta0: row.theta0,
  apertureDiameterM: row.aperture_diameter_m ?? PAPER.apertureDiameterM,
  spotRadiusM: row.spot_radius_m ?? PAPER.spotRadiusM,
  jitterM: row.jitter_m ?? 0,
  boresightM: 0,
});

const caveatsOf = (path) => statedPathCaveats(path, analyseStatedPath(path));

describe('a stated path', () => {
  it('meets triple-hop.csv', () => {
    for (const row of referenceRows('triple-hop.csv')) {
      const { cn2, turbulence, scintillation, fading, pathLossDb } = analyseStatedPath(pathOf(row));
      const marginDb = (row.optical_snr_db - row.threshold_db) / 2 - pathLossDb;
      expect(cn2).toBeRelativelyCloseTo(row.expected_cn2, 1e-8);
      expect(turbulence.rytovVariance).toBeRelativelyCloseTo(row.expected_rytov_variance, 1e-8);
      expect(fading.alpha).toBeRelativelyCloseTo(row.expected_alpha, 1e-8);
      expect(fading.beta).toBeRelativelyCloseTo(row.expected_beta, 1e-8);
      expect(scintillation.scintillationIndex).toBeRelativelyCloseTo(row.expected_scintillation_index, 1e-8);
      expect(opticalOutage(fading, marginDb)).toBeRelativelyCloseTo(row.expected_optical_outage, 1e-7);
    }
  });

  it('agrees with SciPy for focused, collimated and spread beams', () => {
    for (const row of referenceRows('optical-paths/stated-paths.csv')) {
      const { turbulence, fading } = analyseStatedPath(pathOf(row));
      expect(turbulence.wanderVarianceM2).toBeRelativelyCloseTo(row.expected_wander_variance_m2, 1e-6);
      expect(fading.alpha).toBeRelativelyCloseTo(row.expected_alpha, 1e-7);
      expect(fading.beta).toBeRelativelyCloseTo(row.expected_beta, 1e-8);
      expect(1 + caveatsOf(pathOf(row)).closedFormError).toBeRelativelyCloseTo(
        row.expected_closed_form_ratio,
        1e-5,
      );
    }
  });

  it("measures the paper's idealisations", () => {
    const caveats = caveatsOf(PAPER);
    // 1550 nm · 400 km / (π · 2 cm).
    expect(analyseStatedPath(PAPER).beam.receiverRadiusM).toBeCloseTo(9.868, 3);
    expect(caveats.betterThanDiffractionDb).toBeCloseTo(17, 0);
    expect(caveats.lowestAltitudeKm).toBeCloseTo(16.87, 2);
    expect(caveats.isPastSaturationPeak).toBe(false);
  });

  it('is past the saturation peak once σB² passes (2.5 / 0.56)^(5/6) = 3.48', () => {
    // σB² is about 0.4 σR², and σR² about 1.817 (wind / 30)².
    expect(caveatsOf({ ...PAPER, windMps: 63 }).isPastSaturationPeak).toBe(false);
    expect(caveatsOf({ ...PAPER, windMps: 68 }).isPastSaturationPeak).toBe(true);
  });

  it('gives a probability and finite caveats for any hop, edges included', async () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const orZero = (min, max) => fc.oneof(fc.constant(0), between(min, max));
    const paths = fc.record({
      distanceKm: between(1, 1500),
      altitudeKm: between(8, 50),
      windMps: orZero(1, 100),
      attenuationDbPerKm: orZero(1e-4, 1),
      wavelengthNm: between(500, 2200),
      beamRadiusM: between(0.002, 0.3),
      theta0: orZero(1e-3, 1e4),
      apertureDiameterM: between(0.01, 1),
      spotRadiusM: between(1e-3, 100),
      jitterM: orZero(1e-4, 10),
      boresightM: orZero(1e-4, 10),
    });
    const givesProbability = (path, snrDb) => {
      const { fading, pathLossDb } = analyseStatedPath(path);
      const outage = opticalOutage(fading, snrDb / 2 - pathLossDb);
      expect(outage).toBeGreaterThanOrEqual(0);
      expect(outage).toBeLessThanOrEqual(1);
      expect(Object.values(caveatsOf(path)).map(Number).every(Number.isFinite)).toBe(true);
    };
    await fc.assert(fc.property(paths, between(0, 150), givesProbability), { numRuns: 400 });
  });
});
