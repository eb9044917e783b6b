import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CALC_TABLES } from '../support/calc-tables.ts';
import { sandbox } from '../support/cli.ts';
import { parseRows, referencePath, referenceRows } from '../support/reference.ts';

it.each(CALC_TABLES)('meets %s.csv', async (table, model, relative, absolute) => {
  const { code, stdout } = await sandbox().run('calc', model, referencePath(`${table}.csv`));
  expect(code).toBe(0);
  const rows = parseRows(stdout);
  referenceRows(`${table}.csv`).forEach((expected, index) => {
    for (const column of Object.keys(expected).filter((name) => name.startsWith('expected_'))) {
      const output = column.slice('expected_'.length);
      expect(rows[index][output], `${output}, row ${index + 2}`).toBeRelativelyCloseTo(
        expected[column],
        relative,
        absolute,
      );
    }
  });
});

it('writes a file, with semicolons on request', async () => {
  const cli = sandbox();
  cli.write('in.csv', 'k_db;margin_db\n-100;10,0\n');
  expect(await cli.run('calc', 'rician', 'in.csv', '--out', 'out.csv', '--semicolon')).toMatchObject({
    code: 0,
    stdout: '',
  });
  // Rayleigh fading: 1 - exp(-0.1).
  expect(cli.read('out.csv')).toMatch(/^k_db;margin_db;outage\n-100;10;0,09516258\d+\n$/);
});

it('names the file, row and column of a bad cell, and writes nothing', async () => {
  const cli = sandbox();
  cli.write('in.csv', 'k_db,margin_db\n10,20\n10,\n');
  const { code, stderr } = await cli.run('calc', 'rician', 'in.csv', '--out', 'out.csv');
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: in\.csv: row 3, column "margin_db"/)]);
  expect(existsSync(cli.path('out.csv'))).toBe(false);
});

it('lists the models and their columns', async () => {
  const cli = sandbox();
  expect((await cli.run('calc', '--help')).stdout).toMatch(/^rician: [^]*k_db[^]*^rain: [^]*adds: rain_db/m);
  expect((await cli.run('calc', 'rain', '--help')).stdout).not.toContain('k_db');
  expect(await cli.run('calc', 'rice', 'in.csv')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Choose one of: rician'),
  });
});
