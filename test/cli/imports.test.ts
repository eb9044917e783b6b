import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';

const ROUTE = projectPath('examples/route.json');
const YEAR = projectPath('examples/data/synthetic-soundings-2023.zip');

describe('--soundings', () => {
  it('runs a scenario on the example year, by month and worst day, with no database', async () => {
    const cli = sandbox();
    const { code, stdout, stderr } = await cli.run('run', ROUTE, '--soundings', YEAR);
    expect(code).toBe(0);
    expect(stdout).toMatch(/February +28 /);
    expect(stdout).toMatch(/All +365 /);
    expect(stdout).toMatch(/Worst days[^]*2023-\d\d-\d\d 12:00 UTC, ZZSYNTHETIC/);
    expect(stderr).toContain('With 365 soundings, each weighs 0.27 %');
    expect(stderr).not.toContain('skipped');
    expect(existsSync(cli.databasePath)).toBe(false);
  });

  it('takes a range, a model and a chance of cloud', async () => {
    const july = [
      '--soundings',
      YEAR,
      '--soundings-from',
      '2023-07-01',
      '--soundings-to',
      '2023-07-31',
      '--json',
    ];
    const run = async (...more) =>
      JSON.parse((await sandbox().run('run', ROUTE, ...july, ...more)).stdout).soundings;
    const [plain, dewan, cloudy] = await Promise.all([
      run(),
      run('--cn2-model', 'dewan'),
      run('--cloud-probability', '0.25', '--set', 'cloudAboveTropopauseKm=5', '--set', 'altitudeKm=17'),
    ]);
    expect(plain.months).toMatchObject([{ month: 7, count: 31 }]);
    expect(dewan.worst[0].outage).toBeGreaterThan(plain.worst[0].outage);
    expect(cloudy.outage).toBeGreaterThanOrEqual(0.25);
  });

  it.each([
    [[projectPath('examples/triple-hop.json'), '--soundings', YEAR], 'this scenario has none'],
    [[ROUTE, '--soundings', YEAR, '--soundings-from', '2030-01-01'], 'No sounding lies in that date range'],
    [[ROUTE, '--soundings', YEAR, '--cloud-probability', '20'], '20 is out of range'],
    [[ROUTE, '--soundings-from', '2023-01-01'], 'Name them with --soundings'],
    [[ROUTE, '--cn2-model', 'dewan'], 'Name them with --soundings'],
  ])('refuses what could not take effect (%#)', async (args, message) => {
    expect(await sandbox().run('run', ...args)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('library imports', () => {
  const show = async (cli, ...item) =>
    JSON.parse((await cli.run('library', 'show', ...item, '--json')).stdout).document;

  it('estimates a missing height and the climate, and shows the height that it stored', async () => {
    const cli = sandbox();
    const point = { type: 'Point', coordinates: [36.817, -1.283] };
    cli.write(
      'a.geojson',
      JSON.stringify({ type: 'Feature', properties: { name: 'Roof' }, geometry: point }),
    );
    const { stderr } = await cli.run('library', 'import-sites', 'a.geojson');
    const { position, climate } = await show(cli, 'station', 'Roof');
    // The centre of Nairobi lies at about 1,670 m.
    expect(Math.abs(position.heightM - 1670)).toBeLessThan(100);
    expect([position.sources.heightM.source, climate.sources.rainRateMmH.source]).toEqual([
      'estimated',
      'estimated',
    ]);
    expect(stderr).toMatch(
      new RegExp(`estimated for 1 station.*\\nnote: +Roof: ${position.heightM} m .*Nairobi`),
    );
  });

  it('takes the heights that the manual states, and names the row of any other', async () => {
    const cli = sandbox();
    expect(readFileSync(projectPath('docs/reference/site-lists.md'), 'utf8')).toMatch(
      /−500 to 6,000 m and a platform at 8 to 30 km/,
    );
    const list = (...heightsM) =>
      `name,lat,lon,height,kind\n${heightsM.map((heightM, at) => `S${at},1,2,${heightM},${at < 2 ? 'ground' : 'HAP'}`).join('\n')}`;
    cli.write('in.csv', list(-500, 6000, 8000, 30000));
    cli.write('out.csv', list(0, 6001, 7999, 30001));
    const { code, stderr } = await cli.run('library', 'import-sites', 'in.csv', 'out.csv');
    expect(code).toBe(2);
    expect(stderr.match(/\w+\.csv: row \d \("S\d"\)/g)).toEqual(
      [3, 4, 5].map((row) => `out.csv: row ${row} ("S${row - 2}")`),
    );
    expect((await cli.run('read', 'sites', 'out.csv')).stderr).toMatch(
      /would refuse 3 sites.*row 3.*-500 to 6000 m/,
    );
    expect((await cli.run('library', 'import-sites', 'in.csv')).code).toBe(0);
  });

  it('takes one height for the stations with none, and undoes the import', async () => {
    const cli = sandbox();
    cli.write('a.csv', 'name,lat,lon,height\nQuay,10,20,\nRelay,11,21,20500\n');
    const { stdout } = await cli.run('library', 'import-sites', 'a.csv', '--ground-height', '35');
    expect(stdout).toBe('Imported 1 ground station and 1 platform.\n');
    expect((await show(cli, 'station', 'Quay')).position.heightM).toBe(35);
    await cli.run('undo-import');
    expect((await cli.run('library', 'show', 'platform', 'Relay')).code).toBe(2);
  });

  it('lists imports, and undoes and brings back any of them', async () => {
    const cli = sandbox();
    await cli.run('import', ROUTE);
    const { stdout, stderr } = await cli.run(
      'library',
      'import-soundings',
      YEAR,
      cli.write('notes.txt', 'Hello'),
      '--to',
      '2023-01-05',
      '--use-in',
      'London to Paris',
    );
    expect(stdout).toContain('"London to Paris" now uses them.');
    expect(stderr).toMatch(/skipped: .*notes.txt: This is not a sounding file/);
    const air = async () => JSON.parse((await cli.run('export', 'London to Paris')).stdout).upperAir;

    expect((await cli.run('undo-import', '2')).stderr).toContain('“London to Paris” has “Mid-latitude year');
    expect((await air()).source).toBe('states');
    expect((await cli.run('imports')).stdout).toMatch(/2 .*2023.zip .*Undone\n +1 .*route.json .*Kept/);
    await cli.run('redo-import');
    expect((await air()).soundingIds).toHaveLength(5);
    expect(await cli.run('undo-import', '3')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('no import 3'),
    });
  });

  it('takes part of an item’s name, as `new` does', async () => {
    const cli = sandbox();
    cli.write('a.csv', 'name,lat,lon,height\nQuay,50,20,5\n');
    await cli.run('library', 'import-sites', 'a.csv', '--climate', 'tropic');
    expect((await show(cli, 'station', 'Quay')).climate.name).toMatch(/tropic/i);
  });

  it('stores soundings under their station and period', async () => {
    const cli = sandbox();
    const { stdout } = await cli.run('library', 'import-soundings', YEAR, '--cloud-probability', '0.1');
    expect(stdout).toBe('Imported 365 soundings as "ZZSYNTHETIC, 2023".\n');
    expect(await show(cli, 'upper-air', 'ZZSYNTHETIC, 2023')).toMatchObject({
      cloudProbability: 0.1,
      soundingModel: 'hmnsp99',
    });
  });
});
