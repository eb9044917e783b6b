import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { downloadBinary, electronPackageFolder, installedBinary } from './electron-binary.ts';
import { interruptible } from './interrupt.ts';
import { notify } from './output.ts';

const DEFAULT_DOWNLOAD_LIMIT_S = 60;
/** A download that fails sooner than this is not worth announcing. */
const ANNOUNCE_AFTER_MS = 3000;
/** Electron failing within this time never showed a window: a missing library, say, or no usable sandbox. */
const START_UP_MS = 10_000;

/** Runs the desktop app until it is closed. Resolves to the reason if it cannot run. */
export async function runDesktopApp(
  packageFolder: string,
  databasePath: string,
): Promise<string | undefined> {
  if (!hasDisplay()) return 'there is no display';
  const folder = electronPackageFolder(packageFolder);
  const obstacle = installedBinary(folder) === undefined ? await download(folder) : undefined;
  const binary = installedBinary(folder);
  if (binary === undefined) return obstacle ?? 'Electron could not be downloaded';

  // Some editors' terminals set ELECTRON_RUN_AS_NODE, which would start Electron without a window.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const startMs = performance.now();
  return interruptible(async (signal) => {
    const app = spawn(binary, [packageFolder], {
      stdio: 'inherit',
      env: { ...env, STRATOPLAN_DB: databasePath },
    });
    signal.addEventListener('abort', () => app.kill());
    await once(app, 'exit').catch(() => undefined);
    if (app.exitCode === 0 || signal.aborted) return undefined;
    const ending = app.signalCode ?? `code ${String(app.exitCode)}`;
    if (performance.now() - startMs < START_UP_MS) return `Electron failed to start, with ${ending}`;
    throw new Error(`Electron stopped unexpectedly, with ${ending}.`);
  });
}

export function openInBrowser(address: string): void {
  if (!hasDisplay()) return;
  const openers: Partial<Record<NodeJS.Platform, [string, ...string[]]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [opener, ...args] = openers[process.platform] ?? ['xdg-open'];
  spawn(opener, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => notify('No browser could be started: open the address yourself.'))
    .unref();
}

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['win32', 'darwin'].includes(process.platform) || [DISPLAY, WAYLAND_DISPLAY].some(Boolean);
}

/** Resolves to the reason if time, or the lack of it, stood in the way. */
async function download(folder: string): Promise<string | undefined> {
  const setting = Number.parseFloat(process.env.STRATOPLAN_DOWNLOAD_SECONDS ?? '');
  const limitS = Number.isFinite(setting) ? setting : DEFAULT_DOWNLOAD_LIMIT_S;
  if (limitS <= 0) return 'Electron is not installed';
  const announcement = setTimeout(notify, ANNOUNCE_AFTER_MS, `Downloading Electron (${limitS} s at most)…`);
  const outcome = await downloadBinary(folder, Math.ceil(limitS * 1000));
  clearTimeout(announcement);
  return outcome === 'late' ? `Electron did not download within ${limitS} s` : undefined;
}
