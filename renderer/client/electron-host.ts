import { valueOf } from '../../core/failure.ts';
import type { Bridge } from '../../electron/bridge.ts';
import type { Host } from './host.ts';

export function electronHost(bridge: Bridge<File>): Host {
  return {
    async call({ id, request, onProgress, signal }) {
      const cancel = () => bridge.cancel(id);
      signal?.addEventListener('abort', cancel);
      try {
        return await bridge.call(id, request, onProgress);
      } finally {
        signal?.removeEventListener('abort', cancel);
      }
    },
    pickFiles: (options) => bridge.pickFiles(options).then(valueOf),
    stage: (file) => bridge.stageDropped(file).then(valueOf),
    saveFile: (file) => bridge.saveFile(file).then(valueOf),
    openWindow: bridge.openWindow,
    onMenuCommand: (listener) =>
      bridge.onCommand((id) => {
        if (id !== 'undo' && id !== 'redo') listener(id);
        else if (!isTakenAsKey(id)) bridge.editText(id);
      }),
    onBeforeClose: bridge.onBeforeClose,
    reportStart: bridge.reportStart,
  };
}

/**
 * The menu's Undo and Redo do whatever their keys would do where the focus is. What the page leaves alone
 * is the text's own undo, which on macOS no key reaches except through the menu.
 */
function isTakenAsKey(id: 'undo' | 'redo'): boolean {
  const modifier = navigator.userAgent.includes('Mac') ? 'metaKey' : 'ctrlKey';
  const keys = { key: 'z', code: 'KeyZ', [modifier]: true, shiftKey: id === 'redo' };
  const press = new KeyboardEvent('keydown', { ...keys, bubbles: true, cancelable: true });
  return !(document.activeElement ?? document.body).dispatchEvent(press);
}
