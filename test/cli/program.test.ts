import { existsSync, readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { sandbox } from '../support/cli.ts';

const LIST_IMPORTS = `import { registerHooks } from 'node:module';
registerHooks({ resolve: (name, context, next) => (console.error(name), next(name, context)) });`;

test('--version loads no heavy library and creates nothing', async () => {
  const hook = pathToFileURL(sandbox().write('list-imports.mjs', LIST_IMPORTS));
  const cli = sandbox({ NODE_OPTIONS: `--import=${hook}` });
  const { code, stdout, stderr } = await cli.start('--version').finished;
  expect([code, stdout]).toEqual([0, `${manifest.version}\n`]);
  expect(stderr).toMatch(/^commander$/m);
  expect(stderr).not.toMatch(/^(better-sqlite3|piscina|pdfmake|electron)\b/m);
  expect(readdirSync(cli.folder)).toEqual([]);
});

test("a command's help includes --db", async () => {
  expect(await sandbox().run('serve', '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--db'),
  });
});

test.each([
  [['serv'], 'Did you mean serve?'],
  [['--nonsense'], "unknown option '--nonsense'"],
  [['serve', '--port', '70000'], 'from 0 to 65535'],
  [['serve', '--db'], 'argument missing'],
  [['serve', '--db', ''], 'Name a file'],
])('%j is bad input', async (args, message) => {
  const { code, stdout, stderr } = await sandbox().run(...args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a reader that leaves early is not an error', async () => {
  const { child, finished } = sandbox().start('--help');
  child.stdout.destroy();
  expect(await finished).toMatchObject({ code: 0, stderr: '' });
});

test.runIf(process.platform === 'linux')('with no display, the bare command says so and serves', async () => {
  const cli = sandbox();
  const { address, stop } = await cli.listen('--db', 'other.sqlite');
  expect((await fetch(address)).status).toBe(200);
  expect((await stop()).stderr).toMatch(/^The desktop window cannot open \(there is no display\)/);
  expect(existsSync(cli.databasePath)).toBe(false);
});
