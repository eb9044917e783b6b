import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { StringDecoder } from 'node:string_decoder';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { bundlePaths } from '../../service/hosting/bundle-paths.ts';

/** A path in the checkout. */
export const projectPath = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** An empty folder that goes when the test ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stratoplan-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

const BUILT_PROGRAM = projectPath('out/main/cli.js');
export const BUILT_PATHS = bundlePaths(pathToFileURL(BUILT_PROGRAM).href);

/** A process has one folder, one environment and one output, so calls take turns. */
let lastCall: Promise<unknown> = Promise.resolve();

/** Runs a command line in this process, with the built workers, and resolves to how it ended. */
function callProgram(args: string[], folder: string, env: Record<string, string>) {
  async function call() {
    const { runProgram } = await import('../../cli/program.ts');
    const output = { stdout: '', stderr: '' };
    const spies = (['stdout', 'stderr'] as const).map((name) => {
      const decoder = new StringDecoder();
      return vi.spyOn(process[name], 'write').mockImplementation((chunk) => {
        output[name] += decoder.write(chunk);
        return true;
      });
    });
    const usualFolder = process.cwd();
    process.chdir(folder);
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    try {
      const code = await runProgram(args, BUILT_PATHS);
      return { code, ...output };
    } finally {
      vi.unstubAllEnvs();
      process.chdir(usualFolder);
      for (const spy of spies) spy.mockRestore();
    }
  }
  const ended = lastCall.then(call);
  lastCall = ended.catch(() => undefined);
  return ended;
}

/**
 * The command line, in a folder and on a database of its own. Call it inside a test. `run` is a call; a test
 * of the process itself (signals, pipes, what it loads, running beside another) needs `start`.
 */
export function sandbox(extraEnv = {}) {
  const folder = temporaryFolder();
  const path = (name: string) => join(folder, name);
  const databasePath = path('workspace.sqlite');
  // No test may download Electron or open a browser on the desktop.
  const env = {
    STRATOPLAN_DB: databasePath,
    STRATOPLAN_DOWNLOAD_SECONDS: '0',
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
    ...extraEnv,
  };

  /** Starts the built command; `finished` resolves to how it ended. It is killed if it outlives the test. */
  function start(...args: string[]) {
    const child = spawn(process.execPath, [BUILT_PROGRAM, ...args], {
      cwd: folder,
      env: { ...process.env, ...env },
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
    run: (...args: string[]) => callProgram(args, folder, env),
    serve: (...args: string[]) => listen('serve', ...args),
    read: (name: string) => readFileSync(path(name), 'utf8'),
    write: (name: string, content: string | Uint8Array) => (writeFileSync(path(name), content), path(name)),
  };
}
