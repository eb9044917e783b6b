// Runs in each page before its own scripts, and gives the preload script the module that a sandboxed one has.
// Electron would give it a world of its own; here the copying across the bridge is all that parts the two.
/* global document, getSelection, addEventListener */
export function runPreload(preload) {
  const { toMain } = globalThis;
  const listeners = [];
  globalThis.fromMain = (name, args) => {
    for (const [channel, listener] of listeners) if (channel === name) listener({}, ...args);
  };

  /** Functions are proxied, errors keep only their message, and data is copied. */
  function acrossBridge(value) {
    if (typeof value === 'function') return (...args) => acrossBridge(value(...args.map(acrossBridge)));
    if (value instanceof Promise)
      return value.then(acrossBridge, ({ message }) => Promise.reject(new Error(message)));
    return value instanceof File ? value : structuredClone(value);
  }

  const electron = {
    contextBridge: {
      exposeInMainWorld(name, api) {
        const entries = Object.entries(api).map(([key, value]) => [key, acrossBridge(value)]);
        globalThis[name] = Object.freeze(Object.fromEntries(entries));
      },
    },
    ipcRenderer: {
      on: (channel, listener) => listeners.push([channel, listener]),
      send: (channel, ...args) => void toMain('send', channel, structuredClone(args)),
      invoke: async (channel, ...args) => toMain('invoke', channel, structuredClone(args)),
    },
    // Chromium tells no script where a file is, so a test says where the one that it drops came from.
    webUtils: { getPathForFile: (file) => file.droppedFrom ?? '' },
  };

  addEventListener('contextmenu', ({ target, defaultPrevented }) => {
    if (defaultPrevented) return;
    const can = (command) => document.queryCommandEnabled(command);
    const selectionText = String(getSelection());
    const isEditable = target.matches(':read-write');
    const editFlags = {
      canUndo: can('undo'),
      canRedo: can('redo'),
      canCut: isEditable && selectionText !== '',
      canCopy: selectionText !== '',
      canPaste: isEditable,
      canSelectAll: true,
    };
    void toMain('event', 'context-menu', [{ isEditable, selectionText, editFlags }]);
  });

  try {
    preload((name) => {
      if (name !== 'electron') throw new Error(`module not found: ${name}`);
      return electron;
    });
  } catch (error) {
    void toMain('event', 'preload-error', ['', error]);
  }
}
