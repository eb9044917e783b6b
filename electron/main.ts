import { parseArgs } from 'node:util';
import { app, BrowserWindow } from 'electron';
import { chooseDatabasePath } from '../service/database-path.ts';
import { bundlePaths } from '../service/hosting/bundle-paths.ts';
import { createPlanner } from '../service/planner.ts';
import { connectWindows } from './ipc.ts';
import { installMenu } from './menu.ts';
import { registerScheme, serveWindow } from './scheme.ts';
import { restrictContents, restrictSession } from './security.ts';
import { createWindow } from './window.ts';

const { rendererFolder, preloadPath, workerPath } = bundlePaths(import.meta.url);
// Not strict, because Chromium's own switches come on the same command line.
const { db } = parseArgs({
  args: process.argv.slice(1),
  options: { db: { type: 'string' } },
  strict: false,
}).values;
const databasePath = chooseDatabasePath(typeof db === 'string' ? db : undefined);
const planner = createPlanner({ databasePath, workerPath });
const openWindow = () => createWindow(preloadPath);

registerScheme();
restrictContents();

// Electron is ready only once this module has finished, so a top-level await would never return.
void app.whenReady().then(() => {
  restrictSession();
  serveWindow(rendererFolder);
  connectWindows(planner, openWindow);
  installMenu(openWindow);
  openWindow();
  app.on('activate', () => {
    if (BrowserWindow.getAllWindows().length === 0) openWindow();
  });
});

// Waiting for a window's last edits interrupts a quit, which macOS would not take up again by itself.
let isQuitting = false;
app.on('before-quit', () => (isQuitting = true));
app.on('window-all-closed', () => {
  if (isQuitting || process.platform !== 'darwin') app.quit();
});

app.once('will-quit', (event) => {
  event.preventDefault();
  void planner.close().finally(() => app.quit());
});
