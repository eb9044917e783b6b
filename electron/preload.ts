import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { CommandId } from '../presentation/commands.ts';
import { CHANNELS, type Bridge } from './bridge.ts';

const progressListeners = new Map<string, (message: string) => void>();
ipcRenderer.on(CHANNELS.progress, (_event, id: string, message: string) =>
  progressListeners.get(id)?.(message),
);

let flushEdits = () => Promise.resolve<string[]>([]);
ipcRenderer.on(CHANNELS.flush, () => {
  void flushEdits().then((reasons) => ipcRenderer.send(CHANNELS.flushed, reasons));
});

const bridge: Bridge<File> = {
  call(id, request, onProgress) {
    progressListeners.set(id, onProgress);
    return ipcRenderer.invoke(CHANNELS.call, { id, request }).finally(() => progressListeners.delete(id));
  },
  cancel: (id) => void ipcRenderer.invoke(CHANNELS.cancel, id),
  pickFiles: (options) => ipcRenderer.invoke(CHANNELS.pickFiles, options),
  // Only a file that the user dropped has a path; the page cannot make one up.
  stageDropped: (file) => ipcRenderer.invoke(CHANNELS.stageDropped, webUtils.getPathForFile(file)),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  openWindow: () => void ipcRenderer.invoke(CHANNELS.openWindow),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_event, id: CommandId) => listener(id)),
  editText: (action) => void ipcRenderer.invoke(CHANNELS.editText, action),
  reportStart: (failure) => void ipcRenderer.invoke(CHANNELS.reportStart, failure),
  onBeforeClose: (flush) => void (flushEdits = flush),
};

contextBridge.exposeInMainWorld('stratoplan', bridge);
