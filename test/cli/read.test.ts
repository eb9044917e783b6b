import { existsSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { hasOutsideData, outsidePath, outsideRows, parseRows } from '../support/reference.ts';
import { syntheticSoundings, toIgraText } from '../support/synthetic-soundings.ts';

async function readReference(kind, folder = kind) {
  const expected = outsideRows(`${folder}/expected.csv`);
  const files = [...new Set(expected.map(({ file }) => outsidePath(`${folder}/${file}`)))];
  const { code, stdout } = await sandbox().run('read', kind, ...files);
  expect(code).toBe(0);
  expect(stdout.split('\n')[0]).toBe(Object.keys(expected[0]).join());
  return { expected, rows: parseRows(stdout) };
}

describe.skipIf(!hasOutsideData)('read, on the reference files', () => {
  it('gives the expected soundings', async () => {
    const { expected, rows } = await readReference('soundings');
    expect(rows).toHaveLength(expected.length);
    expected.forEach((row, index) => {
      for (const [column, wanted] of Object.entries(row)) {
        const value = expect(rows[index][column], `${row.file} ${column}`);
        if (column.startsWith('cn2')) value.toBeRelativelyCloseTo(wanted, 0.01);
        else if (column.endsWith('_ms')) value.toBeRelativelyCloseTo(wanted, 0, 0.02);
        else if (column.endsWith('_m')) value.toBeRelativelyCloseTo(wanted, 0, 1);
        else value.toBe(wanted);
      }
    });
  });

  it.each(['sites', 'sites/more'])('gives the expected %s', async (folder) => {
    const { expected, rows } = await readReference('sites', folder);
    expect(rows).toEqual(
      expected.map((row) => ({
        ...row,
        latitude_deg: expect.closeTo(row.latitude_deg, 5),
        longitude_deg: expect.closeTo(row.longitude_deg, 5),
        height_m: row.height_m === null ? null : expect.closeTo(row.height_m, 2),
      })),
    );
  });

  it.each([
    ['refuse-blank-latitude.csv', /latitude.csv: row 3, column "latitude": .*empty/],
    ['refuse-swapped.csv', /swapped.csv: row 2, column "latitude": .*swapped/],
  ])('refuses %s, and prints no row of a good file before it', async (file, message) => {
    const files = ['plain.csv', file].map((name) => outsidePath(`sites/${name}`));
    expect(await sandbox().run('read', 'sites', ...files)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

describe('read soundings', () => {
  const texts = syntheticSoundings({ count: 6 }).map(toIgraText);

  it('keeps to a range of days, lists what it skips, and makes no database', async () => {
    const cli = sandbox();
    cli.write('a.txt', texts.with(2, texts[2].replace('B-9999', 'B-9999\nnonsense\n')).join(''));
    const { code, stdout, stderr } = await cli.run(
      'read',
      'soundings',
      'a.txt',
      '--from',
      '2023-01-02',
      '--to',
      '2023-01-02',
    );
    expect(code).toBe(0);
    expect(parseRows(stdout)).toMatchObject([{ file: 'a.txt', index: 3, time: '2023-01-02T12:00:00Z' }]);
    expect(stderr).toMatch(/^skipped: a.txt, line \d+ \(2023-01-02 00:00 UTC, ZZM00099999\): \w/);
    expect(existsSync(cli.databasePath)).toBe(false);
  });

  it('prints nothing from an archive whose end is missing', async () => {
    const cli = sandbox();
    cli.write('a.zip', zipSync({ 'a.txt': strToU8(texts.join('')) }).slice(0, -80));
    expect(await cli.run('read', 'soundings', 'a.zip')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('a.zip: The file is damaged'),
    });
  });
});

describe('read sites', () => {
  it('reads the example list', async () => {
    const { stdout } = await sandbox().run('read', 'sites', projectPath('examples/data/sites.csv'));
    expect(stdout).toContain('sites.csv,Hamburg,53.551,9.994,8\n');
    expect(stdout).toContain('sites.csv,München,48.137,11.575,519\n');
  });

  it('asks for guessed columns to be confirmed, and takes corrections', async () => {
    const cli = sandbox();
    cli.write('a.csv', 'Alpha,10.5,20.5,1000\nBad,10.5,200x,5\nBeta,11.5,21.5,\n');
    expect((await cli.run('read', 'sites', 'a.csv')).stderr).toMatch(/add --columns name,/);
    const corrections = [
      '--columns',
      'name,longitude,latitude,height',
      '--height-unit',
      'ft',
      '--skip-rows',
      '2',
    ];
    const { stdout } = await cli.run('read', 'sites', 'a.csv', ...corrections);
    expect(stdout.split('\n').slice(1)).toEqual(['a.csv,Alpha,20.5,10.5,304.8', 'a.csv,Beta,21.5,11.5,', '']);
  });
});
