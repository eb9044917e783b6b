import { fork } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, vi } from 'vitest';
import { watchErrors } from './browser.ts';
import { projectPath, sandbox, temporaryFolder } from './cli.ts';

export const STAND_IN = projectPath('test/support/electron-stand-in/run.ts');

/** These waits are for what must happen, however busy the machine. */
export const PATIENTLY = { timeout: 120_000, interval: 50 };

/** A copy of the built package, for a test to break. */
export function packageCopy() {
  const folder = temporaryFolder();
  for (const part of ['package.json', 'out'])
    cpSync(projectPath(part), join(folder, part), { recursive: true });
  symlinkSync(projectPath('node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Starts the built desktop app under the stand-in for Electron, on the database of `cli`. */
export function startDesktop({ cli = sandbox(), packageFolder = projectPath(''), args = [], env = {} } = {}) {
  const child = fork(STAND_IN, [packageFolder, ...args], {
    cwd: cli.folder,
    env: { ...process.env, STRATOPLAN_DB: cli.databasePath, STAND_IN_USER_DATA: cli.folder, ...env },
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  const finished = once(child, 'exit').then(([code]) => ({ code, stderr }));
  const stopped = finished.then(() => Promise.reject(new Error(`The app has ended.\n${stderr}`)));
  stopped.catch(() => undefined);
  onTestFinished(async () => {
    if (child.connected) child.disconnect();
    await finished;
  });

  const messages = new EventEmitter();
  const dialogs = on(messages, 'shown');
  const debuggable = once(messages, 'debuggingAddress');
  child.on('message', (message) => {
    if ('id' in message) messages.emit(message.id, message);
    else messages.emit(...Object.entries(message)[0]);
  });

  /** Runs a function of the stand-in's module in the main process. */
  async function inMain(script, argument?) {
    const id = crypto.randomUUID();
    child.send({ id, source: String(script), argument });
    const [{ value, error }] = await Promise.race([once(messages, id), stopped]);
    if (error) throw error;
    return value;
  }

  let attached;
  const seen = new Set();
  async function attach() {
    const [address] = await Promise.race([debuggable, stopped]);
    const [context] = (await chromium.connectOverCDP(address)).contexts();
    const errors = watchErrors(context);
    onTestFinished(() => expect(errors, 'errors in the page').toEqual([]));
    return context;
  }

  return {
    cli,
    finished,
    inMain,

    /** The next window that opens, once it has drawn. */
    async nextPage() {
      const context = await (attached ??= attach());
      const isNew = (page) => page.url().startsWith('http') && !seen.has(page);
      const page = await vi.waitUntil(() => context.pages().find(isNew), PATIENTLY);
      seen.add(page);
      page.setDefaultTimeout(PATIENTLY.timeout);
      await page.getByRole('main').waitFor();
      return page;
    },

    /** The next native dialog or right-click menu, with the way to answer it. */
    async nextDialog() {
      const [shown] = (await Promise.race([dialogs.next(), stopped])).value;
      const answer = (result) => child.send({ answers: shown.number, answer: result });
      return { ...shown, answer, press: (label) => answer({ response: shown.buttons.indexOf(label) }) };
    },

    /** Chooses the item of the menu bar whose label starts so. */
    menu: (menu, item) =>
      inMain(
        ({ Menu }, [menuName, start]) =>
          void Menu.getApplicationMenu()
            .items.find(({ label }) => label === `&${menuName}`)
            .submenu.find(({ label }) => label?.startsWith(start))
            .click(),
        [menu, item],
      ),

    quit: () => inMain(({ app }) => app.quit()),
    closeWindow: () => inMain(({ BrowserWindow }) => BrowserWindow.getFocusedWindow().close()),
  };
}

export async function openDesktop(options?) {
  const desktop = startDesktop(options);
  return { ...desktop, page: await desktop.nextPage() };
}
