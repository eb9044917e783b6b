import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { changeText } from '../db/support/scratch.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';

const PAPER = 'Triple hop (Michailidis et al. 2018)';
const [PAPER_FILE, ROUTE_FILE] = ['triple-hop', 'route'].map((name) => projectPath(`examples/${name}.json`));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const names = async (cli) => (await cli.run('list')).stdout;

test('an import is all or nothing, and can be undone', async () => {
  const cli = sandbox();
  cli.write('bad.json', JSON.stringify({ ...readJson(PAPER_FILE), targetOutage: 99.9 }));
  expect(await cli.run('import', ROUTE_FILE, 'bad.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('bad.json: targetOutage: 99.9 is out of range'),
  });
  expect(await cli.run('list')).toEqual({ code: 0, stdout: '', stderr: '' });

  await cli.run('import', PAPER_FILE);
  expect((await cli.run('import', ROUTE_FILE, PAPER_FILE)).stdout).toBe(`London to Paris\n${PAPER} (2)\n`);
  expect((await cli.run('undo-import')).stderr).toContain('2 items deleted');
  const listed = JSON.parse((await cli.run('list', '--json')).stdout);
  expect(listed).toMatchObject([{ name: PAPER, verdict: 'met', outage: expect.closeTo(6.366e-4, 7) }]);
});

test('export gives back all that was imported, soundings included', async () => {
  const cli = sandbox();
  const soundings = Object.fromEntries(syntheticSoundings({ count: 3 }).map((one) => [soundingId(one), one]));
  const upperAir = {
    source: 'soundings',
    name: 'Measured',
    soundingIds: Object.keys(soundings),
    ...defaultsOf(MEASURED_AIR),
  };
  const text = JSON.stringify({ ...readJson(ROUTE_FILE), upperAir, soundings });
  await cli.run('import', cli.write('in.json', `\uFEFF${text}\r\n`));
  expect(await cli.run('export', 'london to paris', '--out', 'out.json')).toMatchObject({
    code: 0,
    stdout: '',
  });
  expect(JSON.parse(cli.read('out.json'))).toEqual(JSON.parse(text));
  expect(await cli.run('export', 'Londen to Paris')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "London to Paris"?'),
  });
});

test('a name stays on one line, and survives renaming and deleting', async () => {
  const cli = sandbox();
  await cli.run(
    'import',
    cli.write('odd.json', JSON.stringify({ ...readJson(PAPER_FILE), name: 'two\nlines\u001b[2J' })),
  );
  expect(await names(cli)).toBe('two lines [2J\n');
  await cli.run('rename', 'two lines [2J', 'Paper');
  await cli.run('delete', 'Paper');
  expect(await names(cli)).toBe('');
  expect((await cli.run('undelete', 'paper')).stdout).toBe('Paper\n');
});

test('a revision is restored once, however often that is asked for', async () => {
  const cli = sandbox();
  cli.write('workspace.sqlite', readFileSync(projectPath('test/fixtures/format-1/workspace.sqlite')));
  await cli.run('history', 'Stated', '--restore', '1');
  expect(await cli.run('history', 'Stated', '--restore', '1')).toMatchObject({ code: 0 });
  expect((await cli.run('history', 'Stated')).stdout).toMatch(
    /─\n +3 .* Restored +6\.366e-4 +Target met\n +2 .* Edited .*\n +1 .* Created/,
  );
  expect(await cli.run('history', 'Stated', '--restore', '7')).toMatchObject({ code: 2 });
});

test('a backup restores a workspace, and is never written over it', async () => {
  const cli = sandbox();
  await cli.run('import', PAPER_FILE);
  await cli.run('backup', 'copy.sqlite');
  await cli.run('import', ROUTE_FILE);
  for (const command of [['backup'], ['export', PAPER, '--out']]) {
    expect(await cli.run(...command, 'workspace.sqlite')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is the workspace itself'),
    });
  }
  const { stderr } = await cli.run('restore', 'copy.sqlite');
  expect(await names(cli)).toBe(`${PAPER}\n`);
  const [, previous] = /kept in (.*)\.\n/.exec(stderr);
  expect((await cli.run('list', '--db', previous)).stdout).toContain('London to Paris');
});

test('a backup replaces only a backup, and no other output replaces one', async () => {
  const cli = sandbox();
  const scenario = readFileSync(ROUTE_FILE, 'utf8');
  cli.write('mine.json', scenario);
  expect(await cli.run('backup', 'mine.json')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('mine.json is not a backup'),
  });
  expect(cli.read('mine.json')).toBe(scenario);

  await cli.run('backup', 'copy.sqlite');
  await cli.run('import', 'mine.json');
  expect(await cli.run('backup', 'copy.sqlite')).toMatchObject({ code: 0 });
  expect(await cli.run('export', 'London to Paris', '--out', 'copy.sqlite')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('copy.sqlite is a workspace or a backup'),
  });
  expect((await cli.run('list', '--db', 'copy.sqlite')).stdout).toBe('London to Paris\n');
});

test('one changed digit stops all writing until a restore, and what is sound can be exported', async () => {
  const cli = sandbox();
  await cli.run('import', PAPER_FILE, ROUTE_FILE);
  await cli.run('backup', 'good.sqlite');
  const damaged = changeText(cli.databasePath, '"rainRateMmH":28', '"rainRateMmH":18');
  const refusal = { code: 2, stdout: '', stderr: expect.stringMatching(/is damaged.*Restore a backup/) };
  expect(await cli.run('backup', 'good.sqlite')).toEqual(refusal);
  expect(await cli.run('delete', PAPER)).toEqual(refusal);
  expect(await cli.run('export', 'London to Paris')).toEqual(refusal);
  const sound = await cli.run('export', PAPER);
  expect(sound).toMatchObject({ code: 0, stderr: expect.stringMatching(/^warning: .* is damaged/) });
  expect(JSON.parse(sound.stdout)).toEqual(readJson(PAPER_FILE));
  expect(readFileSync(cli.databasePath).equals(damaged)).toBe(true);

  await cli.run('restore', 'good.sqlite');
  expect(await cli.run('rename', 'London to Paris', 'Mended')).toEqual({
    code: 0,
    stdout: 'Mended\n',
    stderr: '',
  });
});
