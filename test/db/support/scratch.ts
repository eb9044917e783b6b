import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { openWorkspace } from '../../../db/workspace.ts';

/** A folder that lasts for one test. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'stratoplan-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchWorkspace(path = join(scratchFolder(), 'work.db'), migrations?) {
  const workspace = openWorkspace(path, migrations);
  onTestFinished(() => workspace.close());
  return workspace;
}

/** Every file's name and bytes, to show that nothing was touched or left behind. */
export function folderContents(folder) {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]),
  );
}

/** Changes bytes on disk as a failing drive might, wherever they occur. Returns the file as it then is. */
export function changeText(path, from, to) {
  const text = readFileSync(path, 'latin1');
  if (!text.includes(from) || from.length !== to.length) throw new Error(`Cannot change ${from} to ${to}.`);
  writeFileSync(path, text.replaceAll(from, to), 'latin1');
  return readFileSync(path);
}

export const names = (page) => page.items.map(({ name }) => name);

export const sweepOf = (scenarioId, chunks) => ({
  scenarioId,
  name: 'Distance',
  spec: { axis: 'distanceKm' },
  scenario: { distanceKm: 100 },
  engineVersion: '1',
  chunks,
});

/** Starts one of the jobs in writer.ts as a real process, optionally through a wrapping command. */
export function startWriter(job, path, wrapper: string[] = []) {
  const flags = ['--experimental-strip-types', '--no-warnings'];
  const [command, ...args] = [...wrapper, process.execPath, ...flags, join(import.meta.dirname, 'writer.ts')];
  const child = spawn(command, [...args, job, path], { stdio: 'pipe' });
  onTestFinished(() => void child.kill('SIGKILL'));
  const lines: string[] = [];
  child.stdout.on('data', (data) => lines.push(...String(data).trim().split('\n')));
  const finished = Promise.all([once(child, 'close'), text(child.stderr)]).then(([[code], errors]) => ({
    code,
    errors,
    lines,
  }));
  return { child, finished, spoke: Promise.race([once(child.stdout, 'data'), finished]) };
}
