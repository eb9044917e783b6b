import { beforeAll, expect, test, vi } from 'vitest';
import { COMMAND_IDS } from '../../core/commands.ts';
import { CHANNELS } from '../../electron/bridge.ts';
import { serveWindow } from '../../electron/scheme.ts';
import { projectPath } from '../support/cli.ts';
import {
  app,
  dialog,
  handlers,
  invoke,
  isPrevented,
  Menu,
  protocol,
  session,
  windows,
} from './fake-electron.ts';

vi.mock('electron', () => import('./fake-electron.ts'));

const OWN = 'stratoplan://app/';
const FOREIGN = [
  'https://example.invalid/',
  'file:///index.html',
  'stratoplan://app.example.invalid/',
  'other://app/',
];

beforeAll(async () => {
  await import('../../electron/main.ts');
  await vi.waitUntil(() => windows.length === 1);
});

test('the window is sandboxed and isolated, and comes from our own scheme', () => {
  expect(windows[0].url).toBe(OWN);
  expect(windows[0].options.webPreferences).toEqual({
    contextIsolation: true,
    sandbox: true,
    webSecurity: true,
    nodeIntegration: false,
    webviewTag: false,
    spellcheck: false,
    preload: expect.stringMatching(/preload.index\.cjs$/),
  });
});

test.each(FOREIGN)('%s cannot be visited or opened, and is refused on every channel', async (url) => {
  expect(isPrevented(windows[0].webContents, 'will-navigate', { url })).toBe(true);
  expect(windows[0].openHandler({ url })).toEqual({ action: 'deny' });
  expect(session.check(null, 'clipboard-sanitized-write', url)).toBe(false);
  expect(handlers.size).toBe(6);
  for (const channel of handlers.keys())
    await expect(invoke(channel, '', { url })).rejects.toThrow('own window');
});

test('a frame that has gone is refused, and no webview attaches', async () => {
  await expect(invoke(CHANNELS.cancel, 'id', null)).rejects.toThrow('own window');
  expect(isPrevented(windows[0].webContents, 'will-attach-webview')).toBe(true);
});

test.each([
  ['clipboard-sanitized-write', true],
  ['clipboard-read', false],
  ['media', false],
  ['geolocation', false],
  ['openExternal', false],
])('permission %s: %s', (permission, expected) => {
  const answer = vi.fn();
  session.request(null, permission, answer, { requestingUrl: OWN });
  expect(answer).toHaveBeenCalledWith(expected);
  expect(session.check(null, permission, OWN)).toBe(expected);
});

test('the scheme serves the window under a strict policy, and nothing outside its folder', async () => {
  serveWindow(projectPath('renderer'));
  const page = await protocol.respond({ url: OWN });
  expect(await page.text()).toContain('<title>Stratoplan');
  expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'self';(?!.*unsafe)/);
  for (const path of ['../package.json', '..%2fpackage.json', '%2e%2e/package.json', '..%5cpackage.json']) {
    expect((await protocol.respond({ url: OWN + path })).status).toBe(404);
  }
});

test('every command is in the menu, and reaches the window', () => {
  const items = Menu.current.flatMap(({ submenu = [] }) => submenu).filter(({ id }) => id);
  expect(items.map(({ id }) => id)).toEqual(COMMAND_IDS);
  items.find(({ label }) => label === 'Undo').click();
  expect(windows[0].webContents.send).toHaveBeenLastCalledWith(CHANNELS.command, 'undo');
});

test('a window closes only once its edits are saved, or the user gives them up', async () => {
  const [window] = windows;
  async function close(isSaved) {
    window.destroy.mockClear();
    expect(isPrevented(window, 'close')).toBe(true);
    expect(window.webContents.send).toHaveBeenLastCalledWith(CHANNELS.flush);
    await new Promise(setImmediate);
    expect(window.destroy).not.toHaveBeenCalled();
    window.webContents.ipc.emit(CHANNELS.flushed, {}, isSaved);
    await new Promise(setImmediate);
    return window.destroy.mock.calls.length === 1;
  }
  dialog.showMessageBox.mockResolvedValueOnce({ response: 0 }).mockResolvedValueOnce({ response: 1 });
  expect([await close(false), await close(false), await close(true)]).toEqual([false, true, true]);
});

test('quitting waits for the Planner to close', async () => {
  expect(isPrevented(app, 'will-quit')).toBe(true);
  await vi.waitFor(() => expect(app.quit).toHaveBeenCalled());
  expect(isPrevented(app, 'will-quit')).toBe(false);
});
