import type { Bridge } from '../../electron/bridge.ts';
import { browserHost } from './browser-host.ts';
import { electronHost } from './electron-host.ts';
import { errorMessage } from '../../core/errors.ts';

declare global {
  interface Window {
    readonly stratoplan?: Bridge<File>;
  }
}

export const inBrowser = window.stratoplan === undefined;
export const host = window.stratoplan ? electronHost(window.stratoplan) : browserHost();

const flushes = new Set<() => unknown>();

/**
 * Runs `flush` when the window is about to close. Electron waits for it; a browser does not, so make
 * the saving call at once, without waiting for an earlier reply. Returns the way to stop.
 */
export function onBeforeClose(flush: () => unknown): () => void {
  flushes.add(flush);
  return () => void flushes.delete(flush);
}

host.onBeforeClose(async () => {
  const outcomes = await Promise.allSettled([...flushes].map((flush) => Promise.resolve().then(flush)));
  return outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [errorMessage(outcome.reason)] : []));
});
