import { BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { toReply } from '../service/pool/call.ts';
import { stagedFile } from '../service/files/staged-files.ts';
import { CHANNELS } from './bridge.ts';
import { FileDialogs } from './file-dialogs.ts';
import type { PlannerProcess } from './planner-process.ts';
import { isOwnUrl } from './scheme.ts';
import type { StartUp } from './start-up.ts';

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

export function connectWindows(planner: PlannerProcess, openWindow: () => void, startUp: StartUp): void {
  const dialogs = new FileDialogs(planner);
  const runningCalls = new WeakMap<Electron.BrowserWindow, Set<string>>();

  /** A page that has closed, crashed or reloaded wants no more answers. */
  function watchCalls(window: Electron.BrowserWindow): Set<string> {
    const ids = new Set<string>();
    const cancelAll = () => ids.forEach((id) => planner.cancel(id));
    window.once('closed', cancelAll);
    window.webContents.on('render-process-gone', cancelAll).on('did-navigate', cancelAll);
    runningCalls.set(window, ids);
    return ids;
  }

  handle(CHANNELS.call, plannerCall, (window, { id, request }) => {
    const ids = (runningCalls.get(window) ?? watchCalls(window)).add(id);
    const sendProgress = (message: string) => {
      if (!window.isDestroyed()) window.webContents.send(CHANNELS.progress, id, message);
    };
    return planner.call(request, sendProgress).finally(() => ids.delete(id));
  });
  handle(CHANNELS.cancel, z.string(), (_window, id) => planner.cancel(id));
  handle(CHANNELS.pickFiles, pickOptions, (window, options) => toReply(() => dialogs.pick(window, options)));
  handle(CHANNELS.stageDropped, z.string(), (_window, path) => toReply(() => planner.stage(path)));
  handle(CHANNELS.saveFile, windowFile, (window, file) => toReply(() => dialogs.save(window, file)));
  handle(CHANNELS.openWindow, z.undefined(), openWindow);
  handle(CHANNELS.editText, z.enum(['undo', 'redo']), (window, action) => window.webContents[action]());
  handle(CHANNELS.reportStart, z.string().optional(), (_window, failure) => {
    if (failure === undefined) startUp.succeed('drawn');
    else startUp.fail(failure);
  });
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
