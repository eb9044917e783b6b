import { describe, expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { hasOutsideData, outsidePath, parseRows } from '../support/reference.ts';
import { readFileSync } from 'node:fs';
import { hgtBytes, londonUnderCliff } from '../support/terrain.ts';

const ROUTE = projectPath('examples/route.json');

describe('calc site with terrain', () => {
  it.skipIf(!hasOutsideData)('meets the reference horizons', async () => {
    const tiles = ['N43E007.hgt.zip', 'N42E001.hgt.zip', 'Rome-30m-DEM.tif'].map((name) =>
      outsidePath(`places/terrain/${name}`),
    );
    const rows = parseRows(
      (await sandbox().run('calc', 'site', outsidePath('places/horizon.csv'), '--terrain', ...tiles)).stdout,
    );
    expect(rows).toHaveLength(24);
    for (const row of rows) {
      expect(Math.abs(row.height_m - row.expected_height_m)).toBeLessThan(0.5);
      expect(Math.abs(row.horizon_deg - row.expected_horizon_deg)).toBeLessThan(0.1);
    }
  });

  it('takes the finest tile first, and gives no horizon where there is no ground', async () => {
    const cli = sandbox();
    cli.write(
      'S34W071.hgt',
      hgtBytes((northDeg) => (northDeg < 0.1 ? -32768 : 500)),
    );
    cli.write(
      'sites.csv',
      'latitude_deg,longitude_deg,azimuth_deg\n-33.4,-70.3,0\n-33.05,-70.5,0\n-33.95,-70.5,0\n-1.28,36.82,0',
    );
    const finer = projectPath('test/fixtures/terrain/utm-south.tif');
    const coarser = projectPath('test/fixtures/terrain/area-lzw.tif');
    const { stdout, stderr } = await cli.run(
      'calc',
      'site',
      'sites.csv',
      '--terrain',
      coarser,
      'S34W071.hgt',
      finer,
    );
    const rows = parseRows(stdout);
    // SRTM's 93 m are finer than the 100 m and 111 m of the others.
    expect(rows.slice(0, 2).map((row) => row.height_m)).toEqual([500, 500]);
    expect(rows.slice(2).map((row) => row.horizon_deg)).toEqual([null, null]);
    expect(rows[3].height_m).toBeGreaterThan(1500);
    expect(stderr).toMatch(
      /row 3: The tiles end within 30 km[^]*row 4: The site is on a void[^]*row 5: The site is outside the tiles\. Add S02E036/,
    );
    expect((await cli.run('calc', 'site', 'sites.csv')).stderr).toContain('Name tiles with --terrain');
  });
});

describe('horizon', () => {
  it('works a station out from terrain, and keeps an entered height unless told', async () => {
    const cli = sandbox();
    cli.write('N51W001.hgt', londonUnderCliff());
    const survey = ['horizon', ROUTE, '--set', 'groundA.heightM=20', '--terrain', 'N51W001.hgt'];
    const kept = await cli.run(...survey);
    expect(JSON.parse(kept.stdout).nodes[0].position.heightM).toBe(20);
    expect(kept.stderr).toMatch(/Paris is outside the tiles[^]*80 m under the ground[^]*add N51E000/);

    await cli.run(...survey, '--replace-height', '--antenna-height', '15', '--out', 'cliff.json');
    const { sites, limit } = JSON.parse((await cli.run('run', 'cliff.json', '--json')).stdout);
    expect(sites[0].heightM).toMatchObject({ value: 115, source: 'mapped' });
    expect(limit.cause).toBe('ridge');
  });

  it('sets, prints and clears a mask, which every output names as the cause', async () => {
    const cli = sandbox();
    await cli.run('horizon', ROUTE, '--station', 'london', '--mask', '0: 60, 180: 60', '-o', 'walled.json');
    expect((await cli.run('horizon', 'walled.json')).stdout).toMatch(/under the ridge, so the hop is\s+out/);
    const [london, paris] = JSON.parse((await cli.run('horizon', 'walled.json', '--json')).stdout);
    const { clearanceDeg, elevationDeg } = london.platforms[0].nominal;
    expect([clearanceDeg, paris.horizon]).toEqual([elevationDeg - 60, null]);

    expect((await cli.run('sweep', 'walled.json', '--vary', 'groundA.radioPowerDbm=30,40')).stdout).toContain(
      'blocked by a ridge',
    );
    await cli.run('report', 'walled.json', '-o', 'walled.kml');
    expect(cli.read('walled.kml')).toContain('A ridge in the way');
    const cleared = await cli.run('horizon', 'walled.json', '--clear');
    expect(JSON.parse(cleared.stdout).nodes).toEqual(JSON.parse(readFileSync(ROUTE, 'utf8')).nodes);
  });

  it.each([
    [['--mask', '0: 5'], /Choose groundA \(London\) or groundB \(Paris\) with --station/],
    [['--station', 'hapA'], /does not name one ground station/],
    [['--station', 'groundA', '--mask', 'mask.csv'], /Cannot read mask\.csv/],
    [
      ['--terrain', projectPath('test/fixtures/terrain/utm-south.tif')],
      /London is outside the tiles.*N51W001/,
    ],
    [['--antenna-height', '5'], /need tiles/],
  ])('refuses %j', async (options, cause) => {
    expect(await sandbox().run('horizon', ROUTE, ...options)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });
});

describeWithPoppler('a horizon in the report', () => {
  it('is drawn and listed for the station that has one', async () => {
    const cli = sandbox();
    await cli.run(
      'horizon',
      ROUTE,
      '--station',
      'groundA',
      '--mask',
      '0: 60, 180: 61.5',
      '-o',
      'walled.json',
    );
    await cli.run('report', 'walled.json', '--sections', 'verdict,route,sites,inputs', '-o', 'walled.pdf');
    const text = readPdf(readFileSync(cli.path('walled.pdf'))).squeezed();
    expect(text).toMatch(
      /diffractionataridge.*Aridgeintheway.*Aridgeintheway.*HorizonofLondon.*0,60;180,61\.5/,
    );
    expect(text).not.toContain('HorizonofParis');
  });
});
