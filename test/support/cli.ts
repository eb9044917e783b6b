import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** A path in the checkout. */
export const projectPath = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** An empty folder that goes when the test ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stratoplan-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** The built command line, in a folder and on a database of its own. Call it inside a test. */
export function sandbox(env = {}) {
  const folder = temporaryFolder();
  const path = (name: string) => join(folder, name);
  const databasePath = path('workspace.sqlite');

  /** Starts a command; `finished` resolves to how it ended. It is killed if it outlives the test. */
  function start(...args: string[]) {
    const child = spawn(process.execPath, [projectPath('out/main/cli.js'), ...args], {
      cwd: folder,
      // No test may download Electron or open a browser on the desktop.
      env: {
        ...process.env,
        STRATOPLAN_DB: databasePath,
        STRATOPLAN_DOWNLOAD_SECONDS: '0',
        DISPLAY: '',
        WAYLAND_DISPLAY: '',
        ...env,
      },
    });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    const finished = once(child, 'close').then(([code]) => ({ code, ...output }));
    const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), finished);
    onTestFinished(async () => void (await stop()));
    return { child, finished, stop };
  }

  /** Starts a command that serves, and waits for its address. */
  async function listen(...args: string[]) {
    const running = start(...args);
    const first = await Promise.race([once(createInterface(running.child.stdout), 'line'), running.finished]);
    if (!Array.isArray(first)) throw new Error(`The server stopped: ${first.stderr}`);
    return { ...running, address: first[0] as string };
  }

  return {
    folder,
    databasePath,
    path,
    start,
    listen,
    run: (...args: string[]) => start(...args).finished,
    serve: (...args: string[]) => listen('serve', ...args),
    read: (name: string) => readFileSync(path(name), 'utf8'),
    write: (name: string, content: string | Uint8Array) => (writeFileSync(path(name), content), path(name)),
  };
}
