import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { parse, stringify } from 'devalue';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND_IDS } from '../../presentation/commands.ts';
import manifest from '../../package.json' with { type: 'json' };
import { describeInBrowser } from '../support/browser.ts';
import { projectPath } from '../support/cli.ts';
import { openDesktop, PATIENTLY } from '../support/desktop.ts';
import { slowScenario } from '../support/slow-scenario.ts';
import { windowOf } from '../support/window.ts';

const EXAMPLE = 'London to Paris';

async function openExample() {
  const desktop = await openDesktop();
  const shell = windowOf(desktop.page);
  await shell.open(EXAMPLE);
  return { ...desktop, shell };
}

async function typeDish({ page, shell }, text) {
  await shell.select('London');
  await shell.field('Dish diameter').selectText();
  await page.keyboard.type(text);
}

async function storedDishM({ cli }) {
  const { stdout } = await cli.run('export', EXAMPLE);
  return JSON.parse(stdout).nodes[0].radio.dishDiameterM;
}

/** Takes the lock that another program would hold while it writes, and returns the way to let go. */
function lock({ cli }) {
  const other = new Database(cli.databasePath, { timeout: PATIENTLY.timeout });
  onTestFinished(() => void other.close());
  other.exec('BEGIN IMMEDIATE');
  return () => other.exec('ROLLBACK');
}

/** Starts a simulation that would take hours, and resolves once it has reported progress. */
function startEndlessStudy(page) {
  const scenario = JSON.parse(readFileSync(projectPath('examples/triple-hop.json'), 'utf8'));
  const args = { source: { scenario }, samples: 1e10, seed: 1 };
  return page.evaluate(
    (request) => new Promise((report) => (globalThis.reply = stratoplan.call('study', request, report))),
    stringify({ id: 'study', method: 'simulate', args }),
  );
}

const failureOfStudy = async (page) => parse(await page.evaluate('reply')).failure;

describeInBrowser('the desktop window, under the stand-in', () => {
  test('closing stores the text that is still being typed', async () => {
    const desktop = await openExample();
    await typeDish(desktop, '2.4');
    await desktop.quit();
    expect((await desktop.finished).code).toBe(0);
    expect(await storedDishM(desktop)).toBe(2.4);
  });

  test('closing waits for a locked database, while the main process goes on answering', async () => {
    const desktop = await openExample();
    const unlock = lock(desktop);
    await typeDish(desktop, '2.4');
    await desktop.quit();
    const notice = await desktop.nextDialog();
    expect(notice.message).toBe('Your latest changes are still being saved.');
    notice.press('Keep open');

    await desktop.quit();
    await desktop.nextDialog();
    unlock();
    expect((await desktop.finished).code).toBe(0);
    expect(await storedDishM(desktop)).toBe(2.4);
  });

  test('edits that cannot be saved are given up only at the user’s word', async () => {
    const { page, quit, nextDialog, finished, inMain } = await openDesktop();
    await page.evaluate(() => stratoplan.onBeforeClose(async () => ['The disk is full.']));
    for (const choice of ['Keep open', 'Close anyway']) {
      expect(await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
      await quit();
      let question = await nextDialog();
      // A busy machine may be slow enough for the notice about waiting to come first.
      if (question.message.includes('still')) question = await nextDialog();
      expect(question.message).toBe('Some of your work has not been saved.');
      expect(question.detail).toMatch(/^The disk is full\./);
      question.press(choice);
    }
    expect((await finished).code).toBe(0);
  });

  test('the Report tab draws the PDF', async () => {
    const { page } = await openDesktop();
    await page.getByRole('tab', { name: 'Report' }).click();
    const sheet = page.getByRole('group', { name: 'Page 1', exact: true });
    await sheet.locator('canvas').waitFor();
    expect(await sheet.textContent()).toContain('6.366e-4');
  });

  test('a study reports progress and can be cancelled', async () => {
    const { page } = await openDesktop();
    expect(parse(await startEndlessStudy(page)).progress.done).toBeGreaterThan(0);
    await page.evaluate(() => stratoplan.cancel('study'));
    expect((await failureOfStudy(page)).kind).toBe('cancelled');
  });

  test('a long evaluation holds up no save, and can be cancelled', async () => {
    const { page } = await openDesktop();
    const requests = [
      stringify({ id: 'slow', method: 'evaluate', args: { source: { scenario: slowScenario() } } }),
      stringify({ id: 'save', method: 'rememberWindow', args: { tab: 'route' } }),
    ];
    const replies = await page.evaluate(async ([slow, save]) => {
      const evaluation = stratoplan.call('slow', slow, () => undefined);
      const saved = await stratoplan.call('save', save, () => undefined);
      stratoplan.cancel('slow');
      return [saved, await evaluation];
    }, requests);
    expect(replies.map((text) => parse(text).failure?.kind)).toEqual([undefined, 'cancelled']);
  });

  test('closing a window cancels its study', async () => {
    const { page, menu, nextPage, inMain } = await openDesktop();
    await menu('File', 'New window');
    await startEndlessStudy(await nextPage());
    const replied = inMain(
      ({ BrowserWindow, utilityProcess }) =>
        new Promise((resolve) => {
          utilityProcess.started[0].on(
            'message',
            ({ value }) => value?.includes?.('failure') && resolve(value),
          );
          BrowserWindow.getFocusedWindow().close();
        }),
    );
    expect(parse(await replied).failure.kind).toBe('cancelled');
    expect(page.isClosed()).toBe(false);
  });

  test('a Planner that dies is reported and replaced, and editing goes on', async () => {
    const desktop = await openExample();
    await startEndlessStudy(desktop.page);
    await desktop.inMain(({ utilityProcess }) => process.kill(utilityProcess.started[0].pid, 'SIGKILL'));
    const message = expect.stringContaining('that calculates and saves stopped unexpectedly');
    expect(await desktop.nextDialog()).toMatchObject({ message });
    expect(await failureOfStudy(desktop.page)).toMatchObject({ kind: 'internal', message });

    await typeDish(desktop, '0.02');
    await desktop.page.keyboard.press('Enter');
    await desktop.shell.shows('Target missed');
    await expect.poll(() => storedDishM(desktop), PATIENTLY).toBe(0.02);
  });

  test('a page that crashes can be reloaded', async () => {
    const { inMain, nextDialog, nextPage } = await openExample();
    await inMain(({ BrowserWindow }) => {
      BrowserWindow.getFocusedWindow().webContents.emit('render-process-gone', {}, { reason: 'oom' });
    });
    const question = await nextDialog();
    expect(question.message).toBe('The window stopped unexpectedly (oom).');
    question.press('Reload');
    await windowOf(await nextPage()).list.waitFor();
  });

  test('a file is saved where the user says, or not at all, even with no Documents folder', async () => {
    const { page, cli, menu, nextDialog } = await openDesktop();
    async function backUpTo(filePath) {
      await menu('File', 'Back up');
      const { defaultPath, answer } = await nextDialog();
      answer({ canceled: filePath === '', filePath });
      return dirname(defaultPath);
    }
    expect(await backUpTo('')).toBe(homedir());
    await backUpTo(cli.path('none/backup.sqlite'));
    await page.getByText('its folder does not exist').waitFor();
    await backUpTo(cli.path('backup.sqlite'));
    await expect.poll(() => existsSync(cli.path('backup.sqlite')), PATIENTLY).toBe(true);
    expect((await cli.run('--db', 'backup.sqlite', 'list')).stdout).toContain(EXAMPLE);
    expect(await backUpTo('')).toBe(cli.folder);
  });

  test('a dropped file is known to the page by its name alone, and a made-up one is refused', async () => {
    const { page, cli } = await openDesktop();
    const drop = (droppedFrom) =>
      page.evaluate((from) => stratoplan.stageDropped(Object.assign(new File([], 'sites.csv'), from)), {
        droppedFrom,
      });
    expect(await drop(cli.write('sites.csv', 'Oslo'))).toEqual({
      value: { token: expect.any(String), name: 'sites.csv', sizeBytes: 4 },
    });
    expect((await drop(undefined)).failure.kind).toBe('input');
  });

  test('the menu’s Undo and Redo go to free text if it has the focus, and otherwise to the scenario', async () => {
    const desktop = await openExample();
    const { page, shell, menu } = desktop;
    const dish = shell.field('Dish diameter');
    await typeDish(desktop, '2.4');
    await page.keyboard.press('Enter');

    const search = page.getByRole('searchbox').first();
    await search.pressSequentially('Par');
    await menu('Edit', 'Undo');
    await expect.poll(() => search.inputValue(), PATIENTLY).not.toBe('Par');
    await menu('Edit', 'Redo');
    await expect.poll(() => search.inputValue(), PATIENTLY).toBe('Par');
    expect(await dish.inputValue()).toBe('2.4');

    await search.blur();
    await menu('Edit', 'Undo');
    await expect.poll(() => dish.inputValue(), PATIENTLY).toBe('1.2');
  });

  test('text has a right-click menu, every command is in the menu bar, and About is filled in', async () => {
    const { page, nextDialog, inMain } = await openDesktop();
    await page.getByRole('searchbox').first().click({ button: 'right' });
    const { items } = await nextDialog();
    expect(items.flatMap(({ role }) => role ?? []).join()).toBe('undo,redo,cut,copy,paste,selectAll');
    expect(items.filter(({ enabled }) => enabled).map(({ role }) => role)).toEqual(['paste', 'selectAll']);

    const ids = await inMain(({ Menu }) =>
      Menu.getApplicationMenu().items.flatMap(({ submenu = [] }) => submenu.flatMap(({ id }) => id ?? [])),
    );
    expect(ids).toEqual(COMMAND_IDS);
    const about = await inMain(({ app }) => app.about);
    expect(about).toMatchObject({ applicationName: 'Stratoplan', applicationVersion: manifest.version });
    expect(existsSync(about.iconPath)).toBe(true);
  });
});
