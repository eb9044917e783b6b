import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exampleText } from '../scenario/build.ts';
import { projectPath, sandbox } from '../support/cli.ts';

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

/** Runs a line of shell in the sandbox, in which `stratoplan` is the built command. */
function shell(cli, line) {
  const define = 'stratoplan() { exec "$NODE" "$CLI" "$@"; }';
  const env = { ...process.env, NODE: process.execPath, CLI: projectPath('out/main/cli.js') };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', `${define}; ${line}`], {
    cwd: cli.folder,
    env: { ...env, STRATOPLAN_DB: cli.databasePath },
    encoding: 'utf8',
    timeout: 30_000,
  });
  return { code: status, stdout, stderr };
}

describe.runIf(process.platform === 'linux')('output that does not fit', () => {
  it.each(['run scenario --json', 'coverage scenario --points 20', '--help'])(
    'is an error for %s under a limit on file size',
    (line) => {
      expect(shell(withInputs(), `ulimit -f 1; stratoplan ${line} > out`)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/error: Cannot write standard output: .*limit on file size/),
      });
    },
  );

  it.each(['--version', 'sweep scenario --vary laserPowerDbm=30', 'backup -', 'serve'])(
    'is an error for %s on a full disk',
    (line) => {
      expect(shell(withInputs(), `stratoplan ${line} > /dev/full`)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('Cannot write standard output: the disk is full'),
      });
    },
  );

  it('leaves the file named by --out as it was', () => {
    const cli = withInputs();
    cli.write('out.csv', 'earlier');
    const before = readdirSync(cli.folder);
    expect(shell(cli, 'ulimit -f 1; stratoplan coverage scenario --points 20 --out out.csv')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/Cannot write out\.csv: .*limit on file size/),
    });
    expect([cli.read('out.csv'), readdirSync(cli.folder)]).toEqual(['earlier', before]);
  });
});

describe('terminal escapes', () => {
  const ESCAPES = '\u001b]0;title\u0007\u009b2J';
  const CONTROL = /[^\P{Cc}\n]/u;
  const named = JSON.stringify({ ...JSON.parse(INPUTS.scenario), name: ESCAPES });

  it.each([
    ['a missing file’s name', ['run', `${ESCAPES}.json`], 'title'],
    ['a syntax error', ['run', 'broken'], 'line 1'],
    ['an unknown key', ['run', 'keyed'], 'title'],
    ['an unknown command', [ESCAPES], 'title'],
    ['a refused option', ['serve', '--port', ESCAPES], 'title'],
    ['a cell of a table', ['calc', 'rician', 'noted'], 'title'],
  ])('do not get through in %s', async (_, args, shown) => {
    const cli = sandbox();
    cli.write('broken', `{"notes": "${'x'.repeat(200)}", "name": ${ESCAPES}}`);
    cli.write('keyed', JSON.stringify({ ...JSON.parse(INPUTS.scenario), [ESCAPES]: 1 }));
    cli.write('noted', `k_db,margin_db,note\n${'10,20,plain\n'.repeat(20)}10,20,${ESCAPES}\n`);
    const { stdout, stderr } = await cli.run(...args);
    expect(stdout + stderr).toContain(shown);
    expect(stdout + stderr).not.toMatch(CONTROL);
  });

  it.each(['run named --json', 'place named --outage 1e-2'])('are kept, escaped, by %s', async (line) => {
    const cli = sandbox();
    cli.write('named', named);
    const { stdout, stderr } = await cli.run(...line.split(' '));
    expect(stdout + stderr).not.toMatch(CONTROL);
    expect(JSON.parse(stdout).name).toContain(ESCAPES);
  });
});
