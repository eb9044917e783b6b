import { BrowserWindow, dialog, nativeTheme } from 'electron';
import type { BundlePaths } from '../service/hosting/bundle-paths.ts';
import { CHANNELS } from './bridge.ts';
import { WINDOW_URL } from './scheme.ts';
import { WEB_PREFERENCES } from './security.ts';
import type { StartUp } from './start-up.ts';

/** A save that takes longer than this is waiting for something, and the user should know. */
const QUIET_SAVE_MS = 3000;

export function createWindow({ preloadPath, iconPath }: BundlePaths, startUp: StartUp): void {
  // Shown at once, in the page's own colour: on Wayland a hidden window may never be ready to show.
  const window = new BrowserWindow({
    title: 'Stratoplan',
    icon: iconPath,
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1a1e25' : '#ffffff',
    webPreferences: { ...WEB_PREFERENCES, preload: preloadPath },
  });
  window.webContents.on('preload-error', (_event, _path, error) => startUp.fail(error));
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    const message = `The window stopped unexpectedly (${reason}).`;
    if (!startUp.isOver) startUp.fail(message);
    else if (reason !== 'clean-exit') void offerToReload(window, message);
  });
  closeOnlyOnceSaved(window);
  window.loadURL(WINDOW_URL).catch((error: unknown) => {
    if (!window.isDestroyed()) startUp.fail(error);
  });
}

async function offerToReload(window: BrowserWindow, message: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message,
    detail: 'Everything that was saved is safe.',
    buttons: ['Reload', 'Close the window'],
    defaultId: 0,
    cancelId: 1,
  });
  if (window.isDestroyed()) return;
  if (response === 0) window.webContents.reload();
  else window.destroy();
}

function closeOnlyOnceSaved(window: BrowserWindow): void {
  let isClosing = false;

  async function close(): Promise<void> {
    isClosing = true;
    if ((await mayClose(window)) && !window.isDestroyed()) window.destroy();
    isClosing = false;
  }

  window.on('close', (event) => {
    if (window.webContents.isCrashed() || window.webContents.isLoadingMainFrame()) return;
    event.preventDefault();
    if (!isClosing) void close();
  });
}

/** Asks the page to save its last edits, and waits for as long as that takes, unless the user will not. */
async function mayClose(window: BrowserWindow): Promise<boolean> {
  const { ipc } = window.webContents;
  const { promise: ending, resolve } = Promise.withResolvers<string[] | 'stay' | 'leave'>();
  const onFlushed = (_event: unknown, reasons: string[]) => resolve(reasons);
  const notice = new AbortController();
  let answered: Promise<void> | undefined;
  const timer = setTimeout(() => {
    answered = confirmLoss(window, {
      message: 'Your latest changes are still being saved.',
      detail: 'Another program may be using the workspace. The window will close as soon as they are saved.',
      signal: notice.signal,
    }).then((isGivenUp) => resolve(isGivenUp ? 'leave' : 'stay'));
  }, QUIET_SAVE_MS);

  ipc.once(CHANNELS.flushed, onFlushed);
  window.webContents.send(CHANNELS.flush);
  const outcome = await ending;
  ipc.off(CHANNELS.flushed, onFlushed);
  clearTimeout(timer);
  notice.abort();
  await answered;

  if (typeof outcome === 'string') return outcome === 'leave';
  if (outcome.length === 0) return true;
  const advice = 'Keep the window open to wait, to try again, or to export the scenario to a file.';
  return confirmLoss(window, {
    message: 'Some of your work has not been saved.',
    detail: [...new Set(outcome), advice].join('\n\n'),
  });
}

async function confirmLoss(window: BrowserWindow, question: Electron.MessageBoxOptions): Promise<boolean> {
  if (window.isDestroyed()) return true;
  const choices = { buttons: ['Keep open', 'Close anyway'], defaultId: 0, cancelId: 0 };
  const { response } = await dialog.showMessageBox(window, { type: 'warning', ...question, ...choices });
  return response === 1;
}
