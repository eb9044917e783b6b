import { expect, it } from 'vitest';
import { outageCurve } from '../../presentation/views/hop-curve.ts';
import { insertPlatform } from '../../core/scenario/edit-chain.ts';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { referenceRows } from '../support/reference.ts';
import { changed, codesOf, example, messageOf, valueOf } from '../scenario/build.ts';

const paper = example('triple-hop');
const rows = referenceRows('triple-hop.csv');

it('meets triple-hop.csv with its columns as input names', () => {
  for (const row of rows) {
    const inputs = Object.entries(row).filter(([column]) => !column.startsWith('expected_'));
    const { outage, hops } = evaluate(changed(paper, Object.fromEntries(inputs)));
    expect(outage).toBeRelativelyCloseTo(row.expected_outage, 1e-6);
    expect(hops[0].outage).toBeRelativelyCloseTo(row.expected_rf_outage, 1e-6);
    expect(hops[1].outage).toBeRelativelyCloseTo(row.expected_optical_outage, 1e-6);
    expect(valueOf(hops[1].directions[0], 'alpha')).toBeRelativelyCloseTo(row.expected_alpha, 1e-6);
  }
});

it('ships the paper’s default case, and names what limits it', () => {
  const result = evaluate(paper);
  expect(result.outage).toBeRelativelyCloseTo(rows[0].expected_outage, 1e-6);
  expect(result).toMatchObject({
    verdict: 'met',
    worstCase: null,
    limit: { hopId: 'laserA', cause: 'turbulence' },
  });
  expect(result.directions).toHaveLength(1);
  expect(evaluate(changed(paper, { jitter_m: 0.6 })).limit.cause).toBe('pointing');
  expect(evaluate(changed(paper, { 'radioB.rfSnrDb': 5 })).limit).toMatchObject({
    hopId: 'radioB',
    cause: 'multipath',
  });
  expect(evaluate(changed(paper, { optical_snr_db: 30 }))).toMatchObject({
    slowShare: 1,
    limit: { cause: 'weak-signal' },
  });
});

it('gives the paper’s idealisations in numbers', () => {
  const result = evaluate(paper);
  expect(codesOf(result)).toEqual(['beats-diffraction', 'flat-earth']);
  expect(messageOf(result, 'beats-diffraction')).toMatch(/17\.0 dB.*9\.87 m/);
  expect(messageOf(result, 'flat-earth')).toContain('16.87 km');
  expect(codesOf(evaluate(changed(paper, { wind_mps: 90 })))).toContain('past-saturation');
  expect(codesOf(evaluate(changed(paper, { spot_radius_m: 0.5 })))).toContain('small-spot');
  expect(codesOf(evaluate(changed(paper, { distance_km: 0.5 })))).toContain('closed-form-drift');
});

it('chains any number of hops, and keeps tiny outages', () => {
  const { expected_rf_outage: radio, expected_optical_outage: laser } = rows[0];
  const longer = insertPlatform(insertPlatform(paper, 'laserA'), 'radioB');
  expect(evaluate(longer).outage).toBeRelativelyCloseTo(1 - (1 - radio) ** 2 * (1 - laser) ** 3, 1e-6);
  // K = 20 dB with 10 dB of margin, from a 40-digit series.
  const quiet = changed(paper, { k_db: 20, rf_snr_db: 10, optical_snr_db: 150 });
  expect(evaluate(quiet).outage).toBeRelativelyCloseTo(2 * 1.403709e-22, 1e-6);
});

it('draws each hop against its SNR, through the operating point', () => {
  const { series, markers } = outageCurve(new Engine().links(paper)[1], paper.targetOutage);
  const curve = rows.filter(
    (row) =>
      row.distance_km === 400 &&
      row.wind_mps === 10 &&
      row.jitter_m === 0.15 &&
      row.wavelength_nm === 1550 &&
      row.altitude_km === 20 &&
      row.theta0 === 0 &&
      row.optical_snr_db <= 70,
  );
  expect(curve.length).toBeGreaterThan(5);
  for (const row of curve) {
    expect(series[0].y[series[0].x.indexOf(row.optical_snr_db)]).toBeRelativelyCloseTo(
      row.expected_optical_outage,
      1e-6,
    );
  }
  expect(markers[0].x).toBe(50);
  expect(markers[0].y).toBeRelativelyCloseTo(rows[0].expected_optical_outage, 1e-6);
});
