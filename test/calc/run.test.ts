import { describe, expect, it } from 'vitest';
import { findCalcModel } from '../../formats/calc/models.ts';
import { runCalc } from '../../formats/calc/run.ts';
import { referenceRows } from '../support/reference.ts';

const run = (name, ...lines) => runCalc(findCalcModel(name), lines.join('\n'));

/** The first row of the model's reference table with some cells changed, and its result by column. */
function runChanged(name, changes) {
  const row = { ...referenceRows(`${name}.csv`)[0], ...changes };
  const { rows, warnings } = run(name, Object.keys(row).join(), Object.values(row).join());
  return { warnings, ...Object.fromEntries(rows[0].map((label, column) => [label, rows[1][column]])) };
}

describe('the table', () => {
  it('may come from a spreadsheet, and keeps the columns that the model does not read', () => {
    const { rows } = run('rician', '\uFEFFid;Margin (dB);K (dB);offset\r', '007;20,0;0;−1,5\r');
    expect(rows).toEqual([
      ['id', 'Margin (dB)', 'K (dB)', 'offset', 'outage'],
      ['007', 20, 0, -1.5, expect.closeTo(7.357345e-3, 9)],
    ]);
  });

  it('has an earlier result overwritten', () => {
    const { rows } = run('rician', 'k_db,outage,margin_db', '0,0.5,20');
    expect(rows[1]).toEqual([0, expect.closeTo(7.357345e-3, 9), 20]);
  });
});

describe('is refused', () => {
  it('for every bad row, by row, column, value and range', () => {
    const attempt = () => run('rician', 'k_db,margin_db', '99,1', '1,1', '1,', 'inf,1');
    expect(attempt).toThrow('row 2, column "k_db": "99" is not allowed. Use -300 to 60.');
    expect(attempt).toThrow('row 4, column "margin_db": The cell is empty.');
    expect(attempt).toThrow('row 5, column "k_db": "inf" is not allowed.');
  });

  it('without listing thousands of rows', () => {
    expect(() => run('rician', 'k_db,margin_db', ...Array(1000).fill('99,1'))).toThrow(
      /after 21 were not checked\.$/,
    );
  });

  it('for a missing column, with the one that was probably meant', () => {
    expect(() => run('rician', 'k_db,margn_db', '1,1')).toThrow(
      /column "margin_db": It is missing.*"margn_db"/,
    );
    expect(() => run('rician', 'k_db,site', '1,A')).toThrow(/column "margin_db": It is missing. Add it/);
  });

  it('where a default would hide a misspelt column or an empty cell', () => {
    expect(() => runChanged('optical-fading', { boresight_sigma: 2 })).toThrow(
      /"boresight_sigmas".*"boresight_sigma"/,
    );
    expect(() => runChanged('optical-fading', { boresight_sigmas: '' })).toThrow('The cell is empty');
  });

  it('with no rows', () => {
    expect(() => run('rician', 'k_db,margin_db')).toThrow('no rows');
  });

  it.each([
    ['radio-outage', { direction: 'sideways' }, 'Use up or down'],
    ['rain', { p_percent: 10 }, 'Use 0.001 to 5'],
    ['gas', { station_height_km: 3, platform_height_km: 2 }, 'row 2: platform_height_km is 2'],
    ['optical-path', { distance_km: 1 }, 'row 2: distance_km is 1'],
    ['optical-path', { divergence_urad: 5 }, /row 2: .*diffraction limit/],
  ])('by %s for %o', (name, changes, message) => {
    expect(() => runChanged(name, changes)).toThrow(message);
  });
});

describe('warnings', () => {
  it('come once, with their rows', () => {
    const header = 'f_ghz,elevation_deg,station_height_km,platform_height_km,rho0_g_m3';
    const { warnings } = run('gas', header, '28,30,0,20,7.5', ...Array(10).fill('28,30,-0.1,20,7.5'));
    expect(warnings).toEqual([
      expect.stringMatching(/^rows 3, 4, 5, 6, 7, 8, 9, 10 and 2 more: .*below sea level/),
    ]);
  });

  it.each([
    ['geometry', { to_lat_deg: -5.17897, to_lon_deg: -45.6077 }, { azimuth_deg: null }, 'no azimuth'],
    [
      'optical-path',
      { distance_km: 1200 },
      { outage: 1, outage_at_most: 1, alpha: null },
      "under the Earth's surface",
    ],
    ['radio-outage', { elevation_deg: 3 }, {}, 'under 5°'],
    ['triple-hop', { spot_radius_m: 0.5 }, {}, 'aperture radii'],
    [
      'rain',
      { f_ghz: 47, elevation_deg: 14, latitude_deg: 5, r001_mm_h: 95, p_percent: 0.001 },
      {},
      'turned over',
    ],
  ])('come from %s for %o', (name, changes, outputs, words) => {
    expect(runChanged(name, changes)).toMatchObject({
      ...outputs,
      warnings: [expect.stringContaining(words)],
    });
  });
});
