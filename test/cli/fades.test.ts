import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { parseRows, referencePath, referenceRows } from '../support/reference.ts';
import { expectReferenceFade, fadeToleranceDb } from '../support/turbulence-fades.ts';

const ROUTE = projectPath('examples/route.json');
const TABLE = referencePath('turbulence-fade.csv');
const HEADER =
  'distance_km,tx_altitude_km,rx_altitude_km,wind_mps,wavelength_nm,inner_scale_m,aperture_diameter_m,share';

describe('calc', () => {
  it('meets turbulence-fade.csv by the fast law', async () => {
    const { code, stdout, stderr } = await sandbox().run('calc', 'turbulence-fade', TABLE);
    expect([code, stderr]).toEqual([0, '']);
    const rows = parseRows(stdout);
    expect(rows).toHaveLength(referenceRows('turbulence-fade.csv').length);
    rows.forEach(expectReferenceFade);
  });

  it('meets a climbing ray’s rows by the simulator', async () => {
    const cli = sandbox();
    const [header, ...lines] = readFileSync(TABLE, 'utf8').split('\n');
    cli.write(
      'in.csv',
      [header, ...lines.filter((line) => /^250,16,23,30,1550,0\.1,0\.(08|3),0\.01,/.test(line))].join('\n'),
    );
    const rows = parseRows((await cli.run('calc', 'wave-optics', 'in.csv')).stdout);
    expect(rows).toHaveLength(2);
    rows.forEach(expectReferenceFade);
  });

  it('says which limit a row is beyond', async () => {
    const cli = sandbox();
    cli.write('in.csv', `${HEADER}\n305,20,20,21,1550,0.1,0.2,1e-7\n850,20,20,40,1550,0.1,0.2,1e-3\n`);
    const { stderr } = await cli.run('calc', 'turbulence-fade', 'in.csv');
    expect(stderr).toMatch(/table ends at a share of 1e-5[^]*table of wave optics ends at 16/);
    expect(await cli.run('calc', 'wave-optics', 'in.csv')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/row 3.*too strong for the largest grid/),
    });
  });
});

describe('fades', () => {
  it('simulates London to Paris as the reference does, and writes the series that it studied', async () => {
    const cli = sandbox();
    const asked = ['fades', ROUTE, '--state', 'usual', '--set', 'laserPowerDbm=14', '--seconds', '200'];
    const study = JSON.parse((await cli.run(...asked, '--outage', '5e-3', '--json')).stdout);
    const reference = referenceRows('turbulence-fade.csv').filter(
      (row) =>
        row.distance_km === 305 &&
        row.wind_mps === 21 &&
        row.inner_scale_m === 0.1 &&
        row.aperture_diameter_m === 0.2,
    );
    for (const row of reference.slice(0, 3)) {
      const { simulated } = study.depths.find(({ share }) => share === row.share);
      expect(Math.abs(simulated.fadeDb - row.expected_fade_db)).toBeLessThan(fadeToleranceDb(row));
      expect(simulated.uncertaintyDb).toBeLessThan(0.5);
    }
    const [none] = study.interleaving.losses;
    // The simulated time under the sensitivity, against the fast law joined to the pointing law.
    expect(none.share).toBeRelativelyCloseTo(study.outage.estimate, 0.25);
    expect(study.interleaving.answer.kind).toBe('found');

    expect(await cli.run(...asked, '--series', '--out', 'power.csv')).toMatchObject({ code: 0, stdout: '' });
    const rows = parseRows(cli.read('power.csv'));
    expect(rows.at(-1).time_s).toBeCloseTo(study.series.seconds - study.series.stepS, 6);
    expect(rows.slice(0, 256).map(({ received_dbm }) => received_dbm)).toEqual(
      study.series.firstDbm.map((dbm) => expect.closeTo(dbm, 2)),
    );
    const isOut = (row) => row?.margin_db < 0;
    const under = rows.filter(isOut).length;
    expect(under / rows.length).toBeRelativelyCloseTo(none.share, 0.05);
    const fades = rows.filter((row, at) => isOut(row) && !isOut(rows[at - 1])).length;
    expect((study.series.stepS * under) / fades).toBeRelativelyCloseTo(
      reference[0].expected_fade_length_m / 10,
      0.25,
    );
  }, 300_000);

  it.each([
    [[projectPath('examples/triple-hop.json')], /needs a planned laser/],
    [[ROUTE, '--state', 'storm'], /no state of the upper air "storm"/],
    [[ROUTE, '--seconds', '1e6'], /may be up to [\d,]+ s long/],
    [[ROUTE, '--repairable', '25'], /0\.25/],
    [[ROUTE, '--json'], /one at a time/],
  ])('refuses %j at once, and writes nothing', async (args, message) => {
    const cli = sandbox();
    expect(await cli.run('fades', ...args, '--series', '--out', 'power.csv')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(cli.path('power.csv'))).toBe(false);
  });
});
