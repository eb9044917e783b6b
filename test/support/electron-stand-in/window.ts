import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { launchProfile } from '../chromium.ts';
import { app, isPrevented, requireReady, tidyUps, windows } from './app.ts';
import { runPreload } from './page.js';

export const protocol = {
  registerSchemesAsPrivileged: () => requireReady('Registering a scheme', false),
  handle(_scheme, respond) {
    requireReady('Handling a scheme');
    protocol.respond = respond;
  },
};

export const ipcMain = {
  handlers: new Map(),
  handle: (channel, handler) => ipcMain.handlers.set(channel, handler),
};

let started;

/** Chromium cannot be taught a scheme, so the app's is served to it from a loopback address. */
async function startChromium(appUrl) {
  const server = createServer(async (request, response) => {
    const reply = await protocol.respond({ url: new URL(request.url, appUrl).href });
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.bytes());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const profile = join(app.getPath('sessionData'), 'chromium');
  const launching = launchProfile(profile);
  tidyUps.push(async () => (await launching).close());
  const context = await launching;
  const [port] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n');
  process.send?.({ debuggingAddress: `http://127.0.0.1:${port}` });
  return { context, address: `http://127.0.0.1:${server.address().port}/` };
}

class WebContents extends EventEmitter {
  ipc = new EventEmitter();
  #page;
  #isLoading = true;
  #isCrashed = false;

  isCrashed = () => this.#isCrashed;
  isLoadingMainFrame = () => this.#isLoading;
  setWindowOpenHandler = (handler) => (this.windowOpenHandler = handler);
  undo = () => this.#inPage((command) => document.execCommand(command), 'undo');
  redo = () => this.#inPage((command) => document.execCommand(command), 'redo');
  send = (channel, ...args) => this.#inPage((sent) => fromMain(...sent), structuredClone([channel, args]));
  close = () => void this.#page?.close().catch(() => undefined);

  /** A page that has crashed cannot be driven any more, so a new one takes its place. */
  reload() {
    this.close();
    void this.load(this.url, this.preloadPath);
  }

  async load(url, preloadPath) {
    Object.assign(this, { url, preloadPath });
    const { context, address } = await (started ??= startChromium(url));
    const page = (this.#page = await context.newPage());
    this.#isCrashed = false;
    page.on('crash', () => {
      this.#isCrashed = true;
      this.emit('render-process-gone', {}, { reason: 'crashed' });
    });
    page.on('framenavigated', () => this.emit('did-navigate'));
    await page.exposeBinding('toMain', ({ frame }, kind, channel, args) => {
      const event = { sender: this, senderFrame: { url: frame.url().replace(address, url) } };
      return this.#receive(kind, channel, event, structuredClone(args));
    });
    await page.addInitScript(`(${runPreload})((require) => {${readFileSync(preloadPath, 'utf8')}\n})`);
    await page.goto(address, { timeout: 0 });
    this.#isLoading = false;
  }

  async #receive(kind, channel, event, args) {
    if (kind === 'invoke') return structuredClone(await ipcMain.handlers.get(channel)(event, ...args));
    (kind === 'send' ? this.ipc : this).emit(channel, event, ...args);
  }

  #inPage(script, argument) {
    this.#page?.evaluate(script, argument).catch(() => undefined);
  }
}

export class BrowserWindow extends EventEmitter {
  static getAllWindows = () => [...windows];
  static getFocusedWindow = () => windows.at(-1) ?? null;
  static fromWebContents = (contents) => windows.find((window) => window.webContents === contents) ?? null;

  focusCount = 0;
  #contents = new WebContents();

  constructor(options) {
    requireReady('A window');
    super();
    this.options = options;
    windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
    app.emit('browser-window-created', {}, this);
  }

  get webContents() {
    if (this.isDestroyed()) throw new TypeError('Object has been destroyed');
    return this.#contents;
  }

  isDestroyed = () => !windows.includes(this);
  isMinimized = () => false;
  focus = () => this.focusCount++;
  loadURL = (url) => this.webContents.load(url, this.options.webPreferences.preload);

  close() {
    if (!isPrevented(this, 'close')) this.destroy();
  }

  destroy() {
    this.webContents.close();
    windows.splice(windows.indexOf(this), 1);
    this.emit('closed');
    if (windows.length === 0) app.emit('window-all-closed');
  }
}
