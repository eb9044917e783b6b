import { EventEmitter } from 'node:events';
import { parse, stringify } from 'devalue';
import { expect, test, vi } from 'vitest';
import { connectWindows } from '../../electron/ipc.ts';
import { electronHost } from '../../renderer/client/electron-host.ts';
import { sandbox } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { probeMethods } from '../support/probe-methods.ts';
import { BrowserWindow, dialog, windows } from './fake-electron.ts';

vi.mock('electron', async () => {
  const fake = await import('./fake-electron.ts');
  return {
    ...fake,
    ipcRenderer: Object.assign(new EventEmitter(), {
      invoke: (channel, payload) => fake.invoke(channel, structuredClone(payload)).then(structuredClone),
    }),
    contextBridge: { exposeInMainWorld: vi.stubGlobal },
    webUtils: { getPathForFile: (file) => file.droppedFrom ?? '' },
  };
});

/** The client's host, the preload script and the main process's handlers, joined as Electron joins them. */
async function connect() {
  const { ipcRenderer } = await import('electron');
  await import('../../electron/preload.ts');
  windows.length = 0;
  new BrowserWindow().webContents.send = (channel, ...args) => ipcRenderer.emit(channel, {}, ...args);
  const probe = probeMethods();
  connectWindows(temporaryPlanner(probe), vi.fn());
  const host = electronHost(globalThis.stratoplan);
  const call = async (method, args, options) =>
    parse(
      await host.call({
        id: '1',
        request: stringify({ id: '1', method, args }),
        onProgress() {},
        ...options,
      }),
    );
  return { host, call };
}

test('progress arrives, and cancelling ends the call', async () => {
  const { call } = await connect();
  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort());
  const reply = await call('untilCancelled', undefined, { onProgress, signal: controller.signal });
  expect(parse(onProgress.mock.calls[0][0])).toEqual({ progress: { done: 1, total: 4 } });
  expect(reply.failure.kind).toBe('cancelled');
});

test('closing a window cancels its calls', async () => {
  const { call } = await connect();
  const reply = call('untilCancelled');
  windows[0].emit('closed');
  expect((await reply).failure.kind).toBe('cancelled');
});

test('chosen and dropped files reach methods, and their folder stays unknown to the page', async () => {
  const { host, call } = await connect();
  const path = sandbox().write('sites.csv', 'Oslo');
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [path] });
  for (const file of [
    ...(await host.pickFiles({ title: 'Sites' })),
    await host.stage({ droppedFrom: path }),
  ]) {
    expect(file).toEqual({ token: expect.any(String), name: 'sites.csv', sizeBytes: 4 });
    expect(await call('read', file)).toEqual({ value: 'Oslo' });
  }
  await expect(host.stage({ name: path, path })).rejects.toMatchObject({ kind: 'input' });
});

test('a streamed file is saved where the user says, or not at all', async () => {
  const { host, call } = await connect();
  const { path, read } = sandbox();
  const { value: file } = await call('table', { breaks: false });
  dialog.showSaveDialog
    .mockResolvedValueOnce({ canceled: true, filePath: '' })
    .mockResolvedValueOnce({ canceled: false, filePath: path('no/out.csv') })
    .mockResolvedValueOnce({ canceled: false, filePath: path('out.csv') });
  expect(await host.saveFile(file)).toBe(false);
  await expect(host.saveFile(file)).rejects.toMatchObject({ kind: 'storage' });
  expect(await host.saveFile(file)).toBe(true);
  expect(read('out.csv')).toBe('σ,outage\n1,0.5\n');
});
