import { BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { toReply } from '../service/failure.ts';
import { stagedFile } from '../service/files/staged-files.ts';
import { RemoteCalls } from '../service/hosting/remote-calls.ts';
import type { Planner } from '../service/planner.ts';
import { CHANNELS } from './bridge.ts';
import { FileDialogs } from './file-dialogs.ts';
import { isOwnUrl } from './scheme.ts';

const plannerCall = z.object({ id: z.string(), request: z.string() });
const pickOptions = z.object({
  title: z.string(),
  extensions: z.array(z.string()).optional(),
  multiple: z.boolean().optional(),
});
const windowFile = z.object({
  name: z.string(),
  type: z.string(),
  content: z.union([z.string(), z.instanceof(Uint8Array), stagedFile]),
});

export function connectWindows(planner: Planner, openWindow: () => void): void {
  const calls = new RemoteCalls(planner);
  const dialogs = new FileDialogs(planner.files);
  const closings = new WeakMap<Electron.BrowserWindow, AbortSignal>();

  handle(CHANNELS.call, plannerCall, (window, { id, request }) => {
    const windowGone = closings.get(window) ?? abortOnClose(window);
    closings.set(window, windowGone);
    const sendProgress = (message: string) => {
      if (!window.isDestroyed()) window.webContents.send(CHANNELS.progress, id, message);
    };
    return calls.answer(request, sendProgress, windowGone);
  });
  handle(CHANNELS.cancel, z.string(), (_window, id) => calls.cancel(id));
  handle(CHANNELS.pickFiles, pickOptions, (window, options) => toReply(() => dialogs.pick(window, options)));
  handle(CHANNELS.stageDropped, z.string(), (_window, path) => toReply(() => dialogs.stage(path)));
  handle(CHANNELS.saveFile, windowFile, (window, file) => toReply(() => dialogs.save(window, file)));
  handle(CHANNELS.openWindow, z.undefined(), openWindow);
}

/** Every channel checks who is asking, and what for. */
function handle<Payload>(
  channel: string,
  schema: z.ZodType<Payload>,
  listener: (window: Electron.BrowserWindow, payload: Payload) => unknown,
): void {
  ipcMain.handle(channel, ({ sender, senderFrame }: IpcMainInvokeEvent, payload: unknown) => {
    const window = BrowserWindow.fromWebContents(sender);
    if (!window || !isOwnUrl(senderFrame?.url)) throw new Error('Stratoplan answers only its own window.');
    return listener(window, schema.parse(payload));
  });
}

function abortOnClose(window: Electron.BrowserWindow): AbortSignal {
  const controller = new AbortController();
  window.once('closed', () => controller.abort());
  return controller.signal;
}
