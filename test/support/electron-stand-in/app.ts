import { EventEmitter } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Electron throws for a folder that it cannot find, so one that is not set here throws too. */
const paths = { userData: process.env.STAND_IN_USER_DATA, documents: process.env.STAND_IN_DOCUMENTS };
const ready = Promise.withResolvers();
let isQuitting = false;
let lockPath;

export const windows = [];
export const tidyUps = [];

/** Emits an event, and tells whether a listener prevented it. */
export function isPrevented(emitter, name, details = {}) {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) });
  return prevented;
}

export function requireReady(what, expected = true) {
  if (app.isReady() !== expected)
    throw new Error(`${what} must come ${expected ? 'after' : 'before'} ready.`);
}

export function becomeReady() {
  app.isReady = () => true;
  ready.resolve();
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export const app = Object.assign(new EventEmitter(), {
  isReady: () => false,
  whenReady: () => ready.promise,
  setAboutPanelOptions: (options) => (app.about = options),

  getPath(name) {
    if (!paths[name]) throw new Error(`Failed to get '${name}' path`);
    return paths[name];
  },

  setPath(name, path) {
    requireReady('setPath', false);
    if (!existsSync(path)) throw new Error(`${path} does not exist`);
    paths[name] = path;
  },

  requestSingleInstanceLock(data) {
    const [lock, message] = ['lock', 'message'].map((name) => join(paths.userData, name));
    if (existsSync(lock) && isAlive(Number(readFileSync(lock, 'utf8')))) {
      writeFileSync(`${message}.part`, JSON.stringify(data));
      renameSync(`${message}.part`, message);
      return false;
    }
    writeFileSync((lockPath = lock), String(process.pid));
    setInterval(() => {
      if (!app.isReady() || !existsSync(message)) return;
      const sent = JSON.parse(readFileSync(message, 'utf8'));
      rmSync(message);
      app.emit('second-instance', {}, [], '', sent);
    }, 50);
    return true;
  },

  releaseSingleInstanceLock() {
    if (lockPath) rmSync(lockPath, { force: true });
    lockPath = undefined;
  },

  quit() {
    if (isQuitting || isPrevented(app, 'before-quit')) return;
    for (const window of [...windows]) window.close();
    if (windows.length > 0) return;
    isQuitting = true;
    // As in Electron, the microtasks of this event still find the app quitting.
    setImmediate(() => (isQuitting = false));
    if (!isPrevented(app, 'will-quit')) app.exit(0);
  },

  exit(code) {
    app.exit = app.quit = () => undefined;
    app.releaseSingleInstanceLock();
    void Promise.allSettled(tidyUps.map((tidyUp) => tidyUp())).then(() => process.exit(code));
  },
});
