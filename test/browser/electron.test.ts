import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { hasDisplay } from '../../cli/desktop-obstacles.ts';
import { ElectronBinary } from '../../cli/electron-binary.ts';
import { START_REPORT_VARIABLE } from '../../service/hosting/start-report.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { PATIENTLY } from '../support/desktop.ts';
import { windowOf } from '../support/window.ts';

/** STRATOPLAN_APP names the program of a packaged app, to be tried in place of the checkout. */
const { STRATOPLAN_APP, STRATOPLAN_REQUIRE_ELECTRON } = process.env;

test('real Electron draws the window, calculates on its workers, and saves as it closes', async ({
  skip,
}) => {
  const executablePath = STRATOPLAN_APP ?? new ElectronBinary(projectPath('')).path;
  if (!executablePath || !hasDisplay()) {
    const need = 'It needs Electron (`npx install-electron`) and a display.';
    if (STRATOPLAN_REQUIRE_ELECTRON) throw new Error(`The launch test cannot run. ${need}`);
    process.stderr.write(`\n!!! ELECTRON LAUNCH TEST SKIPPED. ${need}\n`);
    skip();
  }
  const cli = sandbox();
  const app = await _electron.launch({
    executablePath,
    args: [...(STRATOPLAN_APP ? [] : [projectPath('')]), `--db=${cli.databasePath}`],
    env: { ...process.env, [START_REPORT_VARIABLE]: cli.path('report.json') },
    chromiumSandbox: true,
  });
  const child = app.process();
  onTestFinished(() => void child.kill('SIGKILL'));
  const page = await app.firstWindow();
  await expect.poll(() => cli.read('report.json'), PATIENTLY).toBe('{"outcome":"drawn"}');
  expect(page.url()).toBe('stratoplan://app/');
  expect(await page.evaluate('typeof require + typeof process')).toBe('undefinedundefined');

  const shell = windowOf(page);
  await shell.open('London to Paris');
  await shell.shows('Target met');
  await page.getByRole('tab', { name: 'Report' }).click();
  await page.getByRole('img', { name: 'Map of London to Paris' }).waitFor();
  await shell.select('London');
  await shell.field('Dish diameter').selectText();
  await page.keyboard.type('2.4');

  await app.evaluate(({ app }) => void setImmediate(() => app.quit()));
  await expect.poll(() => child.exitCode, PATIENTLY).toBe(0);
  const { stdout } = await cli.run('export', 'London to Paris');
  expect(JSON.parse(stdout).nodes[0].radio.dishDiameterM).toBe(2.4);
});
