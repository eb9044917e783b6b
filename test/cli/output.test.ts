import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exampleText } from '../scenario/build.ts';
import { sandbox } from '../support/cli.ts';

const INPUTS = {
  scenario: exampleText('route'),
  table: 'k_db,margin_db\n10,20\n',
  sites: 'name,latitude,longitude,height\nDock,51.5,-0.25,12\n',
};
const CSV_COMMANDS = [
  ['sweep scenario --vary laserPowerDbm=30.5', 'scenario'],
  ['coverage scenario --points 3', 'scenario'],
  ['calc rician table', 'table'],
  ['read sites sites', 'sites'],
] as const;

function withInputs() {
  const cli = sandbox();
  for (const [name, text] of Object.entries(INPUTS)) cli.write(name, text);
  return cli;
}

it.each(CSV_COMMANDS)('%s takes the CSV options', async (line) => {
  const cli = withInputs();
  const ended = await cli.run(...line.split(' '), '-o', 'out.csv', '--semicolon', '--excel');
  expect(ended).toMatchObject({ code: 0, stdout: '' });
  expect(cli.read('out.csv')).toMatch(/^\uFEFF.*;.*\r\n.*\d,\d/);
});

it.each([...CSV_COMMANDS, ['place scenario --outage 1e-2', 'scenario'] as const])(
  '%s does not write over its input',
  async (line, input) => {
    const cli = withInputs();
    const ended = await cli.run(...line.split(' '), '--out', `./${input}`);
    expect(ended).toMatchObject({ code: 2, stderr: expect.stringContaining('would be overwritten') });
    expect(cli.read(input)).toBe(INPUTS[input]);
  },
);

it.each(['calc rician table', 'library export', 'new --from London --to Paris'])(
  '%s does not write over the workspace',
  async (line) => {
    const cli = withInputs();
    await cli.run('import', 'scenario');
    const ended = await cli.run(...line.split(' '), '--out', cli.databasePath);
    expect(ended).toMatchObject({ code: 2, stderr: expect.stringContaining('is the workspace itself') });
    expect(readFileSync(cli.databasePath, 'latin1')).toMatch(/^SQLite format 3/);
  },
);

it.each([
  [['calc', 'rician', 'table', '--out', 'out.xlsx'], 'writes CSV'],
  [['report', '--saved', 'Any', '--soundings', 'a.txt', '--out', 'out.pdf'], 'cannot be used with'],
  [['report', '', '--out', 'out.pdf'], 'Name a file'],
])('refuses %j', async (args, cure) => {
  const cli = withInputs();
  expect(await cli.run(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cure) });
  expect(existsSync(cli.path(args.at(-1)))).toBe(false);
});
