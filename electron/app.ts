import { parseArgs } from 'node:util';
import { app, BrowserWindow, dialog } from 'electron';
import { chooseDatabasePath } from '../service/database-path.ts';
import type { BundlePaths } from '../service/hosting/bundle-paths.ts';
import { connectWindows } from './ipc.ts';
import { installMenus } from './menu.ts';
import { PlannerProcess } from './planner-process.ts';
import { registerScheme, serveWindow } from './scheme.ts';
import { restrictContents, restrictSession } from './security.ts';
import { claimWorkspace } from './single-instance.ts';
import type { StartUp } from './start-up.ts';
import { createWindow } from './window.ts';

/** A Planner that dies on every call must not bury the window in dialogs. */
const DEATH_NOTICE_INTERVAL_MS = 60_000;

export async function startApp(paths: BundlePaths, startUp: StartUp): Promise<void> {
  const databasePath = chooseDatabasePath(databaseOption());
  const openWindow = () => createWindow(paths, startUp);
  function showWindow(): void {
    const [window] = BrowserWindow.getAllWindows();
    if (!window) openWindow();
    else if (window.isMinimized()) window.restore();
    window?.focus();
  }

  // These must come before the app is ready, and so before the first await.
  registerScheme();
  restrictContents();
  if ((await claimWorkspace(databasePath, showWindow)) === 'handed-over') {
    startUp.succeed('handed-over');
    app.exit(0);
    return;
  }

  await app.whenReady();
  const planner = new PlannerProcess(paths.plannerPath, databasePath, deathNotifier(startUp));
  quitOnceClosed(planner);
  restrictSession();
  serveWindow(paths.rendererFolder, (path) => startUp.fail(`The window’s file ${path} is missing.`));
  connectWindows(planner, openWindow, startUp);
  installMenus(openWindow, paths.iconPath);
  openWindow();
  app.on('activate', showWindow);
}

/** Not strict, because Chromium's own switches come on the same command line. */
function databaseOption(): string | undefined {
  const options = { db: { type: 'string' } } as const;
  const { db } = parseArgs({ args: process.argv.slice(1), options, strict: false }).values;
  return typeof db === 'string' ? db : undefined;
}

function deathNotifier(startUp: StartUp): (message: string) => void {
  let lastMs = -Infinity;
  return (message) => {
    if (!startUp.isOver) {
      startUp.fail(message);
      return;
    }
    const window = BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows()[0];
    if (!window || performance.now() - lastMs < DEATH_NOTICE_INTERVAL_MS) return;
    lastMs = performance.now();
    const detail =
      'It starts again by itself. Nothing saved was lost, and your latest edits will be saved now. ' +
      'A study, import or export that was under way must be started again.';
    void dialog.showMessageBox(window, { type: 'warning', message, detail });
  };
}

function quitOnceClosed(planner: PlannerProcess): void {
  // Waiting for a window's last edits interrupts a quit, which macOS would not take up again by itself.
  let isQuitting = false;
  app.on('before-quit', () => (isQuitting = true));
  app.on('window-all-closed', () => {
    if (isQuitting || process.platform !== 'darwin') app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    app.releaseSingleInstanceLock();
    // Electron ignores a quit that comes in a microtask of this event.
    void planner.close().finally(() => setImmediate(() => app.quit()));
  });
}
