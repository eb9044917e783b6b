// What `import … from 'electron'` gives in the stand-in's main process.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { requireReady, tidyUps } from './app.ts';

export { app, isPrevented } from './app.ts';
export { BrowserWindow, ipcMain, protocol } from './window.ts';

export const nativeTheme = { shouldUseDarkColors: false };

let dialogCount = 0;

/** Shows a dialog or a menu by telling the test, and resolves to the test's answer. */
function show(kind, { signal, ...options }) {
  const number = ++dialogCount;
  process.send?.({ shown: { number, kind, ...options } });
  return new Promise((resolve) => {
    signal?.addEventListener('abort', () => resolve({ response: options.cancelId }));
    process.on('message', function onAnswer({ answers, answer }) {
      if (answers !== number) return;
      process.off('message', onAnswer);
      resolve(answer);
    });
  });
}

export const dialog = {
  showOpenDialog: (_window, options) => show('open', options),
  showSaveDialog: (_window, options) => show('save', options),
  showMessageBox: (_window, options) => show('message', options),
  showErrorBox(message, detail) {
    requireReady('A dialog on Linux');
    void show('error', { message, detail });
  },
};

/** Opens nothing: `opened` is the record. */
export const shell = {
  opened: [],
  openExternal: async (url) => void shell.opened.push(url),
};

export const Menu = {
  buildFromTemplate: (items) => ({ items, popup: () => void show('menu', { items }) }),
  setApplicationMenu: (menu) => (Menu.getApplicationMenu = () => menu),
};

const defaultSession = {
  setPermissionRequestHandler: (handler) => (defaultSession.request = handler),
  setPermissionCheckHandler: (handler) => (defaultSession.check = handler),
  setSpellCheckerEnabled: () => undefined,
};

export const session = {
  get defaultSession() {
    requireReady('The session');
    return defaultSession;
  },
};

export const utilityProcess = {
  started: [],
  fork(path, args, { env, stdio }) {
    requireReady('utilityProcess.fork');
    const execArgv = ['--import', new URL('parent-port.ts', import.meta.url).href];
    const child = fork(path, args, { env, stdio: [...stdio, 'ipc'], execArgv, serialization: 'advanced' });
    const utility = Object.assign(new EventEmitter(), {
      pid: child.pid,
      stderr: child.stderr,
      postMessage: (message) => child.send(message, () => undefined),
      kill: () => child.kill(),
    });
    child.on('message', (message) => utility.emit('message', message));
    child.on('close', (code) => utility.emit('exit', code ?? 9));
    tidyUps.push(() => child.removeAllListeners().kill());
    utilityProcess.started.push(utility);
    return utility;
  },
};
