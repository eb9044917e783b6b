import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

/** Enough of Electron's main-process module to run the real main file, and to fire what it listens for. */
export const windows = [];
export const handlers = new Map();

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => Promise.resolve(),
  getPath: () => 'documents',
  quit: vi.fn(),
});

export class BrowserWindow extends EventEmitter {
  static getAllWindows = () => windows;
  static getFocusedWindow = () => windows[0];
  static fromWebContents = (contents) => windows.find((window) => window.webContents === contents) ?? null;

  webContents = Object.assign(new EventEmitter(), {
    ipc: new EventEmitter(),
    send: vi.fn(),
    isCrashed: () => false,
    isLoadingMainFrame: () => false,
    setWindowOpenHandler: (handler) => (this.openHandler = handler),
  });
  destroy = vi.fn();
  isDestroyed = () => false;
  loadURL = (url) => (this.url = url);

  constructor(options) {
    super();
    this.options = options;
    windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }
}

export const ipcMain = { handle: (channel, handler) => handlers.set(channel, handler) };
export const dialog = { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn() };
export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => (Menu.current = menu),
};
export const protocol = {
  registerSchemesAsPrivileged: vi.fn(),
  handle: (_scheme, handler) => (protocol.respond = handler),
};
export const session = {
  defaultSession: {
    setPermissionRequestHandler: (handler) => (session.request = handler),
    setPermissionCheckHandler: (handler) => (session.check = handler),
    setSpellCheckerEnabled: vi.fn(),
  },
};

/** Emits an event and tells whether a listener prevented it. */
export function isPrevented(emitter, name, details = {}) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault });
  return preventDefault.mock.calls.length > 0;
}

/** An IPC call from the first window. */
export async function invoke(channel, payload, senderFrame = { url: 'stratoplan://app/' }) {
  return handlers.get(channel)({ sender: windows[0].webContents, senderFrame }, payload);
}
