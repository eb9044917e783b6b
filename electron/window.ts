import { BrowserWindow, dialog } from 'electron';
import { CHANNELS } from './bridge.ts';
import { WINDOW_URL } from './scheme.ts';
import { WEB_PREFERENCES } from './security.ts';

/** Longer than a save waits for a locked database. */
const FLUSH_LIMIT_MS = 15_000;

export function createWindow(preload: string): void {
  const window = new BrowserWindow({
    title: 'Stratoplan',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: { ...WEB_PREFERENCES, preload },
  });
  window.once('ready-to-show', () => window.show());
  closeOnlyOnceSaved(window);
  void window.loadURL(WINDOW_URL);
}

function closeOnlyOnceSaved(window: BrowserWindow): void {
  let isClosing = false;

  async function close(): Promise<void> {
    isClosing = true;
    if ((await flush(window)) || (await confirmLoss(window))) window.destroy();
    isClosing = false;
  }

  window.on('close', (event) => {
    if (window.webContents.isCrashed() || window.webContents.isLoadingMainFrame()) return;
    event.preventDefault();
    if (!isClosing) void close();
  });
}

/** Asks the page to save its last edits, and resolves to whether it did. */
function flush({ webContents }: BrowserWindow): Promise<boolean> {
  return new Promise((resolve) => {
    const limit = setTimeout(resolve, FLUSH_LIMIT_MS, false);
    webContents.ipc.once(CHANNELS.flushed, (_event, isSaved) => {
      clearTimeout(limit);
      resolve(isSaved === true);
    });
    webContents.send(CHANNELS.flush);
  });
}

async function confirmLoss(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest changes have not been saved.',
    detail: 'Keep the window open to try again, or to export the scenario to a file.',
    buttons: ['Keep open', 'Close anyway'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}
