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
    onMenuCommand: bridge.onCommand,
    onBeforeClose: bridge.onBeforeClose,
  };
}
