import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { parseRows } from '../support/reference.ts';

const PAPER = projectPath('examples/triple-hop.json');
const ROUTE = projectPath('examples/route.json');
const NAME = 'Triple hop (Michailidis et al. 2018)';
const LONG = ['--vary', 'windMps=0:40:3000', '--vary', 'distanceKm=100:800:3000'];

async function untilProgress({ child }) {
  for (let text = ''; !/Sweeping \d+ %, \d+ (s|min) left/.test(text);)
    text += await once(child.stderr, 'data');
}

it('prints a row a point, first axis slowest, and needs no database', async () => {
  const cli = sandbox();
  const { code, stdout, stderr } = await cli.run(
    'sweep',
    PAPER,
    '--vary',
    'wind_mps=30,-1,10',
    '--vary',
    'distance_km=500:300:3',
  );
  expect(code).toBe(0);
  expect(stdout.split('\n')[0]).toBe(
    'wind_mps,distance_km,outage,plain_outage,outage_radioA,outage_laserA,outage_radioB,note',
  );
  const rows = parseRows(stdout);
  expect(rows.map((row) => `${row.wind_mps} ${row.distance_km}`).slice(1, 4)).toEqual([
    '30 400',
    '30 300',
    '-1 500',
  ]);
  // From triple-hop.csv.
  expect(rows[0].outage).toBeRelativelyCloseTo(0.3152140241, 1e-6);
  expect(rows[8].outage_laserA).toBeRelativelyCloseTo(2.441072447e-7, 1e-6);
  expect(rows[3]).toMatchObject({ outage: null, note: expect.stringMatching(/-1 is out of range/) });
  expect(stderr).toMatch(/3 points are invalid or blocked/);
  expect(readdirSync(cli.folder)).toEqual([]);
});

it('gives the safe bound that run gives', async () => {
  const { run } = sandbox();
  const [row] = parseRows((await run('sweep', ROUTE, '--vary', 'distanceKm=600')).stdout);
  const result = JSON.parse((await run('run', ROUTE, '--set', 'distanceKm=600', '--json')).stdout);
  expect(row.outage).toBeRelativelyCloseTo(result.outage, 1e-10);
  expect(row.plain_outage).toBeRelativelyCloseTo(result.plainOutage, 1e-10);
  expect(row.plain_outage).toBeLessThan(0.9 * row.outage);
});

it('writes the form that a spreadsheet wants', async () => {
  const cli = sandbox();
  const { stdout } = await cli.run(
    'sweep',
    PAPER,
    '--vary',
    'k_db=-0.5',
    'windMps=10',
    '--semicolon',
    '--excel',
    '--out',
    'a.csv',
  );
  expect(stdout).toBe('');
  expect(cli.read('a.csv')).toMatch(/^\uFEFFk_db;windMps;outage;.*\r\n-0,5;10;0,0\d{12,};.*\r\n$/);
});

it('refuses too many points with nothing written', async () => {
  const { code, stdout, stderr } = await sandbox().run('sweep', PAPER, ...LONG, '--vary', 'k_db=1,2');
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/18,000,000 points.*10 million/);
});

it('ends quietly when its reader leaves', async () => {
  const { child, finished } = sandbox().start('sweep', PAPER, ...LONG);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const { code, stderr } = await finished;
  expect([code, stderr.replace(/^(Sweeping|note: The spot).*\n/gm, '')]).toEqual([0, '']);
});

it.skipIf(process.platform === 'win32')('leaves the old file as it was after Ctrl-C', async () => {
  const cli = sandbox();
  cli.write('a.csv', 'old');
  const running = cli.start('sweep', PAPER, ...LONG, '--out', 'a.csv');
  await untilProgress(running);
  expect((await running.stop('SIGINT')).code).toBe(130);
  expect([readdirSync(cli.folder), cli.read('a.csv')]).toEqual([['a.csv'], 'old']);
});

it('saves, lists and exports sweeps, and a killed one leaves no trace', async () => {
  const { run, start } = sandbox();
  const { stdout } = await run('sweep', PAPER, '--vary', 'windMps=10,30', '--save', 'Winds');
  await run('sweep', PAPER, '--set', 'k_db=3', '--vary', 'windMps=10', '--save', 'Low K');
  const doomed = start('sweep', PAPER, '--vary', 'windMps=0:40:2e6', '--save', 'Killed');
  await untilProgress(doomed);
  await doomed.stop('SIGKILL');

  expect((await run('sweeps', NAME)).stdout).toMatch(
    /^Winds +2 points\nLow K +1 point +the scenario has changed since\n$/,
  );
  expect((await run('sweeps', NAME, 'win')).stdout).toBe(stdout);
  expect(await run('sweeps', NAME, 'Killed')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/No sweep/),
  });
});

it('leaves a whole database when killed while it writes the results', async () => {
  const { run, start, databasePath } = sandbox();
  const { stdout } = await run('sweep', PAPER, '--vary', 'windMps=10,30', '--save', 'Winds');
  const doomed = start('sweep', PAPER, '--vary', 'rfSnrDb=0:50:1e6', '--save', 'Killed', '--out', 'a.csv');
  // The results are 68 MB, so a file of 1 MB is part of the way through their transaction.
  while (statSync(databasePath).size < 1e6 && doomed.child.exitCode === null) await setTimeout(1);
  expect((await doomed.stop('SIGKILL')).code).toBeNull();

  expect((await run('sweeps', NAME, 'Winds')).stdout).toBe(stdout);
  const database = new Database(databasePath);
  const valuesOf = (sql) => database.prepare(sql).pluck().all();
  const found = {
    integrity: valuesOf('PRAGMA integrity_check'),
    sweeps: valuesOf('SELECT name FROM sweeps').length,
    chunks: valuesOf('SELECT position FROM sweep_chunks').length,
  };
  database.close();
  // On a busy machine the kill may come after the commit. Each sweep has two chunks of notes and eight columns.
  expect([
    { integrity: ['ok'], sweeps: 1, chunks: 10 },
    { integrity: ['ok'], sweeps: 2, chunks: 20 },
  ]).toContainEqual(found);
});
