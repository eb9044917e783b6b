import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { electronPackageFolder, installedBinary } from '../../cli/electron-binary.ts';
import { hasDisplay } from '../../cli/launch.ts';
import { projectPath, sandbox } from '../support/cli.ts';

test('the real Electron app opens its window and reaches the Planner', async ({ skip }) => {
  const executablePath = installedBinary(electronPackageFolder(projectPath('')));
  if (!executablePath || !hasDisplay()) {
    process.stderr.write("\n!!! ELECTRON LAUNCH TEST SKIPPED: it needs Electron's binary and a display.\n");
    skip();
  }
  const { databasePath } = sandbox();
  const app = await _electron.launch({ executablePath, args: [projectPath(''), `--db=${databasePath}`] });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  await page.getByRole('main').waitFor();

  expect(page.url()).toBe('stratoplan://app/');
  expect(await page.evaluate('typeof require + typeof process')).toBe('undefinedundefined');
  const request = '[{"id":1,"method":2,"args":-1},"1","about"]';
  expect(await page.evaluate((text) => window.stratoplan.call('1', text, () => {}), request)).toContain(
    'databasePath',
  );
});
