import { existsSync, globSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser.ts';
import { sandbox } from '../support/cli.ts';
import { openDesktop, packageCopy, startDesktop } from '../support/desktop.ts';

const remove = (path) => rmSync(path);
const replaceWith = (script) => (path) => writeFileSync(path, script);
const windowsOf = ({ inMain }) =>
  inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows().map(({ focusCount }) => ({ focusCount })));

describeInBrowser('starting the desktop app, under the stand-in', () => {
  test('the window is shown without waiting to be ready, and closing it ends the app', async () => {
    const { inMain, closeWindow, quit, finished } = await openDesktop();
    expect(await inMain(({ BrowserWindow }) => BrowserWindow.getFocusedWindow().options.show)).not.toBe(
      false,
    );
    await closeWindow();
    // On macOS an app outlives its windows.
    if (process.platform === 'darwin') await quit();
    expect(await finished).toEqual({ code: 0, stderr: '' });
  });

  test.each([
    ['a part of the main process is missing', 'main/chunks/app-*.js', remove, /Cannot find module/],
    ['the Planner cannot load', 'main/planner.js', replaceWith('throw new Error("No SQLite")'), /No SQLite/],
    ['the preload script fails', 'preload/index.cjs', replaceWith('require("fs")'), /module not found: fs/],
    ['the page’s script is missing', 'renderer/assets/index-*.js', remove, /file assets.index-.* is missing/],
  ])('if %s, a dialog says so and the app ends', async (_fault, pattern, damage, reason) => {
    const packageFolder = packageCopy();
    for (const path of globSync(pattern, { cwd: join(packageFolder, 'out') }))
      damage(join(packageFolder, 'out', path));
    const { nextDialog, finished } = startDesktop({ packageFolder });
    expect(await nextDialog()).toMatchObject({
      message: 'Stratoplan cannot start',
      detail: expect.stringMatching(reason),
    });
    expect((await finished).code).toBe(1);
  });

  test('so does an error in the page’s own script', async () => {
    const packageFolder = packageCopy();
    const breakStorage = 'Storage.prototype.getItem = () => { throw new Error("Storage is locked") };';
    writeFileSync(join(packageFolder, 'out/preload/index.cjs'), breakStorage, { flag: 'a' });
    const { nextDialog, finished } = startDesktop({ packageFolder });
    expect((await nextDialog()).detail).toContain('The window’s script failed: Storage is locked');
    expect((await finished).code).toBe(1);
  });

  test('so does a profile folder that cannot be made', async () => {
    const cli = sandbox();
    const { nextDialog, finished } = startDesktop({
      cli,
      env: { STAND_IN_USER_DATA: cli.write('file', '') },
    });
    expect((await nextDialog()).detail).toContain(cli.path('file'));
    expect((await finished).code).toBe(1);
  });

  test('a second copy shows the first, unless it is for another workspace', async () => {
    const first = await openDesktop();
    const { cli } = first;
    symlinkSync(cli.folder, cli.path('link'), 'junction');
    const sameWorkspace = startDesktop({ cli, args: ['--db', join('link', 'workspace.sqlite')] });
    expect((await sameWorkspace.finished).code).toBe(0);
    expect(await windowsOf(first)).toEqual([{ focusCount: 1 }]);

    await openDesktop({ cli, args: ['--db=other.sqlite'] });
    expect(existsSync(cli.path('other.sqlite'))).toBe(true);
    expect(await windowsOf(first)).toEqual([{ focusCount: 1 }]);
  });

  test('a first copy that does not answer is not taken for a hand-over', async () => {
    const { cli, inMain } = await openDesktop();
    await inMain(({ app }) => void app.removeAllListeners('second-instance'));
    const { nextDialog, finished } = startDesktop({ cli });
    expect((await nextDialog()).detail).toContain('Another copy of Stratoplan holds this workspace');
    expect((await finished).code).toBe(1);
  });
});
