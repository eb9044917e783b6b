import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { EXAMPLES, LISTING_MODULES } from '../support/library-page.ts';

/** Inside a package, its own name is resolved as it is where the package is installed. */
const runModule = (program, ...options) =>
  promisify(execFile)(process.execPath, [...options, '--input-type=module', '--eval', program], {
    cwd: projectPath(''),
  });

test('the manual’s examples print what it says, and load neither SQLite nor Electron', async () => {
  const { stdout, stderr } = await runModule(EXAMPLES.program, ...LISTING_MODULES);
  expect(stdout).toBe(EXAMPLES.output);
  const modules = stderr.split('\n');
  expect(modules).toContain('geographiclib-geodesic');
  expect(modules.filter((name) => /sqlite|electron|piscina/.test(name))).toEqual([]);
});

test.for(['examples/tropical.json', 'test/fixtures/format-1/measured.json'])(
  'evaluate gives what run --json does for %s',
  async (path) => {
    const { stdout } = await runModule(`
    import { evaluate, parseScenario } from 'stratoplan';
    import file from './${path}' with { type: 'json' };
    console.log(JSON.stringify(evaluate(parseScenario(file))));
  `);
    const command = await sandbox().run('run', projectPath(path), '--json');
    expect(JSON.parse(stdout)).toEqual(JSON.parse(command.stdout));
  },
);
