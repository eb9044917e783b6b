import type { Bridge } from '../../electron/bridge.ts';
import { browserHost } from './browser-host.ts';
import { electronHost } from './electron-host.ts';

declare global {
  interface Window {
    readonly stratoplan?: Bridge<File>;
  }
}

export const inBrowser = window.stratoplan === undefined;
export const host = window.stratoplan ? electronHost(window.stratoplan) : browserHost();
